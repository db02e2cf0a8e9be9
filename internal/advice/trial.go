package advice

import (
	"cmp"
	"context"
	"slices"

	"skillplan/project"
	"skillplan/solver"
	"skillplan/validator"
)

// trial is what is known of the project with some changes.
type trial struct {
	changes set
	plan    *Plan            // the best for the aim so far, or nil; its Project is not kept
	results []*solver.Result // for their bounds
	depth   int              // of the longest search so far, from 1
	broken  bool             // the changed project cannot be solved at all

	offer *offer // nil until the plan is polished
}

// The evaluations of a search at each depth, and of the search for a plan to offer,
// for up to 80 tasks. Larger projects get more.
var effortAt = [...]int64{0, 600, 8_000, 100_000}

const deepest, polishEffort = len(effortAt) - 1, 30_000

// cannotBeat reports whether it is proved that the changed project has no better schedule than the plan.
func (t *trial) cannotBeat(a aim, plan *Plan) bool {
	return t.broken || slices.ContainsFunc(t.results, func(r *solver.Result) bool { return a.excludes(r, plan) })
}

// settled reports whether the trial's own plan is proved best.
func (t *trial) settled(a aim) bool { return t.cannotBeat(a, t.plan) }

// hope is the figures that the last bounds leave room for, or nil.
func (t *trial) hope() *Plan {
	if len(t.results) == 0 {
		return nil
	}
	r := t.results[len(t.results)-1]
	return &Plan{Lateness: r.LatenessBound, Duration: r.DurationBound, Cost: r.CostBound}
}

// witness is what the solver last said holds the trial's duration.
func (t *trial) witness() solver.Explanation {
	if len(t.results) == 0 {
		return solver.Explanation{}
	}
	return t.results[len(t.results)-1].Explanation
}

func (t *trial) schedule() *project.Schedule {
	if t.plan == nil {
		return nil
	}
	return t.plan.Schedule
}

// keep takes a plan that is better than the trial's own.
func (t *trial) keep(a aim, plan *Plan) {
	if plan != nil && a.compareFully(plan, t.plan) < 0 {
		t.plan = plan
	}
}

// measure returns the schedule as a plan, or nil if there is none.
func measure(p *project.Project, s *project.Schedule) *Plan {
	if s == nil {
		return nil
	}
	f := p.Figures(p.Placements(s))
	return &Plan{Schedule: s, Duration: f.Duration, Lateness: f.Lateness, Cost: f.Cost, Status: solver.Feasible}
}

// adopt lets the unchanged project have a schedule that was made elsewhere, if that keeps its rules.
func (a *Adviser) adopt(s *project.Schedule) {
	if plan := a.asItStands(s); plan != nil {
		a.present.keep(a.aim, plan)
	}
}

// asItStands measures a schedule in the unchanged project, or is nil if the trials could not have made it.
func (a *Adviser) asItStands(s *project.Schedule) *Plan {
	if s == nil || !validator.Check(a.project, s).Workable() {
		return nil
	}
	if plan := measure(a.project, s); a.aim.allows(plan) {
		return plan
	}
	return nil
}

func (a *Adviser) solve(ctx context.Context, p *project.Project, o solver.Options, from *project.Schedule, effort int64) (*solver.Result, error) {
	o.From, o.Evaluations, o.Seed, o.Workers = from, effort*int64(min(max(len(p.Tasks)/40, 1), 10)), a.options.Seed, 1
	return solver.Solve(ctx, p, o)
}

// try searches to a depth, from the trial's own plan or else the one given. Several may run at once.
func (a *Adviser) try(ctx context.Context, t *trial, depth int, from *project.Schedule) error {
	p := t.changes.applied(a.project)
	if t.depth == 0 && p.Check() != nil {
		t.depth, t.broken = deepest, true
		return nil
	}
	r, err := a.solve(ctx, a.aim.view(p), a.aim.options(false), cmp.Or(t.schedule(), from), effortAt[depth])
	if err != nil {
		return err
	}
	if ctx.Err() == nil {
		t.depth = max(t.depth, depth)
	}
	t.keep(a.aim, measure(p, r.Schedule))
	t.results = append(t.results, r)
	return nil
}
