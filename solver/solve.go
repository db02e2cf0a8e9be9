// Package solver decides who does which task and when, proves how good that is,
// and says why it cannot be better.
package solver

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"runtime"
	"strconv"
	"time"

	"skillplan/project"
	"skillplan/solver/internal/drive"
	"skillplan/solver/internal/model"
	"skillplan/validator"
)

// Solve searches for the schedule that best serves the goal. Cancelling the
// context is no error: it returns the best so far. The same seed, workers and
// evaluation limit give the same schedule.
func Solve(ctx context.Context, p *project.Project, o Options) (*Result, error) {
	began := time.Now()
	method, params, err := o.resolve()
	if err != nil {
		return nil, err
	}
	if err := p.Check(); err != nil {
		return nil, err
	}
	// The limits belong to the goal, as the options may replace them.
	unlimited := *p
	unlimited.Deadline, unlimited.Budget = 0, 0
	o.Deadline, o.Budget = cmp.Or(o.Deadline, p.Deadline), cmp.Or(o.Budget, p.Budget)
	problem := model.Compile(&unlimited)
	if method.Refuses != nil {
		if err := method.Refuses(problem); err != nil {
			return nil, fmt.Errorf("method %s cannot handle %w; the default method can", method.Name, err)
		}
	}
	settings := drive.Settings{
		Goal:   drive.NewGoal(problem, drive.Kind(cmp.Or(o.Goal, Fastest)), o.Weight, o.Deadline, o.Budget),
		Params: params, Seed: o.Seed, Workers: cmp.Or(o.Workers, runtime.GOMAXPROCS(0)),
		Began: began, Time: o.Time, Evaluations: o.Evaluations, Unlimited: o.Time == 0 && o.Evaluations == 0,
	}
	settings.Given = map[string]bool{}
	for name := range o.Params {
		settings.Given[name] = true
	}
	if settings.Unlimited {
		settings.Time = method.Time
	}
	if o.Progress != nil {
		settings.Progress = func(run *drive.Run) { o.Progress(progressOf(run)) }
	}
	run, release := drive.Start(ctx, problem, settings)
	defer release()
	if problem.Clash == nil {
		method.Search(run)
	}
	if run.Progress != nil {
		run.Progress(run)
	}

	result := &Result{Goal: Goal(run.Goal.Kind), Method: method.Name, Status: statusOf(run), Evaluations: run.Used}
	result.Stop = stopOf(ctx, run, result.Status)
	if err := result.collect(run); err != nil {
		return nil, err
	}
	result.Elapsed = time.Since(began)
	return result, nil
}

func statusOf(run *drive.Run) Status {
	switch {
	case run.Optimal():
		return Optimal
	case run.Found():
		return Feasible
	case run.Impossible():
		return Infeasible
	}
	return Unknown
}

func stopOf(ctx context.Context, run *drive.Run, status Status) Stop {
	switch {
	case status == Optimal && run.Settled():
		return StopProved
	case ctx.Err() != nil:
		return StopCancelled
	case run.Left() <= 0:
		return StopEvaluations
	case run.Time > 0 && time.Since(run.Began) >= run.Time:
		return StopTime
	case status == Infeasible:
		return StopProved
	}
	return StopFinished
}

// collect fills in the schedules and the bounds.
func (r *Result) collect(run *drive.Run) error {
	r.DurationBound, r.CostBound = boundsOf(run)
	if run.Best == nil {
		r.Explanation = explainer{run, run.Problem}.brokenPins(r.Status)
		return nil
	}
	best, err := checkedPoint(run, run.Best, r.Method)
	if err != nil {
		return err
	}
	if !run.Found() {
		r.Nearest = &best
		r.Explanation = explainer{run, run.Problem}.noSchedule(r)
		return nil
	}
	r.Schedule, r.Duration, r.Cost, r.Explanation = best.Schedule, best.Duration, best.Cost, best.Explanation
	r.CostBound = settle(r.CostBound, r.Cost)
	if run.Goal.Kind != drive.Front {
		return nil
	}
	for _, plan := range run.Front() {
		point, err := checkedPoint(run, plan, r.Method)
		if err != nil {
			return err
		}
		r.Front = append(r.Front, point)
	}
	return nil
}

// checkedPoint takes the validator's opinion of a plan.
func checkedPoint(run *drive.Run, plan *model.Plan, method string) (Point, error) {
	schedule := run.Problem.Schedule(plan)
	schedule.Method = method
	report := validator.Check(run.Problem.Source, schedule)
	if !report.Valid() {
		return Point{}, fmt.Errorf("a fault in method %s made an invalid schedule: %s", method, report.Violations[0].Message)
	}
	return Point{
		Duration: report.Duration, Cost: report.Cost, CostBound: settle(run.Bounds.Cost(plan.Duration), report.Cost),
		Schedule: schedule, Explanation: explainer{run, run.Problem}.plan(plan),
	}, nil
}

// settle drops the noise of adding up money from a bound, and makes one that
// differs from the cost by noise alone equal to it.
func settle(bound, cost float64) float64 {
	if !model.Below(bound, cost) && !model.Below(cost, bound) {
		return cost
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(bound, 'g', 14, 64), 64)
	return rounded
}

// boundsOf returns finite bounds: where a limit rules out every schedule, the
// bound without that limit.
func boundsOf(run *drive.Run) (duration int, cost float64) {
	if duration = run.Bounds.Duration(run.Goal.Budget); duration == model.Never {
		duration = run.Bounds.Argued.Duration
	}
	deadline := run.Goal.Deadline
	if deadline == model.Never && run.Found() {
		deadline = run.Best.Duration
	}
	if cost = run.Bounds.Cost(deadline); math.IsInf(cost, 1) {
		cost = run.Bounds.Cost(model.Never)
	}
	if math.IsInf(cost, 1) {
		cost = 0
	}
	return duration, settle(cost, 0)
}

func progressOf(run *drive.Run) Progress {
	p := Progress{Elapsed: time.Since(run.Began), Evaluations: run.Used, Found: run.Found()}
	p.DurationBound, p.CostBound = boundsOf(run)
	if p.Found {
		p.Duration, p.Cost = run.Best.Duration, run.Best.Cost
	}
	if run.Goal.Kind == drive.Front {
		for _, plan := range run.Front() {
			p.Front = append(p.Front, Point{Duration: plan.Duration, Cost: plan.Cost, CostBound: run.Bounds.Cost(plan.Duration)})
		}
	}
	return p
}
