package cells

import (
	"slices"

	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// usualUnit is days or hours, whichever the tasks' durations mostly have, but for those at some places.
// Where they do not decide, a project with dates counts in days.
func usualUnit(p *project.Project, except []int) notation.Unit {
	day, lead := notation.DayMinutes(&p.Calendar), 0
	except = slices.Sorted(slices.Values(except))
	for t := range p.Tasks {
		minutes := p.Tasks[t].Hours * p.StepMinutes()
		switch _, excepted := slices.BinarySearch(except, t); {
		case excepted || minutes == 0 || p.Tasks[t].Elapsed || day == 0:
		case minutes%day == 0:
			lead++
		case minutes < day || 2*minutes%day != 0: // 12h may have been 1.5d, and says nothing
			lead--
		}
	}
	if lead > 0 || lead == 0 && !p.Start.IsZero() {
		return notation.Day
	}
	return notation.Hour
}
