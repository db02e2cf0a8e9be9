package gui

import (
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/workspace"
	"skillplan/project"
)

func TestThePickerBuildsACrew(t *testing.T) {
	u := withNewProject(t)
	u.typeCells("Move\n")
	u.page("People")
	u.enterCells(0, 0, "Driver\nPorter")
	u.page("Equipment")
	u.enterCells(0, 0, "Van\t2")
	u.page("Tasks")
	u.goToCell(0, 0)
	u.tap("Choose who…")
	u.fill("How many", "0")
	u.sees("How many must be a whole number from 1")
	u.fill("How many", "2")
	choose := func(list int, option string) { inView[*widget.Select](u)[list].SetSelected(option) }
	choose(0, "Van")
	u.tap("Needed as well")
	choose(2, "Driver")
	u.sees("2 × Van + Driver")
	u.answer("OK")
	u.wantEqual("the needs", u.State().Project.Tasks[0].Needs, []project.Need{{People: []int{3}, Units: 200}, {People: []int{1}}})

	u.tap("Choose who…")
	u.tap("or…")
	choose(1, "Porter")
	u.sees("2 of Van or Porter + Driver")
	u.answer("Cancel")
	u.sees("2 × Van + Driver")
}

func TestFormsShowHoursWhenTheStepIsFiner(t *testing.T) {
	u := withTiny(t)
	u.page("Project info")
	u.fill("The deadline", "20.5")
	u.page("Bookings")
	u.fill("The booking's start", "1.25")
	u.fill("The booking's end", "3")
	u.tap("Add")
	u.sees("Hour 1.25", "Hour 3")
	u.page("Calendar")
	u.fill("Monday", "09:00-16:30")
	u.tap("Copy Monday to the other working days")
	u.sees("A day (1d) is 7.5 hours, and a week (1w) is 37.5")
	u.page("Project info")
	u.sees("20.5")
	p := u.State().Project
	u.wantEqual("step and deadline", []int{p.Step, p.Deadline}, []int{15, 82})
}

func TestAWeekIsRecordedInOneClick(t *testing.T) {
	today := workspace.Today
	workspace.Today = func() time.Time { return time.Date(2027, 3, 8, 0, 0, 0, 0, time.UTC) }
	t.Cleanup(func() { workspace.Today = today })
	u := newUser(t)
	u.menu("Open project", u.file("week.skillplan", `{"format": "skillplan", "version": 1, "name": "Week", "start": "2027-03-01",
		"resources": [{"id": 1, "name": "Designer"}], "tasks": [{"id": 1, "hours": 16}, {"id": 2, "hours": 32, "after": [1]}],
		"schedules": [{"name": "Agreed", "assignments": [{"task": 1, "resource": 1, "start": 0}, {"task": 2, "resource": 1, "start": 16}]}]}`))
	u.sees("Opened week.skillplan")
	u.page("Progress")
	u.tap("Freeze the baseline")
	u.sees("The baseline ends on Mon 8 Mar 2027")
	u.tap("All as planned up to today")
	u.sees("1 task is done, and 1 under way", "2027-03-02", "75%")
	u.fill("The status date", "2027-03-02")
	u.sees("Not applied. Task 1 has progress up to")
	u.goToCell(1, 0)
	u.tap("Done")
	u.sees("2027-03-08", "The status date is now Tue 9 Mar")
	u.menu("Undo")
	u.menu("Undo")
	u.wantEqual("the status date after undoing", u.State().Project.Status, project.Moment{})
}

func TestWhoAddsPeopleAndAsksAboutAList(t *testing.T) {
	u := withNewProject(t)
	u.typeCells("Move\t2d\t\tDriver\n")
	u.sees("Add Driver")
	u.press(fyne.KeyReturn)
	u.sees("Added Driver to the people")
	u.typeCells("Unload\t1d\t\tDriver, Porter\n")
	u.sees("One: Driver or Porter")
	u.dragSheet(desktop.MouseButtonPrimary, u.at("Together: Driver + Porter"))
	u.wantEqual("the needs", u.State().Project.Tasks[1].Needs, []project.Need{{People: []int{1}}, {People: []int{2}}})
	u.menu("Undo")
	p := u.State().Project
	u.wantEqual("people and needs after undoing", []int{len(p.Resources), len(p.Tasks[1].Needs)}, []int{1, 0})
}

func TestTheStartDateIsAmongTheDetails(t *testing.T) {
	u := withTiny(t)
	u.page("Project info")
	u.fill("The start date", "2027-03-01")
	u.sees("The last day, as")
	u.page("Calendar")
	u.sees("2027-03-01")
}
