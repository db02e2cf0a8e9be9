// Package runcontrol owns what all methods share: limits, cancellation, the best plan
// so far and progress. A method holds only its search.
package runcontrol

import (
	"cmp"
	"context"
	"time"

	"skillplan/solver/internal/bound"
	"skillplan/solver/internal/model"
)

// Settings are what the user asked of a run.
type Settings struct {
	Goal     Goal
	Params   Values
	Given    map[string]bool // the parameters that the user set
	Progress func(*Run)
}

// Run is one search. Only Interrupted may be called from several goroutines.
type Run struct {
	Settings
	*Meter
	Problem *model.Problem
	Bounds  *bound.Bounds

	// Best may miss the deadline or the budget: it is then the nearest plan.
	Best *model.Plan
	// Draft is the plan that misses its pins least, while there is no Best.
	Draft *model.Plan
	// Archive holds the trade-off between duration and cost, within the limits or not.
	Archive model.Archive
	// Supervisor is the rule that made Best, for the methods that evolve one.
	Supervisor *Supervisor
	// ValueBound is what a search has proved of a weighted goal.
	ValueBound model.Figures

	proved bool
}

// Supervisor is solver.Supervisor, with the tasks by place.
type Supervisor struct {
	Text  string
	Tasks []int
	Parts []Supervisor
}

// Tasks × plans that a front may hold, so that checking and writing it stay quick.
const frontSize = 400_000

// Start computes the quick bounds. Call the function it returns when the run is over.
func Start(ctx context.Context, p *model.Problem, s Settings, l Limits) (*Run, func()) {
	r := &Run{Settings: s, Problem: p}
	r.Archive.Limit = min(max(frontSize/p.Tasks(), 8), 2000)
	var release func()
	if r.Meter, release = NewMeter(ctx, l, r.checkingTime()); s.Progress != nil {
		r.Report = func() { s.Progress(r) }
	}
	r.Bounds = bound.New(p, r.Interrupted)
	return r, release
}

// checkingTime is about what the result will take to validate and to write, which
// the time limit has to cover too.
func (r *Run) checkingTime() time.Duration {
	plans := 1
	if r.Goal.Kind == Front {
		plans = min(r.Archive.Limit, r.Problem.TotalHours/4+1)
	}
	return time.Duration(plans*r.Problem.Tasks()) * time.Microsecond
}

// Stopped reports whether the method must return. It never does before the first
// plan, so that even the shortest run has an answer.
func (r *Run) Stopped() bool {
	return r.Guide() != nil && (r.proved || r.Interrupted() || r.Left() <= 0)
}

// Guide is the best plan or, failing that, the best draft.
func (r *Run) Guide() *model.Plan { return cmp.Or(r.Best, r.Draft) }

// Evaluated counts one evaluation and offers its measured plan.
func (r *Run) Evaluated(plan *model.Plan) {
	r.Offer(plan)
	r.Count(1)
}

// Offer keeps a copy of a measured plan that breaks no rule, pins aside, if it is of use.
func (r *Run) Offer(plan *model.Plan) {
	if plan.Missed > 0 {
		if r.Best == nil && (r.Draft == nil || plan.Missed < r.Draft.Missed) {
			r.Draft = plan.Clone()
		}
		return
	}
	archived := r.Archive.Add(plan)
	r.News = r.News || archived && r.Goal.Kind == Front
	if r.Best != nil && !r.Goal.Better(plan, r.Best) {
		return
	}
	if r.Best, r.News = r.Archive.Within(plan.Duration), true; !archived || r.Best.Duration != plan.Duration {
		r.Best = plan.Clone()
	}
	r.proved = r.Goal.Kind == Duration && r.Found() && plan.Duration <= r.Bounds.Argued.Duration
}

// Found reports whether the best plan keeps to the deadline and the budget.
func (r *Run) Found() bool {
	return r.Best != nil && r.Goal.Allows(r.Best.Duration, r.Best.Cost)
}
