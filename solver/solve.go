// Package solver decides who does which task and when, proves how good that is,
// and says why it cannot be better.
package solver

import (
	"cmp"
	"context"
	"fmt"
	"runtime"
	"time"

	"skillplan/project"
	"skillplan/solver/internal/model"
	"skillplan/solver/internal/runcontrol"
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
	settings := runcontrol.Settings{
		Goal:   runcontrol.NewGoal(problem, runcontrol.Kind(cmp.Or(o.Goal, Fastest)), o.Weight, o.Deadline, o.Budget),
		Params: params,
	}
	limits := runcontrol.Limits{
		Seed: o.Seed, Workers: cmp.Or(o.Workers, runtime.GOMAXPROCS(0)),
		Began: began, Time: o.Time, Evaluations: o.Evaluations, Unlimited: o.Time == 0 && o.Evaluations == 0,
	}
	settings.Given = map[string]bool{}
	for name := range o.Params {
		settings.Given[name] = true
	}
	if limits.Unlimited {
		limits.Time = method.Time
	}
	if o.Progress != nil {
		settings.Progress = func(run *runcontrol.Run) { o.Progress(progressOf(run)) }
	}
	run, release := runcontrol.Start(ctx, problem, settings, limits)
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
	result.seal(p, o)
	result.Elapsed = time.Since(began)
	return result, nil
}

func statusOf(run *runcontrol.Run) Status {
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

func stopOf(ctx context.Context, run *runcontrol.Run, status Status) Stop {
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
