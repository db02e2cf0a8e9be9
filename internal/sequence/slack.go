package sequence

import (
	"slices"

	"skillplan/project"
)

// Slack is how much later a task could finish. History has none, and is not critical;
// nor is a task that the schedule lacks.
type Slack struct {
	Steps    int  // without the project's end moving
	Critical bool // it has none
	// KeepingPins is the part of Steps that pushes no task from its pinned start. It is
	// 0 for a task that is pinned itself.
	KeepingPins int
	// KeepingDues is the part of Steps that makes no task late for its due date, or later than it is.
	KeepingDues int
}

// SlackOf returns the slack of a schedule's tasks, in the order of Tasks.
func SlackOf(p *project.Project, s *project.Schedule) []Slack {
	return New(p, p.PlacementsByTask(s)).Slack()
}

// Slack returns each task's slack as the schedule stands.
func (o *Order) Slack() []Slack {
	slack, late := make([]Slack, len(o.tasks)), newLatest(len(o.tasks))
	o.workBack(&o.planned, &late, nil)
	for _, t := range o.sorted {
		steps := late.slack[t]
		slack[t] = Slack{Steps: steps, Critical: steps == 0, KeepingPins: steps, KeepingDues: steps}
	}
	if pinned := func(t int) bool { return o.p.Tasks[t].Pin.Timed }; slices.ContainsFunc(o.sorted, pinned) {
		o.workBack(&o.planned, &late, func(t int) {
			if pinned(t) {
				late.start[t] = o.planned.start[t]
			}
		})
		for _, t := range o.sorted {
			slack[t].KeepingPins = late.slack[t]
		}
	}
	if due := func(t int) bool { return o.p.Tasks[t].Due.Given }; slices.ContainsFunc(o.sorted, due) {
		o.workBack(&o.planned, &late, func(t int) {
			if due(t) {
				late.finish[t] = min(late.finish[t], max(o.p.Tasks[t].Due.Step, o.planned.finish[t]))
			}
		})
		for _, t := range o.sorted {
			slack[t].KeepingDues = late.slack[t]
		}
	}
	return slack
}

// latest is the last start and finish of each task, and the slack that they leave it.
type latest struct{ start, finish, slack []int }

func newLatest(tasks int) latest {
	return latest{make([]int, tasks), make([]int, tasks), make([]int, tasks)}
}

// workBack moves every task as late as it can go. If there is a hold, it may first tighten each task's limits.
func (o *Order) workBack(at *times, late *latest, hold func(t int)) {
	for _, t := range o.sorted {
		if late.start[t], late.finish[t] = at.end, at.end; hold != nil {
			hold(t)
		}
	}
	next := len(o.sorted)
	for i := len(o.knots) - 1; i >= 0; i-- {
		k := o.knots[i]
		o.retreat(o.sorted[k.to:next], at, late)
		tasks := o.sorted[k.from:k.to]
		for round := 0; o.retreat(tasks, at, late); round++ {
			if round == k.rounds { // where they are is the one place known to suit them all
				for _, t := range tasks {
					late.start[t] = at.start[t]
				}
			}
		}
		next = k.from
	}
	o.retreat(o.sorted[:next], at, late)
}

// retreat fits each task, last first, within its limits, and passes those on to the
// tasks that it waits for. No task goes before where it is.
func (o *Order) retreat(tasks []int, at *times, late *latest) (tightened bool) {
	for i := len(tasks) - 1; i >= 0; i-- {
		t := tasks[i]
		start, finish := o.lastRun(t, late.start[t], late.finish[t], at)
		if late.start[t], late.slack[t] = start, finish-at.finish[t]; o.p.Tasks[t].Elapsed {
			// One that ends in a night or a weekend can slip with no change in its finish.
			late.slack[t] = max(late.slack[t], min(start-at.start[t], late.finish[t]-at.finish[t]))
		} else {
			late.finish[t] = finish
		}
		for j := range o.tasks[t].waits {
			w := &o.tasks[t].waits[j]
			if w.fixed {
				continue
			}
			held, limit := start, &late.finish[w.from]
			if w.link.Type.ToFinish() {
				held = finish
			}
			if w.link.Type.FromStart() {
				limit = &late.start[w.from]
			}
			last := max(held-w.link.Lag, at.origin(w))
			if w.link.Elapsed {
				last = lastThat(at.origin(w), *limit, func(step int) bool { return o.timing.AfterLag(w.link, step) <= held })
			}
			if last < *limit {
				*limit, tightened = last, true
			}
		}
	}
	return tightened
}

// lastRun is the last start and finish that the task's crew allows within those given.
func (o *Order) lastRun(t, lastStart, lastFinish int, at *times) (start, finish int) {
	task, length := &o.tasks[t], at.length[t]
	if task.diary == nil {
		start = max(min(lastStart, lastFinish-length), at.start[t])
		return start, start + at.finish[t] - at.start[t]
	}
	last := min(lastStart, lastFinish)
	if !o.p.Tasks[t].Elapsed {
		last = min(last, lastFinish-length)
	}
	finish = at.finish[t]
	start = lastThat(at.start[t], last, func(step int) bool {
		from, to := task.run(step, length)
		fits := from <= lastStart && to <= lastFinish
		if fits {
			finish = to
		}
		return fits
	})
	return start, finish
}
