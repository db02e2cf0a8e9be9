package auto

import (
	"testing"

	"skillplan/solver/internal/bruteforce"
	"skillplan/solver/internal/runcontrol"
	"skillplan/solver/internal/team/list"
	"skillplan/solver/internal/team/model"
	"skillplan/validator"
)

// A run stops at its bound, so only a search that knows of no bounds can show one false.
func TestNoProofIsBeatenByALongSearch(t *testing.T) {
	proved, seeds := 0, bruteforce.Seeds(120)
	for seed := range seeds {
		source, c := bruteforce.Middling(seed), [...]model.Criterion{model.Duration, model.Duration, model.Cost}[seed%3]
		if seed%4 == 3 {
			source = bruteforce.Crowded(seed/4, 14)
		}
		p, goal := model.Compile(source, nil), model.Goal{Order: []model.Criterion{model.Lateness, c}, Limits: model.Unlimited()}
		if p.Clash != nil {
			continue
		}
		meter, release := runcontrol.NewMeter(t.Context(), runcontrol.Limits{Seed: int64(seed), Workers: 1 + seed%2, Evaluations: 300_000}, 0)
		run := New(meter, p, goal)
		run.Begin()
		if run.Search(); run.Optimal() {
			proved++
		}
		rival := list.New(p, p.Lanes(), meter.Random(99), meter.Interrupted)
		rival.Aim(goal, list.Advice{})
		for round := range 10 {
			rival.Advise(list.Advice{}, float64(round)/10)
			rival.Run(5000, meter.Interrupted)
		}
		for _, plan := range append(rival.Found, run.Best) {
			if plan.Missed > 0 {
				continue
			}
			if report := validator.Check(source, p.Schedule(plan)); !report.Valid() {
				t.Fatalf("seed %d: %s", seed, report.Violations[0].Message)
			}
			if least := run.Bounds.All(plan.Figures); !least.Within(&plan.Figures) {
				t.Fatalf("seed %d: a plan has %v, against bounds of %v", seed, plan.Figures, least)
			}
		}
		release()
	}
	if proved < seeds/3 {
		t.Errorf("only %d of %d were proved, so few proofs were tried", proved, seeds)
	}
}
