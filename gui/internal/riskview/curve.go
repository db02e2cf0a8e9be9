package riskview

import (
	"math"
	"slices"
	"strings"

	"skillplan/gui/internal/plot"
	"skillplan/internal/drawing/chart"
	"skillplan/internal/risk"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// curveOf charts the chance of having ended by each date.
func curveOf(p *project.Project, f *risk.Forecast) *chart.Chart {
	ends, when := plot.NewEndAxis(p), dates.Of(p)
	byDay, place, planned, promised := when.Names(max(f.By(100), f.By(risk.Promised), f.Planned)), ends.Value, "As planned", "Safe to promise"
	if byDay { // a date's tick is its evening, where the marks that name it stand
		day := func(step int) string { return strings.Join(strings.Fields(when.Day(step, true))[1:3], " ") }
		place = func(step int) float64 { return float64(f.DaysLate(step)) }
		planned, promised = "Planned: "+day(f.Planned), "Promise: "+day(f.By(risk.Promised))
		ends.Label, ends.Tick = "Ends by the evening of", func(days, _ float64) string {
			if step := f.Evening(int(days)); days == math.Trunc(days) && step > 0 && when.Names(step) {
				return day(step)
			}
			return ""
		}
	}
	pointsAt := func(percents ...int) (points []chart.Point) {
		for _, percent := range percents {
			if minutes, ended := f.Minutes(percent); ended && byDay {
				days := f.DaysLate(f.By(percent))
				if percent == 0 {
					points = append(points, chart.Point{X: float64(days - 1)})
				}
				points = append(points, chart.Point{X: float64(days), Y: 100 * f.Chance(f.Evening(days))})
			} else if ended {
				points = append(points, chart.Point{X: ends.Value(minutes) / float64(p.StepMinutes()), Y: float64(percent)})
			}
		}
		return slices.Compact(points)
	}
	upright := func(name string, step int) chart.Series {
		return chart.Series{Name: name, Dashed: true, Points: []chart.Point{{X: place(step)}, {X: place(step), Y: 100}}}
	}
	every := make([]int, 101)
	for percent := range every {
		every[percent] = percent
	}
	series := []chart.Series{
		{Name: "Chance", Points: pointsAt(every...)},
		upright(planned, f.Planned),
		{Name: promised, Points: pointsAt(risk.Promised), Dots: true, Large: true},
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
