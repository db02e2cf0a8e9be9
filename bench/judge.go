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
	leastCost := p.Facts().CostMin
	for _, trials := range byMethod {
		for _, t := range trials {
			if !t.found() {
				continue
			}
			all = append(all, t.last().points...)
			bound := t.bound
			switch {
			case t.proved:
				bound = t.last().points[0]
			case o.Goal == solver.Weighted || o.Goal == solver.Cheapest && cmp.Or(o.Deadline, p.Deadline) == 0:
				// The run's own cost bound may not hold for longer schedules.
				bound.cost = leastCost
			}
			j.bound = max(j.bound, j.criterion(bound))
		}
	}
	if o.Goal == solver.Front && len(all) > 0 {
		j.reference = newReference(all)
	}
	return j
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
