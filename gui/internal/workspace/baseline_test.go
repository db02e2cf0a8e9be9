package workspace

import (
	"slices"
	"testing"
	"time"

	"skillplan/project"
)

func oneDay() *Workspace {
	p := &project.Project{Start: time.Date(2027, 3, 1, 0, 0, 0, 0, time.UTC), Resources: []project.Resource{{ID: 1}}, Tasks: []project.Task{{ID: 1, Hours: 8}}}
	return New(Opened(p, []project.Schedule{{Name: "Link dropped", Assignments: []project.Assignment{{Task: 1, Resource: 1}}}}))
}

func TestTheFrozenScheduleTakesTheBaselinesName(t *testing.T) {
	w := oneDay()
	listed := func(err error, want ...string) {
		t.Helper()
		var names []string
		for _, plan := range w.State().Kept {
			names = append(names, plan.Schedule.Name)
		}
		if err != nil || !slices.Equal(names, want) || !w.State().Selected.IsBaseline {
			t.Fatalf("got %q and %v", names, err)
		}
	}
	listed(w.FreezeBaseline(), "Baseline")
	if _, err := w.Change(func(d *Draft) error { return d.SetStatus(project.On(d.Start.AddDate(0, 0, 1))) }); err != nil {
		t.Fatal(err)
	}
	w.Add(NewKept(w.State().Project, project.Schedule{Assignments: []project.Assignment{{Task: 1, Resource: 1, Start: 8}}}))
	listed(w.FreezeBaseline(), "Former baseline", "Baseline of 2 Mar 2027")
}

func TestTheCommentIsUnsavedWorkThatOutlastsAnUndo(t *testing.T) {
	w := oneDay()
	search := w.Lifetime()
	if w.SetComment("On track. "); !w.State().Unsaved() || search.Err() != nil {
		t.Fatal("a comment is to be saved, and is to end no search")
	}
	w.SetComment("")
	w.Delete(w.State().Selected)
	w.SetComment("On track. ")
	w.Undo()
	if got := Opened(w.State().Commented(), nil).Comment; got != "On track." {
		t.Errorf("got %q", got)
	}
}
