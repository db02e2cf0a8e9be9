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
		builder := NewBalanced(p)
		if seed%2 == 0 {
			builder.Hurry()
		}
		builder.Packed(packed, rand.New(rand.NewPCG(1, 0)), 1, 0.3)
		for i, plan := range []*model.Plan{packed, Dispatch(p, bounds.SharesOfRest, deadline)} {
			if report := validator.Check(p.Source, p.Schedule(plan)); report.Valid() != (plan.Missed == 0) || report.Valid() && report.Duration != plan.Duration {
				t.Fatalf("seed %d, builder %d: %+v, but %+v", seed, i, plan, report)
			}
		}
	}
}

func TestHurryingFeedsWhoeverNobodyCanRelieve(t *testing.T) {
	// The second person has 9 hours that wait for task 2, though task 1 begins a longer chain.
	after := func(id int) []project.Link { return []project.Link{{Task: id}} }
	p := model.Compile(&project.Project{Resources: []project.Resource{{ID: 1}, {ID: 2}}, Tasks: []project.Task{
		{ID: 1, Hours: 2, People: []int{1}}, {ID: 2, Hours: 1, People: []int{1}}, {ID: 3, Hours: 4, People: []int{}, After: after(1)},
		{ID: 4, Hours: 3, People: []int{2}, After: after(2)}, {ID: 5, Hours: 3, People: []int{2}, After: after(2)}, {ID: 6, Hours: 3, People: []int{2}, After: after(2)},
	}})
	builder, plan := NewBalanced(p), p.NewPlan()
	for _, want := range []int{12, 10} {
		if builder.Packed(plan, rand.New(rand.NewPCG(1, 0)), 0, 0); plan.Duration != want {
			t.Errorf("got %d hours, want %d", plan.Duration, want)
		}
		builder.Hurry()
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
