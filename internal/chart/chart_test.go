package chart

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestTicksAreRound(t *testing.T) {
	for _, c := range []struct {
		values []float64
		want   []string
	}{
		{[]float64{1030, 1390}, []string{"1,000", "1,100", "1,200", "1,300", "1,400"}},
		{[]float64{7, 8}, []string{"7", "8"}},
		{[]float64{0.004}, []string{"0", "0.002", "0.004", "0.006", "0.008"}},
		{[]float64{0}, []string{"0", "1"}},
	} {
		a := newAxis(c.values, 5, 0)
		var got []string
		for _, tick := range a.ticks() {
			got = append(got, a.label(tick))
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%v has ticks %q, want %q", c.values, got, c.want)
		}
	}
}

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
