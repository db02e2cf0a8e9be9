package gui

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"skillplan/project"
)

// withBathrooms has solved two tasks of 8 hours that only the tiler, at 50, can do.
// The apprentice, at 20, is a level short.
func withBathrooms(t *testing.T) *user {
	u := newUser(t)
	u.menu("Open project", u.file("baths.skillplan", `{"format": "skillplan", "version": 2, "name": "Baths",
		"resources": [{"id": 1, "name": "Tiler", "rate": 50, "skills": {"Tiling": 2}}, {"id": 2, "name": "Apprentice", "rate": 20, "skills": {"Tiling": 1}}],
		"tasks": [{"id": 1, "name": "Upstairs", "hours": 8, "low": 8, "high": 8, "skill": "Tiling", "level": 2},
			{"id": 2, "name": "Downstairs", "hours": 8, "low": 8, "high": 28, "skill": "Tiling", "level": 2}]}`))
	u.sees("Opened baths.skillplan")
	u.menu("Solve")
	u.sees("Solved: Shortest possible")
	return u
}

const lastNote = "The figures leave out"

func (u *user) ruleOut(label string) {
	u.t.Helper()
	u.tap("Rule out")
	for _, item := range inView[*widget.PopUpMenu](u)[0].Items {
		if strings.Contains(test.RenderObjectToMarkup(item), label) {
			test.Tap(item.(pressable))
			return
		}
	}
	u.t.Fatalf("the menu has no %q", label)
}

func TestAdviceIsTriedAppliedAndUndone(t *testing.T) {
	u := withBathrooms(t)
	before := u.State().Project
	u.tap("How to do better")
	u.sees("Ways to end the project sooner", "If Apprentice goes from level 1 to 2 in Tiling, the project ends 8 hours sooner", "It costs 240 less. Both figures are proved.", lastNote)
	u.tap("Try it")
	u.sees("Now  ·  16 hours", "New  ·  8 hours", "Apprentice\n0\n8\n+8")
	if u.State().Project != before {
		t.Error("trying changed the project")
	}
	u.tap("Apply")
	u.sees("Applied: Apprentice trained in Tiling", "\n8 hours\n", "Shortest possible", "Why not sooner?")
	u.wantSchedules("Soonest", "Apprentice trained in Tiling")
	u.Undo()
	if u.wantSchedules("Soonest"); u.State().Project != before {
		t.Error("one undo did not bring the project back")
	}
}

func TestWhatIsRuledOutStaysOutUntilItIsAllowed(t *testing.T) {
	u := withBathrooms(t)
	u.menu("How to do better")
	u.sees(lastNote)
	u.ruleOut("this change")
	u.sees("Ruled out: Apprentice goes from level 1 to 2 in Tiling.", lastNote)
	u.tap("Try it")
	u.sees("New person for Tiling\n0\n8\n+8")
	u.tap("Back")
	u.ruleOut("taking on anybody")
	u.tap("Back")
	u.tap("How to do better")
	u.sees("No change was found that would end the project sooner.")
	u.tap("Allow again")
	u.sees("If Apprentice goes", "If you take on", lastNote)
}

func TestAdviceRescuesADeadlineThatCannotBeMet(t *testing.T) {
	u := withBathrooms(t)
	p := u.State().Project.Clone()
	p.Deadline = 10
	u.Edit(p)
	u.tap("Solve")
	u.sees("Can't be done")
	u.tap("How to do better")
	u.sees("It misses the deadline by 6 hours.", "Ways to meet the deadline", lastNote)
	u.tap("Apply")
	if plan := u.State().Selected; !plan.Report.Valid() || plan.Duration != 8 {
		t.Errorf("the new schedule is %+v", plan)
	}
}

func TestAdviceCanBeStoppedAndGoOn(t *testing.T) {
	u := newUser(t)
	u.menu("How to do better")
	u.tap("Stop")
	u.sees("The search ended before everything was tried")
	u.tap("Search on")
	u.sees("goes from level 1 to 2 in Back end")
}

// The 80% point of the triangle from 8 to 28 is 28 − √(0.2 × 400) = 19.06, and 8 fixed hours go with it.
func TestRiskGivesADateAndTheReportsGainIt(t *testing.T) {
	u := withBathrooms(t)
	hasLikely := func(name string) bool {
		path := filepath.Join(u.folder, name)
		u.menu("Whole plan as a web page", path)
		u.sees("Exported " + path)
		content, _ := os.ReadFile(path)
		return strings.Contains(string(content), "80% likely by")
	}
	if hasLikely("before.html") {
		t.Error("the report has a date that nobody asked for")
	}
	u.tap("What date can I promise?")
	u.sees("Promise hour 2", "50% likely by\n22 hours", "Downstairs\n8 to 28 hours\n100%")
	if !hasLikely("after.html") {
		t.Error("the report lacks the date")
	}
	u.menu("Status report")
	u.sees("Status: Baths", "80% likely by")
	u.menu("What date can I promise?")
	u.sees("Promise hour")
	if test.Tap(inView[*widget.Check](u)[0]); hasLikely("unticked.html") {
		t.Error("the report keeps the date")
	}
	if saved := u.Preferences.Likely; saved == nil || *saved {
		t.Error("the choice is not remembered")
	}
}

func TestRiskFollowsEditsAndRefusesABrokenSchedule(t *testing.T) {
	u := withBathrooms(t)
	u.tap("What date can I promise?")
	p := u.State().Project.Clone()
	p.Tasks[1].High.Steps, p.Deadline = 8, 16
	u.Edit(p)
	u.sees("Promise hour 16", "Chance of meeting the deadline\n100%")
	p = p.Clone()
	p.Resources[0].Away = []project.Period{{From: 0, To: 2}}
	u.Edit(p)
	u.sees("There is no date to promise yet", "Tiler")
}
