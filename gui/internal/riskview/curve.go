package riskview

import (
	"skillplan/gui/internal/plot"
	"skillplan/internal/drawing/chart"
	"skillplan/internal/risk"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// curveOf charts the chance of having ended by each date.
func curveOf(p *project.Project, f *risk.Forecast) *chart.Chart {
	ends := plot.NewEndAxis(p)
	pointsAt := func(percents ...int) (points []chart.Point) {
		for _, percent := range percents {
			if minutes, ended := f.Minutes(percent); ended {
				points = append(points, chart.Point{X: ends.Value(minutes) / float64(p.StepMinutes()), Y: float64(percent)})
			}
		}
		return points
	}
	upright := func(name string, step int) chart.Series {
		return chart.Series{Name: name, Dashed: true, Points: []chart.Point{{X: ends.Value(step)}, {X: ends.Value(step), Y: 100}}}
	}
	every := make([]int, 101)
	for percent := range every {
		every[percent] = percent
	}
	series := []chart.Series{
		{Name: "Chance", Points: pointsAt(every...)},
		upright("As planned", f.Planned),
		{Name: "Safe to promise", Points: pointsAt(risk.Promised), Dots: true, Large: true},
	}
	// A deadline that is far off would squeeze the curve into a corner.
	if first, last := min(f.By(0), f.Planned), max(f.By(100), f.Planned); f.Deadline > 0 && f.Deadline >= 2*first-last && f.Deadline <= 2*last-first {
		series = append(series, upright("Deadline", f.Deadline))
	}
	return &chart.Chart{
		XLabel: ends.Label, XTick: ends.Tick, Series: series, Snug: true,
		YTick: func(percent, _ float64) string { return words.Trimmed(percent, 0) + "%" },
	}
}
