package advice

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"skillplan/internal/money"
	"skillplan/project"
	"skillplan/solver"
	"skillplan/validator"
)

const topLevel = 2

var skillNames = []string{"A", "B"}

// randomCase is a project of a few tasks, often with a hoist, a half-timer, leave, due dates or a past, and a goal for it.
func randomCase(seed int) (*project.Project, solver.Options) {
	random := rand.New(rand.NewPCG(uint64(seed), 15))
	oneIn := func(n int) bool { return random.IntN(n) == 0 }
	p := &project.Project{OperatingCost: float64(random.IntN(2) * 5)}
	var held []project.Need
	for id := range 2 + random.IntN(2) {
		person := project.Resource{ID: id + 1, Rate: float64(10 + 10*random.IntN(4)), Skills: map[string]int{}}
		for i, skill := range skillNames {
			if i == id%2 || oneIn(3) {
				person.Skills[skill] = random.IntN(topLevel + 1)
				held = append(held, project.Need{Skill: skill, Level: person.Skills[skill]})
			}
		}
		if oneIn(4) {
			person.Units = 50
		}
		if from := random.IntN(6); oneIn(4) {
			person.Away = []project.Period{{From: from, To: from + 1 + random.IntN(4)}}
		}
		p.Resources = append(p.Resources, person)
	}
	const hoist = 9
	hoisted, due := oneIn(2), oneIn(4)
	if hoisted {
		p.Resources = append(p.Resources, project.Resource{ID: hoist, Equipment: true, Rate: 5})
	}
	for id := range 3 + random.IntN(3) {
		task, need := project.Task{ID: id + 1, Hours: 1 + random.IntN(5)}, held[random.IntN(len(held))]
		need.Level = max(need.Level-random.IntN(2), 0)
		if task.SetNeeds([]project.Need{need}); hoisted && !oneIn(3) {
			task.SetNeeds([]project.Need{need, {People: []int{hoist}}})
		}
		if id > 0 && oneIn(3) {
			task.After = []project.Link{{Task: 1 + random.IntN(id), Lag: random.IntN(2)}}
		}
		if due && oneIn(2) {
			task.Due = project.At(2 + random.IntN(8))
		}
		p.Tasks = append(p.Tasks, task)
	}
	if oneIn(5) {
		p.Status, p.Tasks[0].Progress = project.At(2), project.Progress{Start: project.At(0), Remaining: 2}
	}
	o := solver.Options{Seed: int64(seed), Workers: 1}
	if oneIn(4) {
		o.Goal = solver.Cheapest
	}
	return p, o
}

// optimum is the proved best for the goal, or nil.
func optimum(t *testing.T, p *project.Project, o solver.Options) *solver.Result {
	t.Helper()
	o.Method, o.Goal = "exact", cmp.Or(o.Goal, solver.Duration)
	r, err := solver.Solve(t.Context(), p, o)
	if err != nil || r.Status != solver.Optimal && r.Status != solver.Infeasible {
		t.Fatalf("got %+v, %v", r, err)
	}
	if r.Schedule == nil {
		return nil
	}
	return r
}

// worth is the lateness and the goal's first criterion.
func worth(o solver.Options, lateness, duration int, cost float64) []float64 {
	if o.Goal == solver.Cheapest {
		return []float64{float64(lateness), money.Round(cost)}
	}
	return []float64{float64(lateness), float64(duration)}
}

// everyChange makes each change of a kind, whether it could help or not.
func everyChange(p *project.Project, kind Kind) (all []*project.Project) {
	add := func(r int, edit func(*project.Resource)) {
		changed := p.Clone()
		edit(&changed.Resources[r])
		all = append(all, changed)
	}
	for r, resource := range p.Resources {
		switch {
		case kind == Train && !resource.Equipment:
			for _, skill := range skillNames {
				for level := range topLevel + 1 {
					add(r, func(r *project.Resource) { r.Skills[skill] = max(r.Skills[skill], level) })
				}
			}
		case kind == Equip && resource.Equipment:
			add(r, func(r *project.Resource) { r.Units = 200 })
		case kind == Equip && resource.Units == 50:
			add(r, func(r *project.Resource) { r.Units = 75 })
			add(r, func(r *project.Resource) { r.Units = 100 })
		}
	}
	return all
}

func TestTheBestAdviceIsThatOfTryingEveryChange(t *testing.T) {
	gains := map[Kind]int{}
	for seed := range 300 {
		p, o := randomCase(seed)
		r, now := advise(t, p, o, allBut(Train, Equip)...), optimum(t, p, o)
		present := worth(o, now.Lateness, now.Duration, now.Cost)
		for _, kind := range []Kind{Train, Equip} {
			want, got := present, present
			for _, changed := range everyChange(p, kind) {
				best := optimum(t, changed, o)
				want = slices.MinFunc([][]float64{want, worth(o, best.Lateness, best.Duration, best.Cost)}, slices.Compare)
			}
			if i := slices.IndexFunc(r.Options, func(o Option) bool { return len(o.Changes) == 1 && o.Changes[0].Kind == kind }); i >= 0 {
				got = worth(o, r.Options[i].Lateness, r.Options[i].Duration, r.Options[i].Cost)
				gains[kind]++
			}
			if !slices.Equal(got, want) {
				t.Fatalf("seed %d: %s gives %v, and trying every one %v\n%s", seed, kind, got, want, textOf(r))
			}
		}
	}
	if gains[Train] < 60 || gains[Equip] < 60 {
		t.Errorf("too few of the projects can gain: %v", gains)
	}
}

func TestEachAdviceGivesWhatItPromises(t *testing.T) {
	seen := map[string]int{}
	for seed := range 200 {
		p, o := randomCase(seed)
		switch now := optimum(t, p, o); seed % 5 {
		case 0:
			o.Deadline = max(now.Duration*2/3, 1)
		case 1:
			p.Deadline = now.Duration + 1
		case 2:
			p.Budget = now.Cost * 0.9
		case 3:
			o.Like, o.From = now.Schedule, now.Schedule
		}
		untouched, r := p.Clone(), advise(t, p, o)
		if !t.Run(fmt.Sprint(seed), func(t *testing.T) { keepsItsPromises(t, p, o, r) }) || fmt.Sprint(p) != fmt.Sprint(untouched) {
			t.Fatalf("seed %d:\n%s", seed, textOf(r))
		}
		for _, option := range r.Options {
			seen[string(option.Changes[0].Kind)]++
			seen[fmt.Sprint(len(option.Changes), " together")]++
		}
	}
	if len(seen) != len(Kinds)+mostTogether {
		t.Errorf("some advice was never given: %v", seen)
	}
}

func keepsItsPromises(t *testing.T, p *project.Project, o solver.Options, r *Report) {
	t.Helper()
	o.Like, o.From = nil, nil
	for _, option := range r.Options {
		changed := set(option.Changes).applied(p)
		free := changed.Clone()
		free.Deadline, free.Budget = 0, 0
		if report := validator.Check(free, option.Schedule); !report.Valid() || report.Duration != option.Duration || report.Lateness != option.Lateness || money.Round(report.Cost) != money.Round(option.Cost) {
			t.Errorf("%s The validator says %+v", option.Text(), report)
		}
		if within(&option.Plan, cmp.Or(o.Deadline, p.Deadline), cmp.Or(o.Budget, p.Budget)) == option.Short {
			t.Errorf("%s It is wrong about the limits", option.Text())
		}
		if option.Status != solver.Optimal {
			continue
		}
		best := optimum(t, changed, o)
		if option.Short != (best == nil) || best != nil && !slices.Equal(worth(o, best.Lateness, best.Duration, best.Cost), worth(o, option.Lateness, option.Duration, option.Cost)) {
			t.Errorf("%s Solving gives %+v", option.Text(), best)
		}
	}
}

// What is said to be of no use is tried here with no bound to skip it.
func TestNoChangeOfAKindHelpsWhereThatIsSaid(t *testing.T) {
	said := 0
	for seed := range 100 {
		p, o := randomCase(seed)
		r := advise(t, p, o)
		for _, c := range changesOfPeople(p) {
			if slices.Contains(r.Futile, Futile{c.Kind, true}) {
				said++
				best := optimum(t, set{c}.applied(p), o)
				if slices.Compare(worth(o, best.Lateness, best.Duration, best.Cost), worth(o, r.Present.Lateness, r.Present.Duration, r.Present.Cost)) < 0 {
					t.Fatalf("seed %d: it helps if %s\n%s", seed, c.Clause, textOf(r))
				}
			}
		}
	}
	if said < 100 {
		t.Errorf("only %d changes were said to be of no use", said)
	}
}

func changesOfPeople(p *project.Project) []*Change {
	demands := demandsOf(p)
	return slices.Concat(trainings(p, demands), hires(p, demands), equipments(p, demands), absences(p, project.Forever))
}

func TestADeadlineThatSomePairMeetsIsMetByAPair(t *testing.T) {
	cases := 0
	for seed := range 50 {
		p, _ := randomCase(seed)
		for i := range p.Tasks {
			p.Tasks[i].Due = project.Moment{}
		}
		shortest := func(changes set) int { return optimum(t, changes.applied(p), solver.Options{Workers: 1}).Duration }
		all, byOne, byTwo := changesOfPeople(p), shortest(nil), project.Forever
		for i, first := range all {
			byOne = min(byOne, shortest(set{first}))
			for _, second := range all[i:] {
				byTwo = min(byTwo, shortest(set{first, second}))
			}
		}
		if byTwo >= byOne {
			continue
		}
		cases++
		if r := advise(t, p, solver.Options{Deadline: byTwo}, Any(Link)); r.Options == nil || r.Options[0].Short || len(r.Options[0].Changes) != 2 {
			t.Errorf("seed %d: two changes meet hour %d\n%s", seed, byTwo, textOf(r))
		}
	}
	if cases < 10 {
		t.Errorf("only %d projects need a pair", cases)
	}
}
