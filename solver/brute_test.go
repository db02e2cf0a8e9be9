package solver

import (
	"math"
	"testing"

	"skillplan/project"
	"skillplan/solver/internal/drive"
	"skillplan/solver/internal/model"
	"skillplan/solver/internal/tiny"
)

func TestEveryGoalEqualsBruteForce(t *testing.T) {
	for seed := range 1800 {
		checkAgainstBruteForce(t, seed, tiny.Any(seed))
	}
}

func checkAgainstBruteForce(t *testing.T, seed int, p *project.Project) {
	t.Helper()
	costs := tiny.Solve(p)
	deadline := max(1, costs.Shortest(math.Inf(1))+seed%5-1)
	budget := max(0.1, min(costs.Within(deadline+1), 1000)-float64(seed%3)/10)
	for _, o := range []Options{
		{Goal: Duration}, {Goal: Fastest}, {Goal: Fastest, Budget: budget}, {Goal: Fastest, Budget: budget, Deadline: deadline},
		{Goal: Cheapest}, {Goal: Cheapest, Deadline: deadline}, {Goal: Weighted, Weight: float64(seed%11) / 10}, {Goal: Front},
	} {
		for _, o.Method = range []string{"auto", "exact"} {
			o.Seed, o.Workers, o.Evaluations = int64(seed), 1+seed%2, 50_000_000
			if fault := judge(p, costs, o, solve(t, p, o)); fault != "" {
				t.Fatalf("seed %d, %+v: %s\n%+v\n%v", seed, o, fault, solve(t, p, o), costs)
			}
		}
	}
}

// judge compares a result with the least cost for each duration.
func judge(p *project.Project, costs tiny.Costs, o Options, got *Result) (fault string) {
	goal := drive.NewGoal(model.Compile(p), drive.Kind(o.Goal), o.Weight, o.Deadline, o.Budget)
	var best *model.Plan
	var front []*model.Plan
	for duration, cost := range costs {
		if plan := (&model.Plan{Duration: duration, Cost: cost}); cost < math.Inf(1) && goal.Allows(duration, cost) {
			if best == nil || goal.Better(plan, best) {
				best = plan
			}
			if len(front) == 0 || model.Below(cost, front[len(front)-1].Cost) {
				front = append(front, plan)
			}
		}
	}
	differ := func(a, b float64) bool { return math.Abs(a-b) > 1e-9 }
	switch {
	case best == nil && got.Status != Infeasible:
		return "not proved infeasible"
	case best == nil:
		return ""
	case got.Status != Optimal:
		return "not proved optimal"
	case differ(goal.Value(got.Duration, got.Cost), goal.Value(best.Duration, best.Cost)):
		return "not the best by the first criterion"
	case (o.Goal == Fastest || o.Goal == Cheapest) && (got.Duration != best.Duration || differ(got.Cost, best.Cost)):
		return "not the best by the second criterion"
	case got.DurationBound > costs.Shortest(goal.Budget):
		return "false bound on duration"
	case got.CostBound > costs.Within(max(got.Duration, o.Deadline))+1e-9:
		return "false bound on cost"
	case o.Goal == Front && len(got.Front) != len(front):
		return "not the whole front"
	}
	for i, point := range got.Front {
		if point.Duration != front[i].Duration || differ(point.Cost, front[i].Cost) || differ(point.CostBound, point.Cost) {
			return "a wrong point on the front"
		}
	}
	return ""
}
