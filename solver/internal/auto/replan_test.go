package auto

import (
	"math"
	"testing"
	"time"

	"skillplan/generator"
	"skillplan/project"
	"skillplan/solver/internal/bruteforce"
	"skillplan/solver/internal/model"
	"skillplan/solver/internal/runcontrol"
	"skillplan/validator"
)

func start(t *testing.T, p *project.Project, kind runcontrol.Kind, deadline int, evaluations int64) *runcontrol.Run {
	problem := model.Compile(p)
	run, release := runcontrol.Start(t.Context(), problem, runcontrol.Settings{Goal: runcontrol.NewGoal(problem, kind, 0, deadline, 0)},
		runcontrol.Limits{Workers: 1, Began: time.Now(), Evaluations: evaluations})
	t.Cleanup(release)
	return run
}

func TestReplanningAgainstBruteForce(t *testing.T) {
	tried, fewest, least := 0, 0, 0
	for seed := range 240 {
		p := []func(int) *project.Project{bruteforce.Booked, bruteforce.Rich}[seed%2](seed)
		like := bruteforce.Earlier(p, seed)
		kind, order := runcontrol.Steady, []bruteforce.Criterion{bruteforce.Changed, bruteforce.Shift}
		switch seed % 3 {
		case 0:
			kind, order = runcontrol.Fastest, append([]bruteforce.Criterion{bruteforce.Duration}, order...)
		case 1:
			kind, order = runcontrol.Cheapest, append([]bruteforce.Criterion{bruteforce.Cost}, order...)
		}
		want := bruteforce.Best(bruteforce.Outcomes(p, like, order...), order...)
		if want == nil {
			continue
		}
		run := start(t, p, kind, 0, 20_000)
		bound := Replan(run, like, 1)
		s := run.Problem.Schedule(run.Best)
		got := p.Changes(like, s)
		if report := validator.Check(p, s); !report.Valid() || bound > want.Changed ||
			kind == runcontrol.Fastest && report.Duration != want.Duration || kind == runcontrol.Cheapest && math.Abs(report.Cost-want.Cost) > 1e-9 {
			t.Fatalf("seed %d, %s: %+v with the bound %d, want %+v", seed, kind, report, bound, want)
		}
		if tried++; got.People == want.Changed {
			if fewest++; got.Shift == want.Shift {
				least++
			}
		}
	}
	// The search proves nothing, and never starts a task early for the sake of those after it.
	if t.Log(tried, fewest, least); fewest < tried*97/100 || least < tried*3/4 {
		t.Errorf("of %d, %d have the fewest changes of hands, and %d the least shift too", tried, fewest, least)
	}
}

func TestASmallSlipChangesLittleAndNoSlipNothing(t *testing.T) {
	const projects = 6
	hands, shift := 0, 0
	for seed := range projects {
		o := generator.Defaults()
		o.Tasks, o.Resources, o.Links, o.Assign, o.Seed = 100, 10, 40, false, int64(seed+1)
		p, _, err := generator.Generate(o)
		if err != nil {
			t.Fatal(err)
		}
		first := start(t, p, runcontrol.Duration, 0, 1_000_000)
		Method.Search(first)
		agreed := first.Problem.Schedule(first.Best)
		for _, slip := range []int{0, 4} {
			p.Tasks[7].Hours += slip
			run := start(t, p, runcontrol.Fastest, 0, 300_000)
			Replan(run, agreed, 1)
			got := p.Changes(agreed, run.Problem.Schedule(run.Best))
			if hands, shift = hands+got.People, shift+got.Shift; !run.Optimal() || slip == 0 && got.People+got.Shift > 0 {
				t.Errorf("seed %d, a slip of %d: %+v; optimal: %v", seed, slip, got, run.Optimal())
			}
		}
	}
	// One project may need a dozen; planning afresh would change most of the hundred.
	if hands > 7*projects || shift > 500*projects {
		t.Errorf("%d tasks change hands, with a shift of %d, in %d projects", hands, shift, projects)
	}
}
