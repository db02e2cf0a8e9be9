package risk

import (
	"context"
	"fmt"
	"math"
	"reflect"
	"runtime"
	"strings"
	"testing"

	"skillplan/generator"
	"skillplan/project"
)

// sideBySide has n people with a task each, of 40 hours within 20 to 100.
func sideBySide(n int) (*project.Project, *project.Schedule) {
	p, s := &project.Project{}, &project.Schedule{}
	for id := 1; id <= n; id++ {
		p.Resources = append(p.Resources, project.Resource{ID: id})
		p.Tasks = append(p.Tasks, project.Task{ID: id, Hours: 40, Low: project.Amount{Given: true, Steps: 20}, High: project.Amount{Given: true, Steps: 100}})
		s.Assignments = append(s.Assignments, project.Assignment{Task: id, Resource: id})
	}
	return p, s
}

// below is the triangle's distribution function.
func below(x, low, mode, high float64) float64 {
	if x <= mode {
		return (x - low) * (x - low) / ((high - low) * (mode - low))
	}
	return 1 - (high-x)*(high-x)/((high-low)*(high-mode))
}

func forecast(t testing.TB, p *project.Project, s *project.Schedule, o Options) *Forecast {
	t.Helper()
	f, err := Simulate(t.Context(), p, s, o)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

// wantPercentiles checks that the chance of each percentile's hours, by the formula, is that percentile.
func wantPercentiles(t *testing.T, f *Forecast, chanceBy func(hours float64) float64) {
	t.Helper()
	for _, percent := range []int{10, 50, 80, 95} {
		minutes, _ := f.Minutes(percent)
		if chance := chanceBy(float64(minutes) / 60); math.Abs(chance-float64(percent)/100) > 0.01 {
			t.Errorf("%d%% is %d minutes, whose chance is %.3f", percent, minutes, chance)
		}
	}
}

var many = Options{Runs: 40_000, Seed: 1}

func TestPercentilesOfTasksSideBySideFollowTheFormula(t *testing.T) {
	for _, n := range []int{1, 2, 5} {
		p, s := sideBySide(n)
		p.Tasks[0].Due = project.At(60)
		f := forecast(t, p, s, many)
		chanceBy := func(hours float64) float64 { return math.Pow(below(hours, 20, 40, 100), float64(n)) }
		wantPercentiles(t, f, chanceBy)
		if math.Abs(f.Chance(60)-chanceBy(60)) > 0.01 || math.Abs(f.Due[0].Share-below(60, 20, 40, 100)) > 0.01 {
			t.Errorf("%d tasks: by hour 60, the chances are %v and %v", n, f.Chance(60), f.Due[0].Share)
		}
		if last := f.Critical[len(f.Critical)-1]; len(f.Critical) != n || math.Abs(last.Share-1/float64(n)) > 0.01 {
			t.Errorf("%d tasks hold the end equally often, not %v", n, f.Critical)
		}
	}
}

func TestATaskWithNoRangeTakesTheSpread(t *testing.T) {
	p, s := sideBySide(1)
	p.Tasks[0].Low, p.Tasks[0].High = project.Amount{}, project.Amount{}
	f := forecast(t, p, s, many)
	wantPercentiles(t, f, func(hours float64) float64 { return below(hours, 32, 40, 60) })
	if !strings.Contains(f.Basis(), "from 80% to 150%") {
		t.Errorf("the spread is not stated: %s", f.Basis())
	}
	p.Spread = [2]float64{0.5, 3}
	wantPercentiles(t, forecast(t, p, s, many), func(hours float64) float64 { return below(hours, 20, 40, 120) })
}

func TestPeopleCalendarsAndProgressAreRespected(t *testing.T) {
	fixed := project.Amount{Given: true, Steps: 10}
	for name, c := range map[string]struct {
		edit         func(*project.Project, *project.Schedule)
		scale, shift float64
	}{
		"a second task waits for its person": {func(p *project.Project, s *project.Schedule) {
			p.Tasks = append(p.Tasks, project.Task{ID: 2, Hours: 10, Low: fixed, High: fixed})
			s.Assignments = append(s.Assignments, project.Assignment{Task: 2, Resource: 1, Start: 45})
		}, 1, 10},
		"leave pauses the work": {func(p *project.Project, _ *project.Schedule) {
			p.Resources[0].Away = []project.Period{{From: 5, To: 12}}
		}, 1, 7},
		"a half-timer takes twice as long": {func(p *project.Project, _ *project.Schedule) { p.Resources[0].Units = 50 }, 2, 0},
		"only what remains is uncertain": {func(p *project.Project, s *project.Schedule) {
			p.Status, p.Tasks[0].Progress, s.Assignments[0].Start = project.At(30), project.Progress{Start: project.At(0), Remaining: 10}, 30
		}, 0.25, 30},
	} {
		t.Run(name, func(t *testing.T) {
			p, s := sideBySide(1)
			c.edit(p, s)
			wantPercentiles(t, forecast(t, p, s, many), func(hours float64) float64 { return below((hours-c.shift)/c.scale, 20, 40, 100) })
		})
	}
}

func TestAFinishedProjectHasNoRisk(t *testing.T) {
	p, _ := sideBySide(1)
	p.Tasks[0].Progress = project.Progress{Start: project.At(0), Finish: project.At(55)}
	if f := forecast(t, p, &project.Schedule{}, Usual); f.By(1) != 55 || f.By(100) != 55 || f.Critical != nil {
		t.Errorf("got %d to %d, held by %v", f.By(1), f.By(100), f.Critical)
	}
}

func TestNoDateIsPromisedIfSomebodyTooOftenLeavesFirst(t *testing.T) {
	p, s := sideBySide(1)
	p.Resources[0].Away = []project.Period{{From: 60, To: project.Forever}}
	f := forecast(t, p, s, many)
	if math.Abs(f.Unfinished()-1.0/3) > 0.01 || f.By(50) == 0 || f.By(80) != 0 || !strings.HasPrefix(f.Answer(), "No date") || f.Page().Caution == "" {
		t.Errorf("%v never end: %+v", f.Unfinished(), f.Page())
	}
}

func TestNothingIsRoundedToNeverOrAlways(t *testing.T) {
	if got := fmt.Sprint(Percent(0), Percent(0.001), Percent(0.5), Percent(0.999), Percent(1)); got != "0%under 1%50%over 99%100%" {
		t.Error(got)
	}
}

func generated(t testing.TB, tasks int) (*project.Project, *project.Schedule) {
	o := generator.Defaults()
	o.Tasks, o.Resources, o.Links, o.Assign = tasks, 20, tasks*3/2, true
	p, s, err := generator.Generate(o)
	if err != nil {
		t.Fatal(err)
	}
	return p, s
}

func TestTheSeedAloneDecidesTheFigures(t *testing.T) {
	p, s := generated(t, 40)
	first := forecast(t, p, s, Options{Runs: 1050, Seed: 7})
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(5))
	if !reflect.DeepEqual(first, forecast(t, p, s, Options{Runs: 1050, Seed: 7})) || reflect.DeepEqual(first, forecast(t, p, s, Options{Runs: 1050, Seed: 8})) {
		t.Error("the same seed must give the same forecast, and another a different one")
	}
}

func TestBadInputIsRefusedWithItsCause(t *testing.T) {
	for cause, spoil := range map[string]func(*project.Project, *project.Schedule, *Options){
		"low estimate":     func(p *project.Project, _ *project.Schedule, _ *Options) { p.Tasks[0].Low.Steps = 41 },
		"high estimate":    func(p *project.Project, _ *project.Schedule, _ *Options) { p.Tasks[0].High.Steps = 39 },
		"breaks the rules": func(_ *project.Project, s *project.Schedule, _ *Options) { s.Assignments[1].Resource = 1 },
		"number of runs":   func(_ *project.Project, _ *project.Schedule, o *Options) { o.Runs = MostRuns + 1 },
	} {
		p, s := sideBySide(2)
		var o Options
		spoil(p, s, &o)
		if _, err := Simulate(t.Context(), p, s, o); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("got %v, want %q", err, cause)
		}
	}
	p, s := sideBySide(1)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Simulate(ctx, p, s, Usual); err == nil {
		t.Error("a stopped simulation gave figures")
	}
}

func BenchmarkTenThousandRunsOf200Tasks(b *testing.B) {
	p, s := generated(b, 200)
	for b.Loop() {
		forecast(b, p, s, Options{Runs: 10_000})
	}
}
