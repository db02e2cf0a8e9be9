package workspace

import (
	"testing"

	"skillplan/project"
)

// chain has Draw (1), Build (2) and Paint (3), of four hours each, which the fitter does in turn.
func chain(edit func(*project.Project)) *Workspace {
	p := &project.Project{
		Resources: []project.Resource{{ID: fitter}},
		Tasks: []project.Task{{ID: 1, Name: "Draw", Hours: 4}, {ID: 2, Name: "Build", Hours: 4, After: []project.Link{{Task: 1}}},
			{ID: 3, Name: "Paint", Hours: 4}},
	}
	edit(p)
	return New(Opened(p, []project.Schedule{{Assignments: []project.Assignment{
		{Task: 1, Resource: fitter}, {Task: 2, Resource: fitter, Start: 20}, {Task: 3, Resource: fitter, Start: 40},
	}}}))
}

func TestStretchFindsTheLengthThatEndsThere(t *testing.T) {
	away := func(p *project.Project) { p.Resources[0].Away = []project.Period{{From: 6, To: 12}} }
	for name, c := range map[string]struct {
		edit         func(*project.Project)
		finish, want int
	}{
		"plain":                {func(*project.Project) {}, 10, 10},
		"before its start":     {func(*project.Project) {}, -5, 1},
		"at half the pace":     {func(p *project.Project) { p.Resources[0].Speed = 50 }, 10, 5},
		"over an absence":      {away, 14, 8},
		"early in the absence": {away, 8, 6},
	} {
		w := chain(c.edit)
		if err := w.Stretch(1, c.finish); err != nil {
			t.Fatal(name, err)
		}
		wantEqual(t, name, w.State().Project.Tasks[0].Hours, c.want)
		w.Undo()
		wantEqual(t, name+", undone", w.State().Project.Tasks[0].Hours, 4)
	}
}

func TestStretchKeepsTheRangeAndThePast(t *testing.T) {
	w := chain(func(p *project.Project) {
		p.Status, p.Tasks[0].Progress = project.At(4), project.Progress{Start: project.At(0), Finish: project.At(3), By: []int{fitter}}
		p.Tasks[1].Progress = project.Progress{Start: project.At(3), Remaining: 3, By: []int{fitter}}
		p.Tasks[2].Low, p.Tasks[2].High = project.Amount{Given: true, Steps: 3}, project.Amount{Given: true, Steps: 5}
	})
	wantRefusal(t, w.Stretch(1, 9), "Draw is done")
	wantRefusal(t, w.Stretch(3, 1<<29), "Paint")
	if err := w.Stretch(2, 23); err != nil || w.CanUndo() {
		t.Errorf("a stretch to the same end made a change, or failed: %v", err)
	}
	for id, finish := range map[int]int{2: 26, 3: 48} {
		if err := w.Stretch(id, finish); err != nil {
			t.Fatal(err)
		}
	}
	build, paint := w.State().Project.Tasks[1], w.State().Project.Tasks[2]
	wantEqual(t, "spent and left", []int{build.Spent(), build.Remaining()}, []int{1, 6})
	wantEqual(t, "the range", []int{paint.Low.Steps, paint.Hours, paint.High.Steps}, []int{3, 8, 8})
}

func TestLinksAreDrawnRefusedAndRemoved(t *testing.T) {
	w := chain(func(*project.Project) {})
	opened := w.State()
	if err := w.Link(3, 1); err != nil {
		t.Fatal(err)
	}
	wantEqual(t, "the links", w.State().Project.Tasks[0].After, []project.Link{{Task: 3}})
	wantEqual(t, "the schedule's validity", w.State().Selected.Report.Valid(), false)
	wantRefusal(t, w.Link(2, 3), "in a circle")
	wantRefusal(t, w.Link(1, 2), "Build waits for Draw already")
	wantRefusal(t, w.Link(2, 2), "itself")
	wantRefusal(t, w.Link(9, 2), "no task 9")
	if err := w.Unlink(3, 1); err != nil {
		t.Fatal(err)
	}
	wantEqual(t, "the tasks", w.State().Project.Tasks, opened.Project.Tasks)
	w.Undo()
	w.Undo()
	wantEqual(t, "all undone", w.State().SameWork(opened), true)
}
