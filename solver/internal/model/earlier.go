package model

import (
	"slices"

	"skillplan/project"
)

// Gone is the earlier person of a task that must change hands: they have left the
// project, may no longer do it, or were one of a crew.
const Gone = -2

// Earlier is a plan to keep close to. It may break any rule.
type Earlier struct {
	p     *Problem
	Who   []int // Nobody where no person counts as a change
	Start []int // Never for a task that it lacks
}

// Changes is how far a plan is from an earlier one.
type Changes struct {
	Tasks int // that changed hands
	Shift int
}

// Fewer reports whether c is the smaller change.
func (c Changes) Fewer(other Changes) bool {
	return c.Tasks < other.Tasks || c.Tasks == other.Tasks && c.Shift < other.Shift
}

// Earlier compiles a schedule of the problem's project.
func (p *Problem) Earlier(s *project.Schedule) *Earlier {
	e := &Earlier{p, slices.Repeat([]int{Nobody}, p.Tasks()), slices.Repeat([]int{Never}, p.Tasks())}
	for t, placed := range p.Source.PlacementsByTask(s) {
		if placed == nil {
			continue
		}
		switch e.Start[t] = placed.Start; {
		case len(p.Capable(t)) == 0:
		case len(placed.Crew) == 1 && slices.Contains(p.Capable(t), placed.Crew[0].Place):
			e.Who[t] = placed.Crew[0].Place
		default:
			e.Who[t] = Gone
		}
	}
	return e
}

// Changes measures a plan against the earlier one.
func (e *Earlier) Changes(plan *Plan) (c Changes) {
	for t, who := range e.Who {
		if who != Nobody && who != plan.Who[t] {
			c.Tasks++
		}
		if start := e.Start[t]; start != Never {
			c.Shift += max(plan.Start[t]-start, start-plan.Start[t])
		}
	}
	return c
}

// LeastChanges bounds the tasks that change hands in a plan within the deadline: those
// whose person is gone, and enough of each person's longest for the rest to fit.
func (e *Earlier) LeastChanges(deadline int) (tasks int) {
	own := make([][]int, e.p.People())
	for t, who := range e.Who {
		if who == Gone {
			tasks++
		} else if who != Nobody {
			own[who] = append(own[who], e.p.Hours[t])
		}
	}
	for r, lengths := range own {
		slices.Sort(lengths)
		room := e.p.Room(r, 0, deadline)
		for _, hours := range lengths {
			if room -= hours; room < 0 {
				tasks++
			}
		}
	}
	return tasks
}

// Unchanged returns the earlier plan itself, measured, or nil if it is incomplete or
// breaks a rule other than a pinned start.
func (e *Earlier) Unchanged() *Plan {
	if slices.Contains(e.Who, Gone) || slices.Contains(e.Start, Never) {
		return nil
	}
	p, plan := e.p, &Plan{Who: slices.Clone(e.Who), Start: slices.Clone(e.Start)}
	byStart, free := slices.Clone(p.Order), make([]int, p.People())
	slices.SortFunc(byStart, func(a, b int) int { return plan.Start[a] - plan.Start[b] })
	for _, t := range byStart {
		start, finish := p.Ready(plan, t)
		who := plan.Who[t]
		if who != Nobody {
			start, free[who] = max(start, free[who]), p.Finish(plan, t)
		}
		if start, _ = p.Fit(t, who, max(start, plan.Start[t]), finish); start != plan.Start[t] {
			return nil
		}
	}
	p.Measure(plan, free)
	return plan
}

// Mended returns the earlier plan in its own order, timed by today's rules. Where it
// has no person or no start for a task, it takes the other plan's.
func (e *Earlier) Mended(other *Plan) *Plan {
	plan := other.Clone()
	for t, who := range e.Who {
		if who >= 0 {
			plan.Who[t] = who
		}
	}
	e.Reorder(plan)
	return plan
}

// Reorder times the plan again, with its tasks in the earlier order.
func (e *Earlier) Reorder(plan *Plan) {
	for t, start := range e.Start {
		if pinned := e.p.PinnedStart(t); pinned != Never {
			plan.Start[t] = pinned
		} else if start != Never {
			plan.Start[t] = start
		}
	}
	e.p.Time(plan, e.p.List(plan), make([]int, e.p.People()))
}

// Settle times the tasks of a list like Time, but lets each wait for its earlier start
// as far as the deadline allows. It overwrites scratch, which has a place for each
// person, and latest, which has one for each task.
func (e *Earlier) Settle(plan *Plan, list []int, deadline int, scratch, latest []int) {
	p, free := e.p, scratch
	e.latestStarts(plan, list, deadline, scratch, latest)
	clear(free)
	for _, t := range list {
		start, finish := p.Ready(plan, t)
		if e.Start[t] != Never {
			start = max(start, min(e.Start[t], latest[t]))
		}
		if who := plan.Who[t]; who == Nobody {
			plan.Start[t], _ = p.Fit(t, who, start, finish)
		} else {
			plan.Start[t], free[who] = p.Fit(t, who, max(start, free[who]), finish)
		}
	}
	p.Measure(plan, scratch)
}

// latestStarts works back from the deadline. It overwrites the plan's starts.
func (e *Earlier) latestStarts(plan *Plan, list []int, deadline int, taken, latest []int) {
	p, finishes := e.p, plan.Start
	for r := range taken {
		taken[r] = deadline
	}
	for _, t := range slices.Backward(list) {
		who, start, finish := plan.Who[t], p.PinnedStart(t), deadline
		if p.Links == nil {
			for _, arc := range p.After[t] {
				finish = min(finish, latest[arc.Task]-arc.Lag)
			}
		} else {
			for _, link := range p.Followers[t] {
				lastStart, lastFinish := link.Pull(latest[link.Task], finishes[link.Task])
				start, finish = min(start, lastStart), min(finish, lastFinish)
			}
		}
		if who != Nobody {
			finish = min(finish, taken[who])
		}
		if latest[t], finishes[t] = p.FitBy(t, who, start, finish); who != Nobody {
			taken[who] = latest[t]
		}
	}
}
