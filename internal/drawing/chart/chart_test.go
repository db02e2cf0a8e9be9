package chart

import (
	"fmt"
	"math"
	"testing"

	"pgregory.net/rapid"
)

func TestAnyPointIsPaintedWhereAtSays(t *testing.T) {
	value := rapid.OneOf(rapid.Float64Range(-1e15, 1e15), rapid.SampledFrom([]float64{0, 0.003, 230, math.NaN(), math.Inf(1)}))
	point := rapid.Custom(func(t *rapid.T) Point { return Point{value.Draw(t, "x"), value.Draw(t, "y")} })
	rapid.Check(t, func(t *rapid.T) {
		s := Series{Points: rapid.SliceOfN(point, 0, 4).Draw(t, "points"), Steps: rapid.Bool().Draw(t, "steps"), Dots: rapid.Bool().Draw(t, "dots")}
		s.Dashed = s.Dots && rapid.Bool().Draw(t, "dashed")
		c := Chart{Series: []Series{s}}
		picture, err := c.Draw(500, 200, rapid.Float64Range(1, 2).Draw(t, "scale"))
		if err != nil {
			t.Fatal(err)
		}
		kept := finite(c.Series)[0].Points
		for i, p := range kept {
			x, y := picture.At(p)
			red, _, blue, _ := picture.Image.At(int(x), int(y)).RGBA()
			if (s.Dots || i == len(kept)-1) && blue < red+0x8000 {
				t.Fatalf("nothing blue is painted for %v at %v, %v", p, x, y)
			}
		}
	})
}

func TestImpossibleSizesAreRefused(t *testing.T) {
	for _, scale := range []float64{0, math.NaN(), 1e9} {
		if _, err := (Chart{}).Draw(400, 300, scale); err == nil {
			t.Errorf("scale %v gave a picture", scale)
		}
	}
	if _, err := (Chart{}).Draw(20, 20, 1); err == nil {
		t.Error("20 by 20 gave a picture")
	}
}

func TestEverySeriesHasItsOwnKey(t *testing.T) {
	var c Chart
	for i := range 20 {
		c.Series = append(c.Series, Series{Name: "annealing", Points: []Point{{0, 0}, {1, float64(i)}}})
	}
	d, err := newDrawing(c, 600, 400, 1)
	if err != nil || len(d.keys) != 20 {
		t.Fatal(err, d)
	}
	styles := map[string]bool{}
	for _, k := range d.keys {
		style := d.style(k.series)
		styles[fmt.Sprint(style.StrokeColor, style.StrokeDashArray)] = true
		if k.x < 0 || k.y >= d.plot.Top {
			t.Errorf("key %+v is outside the legend", k)
		}
	}
	if len(styles) != 20 {
		t.Errorf("20 series have %d styles", len(styles))
	}
}
