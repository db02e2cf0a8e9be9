package solvertab

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"sync"
	"time"

	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/verdict"
	"skillplan/internal/wording/words"
	"skillplan/project"
	"skillplan/solver"
)

const (
	refreshInterval = 100 * time.Millisecond
	maxTracePoints  = 1000
)

// trace is the history of a search, written by the solver and read by the window.
type trace struct {
	mutex  sync.Mutex
	points []solver.Progress
}

func (t *trace) record(p solver.Progress) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	// Only the latest curve is shown, and each may have thousands of points.
	if n := len(t.points); n > 0 {
		t.points[n-1].Front = nil
	}
	// A level stretch needs only its two ends.
	if n := len(t.points); n >= 2 && level(t.points[n-2], p) && level(t.points[n-1], p) {
		t.points = t.points[:n-1]
	}
	if len(t.points) == maxTracePoints {
		for i := range maxTracePoints / 2 {
			t.points[i] = t.points[2*i]
		}
		t.points = t.points[:maxTracePoints/2]
	}
	t.points = append(t.points, p)
}

func level(a, b solver.Progress) bool {
	return a.Found == b.Found && a.Duration == b.Duration && a.Cost == b.Cost &&
		a.DurationBound == b.DurationBound && a.CostBound == b.CostBound
}

func (t *trace) snapshot() []solver.Progress {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	return slices.Clone(t.points)
}

// outcome is how a search ended.
type outcome struct {
	result  *solver.Result
	verdict verdict.Verdict
	trace   []solver.Progress
	plan    *workspace.Kept  // nil when there is no schedule
	steady  []workspace.Kept // one that changes fewer people's work than plan, if there is one
}

// replan is search, but where the goal makes tasks change hands it also looks for the plan in which fewest do.
func replan(ctx context.Context, p *project.Project, o solver.Options, report func([]solver.Progress)) (outcome, error) {
	end, err := search(ctx, p, o, report)
	if err != nil || end.plan == nil || o.Like == nil || end.result.Changes.People == 0 || ctx.Err() != nil {
		return end, err
	}
	o.Goal, o.Weight = solver.Steady, 0
	steady, err := search(ctx, p, o, func([]solver.Progress) {})
	if err != nil {
		return outcome{}, err
	}
	if steady.plan != nil && steady.result.Changes.People < end.result.Changes.People {
		end.plan.Rival, steady.plan.Rival = steady.result, end.result
		end.steady = []workspace.Kept{*steady.plan}
	}
	return end, nil
}

// search solves p, and calls report with the history so far at a pace that the window can draw.
func search(ctx context.Context, p *project.Project, o solver.Options, report func([]solver.Progress)) (outcome, error) {
	var history trace
	o.Progress = history.record
	var result *solver.Result
	var err error
	done := make(chan struct{})
	go func() {
		defer close(done)
		result, err = solver.Solve(ctx, p, o)
	}()
	ticker := time.NewTicker(refreshInterval)
	defer ticker.Stop()
	for {
		select {
		case <-ticker.C:
			report(history.snapshot())
		case <-done:
			if err != nil {
				return outcome{}, err
			}
			return conclude(p, o, result, &history), nil
		}
	}
}

func conclude(p *project.Project, o solver.Options, r *solver.Result, history *trace) outcome {
	history.record(solver.Progress{
		Elapsed: r.Elapsed, Evaluations: r.Evaluations, Found: r.Schedule != nil,
		Duration: r.Duration, Cost: r.Cost, DurationBound: r.DurationBound, CostBound: r.CostBound,
	})
	end := outcome{result: r, verdict: verdict.Of(p, r), trace: history.snapshot()}
	if len(r.Front) > 0 {
		plan := workspace.KeptOfPoint(p, r, r.Front[0])
		end.plan = &plan
	} else if r.Schedule != nil {
		plan := workspace.NewKept(p, *r.Schedule)
		plan.Schedule.Name, plan.Schedule.Method = workspace.ByMethod(goalName(p, o)+asOf(p), r.Method), r.Method
		plan.Result, plan.Trace, plan.Like = r, end.trace, o.Like
		end.plan = &plan
	}
	return end
}

// asOf tells one week's schedules from the next's.
func asOf(p *project.Project) string {
	if !p.Status.Given || !dates.Of(p).Names(p.Status.Step) {
		return ""
	}
	return " as of " + p.Clock().Start(p.Status.Step).Format("2 Jan")
}

func goalName(p *project.Project, o solver.Options) string {
	switch {
	case o.Goal == solver.Steady:
		return "Fewest changes"
	case o.Goal == solver.Weighted:
		return fmt.Sprintf("Weighted %g", o.Weight)
	case o.Budget > 0:
		return "Soonest for " + words.Money(o.Budget, p.Currency)
	case o.Goal != solver.Cheapest:
		return "Soonest"
	case cmp.Or(o.Deadline, p.Deadline) > 0 && dates.Of(p).Dated():
		return "Cheapest by " + dates.Of(p).Deadline(cmp.Or(o.Deadline, p.Deadline))
	case cmp.Or(o.Deadline, p.Deadline) > 0:
		return "Cheapest within " + dates.Of(p).Hours(cmp.Or(o.Deadline, p.Deadline))
	}
	return "Cheapest"
}
