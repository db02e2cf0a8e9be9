package exact

import (
	"math"
	"testing"

	"skillplan/solver/internal/bound"
	"skillplan/solver/internal/bruteforce"
	"skillplan/solver/internal/model"
	"skillplan/validator"
)

// best runs the search to its end with no bound and no plan to start from.
func best(t *testing.T, p *model.Problem, o model.Objective) *model.Plan {
	t.Helper()
	s := New(p, p.Windows, o, p.NewPlan())
	for !s.Done() {
		s.Run(1000, func() bool { return false })
	}
	if s.Best != nil {
		if report := validator.Check(p.Source, p.Schedule(s.Best)); !report.Valid() {
			t.Fatal(report.Violations[0].Message)
		}
	}
	return s.Best
}

func TestTheSearchEqualsBruteForce(t *testing.T) {
	for seed := range bruteforce.Seeds(1200) {
		source := bruteforce.Any(seed)
		p, costs := model.Compile(source), bruteforce.Solve(source)
		if p.Clash != nil {
			if costs.Shortest(math.Inf(1)) >= 0 {
				t.Fatalf("seed %d: %+v, but there is a schedule", seed, p.Clash)
			}
			continue
		}
		deadline := costs.Shortest(math.Inf(1)) + seed%5 - 1
		for _, o := range []model.Objective{
			{TimeWeight: 1, Deadline: model.Never, Budget: math.Inf(1)},
			{TimeWeight: 1, Deadline: model.Never, Budget: min(costs.Within(max(deadline, 0)), 1e6)},
			{CostWeight: 1, Deadline: max(deadline, 0), Budget: math.Inf(1)},
			{TimeWeight: 0.7, CostWeight: 0.3, Deadline: model.Never, Budget: math.Inf(1)},
		} {
			want := math.Inf(1)
			for duration, cost := range costs {
				if cost < math.Inf(1) && o.Allows(duration, cost) {
					want = min(want, o.Value(duration, cost))
				}
			}
			got := math.Inf(1)
			if plan := best(t, p, o); plan != nil {
				got = o.Value(plan.Duration, plan.Cost)
			}
			if got != want && math.Abs(got-want) > 1e-9 {
				t.Fatalf("seed %d, %+v: got %v, want %v", seed, o, got, want)
			}
		}
	}
}

func TestNoCoreTakesLongerThanItsProject(t *testing.T) {
	raised := 0
	for seed := range bruteforce.Seeds(750) {
		source := bruteforce.Any(seed)
		p, shortest := model.Compile(source), bruteforce.Solve(source).Shortest(math.Inf(1))
		if shortest < 0 {
			continue
		}
		argued := bound.NewDuration(p, func() bool { return false })
		argued.Strengthen(model.Never)
		core, windows := p.Core(argued.Windows, argued.Duration, max(1, p.Tasks()-seed%4))
		s := New(core, windows, model.Objective{TimeWeight: 1, Deadline: model.Never, Budget: math.Inf(1)}, core.NewPlan())
		s.Know(argued.Duration)
		s.Limit(shortest + seed%2)
		for !s.Done() {
			s.Run(1000, func() bool { return false })
		}
		if s.Bound() > shortest {
			t.Fatalf("seed %d: the core takes %d hours, and the project %d", seed, s.Bound(), shortest)
		}
		if s.Bound() > argued.Duration {
			raised++
		}
	}
	if raised < 5 && !testing.Short() {
		t.Errorf("only %d cores raised the bound", raised)
	}
}
