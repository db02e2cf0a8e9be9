package solver

import (
	"context"
	"reflect"
	"slices"
	"testing"

	"skillplan/project"
	"skillplan/solver/internal/bruteforce"
	"skillplan/validator"
)

// eachMethod runs a subtest for every goal of every method.
func eachMethod(t *testing.T, test func(*testing.T, Options)) {
	for _, method := range Methods() {
		for _, goal := range method.Goals {
			t.Run(method.Name+"/"+string(goal), func(t *testing.T) {
				test(t, Options{Method: method.Name, Goal: goal, Weight: 0.5, Seed: 3, Workers: 1})
			})
		}
	}
}

func checkResult(t *testing.T, p *project.Project, got *Result) {
	t.Helper()
	for _, point := range append(slices.Clone(got.Front), Point{Duration: got.Duration, Cost: got.Cost, CostBound: got.CostBound, Schedule: got.Schedule}) {
		report := validator.Check(p, point.Schedule)
		if !report.Valid() || report.Duration != point.Duration || report.Cost != point.Cost {
			t.Errorf("%d h at %v, but the validator says %+v", point.Duration, point.Cost, report)
		}
		if got.DurationBound > point.Duration || point.CostBound > point.Cost {
			t.Errorf("%d h at %v is below the bounds %d and %v", point.Duration, point.Cost, got.DurationBound, point.CostBound)
		}
	}
}

func TestEveryMethodIsValidRepeatableAndKeepsItsLimit(t *testing.T) {
	p := generated(t, 50, 5, 60)
	eachMethod(t, func(t *testing.T, o Options) {
		for _, o.Evaluations = range []int64{1, 7, 1501} {
			var last Progress
			o.Progress = func(now Progress) { last = now }
			got, again := solve(t, p, o), solve(t, p, o)
			checkResult(t, p, got)
			if got.Elapsed = again.Elapsed; !reflect.DeepEqual(got, again) {
				t.Errorf("limit %d: %d h at %v, then %d h at %v", o.Evaluations, got.Duration, got.Cost, again.Duration, again.Cost)
			}
			if got.Evaluations > o.Evaluations || last.Duration != got.Duration || last.DurationBound == 0 {
				t.Errorf("limit %d: %d evaluations, and the last progress was %+v", o.Evaluations, got.Evaluations, last)
			}
		}
	})
}

func TestEveryMethodCopesWithTinyProjects(t *testing.T) {
	eachMethod(t, func(t *testing.T, o Options) {
		o.Evaluations = 500
		for seed := range 25 {
			p := bruteforce.Plain(seed)
			if seed == 0 {
				p.Tasks = []project.Task{{ID: 1, Skill: p.Tasks[0].Skill}}
			}
			checkResult(t, p, solve(t, p, o))
		}
	})
}

func TestEveryMethodCanBeStopped(t *testing.T) {
	p := generated(t, 120, 6, 200)
	eachMethod(t, func(t *testing.T, o Options) {
		ctx, cancel := context.WithCancel(context.Background())
		defer cancel()
		o.Evaluations, o.Progress = 1<<50, func(Progress) { cancel() }
		got, err := Solve(ctx, p, o)
		if err != nil || got.Stop != StopCancelled && got.Stop != StopProved {
			t.Fatalf("got %+v, %v", got, err)
		}
		checkResult(t, p, got)
	})
}

func TestEverySearchImprovesOnItsStart(t *testing.T) {
	p := generated(t, 50, 8, 25)
	eachMethod(t, func(t *testing.T, o Options) {
		o.Evaluations = 1
		first := solve(t, p, o)
		o.Evaluations = 8000
		last := solve(t, p, o)
		if o.Goal == Fastest && last.Evaluations > 1 && o.Method != "exact" && last.Duration >= first.Duration {
			t.Errorf("from %d h to %d h", first.Duration, last.Duration)
		}
		if o.Goal == Front && len(last.Front) < 5 && o.Method != "exact" {
			t.Errorf("a front of %d", len(last.Front))
		}
	})
}

func TestALimitTakesThePlaceOfThePapersBudget(t *testing.T) {
	p := generated(t, 12, 3, 6)
	for want, o := range map[int64]Options{
		20_000: {},
		25_000: {Evaluations: 25_000},
		300:    {Evaluations: 25_000, Params: map[string]string{"births": "300"}},
	} {
		o.Method = "ea-t"
		if got := solve(t, p, o).Evaluations; got != want {
			t.Errorf("%+v: %d evaluations, want %d", o, got, want)
		}
	}
}
