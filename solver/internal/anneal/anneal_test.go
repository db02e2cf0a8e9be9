package anneal

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"skillplan/generator"
	"skillplan/project"
	"skillplan/solver/internal/build"
	"skillplan/solver/internal/model"
)

func never() bool { return false }

// walking returns a walker that aims a little under its first plan, or at the share given.
func walking(t testing.TB, seed, tasks, links int, share float64) *Walker {
	t.Helper()
	o := generator.Defaults()
	o.Tasks, o.Resources, o.Links, o.Assign, o.Seed = tasks, 6, links, false, int64(seed)
	source, _, err := generator.Generate(o)
	if err != nil {
		t.Fatal(err)
	}
	if seed%4 >= 2 {
		giveAbsences(source, seed)
	}
	p, random := model.Compile(source), rand.New(rand.NewPCG(uint64(seed), 0))
	plan := p.NewPlan()
	build.NewBalanced(p).Build(plan, random, 0, 1)
	w := New(p, random)
	w.Adopt(plan, int(share*float64(plan.Duration)))
	return w
}

// giveAbsences also gives the links every type and some lags.
func giveAbsences(p *project.Project, seed int) {
	random := rand.New(rand.NewPCG(uint64(seed), 1))
	p.Absences = project.AbsenceRule(seed / 4 % 2)
	for range 12 {
		person, from := &p.Resources[random.IntN(len(p.Resources))], random.IntN(400)
		person.Away = append(person.Away, project.Period{From: from, To: from + random.IntN(40)})
	}
	for _, task := range p.Tasks {
		for l := range task.After {
			task.After[l].Type, task.After[l].Lag = project.LinkType(random.IntN(4)), random.IntN(9)-4
		}
	}
}

func TestIncrementalTimingEqualsTimingFromScratch(t *testing.T) {
	for seed := range 40 {
		w := walking(t, seed, 90, 10*seed, 0.9)
		if seed%2 == 0 {
			w.Cheapen(100_000, 5)
		} else {
			w.Shorten(0, 100_000, 10)
		}
		for range 100 {
			w.Walk(37, never)
			tasks, overrun, overload, cost := slices.Clone(w.tasks[:w.none]), w.overrun, w.overload, w.cost
			w.Aim(w.target)
			// Leverage is an estimate, which moves need not keep up.
			for task := range tasks {
				tasks[task].leverage = w.tasks[task].leverage
			}
			if !slices.Equal(tasks, w.tasks[:w.none]) || overrun != w.overrun || overload != w.overload || math.Abs(cost-w.cost) > 1e-6 {
				t.Fatalf("seed %d: overrun %d, overload %d and cost %v, but from scratch %d, %d and %v",
					seed, overrun, overload, cost, w.overrun, w.overload, w.cost)
			}
			for task := range tasks {
				if !w.allows(task, w.tasks[task].place) {
					t.Fatalf("seed %d: the list breaks a link of task %d", seed, task)
				}
			}
		}
	}
}

func TestMovesAllocateNothing(t *testing.T) {
	w := walking(t, 1, 200, 300, 0.5)
	w.Shorten(0, 1<<30, 1)
	w.Walk(200_000, never)
	if allocations := testing.AllocsPerRun(20_000, w.step); allocations != 0 {
		t.Errorf("a move allocates %v times", allocations)
	}
}

func BenchmarkMove(b *testing.B) {
	w := walking(b, 1, 200, 130, 0.9)
	w.Shorten(0, math.MaxInt/2, 0.3)
	b.ReportAllocs()
	b.ResetTimer()
	w.Walk(b.N, never)
}

func TestASteadierKeepsItsCountsRight(t *testing.T) {
	for seed := range 10 {
		w := walking(t, 4*seed, 60, 10*seed, 1)
		w.time()
		first, earlier := w.plan.Clone(), w.p.Earlier(w.p.Schedule(w.plan))
		w.Shorten(0, 20_000, 1)
		w.Walk(20_000, never)
		best := w.Found.Plans[0]
		s := NewSteadier(w.p, w.p.Windows, earlier, model.Objective{Deadline: best.Duration, Budget: math.Inf(1)}, rand.New(rand.NewPCG(1, 0)))
		s.Beat(best)
		s.Begin(first, 100_000, seed%2 == 0, 2)
		for range 50 {
			s.Walk(101, never)
			changed, delay := 0, 0
			for task, k := range s.w.tasks[:w.none] {
				if delay += max(0, k.end-k.hours-first.Start[task]); k.who != first.Who[task] {
					changed++
				}
			}
			if s.changed() != changed || s.delay != delay {
				t.Fatalf("seed %d: %d changed and a delay of %d, but from scratch %d and %d", seed, s.changed(), s.delay, changed, delay)
			}
		}
	}
}
