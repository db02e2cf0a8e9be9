package gui

import (
	"reflect"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/grid"
	"skillplan/project"
)

// enterCells pastes text at a cell of the grid in view.
func (u *user) enterCells(row, column int, text string) {
	inView[*grid.Grid](u)[0].Select(row, column)
	clipboard := test.NewClipboard()
	clipboard.SetContent(text)
	u.Window.Canvas().Focused().(fyne.Shortcutable).TypedShortcut(&fyne.ShortcutPaste{Clipboard: clipboard})
}

func (u *user) wantEqual(what string, got, want any) {
	u.t.Helper()
	if !reflect.DeepEqual(got, want) {
		u.t.Errorf("%s: got %+v, want %+v", what, got, want)
	}
}

func TestCalendarMovesDatedAbsencesAndTheDeadline(t *testing.T) {
	u := withTiny(t)
	u.page("Project info")
	u.fill("The deadline", "2027-01-15")
	u.sees("Not applied. The deadline is given as a date")
	u.page("Calendar")
	u.fill("The start date", "03/04/2027")
	u.sees("could be 3 April or 4 March")
	u.fill("The start date", "2027-01-11") // a Monday
	u.page("Project info")
	u.fill("The deadline", "2027-01-15")
	u.page("Bookings")
	u.fill("The booking's start", "2027-01-14")
	u.fill("The booking's end", "2027-01-14")
	u.tap("Add")
	hours := func(p *project.Project) []int { return []int{p.Resources[0].Away[0].From, p.Deadline} }
	before := u.State().Project
	u.wantEqual("a full week", hours(before), []int{24, 40})

	u.page("Calendar")
	u.fill("Monday", "13:00-09:00")
	u.sees("Not applied. The working times of Monday")
	u.fill("Monday", "09:00-13:00")
	u.wantEqual("a short Monday", hours(u.State().Project), []int{20, 36})
	u.fill("The holidays", "2027-01-13..2027-01-12")
	u.tap("Add")
	u.sees("before they start")
	u.fill("The holidays", "2027-01-12..2027-01-13")
	u.tap("Add")
	u.wantEqual("two holidays", hours(u.State().Project), []int{4, 20})
	inView[*widget.List](u)[0].Select(0)
	u.tap("Remove")
	u.wantEqual("no holidays", hours(u.State().Project), []int{20, 36})
	u.wantEqual("the earlier project", hours(before), []int{24, 40})
}

func TestPeopleArePastedWholeOrNotAtAll(t *testing.T) {
	u := withTiny(t)
	u.page("People")
	u.enterCells(2, 0, "Tester 1\t$30\t\tGo:2, SQL\t8..16\nTester 2\tmuch")
	u.sees("Not applied. For Tester 2, the rate")
	u.enterCells(2, 0, "Tester 1\nTester 2\t-5")
	u.sees("Not applied. Tester 2 has the rate -5")
	u.wantEqual("people after a refusal", len(u.State().Project.Resources), 2)
	u.enterCells(2, 0, "Tester 1\t$30\t\tGo:2, SQL\t8..16\nTester 2\t5")
	u.wantEqual("the pasted person", u.State().Project.Resources[2],
		project.Resource{ID: 3, Name: "Tester 1", Rate: 30, Skills: map[string]int{"Go": 2, "SQL": 0}, Away: []project.Period{{From: 8, To: 16}}})
	u.menu("Undo")
	u.wantEqual("people after an undo", len(u.State().Project.Resources), 2)
}

func TestEditingAbsencesKeepsNotesAndDeletingAPersonFreesTheirTasks(t *testing.T) {
	u := withTiny(t)
	p := u.State().Project.Clone()
	p.Resources[1].Away = []project.Period{{From: 1, To: 2, Note: "Course"}, {From: 5, To: 6, Note: "Leave"}}
	p.Tasks[0].People, p.Tasks[1].People = []int{1, 2}, []int{}
	p.Tasks[2].People, p.Tasks[2].Pin = []int{2}, project.Pin{Resource: 2}
	u.Edit(p)
	u.page("People")
	u.enterCells(1, 4, "5..6, 8..9")
	u.wantEqual("absences", u.State().Project.Resources[1].Away, []project.Period{{From: 5, To: 6, Note: "Leave"}, {From: 8, To: 9}})
	u.tap("Delete row")
	tasks := u.State().Project.Tasks
	u.wantEqual("named people", [][]int{tasks[0].People, tasks[1].People, tasks[2].People}, [][]int{{1}, {}, nil})
	u.wantEqual("the pin", tasks[2].Pin, project.Pin{})
	u.wantEqual("the earlier project", p.Tasks[0].People, []int{1, 2})
}

func TestASkillIsRenamedForPeopleAndTasks(t *testing.T) {
	u := withTiny(t)
	before := u.State().Project
	u.page("Skills")
	u.tap("Rename a skill…")
	if u.press(fyne.KeyEscape); u.InDialog() {
		t.Fatal("Escape in the field left the dialog up")
	}
	u.tap("Rename a skill…")
	u.choose("Q0")
	u.fill("The skill's new name", "Welding")
	u.answer("Rename")
	now := u.State().Project
	u.wantEqual("the task's skill", now.Tasks[0].Skill, "Welding")
	u.wantEqual("the level", now.Resources[0].Skills["Welding"], before.Resources[0].Skills["Q0"])
	u.wantEqual("the problems", len(u.State().Problems), 0)
	u.wantEqual("the earlier project", before.Tasks[0].Skill, "Q0")
}

func TestSkillsGridMarksWhatNobodyHas(t *testing.T) {
	u := withTiny(t)
	before := u.State().Project
	u.page("Skills")
	u.enterCells(0, 1, "0")
	u.sees("Task 1 needs Q0 at level 1 or higher, which nobody has")
	u.fill("The new skill", "Go")
	u.tap("Add skill")
	u.enterCells(1, 1, "2\t\tyes")
	u.wantEqual("levels", u.State().Project.Resources[1].Skills, map[string]int{"Q0": 2, "Go": 0})
	u.wantEqual("the earlier project", before.Resources[1].Skills, map[string]int{"Q1": 1})
	u.sees("Type yes") // the help is back in the problem's place
}
