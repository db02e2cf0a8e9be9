package workspace

import (
	"testing"

	"skillplan/project"
	"skillplan/solver"
)

func oneTask() *project.Project {
	return &project.Project{
		Tasks:     []project.Task{{ID: 1, Hours: 8, Skill: "Go"}},
		Resources: []project.Resource{{ID: 1, Rate: 10, Skills: map[string]int{"Go": 0}}},
	}
}

func TestChangesLeaveEarlierStatesAlone(t *testing.T) {
	w := New(Opened(oneTask(), nil))
	plan := Kept{Schedule: project.Schedule{Name: "Soonest"}, Result: &solver.Result{}}
	w.Add(plan)
	first := w.State()
	w.Saved(first, "one.skillplan")
	if w.State().Unsaved() {
		t.Error("the only plan is saved, yet the mark stays")
	}
	w.Add(plan)
	if len(first.Kept) != 1 || !first.Unsaved() || first.Selected.Schedule.Name != "Soonest" {
		t.Errorf("the first state became %+v", first)
	}
	if name := w.State().Selected.Schedule.Name; name != "Soonest (2)" {
		t.Errorf("the second plan is called %q", name)
	}
}

func TestOnlyANewProjectEndsTheLifetime(t *testing.T) {
	w := New(Opened(oneTask(), nil))
	lifetime := w.Lifetime()
	w.Add(Kept{})
	if lifetime.Err() != nil {
		t.Error("adding a plan ended the lifetime")
	}
	w.Replace(Opened(oneTask(), nil))
	if lifetime.Err() == nil || w.Lifetime().Err() != nil {
		t.Error("a new project must end the old lifetime and start another")
	}
}
