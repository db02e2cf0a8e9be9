package solver

import (
	"context"
	"reflect"
	"slices"
	"strings"
	"testing"

	"skillplan/format"
	"skillplan/generator"
	"skillplan/internal/testfiles"
	"skillplan/project"
)

// pair has a senior at 30 who alone can review, and a junior at 10. There are
// 6 hours of review, and three pieces of writing of 4 hours.
func pair() *project.Project {
	return &project.Project{
		Resources: []project.Resource{
			{ID: 7, Name: "Senior", Rate: 30, Skills: map[string]int{"Write": 1, "Review": 0}},
			{ID: 3, Name: "Junior", Rate: 10, Skills: map[string]int{"Write": 0}},
		},
		Tasks: []project.Task{
			{ID: 11, Hours: 4, Skill: "Write"}, {ID: 12, Hours: 4, Skill: "Write"}, {ID: 13, Hours: 4, Skill: "Write"},
			{ID: 20, Name: "Review", Hours: 6, Skill: "Review"},
		},
	}
}

func solve(t testing.TB, p *project.Project, o Options) *Result {
	t.Helper()
	result, err := Solve(context.Background(), p, o)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func generated(t testing.TB, tasks, people, links int) *project.Project {
	t.Helper()
	o := generator.Defaults()
	o.Tasks, o.Resources, o.Links, o.Assign, o.Seed = tasks, people, links, false, 1
	p, _, err := generator.Generate(o)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func official(t testing.TB, name string) *project.Project {
	t.Helper()
	doc, err := format.Open(testfiles.Shared(t, "instances/"+name+".def"))
	if err != nil {
		t.Fatal(err)
	}
	return doc.Project
}

func TestGoals(t *testing.T) {
	// The senior takes one piece of writing (10 h, 380) or none (12 h, 300).
	for _, c := range []struct {
		options  Options
		duration int
		cost     float64
	}{
		{Options{Goal: Fastest}, 10, 380},
		{Options{Goal: Cheapest}, 12, 300},
		{Options{Goal: Cheapest, Deadline: 11}, 10, 380},
		{Options{Goal: Fastest, Budget: 379}, 12, 300},
		{Options{Goal: Weighted, Weight: 0.7}, 10, 380}, // 2 h × 0.7 outweighs 80 / 20 × 0.3
		{Options{Goal: Weighted, Weight: 0.6}, 12, 300},
	} {
		c.options.Evaluations = 200_000
		if got := solve(t, pair(), c.options); got.Duration != c.duration || got.Cost != c.cost {
			t.Errorf("%+v: %d h at %v, want %d h at %v", c.options, got.Duration, got.Cost, c.duration, c.cost)
		}
	}
}

func TestTheExplanationNamesTheBottleneck(t *testing.T) {
	p := pair()
	p.Tasks[0].Skill, p.Tasks[1].Skill = "Review", "Review"
	got := solve(t, p, Options{Goal: Duration})
	slices.Sort(got.Explanation.Tasks)
	want := Explanation{"Only Senior can do these 3 tasks, 14 hours in all.", []int{11, 12, 20}, []int{7}}
	if got.Status != Optimal || got.Stop != StopProved || !reflect.DeepEqual(got.Explanation, want) {
		t.Errorf("got %s, %s, %+v", got.Status, got.Stop, got.Explanation)
	}
}

func TestTheExplanationNamesTheChain(t *testing.T) {
	p := pair()
	p.Tasks[3].After = []project.Link{{Task: 12}}
	p.Tasks[0].After = []project.Link{{Task: 20}}
	want := Explanation{"Task 12, Review and Task 11 must follow one another, which takes 14 hours.", []int{12, 20, 11}, nil}
	if got := solve(t, p, Options{Goal: Duration}); !reflect.DeepEqual(got.Explanation, want) {
		t.Errorf("got %+v", got.Explanation)
	}
}

func TestALimitOutOfReachGivesTheNearestPlan(t *testing.T) {
	late := solve(t, pair(), Options{Goal: Cheapest, Deadline: 8, Evaluations: 100_000})
	if late.Status != Infeasible || late.Schedule != nil || late.Nearest.Duration != 10 {
		t.Errorf("deadline: %+v", late)
	}
	dear := solve(t, pair(), Options{Budget: 299, Evaluations: 100_000})
	if dear.Status != Infeasible || dear.Nearest.Cost != 300 || !strings.Contains(dear.Explanation.Text, "nearest possible schedule takes 12 hours and costs 300") {
		t.Errorf("budget: %+v", dear)
	}
}

func TestGreedyGivesTheOriginalCosts(t *testing.T) {
	for name, want := range map[string]float64{"Small/10_3_5_3": 10845.3, "Small/15_6_10_6": 6946.3, "d36/100_10_26_15": 71616.9} {
		for _, builder := range []string{"forward", "backward"} {
			got := solve(t, official(t, name), Options{Method: "greedy", Goal: Cheapest, Params: map[string]string{"builder": builder}})
			if got.Cost != want || got.Status != Optimal {
				t.Errorf("%s, %s: %s at %v, want %v", name, builder, got.Status, got.Cost, want)
			}
		}
	}
}

func TestTheSameSeedAndLimitGiveTheSameSchedule(t *testing.T) {
	p := generated(t, 80, 6, 200)
	for _, goal := range []Goal{Fastest, Cheapest, Weighted, Front} {
		o := Options{Goal: goal, Weight: 0.5, Seed: 5, Workers: 3, Evaluations: 700_000}
		first, second := solve(t, p, o), solve(t, p, o)
		first.Elapsed = second.Elapsed
		if !reflect.DeepEqual(first, second) || first.Evaluations > o.Evaluations {
			t.Errorf("%s: %d h at %v in %d evaluations, then %d h at %v in %d", goal,
				first.Duration, first.Cost, first.Evaluations, second.Duration, second.Cost, second.Evaluations)
		}
	}
}

func TestCancellingKeepsTheBestSoFar(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	var seen Progress
	got, err := Solve(ctx, generated(t, 300, 8, 900), Options{Goal: Front, Evaluations: 1 << 50, Progress: func(p Progress) {
		if !seen.Found {
			seen = p
			cancel()
		}
	}})
	if err != nil || got.Stop != StopCancelled || got.Schedule == nil || got.Duration > seen.Duration {
		t.Errorf("got %+v, %v after %+v", got, err, seen)
	}
}

func TestBadOptionsAreRefused(t *testing.T) {
	for want, o := range map[string]Options{
		`no goal "soon"`:                  {Goal: "soon"},
		`no method "magic"`:               {Method: "magic"},
		"from 0 to 1, not 2":              {Weight: 2},
		"deadline must not be negative":   {Deadline: -1},
		"cannot handle the goal front":    {Method: "greedy", Goal: Front},
		`forward, backward, not "upward"`: {Method: "greedy", Params: map[string]string{"builder": "upward"}},
		`no parameter "size"`:             {Method: "greedy", Params: map[string]string{"size": "3"}},
	} {
		if _, err := Solve(context.Background(), pair(), o); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: error %v, want %q", o, err, want)
		}
	}
}

func TestAnHourCountsHoweverLateTheProjectEnds(t *testing.T) {
	// 3 + 3 and 2 + 2 + 2 take 6 hours; three evaluations find only 7.
	const late = 1_000_000_000_000
	p := &project.Project{Resources: []project.Resource{{ID: 1}, {ID: 2}}}
	for i, hours := range []int{3, 3, 2, 2, 2} {
		p.Tasks = append(p.Tasks, project.Task{ID: i + 1, Hours: hours, EarliestStart: late})
	}
	for _, method := range Methods() {
		for _, goal := range method.Goals {
			for _, evaluations := range []int64{3, 2000} {
				got := solve(t, p, Options{Method: "annealing", Evaluations: evaluations})
				if method.Name != "exact" { // which refuses so long a project
					got = solve(t, p, Options{Method: method.Name, Goal: goal, Weight: 0.5, Workers: 1, Evaluations: evaluations})
				}
				if got.Duration > late+6 && (got.Stop == StopProved || got.Status == Optimal && goal != Cheapest) {
					t.Errorf("%s, %s: %s and %s at %d hours", method.Name, goal, got.Status, got.Stop, got.Duration-late)
				}
			}
		}
	}
	if got := solve(t, p, Options{Goal: Duration, Evaluations: 100_000}); got.Duration != late+6 || got.Status != Optimal {
		t.Errorf("%s at %d hours", got.Status, got.Duration-late)
	}
}
