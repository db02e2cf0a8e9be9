package advice

import (
	"cmp"
	"slices"
	"time"

	"skillplan/internal/money"
	"skillplan/project"
	"skillplan/solver"
)

// aim is what the trials are solved for and judged by. It is the user's goal within the
// user's limits or, if no schedule keeps to those, coming as near as possible to them.
type aim struct {
	cheaper  bool // else sooner
	deadline int  // that the trials keep to; 0 is none
	budget   float64

	// In a rescue, these are the limits to be met. The due dates wait until they are.
	rescue       bool
	wantDeadline int
	wantBudget   float64
}

// aimsOf lists the user's own aim, and then those to fall back on.
func aimsOf(p *project.Project, o solver.Options) []aim {
	deadline, budget := cmp.Or(o.Deadline, p.Deadline), cmp.Or(o.Budget, p.Budget)
	aims := []aim{{cheaper: o.Goal == solver.Cheapest || o.Goal == solver.Weighted && o.Weight < 0.5, deadline: deadline, budget: budget}}
	if deadline > 0 {
		aims = append(aims, aim{rescue: true, budget: budget, wantDeadline: deadline})
	}
	if budget > 0 {
		aims = append(aims, aim{rescue: true, cheaper: true, deadline: deadline, wantBudget: budget})
	}
	if deadline > 0 && budget > 0 {
		aims = append(aims, aim{rescue: true, wantDeadline: deadline, wantBudget: budget})
	}
	return aims
}

// view is the project as the trials see it.
func (a aim) view(p *project.Project) *project.Project {
	if !a.rescue {
		return p
	}
	free := *p
	free.Deadline, free.DeadlineDay, free.Budget, free.Tasks = 0, time.Time{}, 0, slices.Clone(p.Tasks)
	for t := range free.Tasks {
		free.Tasks[t].Due = project.Moment{}
	}
	return &free
}

// options leave out the second criterion unless the plan is to be offered.
func (a aim) options(offered bool) solver.Options {
	o := solver.Options{Goal: solver.Duration, Deadline: a.deadline, Budget: a.budget}
	if a.cheaper {
		o.Goal = solver.Cheapest
	} else if offered {
		o.Goal = solver.Fastest
	}
	return o
}

// compare is negative if x serves the aim better than y. Nil, for no plan, is the worst.
func (a aim) compare(x, y *Plan) int {
	switch {
	case x == nil || y == nil:
		return count(x == nil) - count(y == nil)
	case x.Lateness != y.Lateness && !a.rescue:
		return x.Lateness - y.Lateness
	case a.cheaper:
		return compareCosts(x, y)
	}
	return x.Duration - y.Duration
}

// compareFully goes on to the second criterion.
func (a aim) compareFully(x, y *Plan) int {
	if order := a.compare(x, y); order != 0 || x == nil {
		return order
	}
	return cmp.Or(compareCosts(x, y), x.Duration-y.Duration)
}

func compareCosts(x, y *Plan) int {
	return count(money.Below(y.Cost, x.Cost)) - count(money.Below(x.Cost, y.Cost))
}

func count(b bool) int {
	if b {
		return 1
	}
	return 0
}

// allows reports whether the plan keeps to the trials' limits.
func (a aim) allows(plan *Plan) bool { return within(plan, a.deadline, a.budget) }

// met reports whether the plan keeps to the limits that a rescue is for.
func (a aim) met(plan *Plan) bool {
	return a.rescue && plan != nil && within(plan, a.wantDeadline, a.wantBudget)
}

func within(plan *Plan, deadline int, budget float64) bool {
	return (deadline == 0 || plan.Duration <= deadline) && (budget == 0 || !money.Below(budget, plan.Cost))
}

// excludes reports whether a result proves that its project has no schedule better than the plan, which may be nil.
func (a aim) excludes(r *solver.Result, plan *Plan) bool {
	if r.Status == solver.Infeasible || r.Schedule == nil || plan == nil {
		return r.Status == solver.Infeasible
	}
	// The other bounds hold only among schedules that are no later than the result's own.
	if !a.rescue && r.LatenessBound != plan.Lateness {
		return r.LatenessBound > plan.Lateness
	}
	switch {
	case !a.cheaper:
		return r.DurationBound >= plan.Duration
	case r.Status == solver.Optimal:
		return money.Proved(plan.Cost, r.Cost)
	}
	// With no deadline, the cost bound says nothing of longer schedules.
	return a.deadline > 0 && money.Proved(plan.Cost, r.CostBound)
}
