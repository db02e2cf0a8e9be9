package workspace

import (
	"reflect"
	"testing"

	"skillplan/project"
)

// twoAndTwo has Design by the Designer, and then Build by the Developer, who is named for it and pinned.
func twoAndTwo() *Workspace {
	return New(Opened(&project.Project{
		Resources: []project.Resource{{ID: 1, Name: "Designer"}, {ID: 2, Name: "Developer"}},
		Tasks: []project.Task{
			{ID: 1, Name: "Design", Hours: 8},
			{ID: 2, Name: "Build", Hours: 4, After: []project.Link{{Task: 1}}, People: []int{2}, Pin: project.Pin{Resource: 2}},
		},
	}, []project.Schedule{{Name: "Agreed", Assignments: []project.Assignment{{Task: 1, Resource: 1}, {Task: 2, Resource: 2, Start: 8}}}}))
}

func mustChange(t *testing.T, w *Workspace, edit func(*Draft) error) (notices []string) {
	t.Helper()
	notices, err := w.Change(edit)
	if err != nil {
		t.Fatal(err)
	}
	return notices
}

func wantEqual[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s: got %+v, want %+v", what, got, want)
	}
}

func wantAssignments(t *testing.T, w *Workspace, want ...project.Assignment) {
	t.Helper()
	wantEqual(t, "the assignments", w.State().Selected.Schedule.Assignments, want)
}

func TestSchedulesAndLinksFollowSwappedIDs(t *testing.T) {
	w := twoAndTwo()
	before := w.State()
	mustChange(t, w, func(d *Draft) error { return d.Renumber(map[int]int{0: 2, 1: 1}) })
	wantAssignments(t, w, project.Assignment{Task: 2, Resource: 1}, project.Assignment{Task: 1, Resource: 2, Start: 8})
	wantEqual(t, "the link", w.State().Project.Tasks[1].After, []project.Link{{Task: 2}})
	wantEqual(t, "valid", w.State().Selected.Report.Valid(), true)
	wantEqual(t, "the earlier schedule", before.Schedules(), twoAndTwo().State().Schedules())
	wantEqual(t, "the earlier project", before.Project, twoAndTwo().State().Project)
}

func TestATakenIDIsRefused(t *testing.T) {
	w := twoAndTwo()
	for _, edit := range []func(*Draft) error{
		func(d *Draft) error { return d.Renumber(map[int]int{0: 2}) },
		func(d *Draft) error { return d.Renumber(map[int]int{0: 5, 1: 5}) },
		func(d *Draft) error { return d.AddTasks(1) },
		func(d *Draft) error { return d.AddTasks(5, 0, 5) },
	} {
		if _, err := w.Change(edit); err == nil || w.CanUndo() {
			t.Fatalf("an id was given twice: %+v", w.State().Project.Tasks)
		}
	}
}

func TestANewcomerInheritsNothing(t *testing.T) {
	w := twoAndTwo()
	notices := mustChange(t, w, func(d *Draft) error { d.DeleteResource(1); return nil })
	wantEqual(t, "the notices", notices, []string{"Anybody may now do 1 task that only Developer could."})
	mustChange(t, w, func(d *Draft) error { d.AddResource(); return nil })
	wantAssignments(t, w, project.Assignment{Task: 1, Resource: 1}, project.Assignment{Task: 2, Start: 8})
	wantEqual(t, "valid", w.State().Selected.Report.Valid(), false)
	wantEqual(t, "the task", w.State().Project.Tasks[1], project.Task{ID: 2, Name: "Build", Hours: 4, After: []project.Link{{Task: 1}}})
}

// A schedule from another file may name tasks and people that the project lacks.
func TestStrayAssignmentsGoToNoTaskAndNobody(t *testing.T) {
	w := twoAndTwo()
	w.Add(NewKept(w.State().Project, project.Schedule{Assignments: []project.Assignment{{Task: 1, Resource: 3}, {Task: 3, Resource: 1}, {Task: 7, Resource: 1}}}))
	mustChange(t, w, func(d *Draft) error {
		wantEqual(t, "the newcomer's id", d.Resources[d.AddResource()].ID, 4)
		if err := d.Renumber(map[int]int{1: 3}); err != nil {
			return err
		}
		return d.AddTasks(0, 7)
	})
	wantEqual(t, "the new task's id", w.State().Project.Tasks[2].ID, 8)
	wantAssignments(t, w, project.Assignment{Task: 1, Resource: 3})
}

func TestAProjectFromElsewhereDropsWhatItLacks(t *testing.T) {
	w := twoAndTwo()
	p := w.State().Project.Clone()
	p.Tasks[1], p.Resources[0].ID = project.Task{ID: 9, Hours: 1}, 5
	w.Edit(p)
	wantAssignments(t, w, project.Assignment{Task: 1})
}

func TestASlipIsRefusedAndATasksProblemIsNot(t *testing.T) {
	w := twoAndTwo()
	if _, err := w.Change(func(d *Draft) error { d.Resources[0].Rate = -1; return nil }); err == nil || w.CanUndo() {
		t.Error("a negative rate was taken")
	}
	mustChange(t, w, func(d *Draft) error { d.Tasks[0].Skill = "Welding"; return nil })
	wantEqual(t, "problems", len(w.State().Problems), 1)
}
