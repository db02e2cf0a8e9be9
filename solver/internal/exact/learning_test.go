package exact

import (
	"math"
	"math/rand/v2"
	"testing"

	"skillplan/generator"
	"skillplan/solver/internal/anneal"
	"skillplan/solver/internal/bruteforce"
	"skillplan/solver/internal/model"
)

// Tiny projects end before much is learnt or forgotten. On these larger ones, a
// wrong clause would show as a proof that annealing, or a second search, refutes.
func TestProofsOnLargerProjectsAreNeverBeaten(t *testing.T) {
	never := func() bool { return false }
	proofs, tidied := 0, 0
	for seed := range bruteforce.Seeds(60) {
		o := generator.Defaults()
		o.Tasks, o.Resources, o.Links, o.Assign, o.Seed = 20+seed%25, 3+seed%3, 30+seed%60, false, int64(seed)
		source, _, err := generator.Generate(o)
		if err != nil {
			t.Fatal(err)
		}
		p, shortest := model.Compile(source), model.Objective{TimeWeight: 1, Deadline: model.Never, Budget: math.Inf(1)}
		forgetful, plain := New(p, p.Windows, shortest, p.NewPlan()), New(p, p.Windows, shortest, p.NewPlan())
		for turn := 0; turn < 200 && !forgetful.Done(); turn++ {
			forgetful.tidyAt, forgetful.conflictsLeft = math.MinInt32, min(forgetful.conflictsLeft, 0)
			forgetful.Run(1500, never)
		}
		if !forgetful.Done() {
			continue
		}
		proofs++
		if forgetful.restarts > 20 {
			tidied++
		}
		best := forgetful.Best
		plain.Run(300_000, never)
		w := anneal.New(p, rand.New(rand.NewPCG(uint64(seed), 0)))
		w.Adopt(best, best.Duration-1)
		w.Shorten(0, 30_000, 10)
		w.Walk(30_000, never)
		if found := w.Found.Plans[0].Duration; found < best.Duration || plain.Best.Duration < best.Duration || plain.Done() && plain.Best.Duration != best.Duration {
			t.Fatalf("seed %d: %d is proved, but annealing finds %d and a second search %d", seed, best.Duration, found, plain.Best.Duration)
		}
	}
	if (proofs < 20 || tidied < 8) && !testing.Short() {
		t.Errorf("only %d proofs, %d of them long", proofs, tidied)
	}
}
