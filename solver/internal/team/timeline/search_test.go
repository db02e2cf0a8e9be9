package timeline

import (
	"math/rand/v2"
	"testing"

	"skillplan/solver/internal/bruteforce"
	"skillplan/solver/internal/team/bound"
	"skillplan/solver/internal/team/exact"
	"skillplan/solver/internal/team/list"
	"skillplan/solver/internal/team/model"
	"skillplan/validator"
)

func never() bool { return false }

// check runs the search from no bound at all, in runs so short that it often has to find
// its way back, and compares it with the true optimum.
func check(t *testing.T, seed int, p *model.Problem, optimum int) {
	t.Helper()
	lanes, bounds := p.Lanes(), bound.New(p, never)
	if !Suits(p, lanes) {
		return
	}
	bounds.Weigh()
	if bounds.WeighEnds(); bounds.Argued.Duration > optimum {
		t.Fatalf("seed %d: the weights say %d, and the optimum is %d", seed, bounds.Argued.Duration, optimum)
	}
	s := New(p, lanes, bounds.Weights)
	for s.Know(p.Chain.Duration, optimum+3); !s.Over(); {
		s.Run(10, never)
	}
	if s.Least > optimum || lanes.Exact && s.Least < optimum {
		t.Fatalf("seed %d: proved %d, and the optimum is %d", seed, s.Least, optimum)
	}
	breeder := newBreeder(p, seed)
	breeder.Staff(s.Starts)
	plan := breeder.Found[len(breeder.Found)-1]
	if report := validator.Check(p.Source, p.Schedule(plan)); !report.Valid() || lanes.Exact && report.Duration != optimum {
		t.Fatalf("seed %d: the times make %+v, and the optimum is %d", seed, report, optimum)
	}
}

func newBreeder(p *model.Problem, seed int) *list.Breeder {
	breeder := list.New(p, p.Lanes(), rand.New(rand.NewPCG(uint64(seed), 0)), never)
	breeder.Aim(model.Goal{Order: []model.Criterion{model.Duration}, Limits: model.Unlimited()}, list.Advice{})
	breeder.Run(0, never)
	return breeder
}

func TestEqualsBruteForce(t *testing.T) {
	for seed := range bruteforce.Seeds(60) {
		p := bruteforce.Crowded(seed, 4-seed%2)
		check(t, seed, model.Compile(p, nil), bruteforce.Best(bruteforce.Outcomes(p, nil, bruteforce.Duration), bruteforce.Duration).Duration)
	}
}

func TestEqualsTheLearningSearch(t *testing.T) {
	for seed := range bruteforce.Seeds(600) {
		p := model.Compile(bruteforce.Crowded(seed, 7+seed%5), nil)
		prover := exact.New(p, model.Duration, model.Unlimited(), newBreeder(p, seed).Found[0])
		for !prover.Refuted {
			prover.Run(100_000, never)
		}
		check(t, seed, p, int(prover.Bound()))
	}
}
