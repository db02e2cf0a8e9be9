package compareview

import (
	"skillplan/bench"
	"skillplan/solver"
)

// measure is what a study's values are shown in.
type measure struct {
	name string
	unit float64 // in the report's own: hours, for a duration
}

// measureOf counts durations in working days if every project has dates, and days of one length.
func measureOf(study bench.Study) measure {
	switch study.Options.Goal {
	case solver.Cheapest:
		return measure{"Cost", 1}
	case solver.Weighted:
		return measure{"Weighted value", 1}
	case solver.Front:
		return measure{"Hypervolume", 1}
	}
	day := study.Projects[0].Calendar.DayHours()
	for _, p := range study.Projects {
		if p.Clock() == nil || p.Calendar.DayHours() != day {
			return measure{"Hours", 1}
		}
	}
	return measure{"Working days", day}
}
