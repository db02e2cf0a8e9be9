package build

import (
	"math/rand/v2"
	"testing"

	"skillplan/generator"
	"skillplan/project"
	"skillplan/solver/internal/bound"
	"skillplan/solver/internal/bruteforce"
	"skillplan/solver/internal/model"
	"skillplan/validator"
)

func never() bool { return false }

func TestEveryBuilderKeepsTheRules(t *testing.T) {
	for seed := range 900 {
		p := model.Compile(bruteforce.Any(seed))
		if p.Clash != nil {
			continue
		}
		bounds, packed := bound.New(p, never), p.NewPlan()
		deadline := bounds.Argued.Duration + seed%5
		NewBalanced(p).Packed(packed, rand.New(rand.NewPCG(1, 0)), 1, 0.3)
		for i, plan := range []*model.Plan{packed, Dispatch(p, bounds.SharesOfRest, deadline)} {
			if report := validator.Check(p.Source, p.Schedule(plan)); report.Valid() != (plan.Missed == 0) || report.Valid() && report.Duration != plan.Duration {
				t.Fatalf("seed %d, builder %d: %+v, but %+v", seed, i, plan, report)
			}
		}
	}
}

func TestDispatchComesCloseToTheSplitOfALargeProject(t *testing.T) {
	o := generator.Defaults()
	o.Tasks, o.Resources, o.Links, o.Assign, o.Seed = 3000, 20, 4500, false, 1
	source, _, err := generator.Generate(o)
	if err != nil {
		t.Fatal(err)
	}
	// Some people take leave, and some tasks wait only for another's start.
	for r := range source.Resources {
		source.Resources[r].Away = []project.Period{{From: 170 * r, To: 170*r + 80}}
	}
	for i := 0; i < len(source.Tasks); i += 4 {
		for l := range source.Tasks[i].After {
			source.Tasks[i].After[l].Type = project.StartToStart
		}
	}
	p := model.Compile(source)
	bounds := bound.New(p, never)
	deadline := bounds.Argued.Duration * 5 / 4
	if plan := Dispatch(p, bounds.SharesOfRest, deadline); plan.Duration > deadline*101/100 || plan.Cost > 1.005*bounds.Cost(deadline) {
		t.Errorf("%d hours at %v, for %d at %v", plan.Duration, plan.Cost, deadline, bounds.Cost(deadline))
	}
}
