package published

import (
	"context"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"skillplan/project"
	"skillplan/solver/internal/model"
	"skillplan/solver/internal/runcontrol"
)

// trio has three people at rates 30, 10 and 20, and four tasks of 4, 2, 3 and 1
// hours. The last waits for the second, and only the first person can do it.
func trio(t *testing.T, m *method, params map[string]string) *search {
	t.Helper()
	source := &project.Project{
		Resources: []project.Resource{
			{ID: 1, Rate: 30, Skills: map[string]int{"A": 1}},
			{ID: 2, Rate: 10, Skills: map[string]int{"A": 0}},
			{ID: 3, Rate: 20, Skills: map[string]int{"A": 0}},
		},
		Tasks: []project.Task{
			{ID: 1, Hours: 4, Skill: "A"}, {ID: 2, Hours: 2, Skill: "A"}, {ID: 3, Hours: 3, Skill: "A"},
			{ID: 4, Hours: 1, Skill: "A", Level: 1, After: []project.Link{{Task: 2}}},
		},
	}
	values, err := m.Values(params)
	if err != nil {
		t.Fatal(err)
	}
	p := model.Compile(source)
	run, release := runcontrol.Start(context.Background(), p, runcontrol.Settings{Goal: runcontrol.NewGoal(p, runcontrol.Fastest, 0, 0, 0)}, runcontrol.Limits{})
	t.Cleanup(release)
	return newSearch(run, values, 1, 0)
}

func want(t *testing.T, what string, got, wanted any) {
	t.Helper()
	if !reflect.DeepEqual(got, wanted) {
		t.Errorf("%s: got %v, want %v", what, got, wanted)
	}
}

func near(t *testing.T, what string, got, wanted, within float64) {
	t.Helper()
	if math.Abs(got-wanted) > within {
		t.Errorf("%s: got %v, want %v", what, got, wanted)
	}
}

func TestTheBuildersTakeAwaitedTasksFirst(t *testing.T) {
	forward := trio(t, &greedy, nil)
	forward.evaluate(genome{0, 0, 1, 0})
	want(t, "forward", forward.plan.Start, []int{2, 0, 0, 6})

	// From the end: the fourth, then the third, second and first.
	backward := trio(t, &greedy, map[string]string{"builder": "backward"})
	backward.evaluate(genome{0, 0, 1, 0})
	want(t, "backward", backward.plan.Start, []int{0, 4, 4, 6})
}

func TestTheObjectiveIsNormalised(t *testing.T) {
	s := trio(t, &ga, nil)
	s = newSearch(s.run, s.params, 0.25, 0)
	// 7 of 10 hours, and a cost of 240 against 10 × (30 − 10).
	near(t, "score", s.evaluate(genome{0, 0, 1, 0}), 0.25*0.7+0.75*1.2, 1e-12)
}

func TestTheRules(t *testing.T) {
	s := trio(t, &rules, nil)
	s.followRule()
	want(t, "successors", [][]int{s.plan.Who, s.plan.Start}, [][]int{{1, 0, 2, 0}, {0, 0, 0, 2}})
	s.weight = 0
	s.followRule()
	want(t, "rate", [][]int{s.plan.Who, s.plan.Start}, [][]int{{1, 1, 1, 0}, {0, 4, 6, 6}})
}

func TestCrossovers(t *testing.T) {
	a, b := genome{1, 2, 3, 4, 5}, genome{6, 7, 8, 9, 10}
	swapFrom(a, b, 2)
	want(t, "one-point", []genome{a, b}, []genome{{1, 2, 8, 9, 10}, {6, 7, 3, 4, 5}})
	// Items 0 and 1 keep the mother's places 1 and 3; items 2 and 3 the father's, 2 and 1.
	want(t, "lists", crossLists([]int{3, 0, 2, 1}, []int{1, 3, 2, 0}, 2), []int{0, 3, 2, 1})

	zeros, ones := make(genome, 4000), slices.Repeat(genome{1}, 4000)
	uniform(rand.New(rand.NewPCG(1, 1)), zeros, ones)
	swapped := 0
	for i := range zeros {
		want(t, "uniform keeps both genes", zeros[i]+ones[i], 1)
		swapped += zeros[i]
	}
	near(t, "genes swapped", float64(swapped), 2000, 120)
}

func TestMutations(t *testing.T) {
	s, g := trio(t, &ga, nil), genome{0, 1, 2, 0}
	want(t, "swap with a task that the person cannot do", s.exchange(g, 1, 3), false)
	s.exchange(g, 0, 2)
	want(t, "swap", g, genome{2, 1, 0, 0})
	undo := change{[2]int{1, 1}, [2]int{0, 0}}.apply(g)
	want(t, "change", g, genome{2, 0, 0, 0})
	undo.apply(g)
	want(t, "undo", g, genome{2, 1, 0, 0})

	for _, chance := range []float64{0, 0.1, 1} {
		hits := 0
		eachWithChance(s.random, 10_000, chance, func(int) { hits++ })
		near(t, "mutated genes", float64(hits), 10_000*chance, 400*chance*(1-chance)*3)
	}
}

func TestSelections(t *testing.T) {
	random, scores := rand.New(rand.NewPCG(1, 1)), []float64{4, 1, 3}
	// The best loses a tournament of two only when it is drawn neither time; on the
	// wheel it has 3 parts of 0 + 3 + 1.
	for name, share := range map[string]float64{"tournament": 5.0 / 9, "roulette": 0.75} {
		wins := 0.0
		for range 10_000 {
			if pick(selections, name)(random, scores, 2) == 1 {
				wins++
			}
		}
		near(t, name, wins/10_000, share, 0.02)
	}
}

func TestConflictsShiftTheLaterTask(t *testing.T) {
	s := trio(t, &aco, nil)
	// All want the first person: the first three at hour 0, in the order defined.
	s.assign(genome{0, 0, 0, 0})
	newConflictFixer(s.p).time(s.plan)
	want(t, "starts", s.plan.Start, []int{0, 4, 6, 9})
}

func TestPheromoneUpdates(t *testing.T) {
	for _, c := range []struct {
		update string
		worst  float64
		want   []float64
	}{
		{"all", 2, []float64{1 + 1, 1 + 0.5, 1}},
		{"elite", 2, []float64{1 + 1, 1, 1 + 1}},
		{"diff", 2, []float64{1 + 1/0.5, 1, 1 + 1.0/4}},               // varied: the best ants
		{"diff", 1 / 0.95, []float64{1, 1 + 1/0.05 + 1.0/4, 1 + 0.0}}, // alike: the worst
	} {
		colony := newColony(trio(t, &aco, map[string]string{"update": c.update, "initial": "2", "evaporation": "0.5", "deposit": "1"}))
		ants := []ant{{genome{0, 0, 0, 0}, 1}, {genome{1, 0, 0, 0}, c.worst}}
		colony.best, colony.worst, colony.stalled = ant{genome{2, 0, 0, 0}, 0.5}, ants[1], 4
		colony.evaporate()
		colony.update(ants)
		for gene, amount := range c.want {
			near(t, c.update, colony.pheromone[0][gene], amount, 1e-9)
		}
	}
}

func TestAntsFollowThePheromone(t *testing.T) {
	colony := newColony(trio(t, &aco, nil))
	colony.pheromone[0] = []float64{1, 2, 1}
	for alpha, share := range map[float64]float64{1: 0.5, 2: 4.0 / 6} {
		taken := 0.0
		for range 10_000 {
			if colony.walk(alpha)[0] == 1 {
				taken++
			}
		}
		near(t, "share", taken/10_000, share, 0.02)
	}
}

func TestTheGeneratorTakesWhoCanStartSoonest(t *testing.T) {
	s := trio(t, &eaRT, nil)
	// The fourth task has the highest priority, but waits for the second.
	newScheduleGenerator(s.p).generate(s.plan, []int{3, 2, 1, 0}, []int{2, 0, 1})
	want(t, "plan", [][]int{s.plan.Who, s.plan.Start}, [][]int{{1, 0, 2, 0}, {0, 0, 0, 2}})
}

func TestParticles(t *testing.T) {
	p := particle{position: []float64{1, 0}, velocity: []float64{1, 0}, best: []float64{2, 0}}
	p.move(0, 0.5, 1, 0.25, 3, 4)
	want(t, "0.5 + 1 + 0.5", [2]float64{p.velocity[0], p.position[0]}, [2]float64{2, 3})
	p.migrate([]float64{4, 2})
	want(t, "migration", p.position, []float64{1, 2})
}

func TestSmallFormulas(t *testing.T) {
	near(t, "mutant", mutant(0.5, 0.8, 0.2, 0.1), 0.56, 1e-12)
	near(t, "mutant wraps", mutant(0.02, 0.2, 0.8, 0.1), 0.96, 1e-12)
	near(t, "acceptance", acceptance(10, 11, 0.1), 1/math.E, 1e-12)
	want(t, "candidates", restricted([]float64{10, 12, 20, 13}, 0.25), []int{0, 1})
	c := change{tasks: [2]int{0, 1}}
	want(t, "tabu", []bool{c.barred([]int{0, 5}, 4), c.barred([]int{0, 5}, 5)}, []bool{true, false})
}

func TestRanksCrowdingAndGaps(t *testing.T) {
	var members []member
	for _, point := range [][2]float64{{4, 4}, {1, 9}, {5, 6}, {9, 1}, {2, 7}, {6, 7}} {
		members = append(members, member{objectives: point})
	}
	ranks := fronts(members)
	want(t, "ranks", ranks, [][]int{{1, 4, 0, 3}, {2}, {5}})
	inf := math.Inf(1)
	want(t, "crowding", crowding(members, ranks[0]), []float64{inf, (3 + 5) / 8.0, (7 + 6) / 8.0, inf})
	want(t, "survivors", survivors(members, 3), []member{members[1], members[3], members[0]})
	want(t, "gaps", gaps(distinct(members, ranks[0]), 0), []float64{inf, 2, 5, inf})
}
