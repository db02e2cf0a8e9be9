package riskview

import (
	"math"
	"slices"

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
	byDay, place := when.Names(max(f.By(100), f.By(risk.Promised), f.Planned)), ends.Value
	planned, promised := f.Planned, f.By(risk.Promised)
	plannedName, promisedName := "As planned", "Safe to promise"
	if byDay { // a date's tick is its evening, where the marks that name it stand
		day := when.DayAndMonth
		place, planned, promised = f.Days, f.Evening(0), f.Evening(f.DaysLate(promised))
		plannedName, promisedName = "Planned "+day(planned), "Promise "+day(promised)
		ends.Label, ends.Tick = "Ends by the evening of", func(days, _ float64) string {
			if step := f.Evening(int(days)); days == math.Trunc(days) && step > 0 && when.Names(step) {
				return day(step)
			}
			return ""
		}
	}
	named := func(name string, step int) string { return name + ": " + risk.Percent(f.Chance(step)) }
	pointAt := func(step int) chart.Point { return chart.Point{X: place(step), Y: 100 * f.Chance(step)} }
	upright := func(name string, step int) chart.Series {
		return chart.Series{Name: named(name, step), Dashed: true, Points: []chart.Point{{X: place(step)}, {X: place(step), Y: 100}}}
	}
	var curve []chart.Point
	for percent := range 101 {
		if minutes, ended := f.Minutes(percent); ended && byDay {
			if percent == 0 {
				curve = append(curve, pointAt(max(f.By(0)-1, 0)))
			}
			curve = append(curve, pointAt(f.By(percent)))
		} else if ended {
			curve = append(curve, chart.Point{X: ends.Value(minutes) / float64(p.StepMinutes()), Y: float64(percent)})
		}
	}
	series := []chart.Series{{Name: "Chance", Points: slices.Compact(curve)}, upright(plannedName, planned)}
	if _, ended := f.Minutes(risk.Promised); ended {
		series = append(series, chart.Series{Name: named(promisedName, promised), Points: []chart.Point{pointAt(promised)}, Dots: true, Large: true})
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
