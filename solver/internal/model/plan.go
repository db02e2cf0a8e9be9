package model

import (
	"slices"

	"skillplan/project"
)

// Plan is a schedule by place. Duration and Cost are set by Measure.
type Plan struct {
	Who      []int
	Start    []int
	Duration int
	Cost     float64
}

// NewPlan returns a plan with room for every task.
func (p *Problem) NewPlan() *Plan {
	return &Plan{Who: make([]int, p.Tasks()), Start: make([]int, p.Tasks())}
}

// Clone returns a copy that shares nothing with the plan.
func (plan *Plan) Clone() *Plan {
	return &Plan{slices.Clone(plan.Who), slices.Clone(plan.Start), plan.Duration, plan.Cost}
}

// Finish is the hour at which the plan ends the task.
func (p *Problem) Finish(plan *Plan, task int) int { return plan.Start[task] + p.Hours[task] }

// Ready is the earliest start that the task's links allow, once its
// predecessors are in the plan.
func (p *Problem) Ready(plan *Plan, task int) int {
	ready := p.Head[task]
	for _, arc := range p.Before[task] {
		ready = max(ready, p.Finish(plan, arc.Task)+arc.Lag)
	}
	return ready
}

// Measure sets the plan's duration and cost. It overwrites load, which has a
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
	plan.Cost = p.LoadCost(load)
}

// LoadCost is what people cost who work so many hours.
func (p *Problem) LoadCost(load []int) float64 {
	cost := 0.0
	for r, hours := range load {
		cost += float64(hours) * p.Rate[r]
	}
	return cost
}

// Place gives the task to the person as early as its links allow, after the hour
// from which free says that they are free, and moves that hour on.
func (p *Problem) Place(plan *Plan, task, person int, free []int) {
	plan.Who[task], plan.Start[task] = person, p.Ready(plan, task)
	if person != Nobody {
		plan.Start[task] = max(plan.Start[task], free[person])
		free[person] = p.Finish(plan, task)
	}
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

// List returns the tasks in the order in which the plan starts them, each after
// its predecessors.
func (p *Problem) List(plan *Plan) []int {
	return p.ListBy(slices.Clone(plan.Start))
}

// ListBy sorts the tasks by key, holding each back until its predecessors are
// listed. It overwrites key.
func (p *Problem) ListBy(key []int) []int {
	rank := make([]int, p.Tasks())
	for place, t := range p.Order {
		rank[t] = place
		for _, arc := range p.Before[t] {
			key[t] = max(key[t], key[arc.Task])
		}
	}
	list := slices.Clone(p.Order)
	slices.SortFunc(list, func(a, b int) int {
		if key[a] != key[b] {
			return key[a] - key[b]
		}
		return rank[a] - rank[b]
	})
	return list
}

// Schedule gives the plan in the user's ids.
func (p *Problem) Schedule(plan *Plan) *project.Schedule {
	s := &project.Schedule{Assignments: make([]project.Assignment, p.Tasks())}
	var capable [][]int
	for t, r := range plan.Who {
		if r == Nobody {
			// A task of no hours keeps no one busy, but still has to name a person.
			if capable == nil {
				capable = p.Source.Capable()
			}
			r = capable[t][0]
		}
		s.Assignments[t] = project.Assignment{Task: p.Source.Tasks[t].ID, Resource: p.Source.Resources[r].ID, Start: plan.Start[t]}
	}
	return s
}
