package plot

import (
	"math"
	"strings"

	"skillplan/internal/wording/dates"
	"skillplan/project"
)

// EndAxis plots when a project ends: in hours or, if it has dates, in working days that are labelled with them.
type EndAxis struct {
	Label string
	unit  float64                         // in the project's steps
	shift float64                         // puts a day's tick at its middle, so that the nearest tick is the day of the end
	Tick  func(tick, step float64) string // nil for plain numbers
}

// NewEndAxis returns the axis of a project.
func NewEndAxis(p *project.Project) EndAxis {
	when := dates.Of(p)
	a := EndAxis{Label: "Duration (hours)", unit: float64(when.PerHour())}
	if !when.Dated() {
		return a
	}
	a.Label, a.unit, a.shift = "Ends", a.unit*p.Calendar.DayHours(), 0.5
	a.Tick = func(days, step float64) string {
		steps := int(math.Round((days - a.shift) * a.unit))
		parts := strings.Fields(when.Finish(steps)) // weekday, day, month, year and time
		switch {
		case !when.Names(steps):
			return ""
		case step >= 1:
			return strings.Join(parts[1:4], " ")
		}
		return parts[1] + " " + parts[2] + " " + parts[4]
	}
	return a
}

// Value is where a step lies on the axis.
func (a EndAxis) Value(steps int) float64 { return float64(steps)/a.unit + a.shift }
