package model

import (
	"slices"

	"skillplan/project"
)

// Plan is a schedule by place. Measure sets its figures.
type Plan struct {
	Start, Finish []int
	Crews         []int32 // options, task by task; see Crew
	Figures       Figures
	// Missed counts the steps by which links and pins are broken, and the tasks that
	// found no crew. With any, the plan is only a draft.
	Missed int
}

// NewPlan returns a plan with room for every task.
func (p *Problem) NewPlan() *Plan {
	return &Plan{Start: make([]int, len(p.Tasks)), Finish: make([]int, len(p.Tasks)), Crews: make([]int32, p.Seats)}
}

// Clone returns a copy that shares nothing with the plan.
func (plan *Plan) Clone() *Plan { return new(Plan).Copy(plan) }

// Copy makes the plan equal to another, in its own memory.
func (plan *Plan) Copy(other *Plan) *Plan {
	*plan = Plan{append(plan.Start[:0], other.Start...), append(plan.Finish[:0], other.Finish...), append(plan.Crews[:0], other.Crews...), other.Figures, other.Missed}
	return plan
}

// Crew is the task's part of Crews.
func (plan *Plan) Crew(t *Task) []int32 { return plan.Crews[t.Seat : t.Seat+t.Size] }

// Measure sets the plan's figures. It overwrites used, which has a place for each resource.
func (p *Problem) Measure(plan *Plan, used []bool) {
	clear(used)
	duration, lateness, changed, shift, cost := p.Floor, 0.0, 0, 0.0, p.BaseCost
	for t := range p.Tasks {
		task := &p.Tasks[t]
		crew := plan.Crew(task)
		duration, lateness = max(duration, plan.Finish[t]), lateness+float64(max(plan.Finish[t]-task.Due, 0))
		cost += task.Cost(crew)
		for _, o := range crew {
			used[task.Options[o].Resource] = true
		}
		if task.Old != nil {
			if shift += float64(max(plan.Start[t]-task.Old.Start, task.Old.Start-plan.Start[t])); task.Changed(crew) {
				changed++
			}
		}
	}
	for r, deployed := range used {
		if deployed {
			cost += p.Resources[r].Deployment
		}
	}
	cost += p.Operating * float64(duration)
	plan.Figures = Figures{lateness, float64(duration), cost, p.MixOf(float64(duration), cost), float64(changed), shift}
}

// MeasureTimes is a quicker Measure, for a problem with no due dates and no earlier
// schedule, given a measured plan with the same crews.
func (p *Problem) MeasureTimes(plan, sameCrews *Plan) {
	duration := float64(max(p.Floor, slices.Max(plan.Finish)))
	cost := sameCrews.Figures[Cost] + p.Operating*(duration-sameCrews.Figures[Duration])
	plan.Figures, plan.Missed = Figures{Duration: duration, Cost: cost, Mix: p.MixOf(duration, cost)}, 0
}

// Schedule gives the plan in the user's ids and order.
func (p *Problem) Schedule(plan *Plan) *project.Schedule {
	compiled := slices.Repeat([]int{None}, len(p.Source.Tasks))
	for t := range p.Tasks {
		compiled[p.Tasks[t].Place] = t
	}
	s := &project.Schedule{Assignments: make([]project.Assignment, 0, max(p.Seats, len(p.Tasks)))}
	for place, t := range compiled {
		if t == None {
			continue
		}
		given, task := &p.Source.Tasks[place], &p.Tasks[t]
		if task.Size == 0 {
			s.Assignments = append(s.Assignments, project.Assignment{Task: given.ID, Resource: given.Pin.Resource, Start: plan.Start[t]})
		}
		for _, o := range slices.Sorted(slices.Values(plan.Crew(task))) {
			option := task.Options[o]
			s.Assignments = append(s.Assignments, project.Assignment{
				Task: given.ID, Resource: p.Source.Resources[option.Resource].ID, Start: plan.Start[t], Need: task.Openings[option.Opening].Need})
		}
	}
	return s
}

// Sketch is what a schedule says of each task, as far as the problem knows its tasks and
// resources: nil for one that it lacks.
func (p *Problem) Sketch(s *project.Schedule) []*Old {
	before, sketch := p.Source.PlacementsByTask(s), make([]*Old, len(p.Tasks))
	for t := range p.Tasks {
		placed := before[p.Tasks[t].Place]
		if placed == nil {
			continue
		}
		old := &Old{Start: min(max(placed.Start, -Never/4), Never/4)}
		for _, member := range placed.Crew {
			if p.Tasks[t].Size > 0 && (member.Place == None || !slices.Contains(old.Resources, member.Place)) {
				old.Resources, old.Needs = append(old.Resources, member.Place), append(old.Needs, member.Need)
			}
		}
		sketch[t] = old
	}
	return sketch
}
