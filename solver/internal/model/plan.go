package model

import (
	"slices"

	"skillplan/project"
)

// Plan is a schedule by place. Measure sets its figures.
type Plan struct {
	Who      []int
	Start    []int
	Duration int
	Cost     float64
	Missed   int // hours by which pinned tasks start late; with any, it is only a draft
}

// NewPlan returns a plan with room for every task.
func (p *Problem) NewPlan() *Plan {
	return &Plan{Who: make([]int, p.Tasks()), Start: make([]int, p.Tasks())}
}

// Clone returns a copy that shares nothing with the plan.
func (plan *Plan) Clone() *Plan {
	return &Plan{slices.Clone(plan.Who), slices.Clone(plan.Start), plan.Duration, plan.Cost, plan.Missed}
}

// Finish is the hour at which the plan ends the task.
func (p *Problem) Finish(plan *Plan, task int) int {
	if p.pauses {
		return p.pausedFinish(plan, task)
	}
	return plan.Start[task] + p.Hours[task]
}

func (p *Problem) pausedFinish(plan *Plan, task int) int {
	_, finish := p.Fit(task, plan.Who[task], plan.Start[task], 0)
	return finish
}

// Ready is the least start and the least finish that the task's links allow, once
// its predecessors are in the plan. Fit turns them into a time.
func (p *Problem) Ready(plan *Plan, task int) (start, finish int) {
	start = p.Head[task]
	if p.Links == nil {
		for _, arc := range p.Before[task] {
			start = max(start, plan.Start[arc.Task]+p.Hours[arc.Task]+arc.Lag)
		}
		return start, 0
	}
	for _, link := range p.Links[task] {
		leastStart, leastFinish := link.Push(plan.Start[link.Task], p.Finish(plan, link.Task))
		start, finish = max(start, leastStart), max(finish, leastFinish)
	}
	return start, finish
}

// Measure sets the plan's figures. It overwrites load, which has a
// place for each person, with their hours.
func (p *Problem) Measure(plan *Plan, load []int) {
	clear(load)
	plan.Duration = 0
	for t, r := range plan.Who {
		plan.Duration = max(plan.Duration, p.Finish(plan, t))
		if r != Nobody {
			load[r] += p.Hours[t]
		}
	}
	plan.Cost, plan.Missed = p.LoadCost(load)+p.Operating*float64(plan.Duration), 0
	for _, t := range p.Timed {
		plan.Missed += plan.Start[t] - p.PinnedStart(t)
	}
}

// LoadCost is what people cost who work so many hours.
func (p *Problem) LoadCost(load []int) float64 {
	cost := 0.0
	for r, hours := range load {
		if hours > 0 {
			cost += float64(hours)*p.Rate[r] + p.Deployment[r]
		}
	}
	return cost
}

// Place gives the task to the person as early as its links allow, after the hour
// from which free says that they are free, and moves that hour on.
func (p *Problem) Place(plan *Plan, task, person int, free []int) {
	start, finish := p.Ready(plan, task)
	switch {
	case person == Nobody:
		start = max(start, finish-p.Hours[task])
	case p.Calendars == nil:
		start = max(start, free[person])
		free[person] = start + p.Hours[task]
	default:
		start, free[person] = p.Fit(task, person, max(start, free[person]), finish)
	}
	plan.Who[task], plan.Start[task] = person, start
}

// Time starts each task of a list that respects the links as soon as its
// predecessors and its person's previous task have ended, and measures the plan.
// It overwrites scratch, which has a place for each person.
func (p *Problem) Time(plan *Plan, list, scratch []int) {
	free := scratch
	clear(free)
	for _, t := range list {
		p.Place(plan, t, plan.Who[t], free)
	}
	p.Measure(plan, scratch)
}

// Schedule gives the plan in the user's ids.
func (p *Problem) Schedule(plan *Plan) *project.Schedule {
	s := &project.Schedule{Assignments: make([]project.Assignment, p.Tasks())}
	var capable [][]int
	for t, r := range plan.Who {
		task := &p.Source.Tasks[t]
		s.Assignments[t] = project.Assignment{Task: task.ID, Resource: task.Pin.Resource, Start: plan.Start[t]}
		if r == Nobody && task.Skill != "" && task.Pin.Resource == 0 {
			// The iMOPSE tools expect even a task of no hours to name someone with its skill.
			if capable == nil {
				capable = p.Source.Capable()
			}
			if len(capable[t]) > 0 {
				r = capable[t][0]
			}
		}
		if r != Nobody {
			s.Assignments[t].Resource = p.Source.Resources[r].ID
		}
	}
	return s
}
