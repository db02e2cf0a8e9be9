package bench

import (
	"context"
	"slices"

	"skillplan/project"
	"skillplan/solver"
)

// trial is what is kept of one run.
type trial struct {
	impossible     bool // it proved that there is no schedule
	needlesslyLate bool // for all that is proved, so its other figures may beat those of the best schedule
	proved         bool
	seconds        float64
	bound          point
	history        []moment // ends with the result; empty when there is no schedule
}

// moment is the best schedule, or the front, after so many evaluations.
type moment struct {
	evaluations int64
	points      []point
}

func (t *trial) found() bool { return t != nil && len(t.history) > 0 }

func (t *trial) last() moment { return t.history[len(t.history)-1] }

// runTrial returns nil for a run that was cancelled.
func runTrial(ctx context.Context, p *project.Project, o solver.Options) (*trial, error) {
	if ctx.Err() != nil {
		return nil, nil
	}
	t := &trial{}
	o.Progress = func(now solver.Progress) {
		if !now.Found {
			return
		}
		next := newMoment(p, now.Evaluations, now.Duration, now.Cost, now.Front)
		if t.found() {
			// Fronts are large, so one is kept for each twentieth more of evaluations.
			last := t.last()
			if slices.Equal(last.points, next.points) || o.Goal == solver.Front && next.evaluations < last.evaluations+last.evaluations/20 {
				return
			}
		}
		t.history = append(t.history, next)
	}
	result, err := solver.Solve(ctx, p, o)
	if err != nil || result.Stop == solver.StopCancelled {
		return nil, err
	}
	t.proved, t.seconds = result.Status == solver.Optimal, result.Elapsed.Seconds()
	t.impossible, t.needlesslyLate = result.Status == solver.Infeasible, result.Lateness > result.LatenessBound
	t.bound = point{p.InHours(result.DurationBound), result.CostBound}
	if result.Schedule != nil {
		t.history = append(t.history, newMoment(p, result.Evaluations, result.Duration, result.Cost, result.Front))
	}
	return t, nil
}

func newMoment(p *project.Project, evaluations int64, duration int, cost float64, front []solver.Point) moment {
	m := moment{evaluations: max(evaluations, 1)}
	for _, at := range front {
		m.points = append(m.points, point{p.InHours(at.Duration), at.Cost})
	}
	if len(front) == 0 {
		m.points = []point{{p.InHours(duration), cost}}
	}
	return m
}
