package gui

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"skillplan/gui/internal/workspace"
	"skillplan/project"
)

func withTinyChart(t *testing.T) *user {
	u := withTiny(t)
	u.Solve()
	u.sees("Shortest possible")
	u.Visualise()
	return u
}

// dragToRowOf drags a task straight up or down, to the row of another.
func (u *user) dragToRowOf(task, other int) {
	chart := u.visualiser.Chart
	from, _ := chart.Locate(task)
	row, _ := chart.Locate(other)
	by := fyne.NewDelta(0, row.Y-from.Y)
	chart.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: from.Add(by)}, Dragged: by})
	chart.DragEnd()
}

func TestDragPinsAndSolveAgainSaysWhatItCost(t *testing.T) {
	u := withTinyChart(t)
	before := u.State()
	u.dragToRowOf(3, 1)
	u.sees("Person 1 has two tasks at once", "Pinned to Person 1 and hour 0", "1 pin")
	state := u.State()
	if pin := state.Project.Tasks[2].Pin; pin != (project.Pin{Resource: 1, Timed: true}) || state.Selected.Schedule.Name != "Adjusted" {
		t.Errorf("the pin is %+v, in %s", pin, state.Selected.Schedule.Name)
	}
	if before.Pins() != 0 || before.Project.Cost(&state.Kept[0].Schedule) != 200 {
		t.Error("the drag changed the earlier project or the solved schedule")
	}
	u.tap("Solve again")
	u.sees("Against “Soonest”: 5 hours longer, 50 cheaper.")
	u.wantTab("Visualiser")
	u.tap("Unpin")
	if u.State().Pins() != 0 {
		t.Error("the task is still pinned")
	}
}

func TestEachDropIsOneStepAndUpdatesAdjusted(t *testing.T) {
	u := withTinyChart(t)
	u.visualiser.Chart.OnMove(project.Assignment{Task: 3, Resource: 2, Start: 13})
	u.sees("No rule is broken. Against “Soonest”: 8 hours longer, the same cost.")
	u.dragToRowOf(1, 3)
	u.sees("does not have that skill", "2 pins")
	if n := len(u.State().Kept); n != 2 {
		t.Errorf("there are %d schedules, want the solved and the adjusted", n)
	}
	u.Undo()
	u.sees("8 hours longer", "1 pin")
	u.tap("Unpin all")
	if u.State().Pins() != 0 {
		t.Error("a pin is left")
	}
}

func TestSearchVisitsWhatItFinds(t *testing.T) {
	u := withTinyChart(t)
	for query, want := range map[string]int{"task 2": 2, "PERSON 2": 3, "nothing": 0} {
		u.visualiser.Chart.Select(0)
		u.visualiser.Find()
		test.Type(u.Window.Canvas().Focused(), query)
		u.press(fyne.KeyReturn)
		if got := u.visualiser.Chart.Selected(); got != want {
			t.Errorf("%q selects task %d, want %d", query, got, want)
		}
		u.press(fyne.KeyEscape)
	}
}

func TestProgressIsRecordedFromTheChart(t *testing.T) {
	u := withTinyChart(t)
	u.visualiser.Chart.Select(3)
	answer := func(text string) {
		test.Type(u.Window.Canvas().Focused(), text)
		u.press(fyne.KeyReturn)
	}
	u.tap("Done…")
	answer("7")
	u.sees("Done, from hour 0 to 7", "By Person 2")
	u.Undo()
	u.tap("Started…")
	answer("lots")
	u.sees("is no duration")
	answer("2h")
	u.sees("2 hours left", "Under way since hour 0")
	u.tap("Not started")
	if past := u.State().Project.Tasks[2].Progress; past.Start.Given {
		t.Errorf("the progress is still %+v", past)
	}
}

func TestDraggingOneOfACrewHandsOverOnlyTheirPlace(t *testing.T) {
	u := withTinyChart(t)
	p := &project.Project{
		Resources: []project.Resource{{ID: 1, Rate: 10}, {ID: 2, Rate: 20}, {ID: 3, Rate: 30}},
		Tasks:     []project.Task{{ID: 1, Hours: 4, Needs: []project.Need{{Count: 2}}}, {ID: 2, Hours: 1}},
	}
	kept := workspace.NewKept(p, project.Schedule{Name: "Crew", Assignments: []project.Assignment{{Task: 1, Resource: 1}, {Task: 1, Resource: 2}, {Task: 2, Resource: 3, Start: 9}}})
	state := u.State()
	state.Project, state.Kept, state.Selected = p, []*workspace.Kept{&kept}, &kept
	u.Replace(state)
	u.dragToRowOf(1, 2)
	u.sees("By a crew of 2, for 200:", "Person 3: 4 h, 120", "Person 2: 4 h, 80")
}

func TestAStretchAndALinkAreSolvedAroundAndUndone(t *testing.T) {
	u := withTinyChart(t)
	before, chart := u.State(), u.visualiser.Chart
	chart.OnStretch(3, chart.Layout().Find(3).Finish+2)
	u.sees("Task 3: 7 hours, in place of 5 hours.")
	u.Undo()
	chart.OnLink(2, 3)
	u.sees("Task 3 now waits for Task 2.")
	u.tap("Solve again")
	u.sees("Shortest possible")
	u.wantTab("Visualiser")
	if l := chart.Layout(); l.Find(3).Start != l.Find(2).Finish {
		t.Error("the new schedule does not keep the link")
	}
	menu := chart.Menu(3)
	menu[len(menu)-1].Action()
	u.sees("Task 3 no longer waits for Task 2.")
	for range 3 {
		u.Undo()
	}
	if !u.State().SameWork(before) {
		t.Error("three undos did not lead back")
	}
}

func TestAPlanWithoutPeopleIsShownByTask(t *testing.T) {
	u := withTinyChart(t)
	staffed := u.State()
	u.Replace(workspace.Opened(&project.Project{Tasks: []project.Task{{ID: 1, Hours: 4, People: []int{}}}},
		[]project.Schedule{{Assignments: []project.Assignment{{Task: 1}}}}))
	if !u.visualiser.Chart.Layout().Options.ByTask {
		t.Error("the rows are by person")
	}
	if u.Replace(staffed); u.visualiser.Chart.Layout().Options.ByTask {
		t.Error("the rows stay by task for a plan with people")
	}
}

func TestTheSidebarsButtonsWrap(t *testing.T) {
	u := withTinyChart(t)
	u.Window.Resize(fyne.NewSize(1280, 720))
	u.visualiser.Chart.Select(3)
	u.tap("Started…")
	test.Type(u.Window.Canvas().Focused(), "2h")
	u.press(fyne.KeyReturn)
	if _, err := u.Change(func(d *workspace.Draft) error { d.Tasks[2].Pin.Resource = 2; return nil }); err != nil {
		t.Fatal(err)
	}
	u.visualiser.Chart.Select(3)
	unpin := u.button("Unpin")
	for _, row := range inView[*fyne.Container](u) {
		if end := unpin.Position().Add(unpin.Size()); slices.Contains(row.Objects, fyne.CanvasObject(unpin)) && (end.X > row.Size().Width || end.Y > row.Size().Height) {
			t.Errorf("Unpin ends at %v, in a room of %v", end, row.Size())
		}
	}
}
