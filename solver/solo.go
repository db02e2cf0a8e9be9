package solver

import (
	"math"
	"slices"
	"time"

	"skillplan/project"
	"skillplan/solver/internal/auto"
	"skillplan/solver/internal/model"
	"skillplan/solver/internal/runcontrol"
)

// solveAlone runs a method of the one-person search.
func (j *job) solveAlone() (*Result, error) {
	problem := model.Compile(j.project)
	if j.method.Refuses != nil {
		if err := j.method.Refuses(problem); err != nil {
			return nil, j.refusal(err.Error())
		}
	}
	settings := runcontrol.Settings{
		Goal: runcontrol.NewGoal(problem, runcontrol.Kind(j.Goal), j.Weight, j.Deadline, j.Budget), Params: j.params, Given: map[string]bool{},
	}
	for name := range j.Params {
		settings.Given[name] = true
	}
	if j.Progress != nil {
		settings.Progress = func(run *runcontrol.Run) { j.Progress(progressOf(run)) }
	}
	run, release := runcontrol.Start(j.ctx, problem, settings, j.limits)
	defer release()
	if problem.Clash == nil {
		if j.From != nil && slices.Contains(j.method.Goals, runcontrol.Steady) {
			auto.Follow(run, j.From)
		}
		j.method.Search(run)
	}
	result := j.result(run, run.Meter)
	return result, result.collect(run)
}

// collect fills in the schedules and the bounds.
func (r *Result) collect(run *runcontrol.Run) error {
	e := soloExplainer(run)
	r.DurationBound, r.CostBound = boundsOf(run)
	switch {
	case run.Problem.Clash != nil:
		r.Explanation = e.soloClash(run.Problem)
		return nil
	case run.Best == nil:
		r.Explanation = e.noPlacing(r.Status)
		return nil
	}
	var front []*project.Schedule
	if run.Goal.Kind == runcontrol.Front {
		for _, plan := range run.Front() {
			front = append(front, run.Problem.Schedule(plan))
		}
	}
	if run.Supervisor != nil && run.Found() {
		r.Supervisor = new(supervisorOf(run.Problem.Source, *run.Supervisor))
	}
	return r.take(e, run.Problem.Schedule(run.Best), front)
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
