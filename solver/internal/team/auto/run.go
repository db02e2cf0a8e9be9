// Package auto directs the team search: bounds, bred plans and the exact search take
// turns on one criterion after another, until the best plan meets its bounds.
package auto

import (
	"math"
	"slices"

	"skillplan/solver/internal/runcontrol"
	"skillplan/solver/internal/team/bound"
	"skillplan/solver/internal/team/list"
	"skillplan/solver/internal/team/model"
	"skillplan/solver/internal/team/timeline"
)

// Run is one search. All that its workers share changes between rounds only, so that a
// run with an evaluation limit repeats exactly.
type Run struct {
	*runcontrol.Meter
	Problem *model.Problem
	Bounds  *bound.Bounds
	// Goal's order begins with Lateness. Its next criterion is the first of the user's goal.
	Goal      model.Goal
	Front     bool // whether the goal is the whole trade-off between duration and cost
	ExactOnly bool

	// Best may be over the limits, and is then the nearest plan; or it may be a draft.
	Best *model.Plan
	// Curve is the trade-off among the plans within the limits that are no later than Best,
	// shortest first. It is kept for Front alone.
	Curve []*model.Plan

	lanes                 *model.Lanes // nil unless times can be chosen on their own
	timeline              *timeline.Search
	breeders              []*list.Breeder
	stages                []*stage
	rounds                int
	strengthened, weighed bool
}

// New computes the quick bounds.
func New(meter *runcontrol.Meter, p *model.Problem, goal model.Goal) *Run {
	r := &Run{Meter: meter, Problem: p, Goal: goal, Bounds: bound.New(p, meter.Interrupted), lanes: p.Lanes()}
	r.breeders = []*list.Breeder{list.New(p, r.lanes, meter.Random(1), meter.Interrupted)}
	r.breeders[0].Aim(goal, list.Advice{})
	return r
}

// Follow makes first plans after a sketch.
func (r *Run) Follow(sketch []*model.Old) {
	r.breeders[0].Follow(sketch)
	r.collect(nil)
}

// Begin makes a first plan. The problem must have no Clash.
func (r *Run) Begin() {
	first := r.breeders[0]
	first.Aim(model.Goal{Order: r.Goal.Order[:2], Limits: r.Goal.Limits}, list.Advice{})
	first.Run(0, r.Interrupted)
	r.collect(nil)
	r.Count(1)
}

// Search runs, after Begin, until all is proved or the limits are reached.
func (r *Run) Search() {
	if !r.Found() {
		r.work(r.stage(model.Duration, r.Goal.Limits), 1, r.Found)
	}
	switch {
	case !r.Found():
		r.approach()
	case r.Front:
		r.traceFront()
	default:
		r.settleInTurn()
	}
}

func (r *Run) stopped() bool { return r.Interrupted() || r.Left() <= 0 }

// approach looks for the nearest plan when the deadline or the budget cannot be met: the
// cheapest of the shortest, or else the cheapest within the deadline.
func (r *Run) approach() {
	deadline, free := r.Goal.Limits[model.Duration], model.Unlimited()
	meets := func() bool { return r.Best.Missed == 0 && r.Best.Figures[model.Duration] <= deadline }
	r.work(r.stage(model.Duration, free), r.Spent()+(1-r.Spent())*0.7, meets)
	if r.Best.Missed == 0 {
		limits := free.With(model.Duration, max(deadline, r.Best.Figures[model.Duration]))
		r.work(r.stage(model.Cost, limits), r.lesserShare(), nil)
	}
}

// lesserShare is how far a criterion may go that the user is not waiting for: about a second.
func (r *Run) lesserShare() float64 {
	if r.Unlimited {
		return min(1, r.Spent()+0.3)
	}
	return 1
}

// settleInTurn gives each criterion a share of the run, and what is left to the first that
// is still open.
func (r *Run) settleInTurn() {
	order := r.Goal.Order
	for i, c := range order {
		share := 1.0
		switch {
		case i == 0:
			share = 0.4
		case i == 1 && len(order) == 2:
		case i == 1 && len(order) == 3:
			share = 0.8
		case i < len(order)-1:
			share = 0.6
		case !r.Optimal():
			share = 0.5
		}
		until := r.Spent() + (1-r.Spent())*share
		if i > 1 && c != model.Changed {
			until = min(until, r.lesserShare())
		}
		r.settle(i, until)
	}
	for i := 0; i < len(order) && !r.stopped() && (i < 2 || !r.Unlimited); i++ {
		if !r.settled(i) {
			r.settle(i, 1)
			i = -1
		}
	}
}

// settle works on one of the goal's criteria, with those before it held where they are.
func (r *Run) settle(i int, until float64) {
	for !r.settled(i) && !r.stopped() && r.Spent() < until {
		limits := r.limitsAt(i)
		r.work(r.stage(r.Goal.Order[i], limits), until, func() bool { return r.limitsAt(i) != limits })
	}
}

// limitsAt holds the goal's first criteria to what the best plan has.
func (r *Run) limitsAt(i int) model.Figures {
	limits := r.Goal.Limits
	for _, c := range r.Goal.Order[:i] {
		if c != model.Lateness || r.Problem.Due {
			limits[c] = r.Best.Figures[c]
		}
	}
	return limits
}

// Limits are the user's, and no more lateness than the best plan has: those within
// which the run's bounds are stated.
func (r *Run) Limits() model.Figures {
	if !r.Found() {
		return r.Goal.Limits
	}
	return r.limitsAt(1)
}

func (r *Run) settled(i int) bool {
	c := r.Goal.Order[i]
	return !c.Below(r.Bounds.Least(c, r.limitsAt(i)), r.Best.Figures[c])
}

// Found reports whether the best plan keeps every rule and limit.
func (r *Run) Found() bool {
	return r.Best != nil && r.Best.Missed == 0 && r.Best.Figures.Within(&r.Goal.Limits)
}

// Impossible reports whether it is proved that no plan does.
func (r *Run) Impossible() bool {
	return r.Problem.Clash != nil || math.IsInf(r.Bounds.Least(model.Duration, r.Goal.Limits), 1)
}

// Optimal reports whether the lateness and the goal's first criterion are proved least;
// for Front, whether the whole curve is.
func (r *Run) Optimal() bool {
	return r.Found() && r.settled(0) && r.settled(1) && (!r.Front || len(r.openPoints()) == 0)
}

// Settled reports whether the goal's other criteria are proved too.
func (r *Run) Settled() bool {
	for i := range r.Goal.Order {
		if !r.Found() || !r.settled(i) {
			return false
		}
	}
	return r.Optimal()
}

// collect takes in what the breeders have found, for the run and for a stage if there is one.
func (r *Run) collect(st *stage) {
	for _, b := range r.breeders {
		for _, plan := range b.Found {
			r.offer(plan, st)
		}
		b.Found = slices.Delete(b.Found, 0, len(b.Found))
	}
}

// offer keeps a plan that is of use. Nobody may change it afterwards.
func (r *Run) offer(plan *model.Plan, st *stage) {
	if r.Best == nil || r.Goal.Compare(plan, r.Best) < 0 {
		r.Best, r.News = plan, true
	}
	if st != nil && (st.best == nil || st.Compare(plan, st.best) < 0) {
		st.best = plan
	}
	if r.Front {
		r.archive(plan)
	}
}
