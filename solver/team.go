package solver

import (
	"cmp"
	"math"
	"time"

	"skillplan/internal/objective"
	"skillplan/project"
	soloauto "skillplan/solver/internal/auto"
	solomodel "skillplan/solver/internal/model"
	"skillplan/solver/internal/runcontrol"
	"skillplan/solver/internal/team/auto"
	"skillplan/solver/internal/team/bound"
	"skillplan/solver/internal/team/exact"
	"skillplan/solver/internal/team/model"
)

// teamRun is a run of the team search.
type teamRun struct {
	*auto.Run
	// lent is the one-person search's argument, where that has been asked and says as much.
	lent *explainer
}

// solveTogether runs the team search, which knows every rule.
func (j *job) solveTogether() (*Result, error) {
	p := model.Compile(j.project, j.Like)
	goal, exactOnly := j.teamGoal(p), j.method == &soloauto.Exact
	if exactOnly && p.Clash == nil && !exact.Fits(p, goal.Limits) {
		return nil, j.refusal("so many ways to give its tasks their crews, or so long a project")
	}
	// Checking and writing the result take about this long for each member of a crew.
	const checking = 2 * time.Microsecond
	plans := 1
	if j.Goal == Front {
		plans = auto.MostPoints(p)
	}
	limits, forBegun, keepsGoing := j.splitForBegun()
	meter, release := runcontrol.NewMeter(j.ctx, limits, time.Duration(plans*(len(p.Tasks)+p.Seats))*checking)
	defer release()
	run := &teamRun{Run: auto.New(meter, p, goal)}
	if run.Front, run.ExactOnly = j.Goal == Front, exactOnly; j.Progress != nil {
		meter.Report = func() { j.Progress(run.progress()) }
	}
	if p.Clash == nil {
		if j.Like != nil {
			run.Follow(p.Sketch(j.Like))
		}
		if j.From != nil {
			run.Follow(p.Sketch(j.From))
		}
		if run.Begin(); !exactOnly && !run.Settled() {
			j.borrowSolo(run)
		}
		run.Search()
	}
	result := j.result(run, meter)
	if keepsGoing && run.Found() && j.ctx.Err() == nil {
		j.keepGoing(run, forBegun)
		result.Evaluations = run.Used
	}
	return result, run.collect(result)
}

// teamGoal lists the goal's criteria, and sets the problem's weights if it mixes them.
func (j *job) teamGoal(p *model.Problem) model.Goal {
	first, second := model.Duration, model.Cost
	switch {
	case j.Goal == Cheapest, j.Goal == Weighted && j.Weight == 0:
		first, second = second, first
	case j.Goal == Weighted && j.Weight < 1:
		first = model.Mix
		p.Mix.Time, p.Mix.Cost = objective.Weights(j.project, j.Weight)
	}
	goal := model.Goal{Order: []model.Criterion{model.Lateness, first}, Limits: model.Unlimited()}
	switch {
	case j.Goal == Steady:
		goal.Order = []model.Criterion{model.Lateness, model.Changed, model.Shift}
	case j.Like != nil:
		goal.Order = append(goal.Order, model.Changed, model.Shift)
	case j.Goal != Duration && first != model.Mix:
		goal.Order = append(goal.Order, second)
	}
	if j.Deadline > 0 && j.Deadline < model.Never {
		goal.Limits[model.Duration] = float64(j.Deadline)
	}
	goal.Limits[model.Cost] = cmp.Or(j.Budget, math.Inf(1))
	return goal
}

func (run *teamRun) explainer() explainer {
	w, limits := wording{run.Problem.Source}, model.Unlimited()
	limits[model.Lateness] = run.Limits()[model.Lateness]
	e := explainer{
		wording: w, deadline: solomodel.Never, budget: run.Goal.Limits[model.Cost], byCost: run.Front || run.Goal.Order[1] == model.Cost || run.Goal.Order[1] == model.Mix,
		argued: run.Bounds.Argued.Duration, argument: func() Explanation { return w.teamArgument(run.Problem, run.Bounds.Argued) },
		punctual: run.Problem.Due && run.Found(),
	}
	if deadline := run.Goal.Limits.Steps(model.Duration); deadline < model.Never {
		e.deadline = deadline
	}
	// In the one-person view, a task after finished work has its start for a given, which cuts a chain short.
	if run.lent != nil && (run.lent.argued > e.argued || run.lent.argued == e.argued && run.Bounds.Argued.Reason != bound.Chain) {
		e.argued, e.argument = run.lent.argued, run.lent.argument
	}
	// What was proved within the user's limits holds only there.
	within := limits.With(model.Duration, run.Goal.Limits[model.Duration])
	e.shortest = func(budget float64) int {
		least := run.Bounds.Least(model.Duration, limits.With(model.Cost, budget))
		if bound := run.Bounds.Least(model.Duration, within.With(model.Cost, budget)); !math.IsInf(bound, 1) {
			least = max(least, bound)
		}
		if math.IsInf(least, 1) {
			return solomodel.Never
		}
		return int(least)
	}
	e.cheapest = func(deadline int) float64 {
		within := limits
		if deadline < model.Never {
			within[model.Duration] = float64(deadline)
		}
		least := run.Bounds.Least(model.Cost, within)
		if bound := run.Bounds.Least(model.Cost, within.With(model.Cost, e.budget)); !math.IsInf(bound, 1) {
			least = max(least, bound)
		}
		return least
	}
	return e
}

// bounds are finite: where a limit rules out every schedule, the bound without that limit.
func (run *teamRun) bounds(e explainer) (duration int, cost float64) {
	if duration = e.shortest(e.budget); duration == solomodel.Never {
		duration = min(e.argued, run.Problem.Horizon)
	}
	deadline := e.deadline
	if deadline == solomodel.Never && run.Found() {
		deadline = run.Best.Figures.Steps(model.Duration)
	}
	if cost = e.cheapest(deadline); math.IsInf(cost, 1) {
		cost = e.cheapest(solomodel.Never)
	}
	if math.IsInf(cost, 1) {
		cost = 0
	}
	return duration, settle(cost, 0)
}

func (run *teamRun) progress() Progress {
	e := run.explainer()
	p := Progress{Elapsed: time.Since(run.Began), Evaluations: run.Used, Found: run.Found()}
	if p.DurationBound, p.CostBound = run.bounds(e); p.Found {
		p.Duration, p.Cost = run.Best.Figures.Steps(model.Duration), run.Best.Figures[model.Cost]
	}
	for _, plan := range run.Curve {
		duration := plan.Figures.Steps(model.Duration)
		p.Front = append(p.Front, Point{Duration: duration, Cost: plan.Figures[model.Cost], CostBound: e.cheapest(duration)})
	}
	return p
}

// collect fills in the schedules and the bounds.
func (run *teamRun) collect(r *Result) error {
	e, p := run.explainer(), run.Problem
	if p.Clash != nil {
		r.Explanation = e.teamClash(p)
		return nil
	}
	if r.DurationBound, r.CostBound = run.bounds(e); run.Best.Missed > 0 {
		r.Explanation = e.noPlacing(r.Status)
		return nil
	}
	if run.Found() {
		r.LatenessBound = int(run.Bounds.Least(model.Lateness, run.Goal.Limits))
	}
	var front []*project.Schedule
	for _, plan := range run.Curve {
		front = append(front, p.Schedule(plan))
	}
	return r.take(e, p.Schedule(run.Best), front)
}
