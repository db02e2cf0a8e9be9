package bench

import (
	"cmp"

	"skillplan/internal/objective"
	"skillplan/project"
	"skillplan/solver"
)

// judge scores the runs on one project, in the light of them all.
type judge struct {
	weights   point   // of the goal's first criterion; of duration for a front
	bound     float64 // on that criterion
	reference *reference

	// A run's own cost bound may not hold for longer schedules, where the goal allows any.
	anyDuration bool
	leastCost   float64
}

func newJudge(p *project.Project, o solver.Options, byMethod [][]*trial) judge {
	j := judge{weights: point{duration: 1}}
	switch o.Goal {
	case solver.Cheapest:
		j.weights = point{cost: 1}
	case solver.Weighted:
		j.weights.duration, j.weights.cost = objective.Weights(p, o.Weight)
		j.weights.duration /= p.InHours(1)
	}
	var all []point
	j.leastCost = p.Facts().CostMin
	j.anyDuration = o.Goal == solver.Weighted || o.Goal == solver.Cheapest && cmp.Or(o.Deadline, p.Deadline) == 0
	for _, trials := range byMethod {
		for _, t := range trials {
			if !t.found() {
				continue
			}
			all = append(all, t.last().points...)
			j.bound = max(j.bound, j.boundOf(t))
		}
	}
	if o.Goal == solver.Front && len(all) > 0 {
		j.reference = newReference(all)
	}
	return j
}

// boundOf is what the run has proved of the criterion.
func (j judge) boundOf(t *trial) float64 {
	bound := t.bound
	switch {
	case t.proved:
		bound = t.last().points[0]
	case j.anyDuration:
		bound.cost = j.leastCost
	}
	return j.criterion(bound)
}

func (j judge) criterion(p point) float64 {
	return j.weights.duration*p.duration + j.weights.cost*p.cost
}

func (j judge) value(m moment) float64 {
	if j.reference != nil {
		return j.reference.hypervolume(m.points)
	}
	return j.criterion(m.points[0])
}

// gap is in percent. It is 0 for a bound of 0, of which there is no percentage.
func (j judge) gap(m moment) float64 {
	value := j.criterion(m.points[0])
	if j.bound <= 0 || same(value, j.bound) {
		return 0
	}
	return 100 * (value - j.bound) / j.bound
}
