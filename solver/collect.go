package solver

import (
	"fmt"
	"math"
	"time"

	"skillplan/internal/money"
	"skillplan/project"
	"skillplan/solver/internal/model"
	"skillplan/solver/internal/runcontrol"
	"skillplan/validator"
)

// collect fills in the schedules and the bounds.
func (r *Result) collect(run *runcontrol.Run) error {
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
	if run.Supervisor != nil {
		supervisor := supervisorOf(run.Problem.Source, *run.Supervisor)
		r.Supervisor = &supervisor
	}
	if run.Goal.Kind != runcontrol.Front {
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

func supervisorOf(p *project.Project, s runcontrol.Supervisor) Supervisor {
	named := Supervisor{Text: s.Text}
	for _, t := range s.Tasks {
		named.Tasks = append(named.Tasks, p.Tasks[t].ID)
	}
	for _, part := range s.Parts {
		named.Parts = append(named.Parts, supervisorOf(p, part))
	}
	return named
}

// checkedPoint takes the validator's opinion of a plan.
func checkedPoint(run *runcontrol.Run, plan *model.Plan, method string) (Point, error) {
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
	if !money.Below(bound, cost) && !money.Below(cost, bound) {
		return cost
	}
	return money.Round(bound)
}

// boundsOf returns finite bounds: where a limit rules out every schedule, the
// bound without that limit.
func boundsOf(run *runcontrol.Run) (duration int, cost float64) {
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

func progressOf(run *runcontrol.Run) Progress {
	p := Progress{Elapsed: time.Since(run.Began), Evaluations: run.Used, Found: run.Found()}
	p.DurationBound, p.CostBound = boundsOf(run)
	if p.Found {
		p.Duration, p.Cost = run.Best.Duration, run.Best.Cost
	}
	if run.Goal.Kind == runcontrol.Front {
		for _, plan := range run.Front() {
			p.Front = append(p.Front, Point{Duration: plan.Duration, Cost: plan.Cost, CostBound: run.Bounds.Cost(plan.Duration)})
		}
	}
	return p
}
