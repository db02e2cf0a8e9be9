package advice

import (
	"testing"

	"skillplan/project"
	"skillplan/solver"
)

func TestAHireSaysWhoseWorkItTakes(t *testing.T) {
	p := &project.Project{
		Resources: []project.Resource{{ID: 1, Name: "Electrician", Speed: 50, Skills: map[string]int{"Wiring": 0}}},
		Tasks:     []project.Task{{ID: 1, Hours: 8, Skill: "Wiring"}, {ID: 2, Hours: 8, Skill: "Wiring", After: []project.Link{{Task: 1}}}},
	}
	wantText(t, advise(t, p, solver.Options{}, allBut(Hire)...),
		"one more person with Wiring, the project", "The hire takes over 2 tasks from Electrician, which leaves Electrician with no work.")
	wantText(t, advise(t, bottlenecks("Go"), solver.Options{}, allBut(Hire)...), "The hire takes over 1 task from Go expert.")
}

func TestADroppedLinkSaysWhatElseItFrees(t *testing.T) {
	p := &project.Project{Resources: []project.Resource{{ID: 1}, {ID: 2}}, Tasks: []project.Task{
		{ID: 1, Name: "Test", Hours: 40, People: []int{1}},
		{ID: 2, Name: "Accept", Hours: 8, People: []int{2}, After: []project.Link{{Task: 1}}},
		{ID: 3, Name: "Go live", Hours: 8, People: []int{2}, After: []project.Link{{Task: 2}}},
	}}
	wantText(t, advise(t, p, solver.Options{}, allBut(Link)...), "Must “Accept” wait for “Test”?", "Mind that “Go live” would also start before the end of “Test”.")
	p.Tasks = append(p.Tasks, project.Task{ID: 4, Name: "Build", Hours: 4, People: []int{1}})
	p.Tasks[0].After = []project.Link{{Task: 4}}
	wantText(t, advise(t, p, solver.Options{}, allBut(Link)...), "Mind that “Accept” would also start before the end of “Build”, and that “Go live” would")
}

func TestADroppedLinkComesAfterWhatGainsNearlyAsMuch(t *testing.T) {
	option := func(kind Kind, duration int) Option {
		return Option{Plan: Plan{Duration: duration}, Changes: []*Change{{Kind: kind}}}
	}
	options := []Option{option(Link, 60), option(Hire, 60), option(Train, 70), option(Absence, 90)}
	aim{}.linksLast(options, &Plan{Duration: 100})
	for i, want := range []Kind{Hire, Train, Link, Absence} {
		if got := options[i].Changes[0].Kind; got != want {
			t.Errorf("option %d is of the kind %s, want %s", i+1, got, want)
		}
	}
}

func TestTrainingSaysWhomItLeavesWithNoWork(t *testing.T) {
	p := &project.Project{
		Resources: []project.Resource{{ID: 1, Name: "Electrician", Speed: 50, Skills: map[string]int{"Wiring": 2}}, {ID: 2, Name: "Fitter", Skills: map[string]int{"Wiring": 1}}},
		Tasks:     []project.Task{{ID: 1, Hours: 8, Skill: "Wiring", Level: 2}},
	}
	wantText(t, advise(t, p, solver.Options{}, allBut(Train)...), "The plan leaves Electrician with no work.")
}
