package solvertab

import (
	"math"
	"strings"

	"skillplan/internal/wording/dates"
	"skillplan/project"
)

// endAxis plots when a project ends: in hours or, if it has dates, in working days that are labelled with them.
type endAxis struct {
	label string
	unit  float64              // in the project's steps
	tick  func(float64) string // nil for plain numbers
}

func newEndAxis(p *project.Project) endAxis {
	when := dates.Of(p)
	a := endAxis{label: "Duration (hours)", unit: float64(when.PerHour())}
	if !when.Dated() {
		return a
	}
	a.label, a.unit = "Ends", a.unit*p.Calendar.DayHours()
	a.tick = func(days float64) string {
		steps := int(math.Round(days * a.unit))
		parts := strings.Fields(when.Finish(steps)) // weekday, day, month, year and time
		switch {
		case !when.Names(steps):
			return ""
		case days == math.Round(days):
			return strings.Join(parts[1:4], " ")
		}
		return parts[1] + " " + parts[2] + " " + parts[4]
	}
	return a
}

func (a endAxis) value(steps int) float64 { return float64(steps) / a.unit }

func costLabel(p *project.Project) string {
	if p.Currency == "" {
		return "Cost"
	}
	return "Cost (" + p.Currency + ")"
}
