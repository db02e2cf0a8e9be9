package tracking

import (
	"slices"

	"skillplan/project"
)

// InMinutes returns one of p's frozen schedules in the form of Schedule.Former.
func InMinutes(p *project.Project, frozen project.Baseline) *project.Baseline {
	frozen.Name, frozen.Tasks = "", slices.Clone(frozen.Tasks)
	eachMoment(&frozen, func(m *project.Moment, _ bool) { m.Step *= p.StepMinutes() })
	return &frozen
}

// InSteps is the reverse of InMinutes. The dates stay, whatever has become of the calendar.
func InSteps(p *project.Project, snapshot *project.Baseline) project.Baseline {
	dated := project.Project{Start: p.Start, StartMinute: p.StartMinute, Calendar: p.Calendar, Step: p.Step, Baseline: *snapshot}
	dated.Baseline.Tasks = slices.Clone(snapshot.Tasks)
	step := p.StepMinutes()
	eachMoment(&dated.Baseline, func(m *project.Moment, finish bool) {
		if finish {
			m.Step += step - 1
		}
		m.Step /= step
	})
	dated.Redate()
	return dated.Baseline
}

func eachMoment(b *project.Baseline, visit func(m *project.Moment, finish bool)) {
	visit(&b.End, true)
	for i := range b.Tasks {
		task := &b.Tasks[i]
		visit(&task.Start, task.Start.Step == task.Finish.Step) // a milestone keeps no length
		visit(&task.Finish, true)
	}
}

// SameTimes reports whether two frozen schedules of one step have the same tasks, crews and times.
func SameTimes(a, b *project.Baseline) bool {
	if len(a.Tasks) != len(b.Tasks) {
		return false
	}
	byID := make(map[int]*project.Agreed, len(a.Tasks))
	for i := range a.Tasks {
		byID[a.Tasks[i].Task] = &a.Tasks[i]
	}
	return !slices.ContainsFunc(b.Tasks, func(is project.Agreed) bool {
		was := byID[is.Task]
		return was == nil || was.Start.Step != is.Start.Step || was.Finish.Step != is.Finish.Step || !slices.Equal(was.Crew, is.Crew)
	})
}

// Same is SameTimes at the same cost.
func Same(a, b *project.Baseline) bool { return a.Cost == b.Cost && SameTimes(a, b) }

// KeepFormer gives each of p's schedules the dates and cost that it had in the project as it was, if they
// have changed and it has none yet. The two lists are in the same order.
func KeepFormer(was *project.Project, before []project.Schedule, p *project.Project, schedules []project.Schedule) {
	for i := range schedules {
		if s := &schedules[i]; s.Former == nil {
			snapshot := InMinutes(was, was.Freeze(&before[i]))
			if then, now := InSteps(p, snapshot), p.Freeze(s); !then.IsZero() && !Same(&then, &now) {
				s.Former = snapshot
			}
		}
	}
}
