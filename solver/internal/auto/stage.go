package auto

import "skillplan/solver/internal/model"

// stage is the search for one objective.
type stage struct {
	*search
	model.Objective
	best      *model.Plan // within the objective's limits, or nil
	promising int         // the duration at which the bound is lowest
	proof
}

// minimise searches until the objective is proved least or impossible, which it
// reports, or until the given share of the run is spent.
func (s *search) minimise(o model.Objective, until float64) (proved bool) {
	st := &stage{search: s, Objective: o}
	for _, w := range s.workers {
		w.restart()
	}
	for !st.review() {
		if s.Stopped() || s.Spent() >= until || st.best == nil && s.Best != nil && s.Spent() >= hopeShare {
			return false
		}
		s.round(st.direct, st.prove())
	}
	return true
}

// review takes in the plans and bounds of the last round, and reports whether
// they settle the objective.
func (st *stage) review() (settled bool) {
	if st.prover != nil && st.prover.Best != nil {
		st.Offer(st.prover.Best)
		st.best = st.prover.Best
	}
	for _, plan := range append([]*model.Plan{st.Best}, st.Archive.Plans...) {
		if plan != nil && st.Allows(plan.Duration, plan.Cost) && (st.best == nil || st.Beats(plan.Figures(), st.best.Figures())) {
			st.best = plan
		}
	}
	st.recordProof()
	st.recordCore()
	least, promising := st.Bounds.Value(st.Objective)
	st.promising = promising
	return st.prover != nil && st.prover.Done() || least.Impossible() || st.best != nil && (st.anyPlan || !st.Beats(least, st.best.Figures()))
}

// direct gives the worker its next cycle, if its last is over or overtaken.
func (st *stage) direct(w *worker) {
	if st.Best == nil {
		st.keepPins(w)
		return
	}
	shortest := st.Archive.Plans[0]
	switch {
	case shortest.Duration > st.Deadline:
		st.shorten(w, st.Deadline)
	case st.CostWeight == 0 && (!st.HasBudget() || st.best == shortest):
		st.shorten(w, st.promising)
	case !w.Idle() && w.cheapening:
	case st.CostWeight == 0:
		st.cheapen(w, st.nextWithinBudget(w))
	case st.TimeWeight == 0 && st.p.Operating == 0:
		st.cheapen(w, st.promising)
	default:
		st.cheapen(w, st.nextToWeigh(w))
	}
}

// nextWithinBudget picks a duration to try between the bound and the best so far.
func (st *stage) nextWithinBudget(w *worker) int {
	if st.best == nil {
		return st.nextForAnyPlan()
	}
	gap := st.best.Duration - st.promising
	if w.cycles%2 == 0 {
		return st.promising + gap/8
	}
	return st.best.Duration - 1 - st.random.IntN(gap)/2
}

// nextForAnyPlan picks a duration at which a plan might fit the budget. Where time
// itself has a cost, the longest is not the cheapest.
func (st *stage) nextForAnyPlan() int {
	if st.p.Operating == 0 {
		return min(st.Deadline, st.p.Horizon())
	}
	cheapest := st.Archive.Within(st.Deadline).Duration
	return min(max(st.promising, cheapest+st.random.IntN(cheapest/2+3)-cheapest/4-1), st.Deadline)
}

// nextToWeigh picks a duration at which the bound leaves room for a better value.
func (st *stage) nextToWeigh(w *worker) int {
	if st.best == nil {
		return st.nextForAnyPlan()
	}
	shortest, longest := st.Bounds.Duration(st.Budget), min(st.Deadline, st.p.Horizon())
	centre := st.best.Duration
	if w.cycles == 0 {
		return max(st.promising, st.Archive.Plans[0].Duration)
	}
	for reach := max(centre/4, 4); reach > 0; reach = reach * 3 / 4 {
		target := centre + st.random.IntN(2*reach+1) - reach
		target = min(max(target, shortest, st.Archive.Plans[0].Duration-2), longest)
		if st.random.IntN(3) == 0 && st.Beats(model.Figures{Duration: target, Cost: st.Bounds.Cost(target)}, st.best.Figures()) {
			return target
		}
	}
	return min(max(centre+st.random.IntN(3)-1, shortest), longest)
}
