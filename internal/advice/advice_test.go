package advice

import (
	"context"
	"slices"
	"strings"
	"testing"
	"time"

	"skillplan/assets"
	"skillplan/format"
	"skillplan/project"
	"skillplan/solver"
)

func advise(t testing.TB, p *project.Project, o solver.Options, ruledOut ...*Change) *Report {
	t.Helper()
	o.Time = time.Hour
	adviser, err := New(p, o)
	if err != nil {
		t.Fatal(err)
	}
	report, err := adviser.Advise(t.Context(), ruledOut, nil)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

// allBut rules out every other kind.
func allBut(kinds ...Kind) (ruledOut []*Change) {
	for _, kind := range Kinds {
		if !slices.Contains(kinds, kind) {
			ruledOut = append(ruledOut, Any(kind))
		}
	}
	return ruledOut
}

func textOf(r *Report) string {
	lines := []string{r.Heading}
	for _, o := range r.Options {
		lines = append(lines, o.Text()+" "+o.Proof+" "+o.Others)
	}
	return strings.Join(append(lines, r.Notes...), "\n")
}

func wantText(t *testing.T, r *Report, texts ...string) {
	t.Helper()
	for _, text := range texts {
		if !strings.Contains(textOf(r), text) {
			t.Errorf("the advice lacks %q:\n%s", text, textOf(r))
		}
	}
}

func example(t testing.TB) *project.Project {
	name, content := assets.Example()
	doc, err := format.Read(name, content)
	if err != nil {
		t.Fatal(err)
	}
	return doc.Project
}

// bottlenecks has, for each skill, an expert at 50 with two tasks of 8 hours, and a novice at 20 who is a level short.
func bottlenecks(skills ...string) *project.Project {
	p := &project.Project{}
	for i, skill := range skills {
		p.Resources = append(p.Resources,
			project.Resource{ID: 2*i + 1, Name: skill + " expert", Rate: 50, Skills: map[string]int{skill: 2}},
			project.Resource{ID: 2*i + 2, Name: skill + " novice", Rate: 20, Skills: map[string]int{skill: 1}})
		p.Tasks = append(p.Tasks, project.Task{ID: 2*i + 1, Hours: 8, Skill: skill, Level: 2}, project.Task{ID: 2*i + 2, Hours: 8, Skill: skill, Level: 2})
	}
	return p
}

func TestOneStepOfTrainingShortensTheExample(t *testing.T) {
	r := advise(t, example(t), solver.Options{})
	i := slices.IndexFunc(r.Options, func(o Option) bool { return strings.Contains(o.Effect, "goes from level 1 to 2 in Back end") })
	if i < 0 || r.Present.Duration != 154 || r.Options[i].Duration != 142 || !r.Options[i].Proved || r.Cut {
		t.Errorf("want 154 hours, and a proved 142:\n%s", textOf(r))
	}
}

func TestABottleneckIsEasedByTrainingOrHiring(t *testing.T) {
	wantText(t, advise(t, bottlenecks("Tiling"), solver.Options{}),
		"With no change, the best plan ends after 16 hours and costs 800.",
		"If Tiling novice goes from level 1 to 2 in Tiling, the project ends 8 hours sooner, after 8 hours. It costs 240 less. Both figures are proved.",
		"If you take on one more person with Tiling at level 2, at 50 an hour, the project ends 8 hours sooner, after 8 hours. It costs the same. The hire takes over 1 task from Tiling expert. Both figures are proved.",
		"If Tiling novice leaves the project, the end is not delayed. The project costs the same.")
}

func TestTheCheapestGoalAsksForALowerCost(t *testing.T) {
	wantText(t, advise(t, bottlenecks("Tiling"), solver.Options{Goal: solver.Cheapest}),
		"in Tiling, the project costs 480 less. It ends at the same time. The plan leaves Tiling expert with no work. The change in cost is proved.", "You can't lower the cost just by taking on one more person")
}

func TestLatenessComesFirst(t *testing.T) {
	p := bottlenecks("Tiling")
	p.Tasks[0].Due, p.Tasks[1].Due = project.At(8), project.At(10)
	wantText(t, advise(t, p, solver.Options{}), "It misses the due dates by 6 hours in all.", "in Tiling, every due date is met. The project ends 8 hours sooner")
}

func TestADeadlineIsMetWithTheFewestChanges(t *testing.T) {
	skills := []string{"Tiling", "Wiring", "Roofing", "Glazing"}
	for n := 1; n <= len(skills); n++ {
		r := advise(t, bottlenecks(skills[:n]...), solver.Options{Deadline: 8})
		wantText(t, r, "It misses the deadline by 8 hours.")
		if n > mostTogether {
			wantText(t, r, "No change was found")
			continue
		}
		if len(r.Options) == 0 || slices.ContainsFunc(r.Options, func(o Option) bool { return len(o.Changes) != n || o.Duration != 8 || o.Short }) {
			t.Errorf("%d bottlenecks take as many changes:\n%s", n, textOf(r))
		}
		wantText(t, r, "the project meets the deadline: it ends 8 hours sooner")
	}
}

func TestTwoBottlenecksAreFoundWithoutADeadline(t *testing.T) {
	wantText(t, advise(t, bottlenecks("Tiling", "Wiring"), solver.Options{}, allBut(Train)...),
		"If Tiling novice goes from level 1 to 2 in Tiling, and Wiring novice goes from level 1 to 2 in Wiring, the project ends 8 hours sooner",
		"More than one thing holds the project up", "You can't end the project sooner just by training one person. That is proved.")
}

func TestWhatFallsShortOfTheLimitsSaysSo(t *testing.T) {
	wantText(t, advise(t, bottlenecks("Tiling"), solver.Options{Deadline: 5}), "but still misses the deadline by 3 hours", "No way was found to meet the deadline")
	wantText(t, advise(t, bottlenecks("Tiling"), solver.Options{Budget: 600}), "It misses the budget by 200.", "in Tiling, the project meets the budget")
}

func TestALargerStepIsListedOnlyWhereItGainsMore(t *testing.T) {
	p := bottlenecks("Tiling")
	p.Resources[1].Skills["Tiling"], p.Tasks[1].Level = 0, 1
	if r := advise(t, p, solver.Options{}, allBut(Train)...); len(r.Options) != 1 || r.Options[0].Changes[0].Level != 1 || r.Options[0].Equal != nil {
		t.Errorf("level 1 gains all that there is:\n%s", textOf(r))
	}
	// With tasks of 8, 8 and 2 hours, level 1 takes the short one off the expert, and level 2 a long one.
	p.Tasks = append(p.Tasks, project.Task{ID: 3, Hours: 2, Skill: "Tiling", Level: 1})
	p.Tasks[1].Level = 2
	r := advise(t, p, solver.Options{}, allBut(Train)...)
	wantText(t, r, "goes up 2 levels in Tiling, from 0 to 2, the project ends 8 hours sooner", "from level 0 to 1 in Tiling, the project ends 2 hours sooner")
	if again := advise(t, p, solver.Options{}, append(allBut(Train), r.Options[1].Changes[0])...); len(again.Options) != 0 {
		t.Errorf("ruling out the first step rules out the second:\n%s", textOf(again))
	}
}

func TestEqualOptionsAreOneLineWithTheSmallestStepFirst(t *testing.T) {
	p := bottlenecks("Tiling")
	p.Resources = slices.Insert(p.Resources, 0, project.Resource{ID: 9, Name: "Clerk", Rate: 10})
	r := advise(t, p, solver.Options{}, allBut(Train)...)
	wantText(t, r, "If Tiling novice goes", "You gain the same if Clerk learns Tiling from scratch, up to level 2.")
	wantText(t, advise(t, p, solver.Options{}, append(allBut(Train), r.Options[0].Changes[0])...), "If Clerk learns")
}

func TestOfEqualTraineesTheCheapestHeadsTheLine(t *testing.T) {
	p := bottlenecks("Tiling")
	p.Resources = slices.Insert(p.Resources, 0, project.Resource{ID: 9, Name: "Director", Rate: 90, Skills: map[string]int{"Tiling": 1}})
	wantText(t, advise(t, p, solver.Options{}, allBut(Train)...), "If Tiling novice goes", "You gain the same if Director goes")
}

func TestAnAbsenceALagAndALinkAreEachTried(t *testing.T) {
	p := &project.Project{
		Resources: []project.Resource{{ID: 1, Name: "Mason", Away: []project.Period{{From: 0, To: 3, Note: "Course"}}}, {ID: 2, Name: "Painter"}},
		Tasks: []project.Task{
			{ID: 1, Name: "Wall", Hours: 8, People: []int{1}},
			{ID: 2, Name: "Paint", Hours: 4, People: []int{2}, After: []project.Link{{Task: 1, Lag: 2}}}},
	}
	wantText(t, advise(t, p, solver.Options{}),
		"Must “Paint” wait for “Wall”? If not, the project ends 6 hours sooner",
		"If Mason is not away from hour 0 to hour 3 (Course), the project ends 3 hours sooner",
		"Is the wait of 2 hours between “Wall” and “Paint” needed? If not, the project ends 2 hours sooner")
}

func TestGainsAreAgainstTheBestPlanAndNotTheUsersOwn(t *testing.T) {
	slow := &project.Schedule{Name: "Mine", Assignments: []project.Assignment{{Task: 1, Resource: 1}, {Task: 2, Resource: 1, Start: 20}}}
	wantText(t, advise(t, bottlenecks("Tiling"), solver.Options{From: slow}), "ends 8 hours sooner", "Solving again already beats “Mine”")
}

func TestTheAdviceIsTheSameOnAnyNumberOfCores(t *testing.T) {
	if one, four := advise(t, example(t), solver.Options{Workers: 1}), advise(t, example(t), solver.Options{Workers: 4}); textOf(one) != textOf(four) {
		t.Errorf("%s\n\ndiffers from\n\n%s", textOf(one), textOf(four))
	}
}

func TestAStoppedSearchKeepsItsListAndCanGoOn(t *testing.T) {
	p := example(t)
	adviser, _ := New(p, solver.Options{Time: time.Hour})
	ctx, stop := context.WithCancel(t.Context())
	r, err := adviser.Advise(ctx, nil, func(r *Report) {
		if r.Options != nil {
			stop()
		}
	})
	if stop(); err != nil || !r.Cut || r.Options == nil {
		t.Fatalf("got %+v, %v", r, err)
	}
	keepsItsPromises(t, p, solver.Options{}, r)
	if r, err = adviser.Advise(t.Context(), nil, nil); err != nil || r.Cut || r.Options[0].Duration != advise(t, p, solver.Options{}).Options[0].Duration {
		t.Errorf("going on gave %v:\n%s", err, textOf(r))
	}
	adviser, _ = New(p, solver.Options{})
	if r, err = adviser.Advise(ctx, nil, nil); err != nil || !r.Cut || r.Futile != nil || strings.Contains(textOf(r), "No schedule was found") {
		t.Errorf("stopped at once, it gave %v:\n%s", err, textOf(r))
	}
}

func TestAFinishedProjectGetsNoAdvice(t *testing.T) {
	p := bottlenecks("Tiling")
	for i := range p.Tasks {
		p.Tasks[i].Progress = project.Progress{Start: project.At(0), Finish: project.At(8)}
	}
	if _, err := New(p, solver.Options{}); err == nil || !strings.Contains(err.Error(), "every task is done") {
		t.Errorf("got %v", err)
	}
}
