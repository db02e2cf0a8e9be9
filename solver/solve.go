// Package solver decides who does which task and when, proves how good that is,
// and says why it cannot be better.
package solver

import (
	"cmp"
	"context"
	"fmt"
	"runtime"
	"slices"
	"time"

	"skillplan/internal/money"
	"skillplan/project"
	"skillplan/solver/internal/runcontrol"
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
	if o.Goal == "" || o.Goal == Steady && o.Like == nil {
		o.Goal = Fastest
	}
	if err := p.Check(); err != nil {
		return nil, err
	}
	// The limits belong to the goal, as the options may replace them.
	unlimited := *p
	unlimited.Deadline, unlimited.DeadlineDay, unlimited.Budget = 0, time.Time{}, 0
	o.Deadline, o.Budget = cmp.Or(o.Deadline, p.Deadline), cmp.Or(o.Budget, p.Budget)
	j := &job{Options: o, ctx: ctx, project: &unlimited, method: method, params: params, limits: runcontrol.Limits{
		Seed: o.Seed, Workers: cmp.Or(o.Workers, runtime.GOMAXPROCS(0)),
		Began: began, Time: o.Time, Evaluations: o.Evaluations, Unlimited: o.Time == 0 && o.Evaluations == 0,
	}}
	if j.limits.Unlimited {
		j.limits.Time = method.Time
	}
	grain := j.coarsen()
	result, err := j.solve()
	if err != nil {
		return nil, err
	}
	grain.restore(result)
	if o.Like != nil && result.Schedule != nil {
		result.Changes = new(p.Changes(o.Like, result.Schedule))
	}
	result.seal(p, o)
	result.Elapsed = time.Since(began)
	return result, nil
}

// job is one call of Solve.
type job struct {
	Options
	ctx     context.Context
	project *project.Project // with no limits of its own
	method  *runcontrol.Method
	params  runcontrol.Values
	limits  runcontrol.Limits
}

// solve chooses between the two searches. The one for one person a task is the quicker.
func (j *job) solve() (*Result, error) {
	beyond := beyondSolo(j.project)
	if beyond == "" && j.Like != nil {
		beyond = "an earlier schedule to keep to"
	}
	switch {
	case beyond == "":
		return j.solveAlone()
	case slices.Contains(j.method.Goals, runcontrol.Steady):
		return j.solveTogether()
	}
	return nil, j.refusal(beyond + ", which its paper has not")
}

func (j *job) refusal(what string) error {
	return fmt.Errorf("method %s cannot handle %s; the default method can", j.method.Name, what)
}

// verdict is what either search knows when it ends.
type verdict interface {
	Found() bool
	Optimal() bool
	Settled() bool
	Impossible() bool
}

// result makes the last report of progress, and says how the search ended.
func (j *job) result(v verdict, meter *runcontrol.Meter) *Result {
	if meter.Report != nil {
		meter.Report()
	}
	r := &Result{Goal: j.Goal, Method: j.method.Name, Status: Unknown, Stop: StopFinished, Evaluations: meter.Used}
	switch {
	case v.Optimal():
		r.Status = Optimal
	case v.Found():
		r.Status = Feasible
	case v.Impossible():
		r.Status = Infeasible
	}
	switch {
	case r.Status == Optimal && v.Settled():
		r.Stop = StopProved
	case j.ctx.Err() != nil:
		r.Stop = StopCancelled
	case meter.Left() <= 0:
		r.Stop = StopEvaluations
	case meter.Time > 0 && time.Since(meter.Began) >= meter.Time:
		r.Stop = StopTime
	case r.Status == Infeasible:
		r.Stop = StopProved
	}
	return r
}

// take gives the result its best schedule, which is only the nearest if the status says
// so, and the front's.
func (r *Result) take(e explainer, best *project.Schedule, front []*project.Schedule) error {
	point, report, err := r.check(e, best)
	if err != nil {
		return err
	}
	if r.Status == Infeasible || r.Status == Unknown {
		r.Nearest = &point
		r.Explanation = e.noSchedule(r)
		return nil
	}
	r.Schedule, r.Duration, r.Cost, r.Explanation = best, point.Duration, point.Cost, point.Explanation
	r.Lateness, r.LateTasks, r.CostBound = report.Lateness, report.LateTasks, settle(r.CostBound, r.Cost)
	for _, schedule := range front {
		if point, _, err = r.check(e, schedule); err != nil {
			return err
		}
		r.Front = append(r.Front, point)
	}
	return nil
}

// check takes the validator's opinion of a schedule.
func (r *Result) check(e explainer, schedule *project.Schedule) (Point, validator.Report, error) {
	schedule.Method = r.Method
	report := validator.Check(e.source, schedule)
	if !report.Valid() {
		return Point{}, report, fmt.Errorf("a fault in method %s made an invalid schedule: %s", r.Method, report.Violations[0].Message)
	}
	point := Point{Duration: report.Duration, Cost: report.Cost, CostBound: settle(e.cheapest(report.Duration), report.Cost), Schedule: schedule}
	point.Explanation = e.point(point)
	return point, report, nil
}

// settle drops the noise of adding up money from a bound, and makes one that
// differs from the cost by noise alone equal to it.
func settle(bound, cost float64) float64 {
	if !money.Below(bound, cost) && !money.Below(cost, bound) {
		return cost
	}
	return money.Round(bound)
}
