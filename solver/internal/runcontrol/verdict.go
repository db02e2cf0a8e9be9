package runcontrol

import (
	"skillplan/internal/money"
	"skillplan/solver/internal/model"
)

// Impossible reports whether it is proved that no plan keeps to the deadline and
// the budget.
func (r *Run) Impossible() bool {
	least, _ := r.Bounds.Value(r.Goal.Objective)
	return r.Problem.Clash != nil || least.Impossible()
}

// Optimal reports whether the best plan is proved best by the goal's first
// criterion; for Front, whether the whole curve is proved.
func (r *Run) Optimal() bool {
	if !r.Found() {
		return false
	}
	if r.Goal.Kind == Front {
		return r.FrontProved()
	}
	least, _ := r.Bounds.Value(r.Goal.Objective)
	return !r.Goal.Beats(least, r.Best.Figures()) || !r.Goal.Beats(r.ValueBound, r.Best.Figures())
}

// Settled reports, of an Optimal plan, whether its second criterion is proved too.
func (r *Run) Settled() bool {
	switch r.Goal.Kind {
	case Fastest:
		return money.Proved(r.Best.Cost, r.Bounds.Cost(r.Best.Duration))
	case Cheapest:
		return r.Best.Duration <= r.Bounds.Duration(r.Best.Cost)
	}
	return true
}

// Front returns the archive's plans within the deadline and the budget.
func (r *Run) Front() []*model.Plan {
	var plans []*model.Plan
	for _, plan := range r.Archive.Plans {
		if r.Goal.Allows(plan.Duration, plan.Cost) {
			plans = append(plans, plan)
		}
	}
	return plans
}

// FrontProved reports whether every possible plan is matched by one on the front.
func (r *Run) FrontProved() bool {
	plans := r.Front()
	if len(plans) == 0 || plans[0].Duration > r.Bounds.Duration(r.Goal.Budget) {
		return false
	}
	for i, plan := range plans {
		until := r.Goal.Deadline
		if i+1 < len(plans) {
			until = plans[i+1].Duration - 1
		}
		if !money.Proved(plan.Cost, r.Bounds.Cost(until)) {
			return false
		}
	}
	return true
}
