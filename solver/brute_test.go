package solver

import (
	"math"
	"testing"

	"skillplan/internal/money"
	"skillplan/project"
	"skillplan/solver/internal/bruteforce"
	"skillplan/solver/internal/model"
	"skillplan/solver/internal/runcontrol"
)

func TestEveryGoalEqualsBruteForce(t *testing.T) {
	for seed := range bruteforce.Seeds(450) {
		checkAgainstBruteForce(t, seed, bruteforce.Any(seed))
	}
}

func checkAgainstBruteForce(t *testing.T, seed int, p *project.Project) {
	t.Helper()
	costs := bruteforce.Solve(p)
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
func judge(p *project.Project, costs bruteforce.Costs, o Options, got *Result) (fault string) {
	goal := runcontrol.NewGoal(model.Compile(p), runcontrol.Kind(o.Goal), o.Weight, o.Deadline, o.Budget)
	var best *model.Plan
	var front []*model.Plan
	for duration, cost := range costs {
		if plan := (&model.Plan{Duration: duration, Cost: cost}); cost < math.Inf(1) && goal.Allows(duration, cost) {
			if best == nil || goal.Better(plan, best) {
				best = plan
			}
			if len(front) == 0 || money.Below(cost, front[len(front)-1].Cost) {
				front = append(front, plan)
			}
		}
	}
	differ := func(a, b float64) bool { return math.Abs(a-b) > 1e-9 }
	switch {
	case best == nil && got.Status != Infeasible:
		return "not proved infeasible"
	case best == nil:
		return judgeNearest(costs, goal, got.Nearest)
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

// judgeNearest wants the cheapest of the shortest plans or, where the deadline can
// be met, the shortest of the cheapest within it.
func judgeNearest(costs bruteforce.Costs, goal runcontrol.Goal, got *Point) (fault string) {
	shortest := costs.Shortest(math.Inf(1))
	if shortest < 0 {
		return ""
	}
	cost := costs.Within(max(shortest, goal.Deadline))
	if got == nil || got.Duration != costs.Shortest(cost) || math.Abs(got.Cost-cost) > 1e-9 {
		return "not the nearest plan"
	}
	return ""
}

// These are too large for brute force, but one method's schedule would refute another's false claim.
func TestNoMethodBeatsAnothersProof(t *testing.T) {
	proofs := 0
	for seed := range bruteforce.Seeds(20) {
		p := generated(t, 12+seed%20, 3+seed%3, 10+seed%25)
		complicate(p, seed)
		for _, goal := range []Goal{Duration, Cheapest} {
			var results []*Result
			for method, evaluations := range map[string]int64{"exact": 300_000, "auto": 300_000, "annealing": 3000} {
				results = append(results, solve(t, p, Options{Goal: goal, Method: method, Workers: 1, Evaluations: evaluations}))
			}
			for _, claim := range results {
				if claim.Status == Optimal {
					proofs++
				}
				for _, other := range results {
					cheaper := other.Cost < claim.CostBound-1e-6 && (other.Duration <= claim.Duration || claim.Status == Optimal && goal == Cheapest)
					if other.Duration < claim.DurationBound || cheaper {
						t.Fatalf("seed %d, %s: %+v refutes %+v", seed, goal, other, claim)
					}
				}
			}
		}
	}
	if proofs < 40 && !testing.Short() {
		t.Errorf("only %d proofs were put to the test", proofs)
	}
}
