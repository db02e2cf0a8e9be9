package bench

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"skillplan/internal/drawing/axis"
	"skillplan/internal/wording/words"
)

// The plot's edges, within the viewBox in page.html.
const (
	plotLeft, plotRight = 80, 860
	plotTop, plotBottom = 30, 330
)

// plot is one project's curves. Evaluations are on a logarithmic scale, since
// methods differ in them a thousandfold.
type plot struct {
	Project string
	X, Y    []tick
	Lines   []line
}

type tick struct {
	At    int
	Label string
}

type line struct {
	Method, Path, Colour, Dashes string
	EndX, EndY                   int
}

// plots draws each method in the same style on every chart.
func (r *Report) plots() []plot {
	var plots []plot
	for rest := r.Curves; len(rest) > 0; {
		end := 1
		for end < len(rest) && rest[end].Project == rest[0].Project {
			end++
		}
		plots, rest = append(plots, r.plot(rest[:end])), rest[end:]
	}
	return plots
}

func (r *Report) plot(curves []Curve) plot {
	var values []float64
	low, high := math.Inf(1), 0.0 // powers of ten
	for _, c := range curves {
		values = append(values, c.Values...)
		for _, evaluations := range c.Evaluations {
			power := math.Log10(float64(max(evaluations, 1)))
			low, high = min(low, math.Floor(power)), max(high, math.Ceil(power))
		}
	}
	high = max(high, low+1)
	vertical := axis.New(values, 6, 0.04)
	x := func(power float64) int { return plotLeft + int((plotRight-plotLeft)*(power-low)/(high-low)) }
	y := func(value float64) int { return plotBottom - int((plotBottom-plotTop)*vertical.Share(value)) }

	p := plot{Project: curves[0].Project}
	for power := low; power <= high && len(values) > 0; power++ {
		p.X = append(p.X, tick{x(power), words.Decimal(math.Pow(10, power), 0)})
	}
	for _, value := range vertical.Ticks() {
		p.Y = append(p.Y, tick{y(value), vertical.Label(value)})
	}
	colours := [...]string{"#356fd4", "#d97a00", "#1f8f63", "#9350c7", "#d1344b", "#12a5bd", "#7a5230", "#30343b"}
	dashes := [...]string{"none", "9 5", "2 4"}
	for _, c := range curves {
		style := max(slices.IndexFunc(r.Totals, func(t Row) bool { return t.Method == c.Method }), 0)
		l := line{Method: c.Method, Colour: colours[style%len(colours)], Dashes: dashes[style/len(colours)%len(dashes)]}
		var path strings.Builder
		for i, evaluations := range c.Evaluations {
			l.EndX, l.EndY = x(math.Log10(float64(max(evaluations, 1)))), y(c.Values[i])
			if i == 0 {
				fmt.Fprintf(&path, "M%d %d", l.EndX, l.EndY)
			} else {
				fmt.Fprintf(&path, "H%dV%d", l.EndX, l.EndY)
			}
		}
		l.Path = path.String()
		p.Lines = append(p.Lines, l)
	}
	return p
}
