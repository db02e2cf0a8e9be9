package gui

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2/widget"

	"skillplan/project"
)

func TestReplanningOffersBothPlans(t *testing.T) {
	u := withSlip(t)
	u.sees("against “Baseline”")
	u.tap("Solve")
	u.sees("Ends at hour 16 with nobody's work changed, or at hour 14 if this task changes hands.", "Index\nEditor, in place of Writer")
	u.wantSchedules("Baseline", "Fewest changes", "Soonest")
	u.tap("For each person")
	u.sees("Lost\nIndex", "to Editor", "Gained\nIndex", "from Writer")
	u.tap("Back")
	u.tap("Choose the fewest changes")
	u.sees("\n16 hours\n", "no task changes hands and 2 move", "Draft\nWriter\nends 6 hours later")
	u.tap("Hand over 1 task")
	u.sees("\n14 hours\n")
	u.Undo()
	u.wantSchedules("Baseline")
}

func TestPlanningAfreshLastsUntilTheNextEdit(t *testing.T) {
	u := withSlip(t)
	inView[*widget.RadioGroup](u)[1].SetSelected("Plan afresh")
	u.tap("Solve")
	u.sees("Shortest possible")
	u.wantSchedules("Baseline", "Soonest")
	p := u.State().Project.Clone()
	p.Name = "Handbook"
	u.Edit(p)
	u.tap("Solve")
	u.sees("Against “Soonest”, no task changes hands and no start moves.")
}

func TestOnlyAnAgreedScheduleIsKeptToByDefault(t *testing.T) {
	u := withTinySolved(t)
	u.sees("Anybody's work may change")
	if err := u.Move(2, project.Assignment{Task: 3, Resource: 2, Start: 2}); err != nil {
		t.Fatal(err)
	}
	u.sees("against “Adjusted”")
	u.goal("Show the trade-off")
	u.sees("always plans afresh")
}

func TestEachWeeksScheduleIsNamedForItsStatusDate(t *testing.T) {
	u := newUser(t)
	u.menu("Open project", u.file("shed.skillplan", `{"format": "skillplan", "version": 2, "start": "2027-01-04", "status_date": "2027-01-11",
		"resources": [{"id": 1}], "tasks": [{"id": 1, "name": "Paint", "hours": 8, "pin": {"start": 48}}]}`))
	u.sees("Opened shed.skillplan")
	u.tap("Solve")
	u.sees("Shortest possible")
	u.wantSchedules("Soonest as of 11 Jan")

	u.menu("Update from a file", u.file("week.csv", "Name,Duration\nPaint,8h\n"))
	u.sees("Update from week.csv")
	u.fill("The status date", "2027-01-18")
	u.sees("its start is no longer pinned", "Released 1 pin")
}

func TestAnOldScheduleKeepsItsFiguresAndTheChangesCanTakeMoreRoom(t *testing.T) {
	u := withSlip(t)
	u.tap("Solve")
	u.sees("Baseline\nBaseline\n10 hours\n300.00", "Why not sooner?")
	u.tap("Show all")
	if strings.Contains(u.screen(), "Why not sooner?") {
		t.Error("the figures still take their room")
	}
	u.tap("Side by side")
	u.sees("finishes 4 hours later and costs 100 more", "the thin bars are A: 10 hours")
}

func TestAnAbsenceIsRecordedOnTheProgressPage(t *testing.T) {
	u := withSlip(t)
	u.page("Progress")
	u.tap("Record an absence…")
	lists := inView[*widget.Select](u)
	lists[len(lists)-1].SetSelectedIndex(1)
	u.fill("The first day away", "2")
	u.fill("The last day away", "4")
	u.fill("The reason", "sick")
	u.answer("Record")
	u.wantEqual("absences", u.State().Project.Resources[1].Away, []project.Period{{From: 2, To: 4, Note: "sick"}})
}
