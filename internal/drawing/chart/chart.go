// Package chart draws line charts as pictures. It is the one user of go-chart,
// and keeps from it what it can't take: NaN, lone points and empty ranges.
package chart

import (
	"fmt"
	"image"
	"math"

	gochart "github.com/wcharczuk/go-chart/v2"

	"skillplan/internal/drawing/axis"
)

// Point is a pair of values. One that is not finite is left out.
type Point struct{ X, Y float64 }

// Series is a line through points. A line of one point is drawn as a level
// across the chart.
type Series struct {
	Name   string // for the legend
	Points []Point
	Dashed bool
	Steps  bool // each value holds until the next
	Dots   bool // marks the points, which are then joined only if Dashed or Steps
	Large  bool // makes the dots stand out from others
}

// Chart is some series over shared axes.
type Chart struct {
	XLabel, YLabel string
	Series         []Series
	Dark           bool
	Snug           bool // leaves no margin above and below the values

	// XTick and YTick, if set, word a tick in place of its number. Step is the distance between ticks.
	XTick, YTick func(tick, step float64) string
}

// Picture is a drawn chart, on a clear background.
type Picture struct {
	Image image.Image
	plot  gochart.Box
	x, y  axis.Axis
}

// At returns the pixel of Image at which a point lies.
func (p *Picture) At(point Point) (x, y float64) {
	return float64(p.plot.Left) + p.x.Share(point.X)*float64(p.plot.Width()),
		float64(p.plot.Bottom) - p.y.Share(point.Y)*float64(p.plot.Height())
}

// Draw makes a picture of width × scale by height × scale pixels, where scale
// is the screen's pixels to a unit. It fails when that leaves no room to plot.
func (c Chart) Draw(width, height int, scale float64) (*Picture, error) {
	const mostPixels = 16384
	if !(scale > 0) || min(width, height) < 1 || float64(max(width, height))*scale > mostPixels {
		return nil, fmt.Errorf("a chart can't be %d by %d at scale %v", width, height, scale)
	}
	c.Series = finite(c.Series)
	d, err := newDrawing(c, width, height, scale)
	if err != nil {
		return nil, err
	}
	d.grid()
	// Dashes go on top, so that a bound shows through the line that meets it.
	for _, dashed := range []bool{false, true} {
		for i, s := range c.Series {
			if s.Dashed == dashed {
				d.series(s, d.style(i))
			}
		}
	}
	d.legend()
	var collected gochart.ImageWriter
	if err := d.pen.Save(&collected); err != nil {
		return nil, err
	}
	d.Image, err = collected.Image()
	return &d.Picture, err
}

// finite returns a copy of the series with only the points that can be placed.
func finite(all []Series) []Series {
	const largest = 1e100 // so that differences stay finite too
	kept := make([]Series, len(all))
	for i, s := range all {
		kept[i], kept[i].Points = s, nil
		for _, p := range s.Points {
			if math.Abs(p.X) < largest && math.Abs(p.Y) < largest {
				kept[i].Points = append(kept[i].Points, p)
			}
		}
	}
	return kept
}

func (s Series) joined() bool { return !s.Dots || s.Steps || s.Dashed }

func (s Series) radius() float64 {
	switch {
	case s.Large:
		return 7
	case s.Dots && len(s.Points) > 60:
		return 2.5
	}
	return 4.5
}

// line returns the corners of the series' line.
func (s Series) line(x axis.Axis) []Point {
	first, last := s.Points[0], s.Points[len(s.Points)-1]
	if first == last && !s.Dots {
		return []Point{{x.Low, first.Y}, {x.High, first.Y}}
	}
	if !s.Steps {
		return s.Points
	}
	corners := []Point{first}
	for i, p := range s.Points[1:] {
		corners = append(corners, Point{p.X, s.Points[i].Y}, p)
	}
	return corners
}
