package model

import (
	"slices"

	"skillplan/project"
)

// Core returns the problem of just the given number of tasks: those with the least
// slack in a plan of the duration. The rest are left out, but for the time that the
// windows say they take before and after. No plan is shorter than the core's shortest.
func (p *Problem) Core(w Windows, duration, count int) (*Problem, Windows) {
	starts := make([]int, p.Tasks())
	if p.Calendars != nil {
		p.Limits(duration, w.Tail, starts, make([]int, p.Tasks()))
	} else {
		for t, hours := range p.Hours {
			starts[t] = min(duration-w.Tail[t], p.Due(t)) - hours
		}
	}
	tasks := slices.Clone(p.Order)
	slices.SortStableFunc(tasks, func(a, b int) int { return (starts[a] - w.Head[a]) - (starts[b] - w.Head[b]) })
	tasks = tasks[:count]
	kept := map[int]bool{}
	for _, t := range tasks {
		kept[p.Source.Tasks[t].ID] = true
	}
	source := *p.Source
	source.Tasks = nil
	for _, t := range tasks {
		task := p.Source.Tasks[t]
		task.EarliestStart = w.Head[t]
		task.After = slices.DeleteFunc(slices.Clone(task.After), func(l project.Link) bool { return !kept[l.Task] })
		source.Tasks = append(source.Tasks, task)
	}
	core := Compile(&source)
	windows := core.Windows.Clone()
	for i, t := range tasks {
		windows.Tail[i] = max(windows.Tail[i], w.Tail[t])
	}
	core.horizon = p.horizon // its own knows nothing of the tails
	return core, windows
}
