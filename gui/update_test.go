package gui

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2/widget"
)

const weekly = "Name,Duration,Status\nDraft,12h,Done\nProofread,2h,\n"

func TestUpdateShowsItsChangesAndIsOneUndo(t *testing.T) {
	u := withSlip(t)
	before := u.State()
	u.menu("Update from a file", u.file("week.csv", weekly))
	u.sees("1 task added, 1 changed, 2 not in the file and kept", "Proofread", "Not in the file, and kept")
	if !u.State().SameWork(before) {
		t.Fatal("the preview changed the project")
	}
	u.answer("Update")
	tasks := u.State().Project.Tasks
	if len(tasks) != 4 || !tasks[0].Done() || !slices.Equal(tasks[0].Progress.By, []int{1}) || tasks[3].Name != "Proofread" {
		t.Errorf("the tasks are %+v", tasks)
	}
	if u.Undo(); !u.State().SameWork(before) {
		t.Error("one undo did not take the update back")
	}
}

func TestUpdateDeletesOnlyWhenAsked(t *testing.T) {
	u := withSlip(t)
	u.menu("Update from a file", u.file("week.csv", weekly))
	u.sees("2 not in the file and kept")
	inView[*widget.Check](u)[1].SetChecked(true)
	u.answer("Update") // not before the preview has caught up
	u.sees("2 deleted")
	u.Add(*u.State().Selected) // as when a search ends behind the dialog
	u.answer("Update")
	u.until("the update", func() bool {
		if u.InDialog() {
			u.answer("Update")
		}
		return !u.InDialog()
	})
	if state := u.State(); len(state.Project.Tasks) != 2 || len(state.Kept) != 2 || len(state.Selected.Schedule.Assignments) > 1 {
		t.Errorf("the tasks are %+v, and the schedules %+v", state.Project.Tasks, state.Schedules())
	}
}

func TestUpdateRefusesProgressAfterTheStatusDate(t *testing.T) {
	u := newUser(t)
	before := u.State()
	u.menu("Update from a file", u.file("week.csv", "Name,Actual start,Actual finish\nAgree the scope,2027-01-04,2027-01-08\n"))
	u.sees("1 changed")
	u.fill("The status date", "2027-01-06")
	u.sees("can't be updated so", "week.csv, line 2")
	u.answer("Update")
	u.fill("The status date", "soon")
	u.sees("status date can't be read")
	if u.answer("Cancel"); !u.State().SameWork(before) {
		t.Error("the project was changed")
	}
}
