package advice

import (
	"context"
	"slices"

	"skillplan/internal/money"
	"skillplan/solver"
)

// offer is a plan that is fit to show, with its project.
type offer struct {
	Plan
	from      *Plan // the trial's plan when it was made
	exactCost bool  // its cost is proved least
	// control is the unchanged project, solved again from this plan. Where the present
	// plan is not proved best, a change may have gained by nothing but a longer search.
	control trial
}

// polished reports whether the offer is as good as the trial's plan.
func (t *trial) polished() bool { return t.offer != nil && t.offer.from == t.plan }

// publish polishes the plans that are to be listed, which may change the list, and reports it.
func (s *search) publish() {
	for s.ctx.Err() == nil {
		rough := slices.DeleteFunc(slices.Insert(s.heads(), 0, s.present), func(t *trial) bool { return t.plan == nil || t.polished() })
		if len(rough) == 0 {
			break
		}
		doubtful := !s.present.settled(s.aim)
		s.each(s.ctx, len(rough), func(i int) error { return s.polish(s.ctx, rough[i], doubtful && rough[i] != s.present) })
		s.learnFrom(rough)
		for _, t := range rough {
			if t.polished() {
				s.present.keep(s.aim, t.offer.control.plan)
				s.present.results = append(s.present.results, t.offer.control.results...)
			}
		}
	}
	if s.progress != nil && s.err == nil {
		s.progress(s.report(false))
	}
}

// polish makes the plan to offer, unless it is stopped. The trials mind only the first
// criterion, and in a rescue neither the limits nor the due dates.
func (a *Adviser) polish(ctx context.Context, t *trial, controlled bool) error {
	p, aim := t.changes.applied(a.project), a.aim
	if aim.met(t.plan) {
		aim = aimsOf(a.project, a.options)[0]
	}
	o := aim.options(true)
	o.Like = a.options.Like
	r, err := a.solve(ctx, aim.view(p), o, t.plan.Schedule, polishEffort)
	if err != nil {
		return err
	}
	made, found := &offer{Plan: *t.plan}, measure(p, r.Schedule)
	if order := aim.compare(found, t.plan); order < 0 || order == 0 && (o.Like != nil || aim.compareFully(found, t.plan) <= 0) {
		made.Plan, made.exactCost = *found, money.Proved(found.Cost, r.CostBound)
	}
	if controlled {
		if err := a.try(ctx, &made.control, max(t.depth, 2), made.Schedule); err != nil {
			return err
		}
	}
	if ctx.Err() != nil {
		return nil
	}
	if aim == a.aim {
		t.keep(aim, found)
		t.results = append(t.results, r)
	}
	if aim.excludes(r, &made.Plan) || aim == a.aim && t.cannotBeat(aim, &made.Plan) {
		made.Status = solver.Optimal
	}
	made.Project, made.from, t.offer = p, t.plan, made
	return nil
}

// shown is the offer or, if there was no time to polish one, the plan as it is; or nil.
func (a *Adviser) shown(t *trial) *offer {
	switch {
	case t.plan == nil:
		return nil
	case t.polished(), t.offer != nil && t != a.present && !a.present.settled(a.aim):
		return t.offer
	}
	rough := &offer{Plan: *t.plan}
	if rough.Project = t.changes.applied(a.project); t.settled(a.aim) && !a.aim.met(t.plan) {
		rough.Status = solver.Optimal
	}
	return rough
}

// fair reports whether an offer's gain has stood up to its control, or needs none.
func (s *search) fair(t *trial, made *offer, present *Plan) bool {
	switch {
	case made.from == nil && !s.present.settled(s.aim):
		return false
	case t.changes.isRelease():
		return made.Duration <= present.Duration && made.Lateness <= present.Lateness
	}
	return s.aim.compare(&made.Plan, present) < 0 || s.aim.met(&made.Plan)
}
