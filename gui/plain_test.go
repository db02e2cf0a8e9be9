package gui

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"skillplan/gui/internal/preferences"
)

func TestTheChoiceToLeaveOutCostsIsRememberedAndHoldsForEveryPage(t *testing.T) {
	u := withTinySolved(t)
	u.menu("Leave out costs and reasons for absence")
	if !preferences.Load(u.home).NoCosts || !findItem("Leave out costs and reasons for absence", u.Window.MainMenu().Items...).Checked {
		t.Fatal("the choice was not kept, or is not ticked")
	}
	path := filepath.Join(t.TempDir(), "plan.html")
	u.menu("Whole plan as a web page (.html)…", path)
	u.sees("Exported")
	if page, err := os.ReadFile(path); err != nil || strings.Contains(string(page), "Cost") || strings.Contains(string(page), "Rate") || strings.Contains(string(page), "is valid") {
		t.Errorf("the page has costs or a word for its author, or %v", err)
	}
	u.menu("The status report (.pdf)…", filepath.Join(t.TempDir(), "status.pdf"))
	u.sees("status.pdf")
}

func TestImportIsInTheFileMenu(t *testing.T) {
	u := newUser(t)
	u.menu("Import…", u.file("plan.csv", "Task,Duration\nPaint,2d\n"))
	u.sees("Paint")
}

func TestABareNumberIsInTheUnitOfTheOtherDurations(t *testing.T) {
	u := withNewProject(t)
	u.typeCells("A\t1d\nB\t2d\nC\t3\n")
	u.sees("was taken as days")
	u.typeCells("D\t1.5d\n")
	u.sees("3d", "1.5d")
	u = withNewProject(t)
	u.typeCells("A\t5h\nB\t12\nC\t3\n")
	u.sees("12h", "3h")
}

func TestASkillAtLevelZeroIsItsNameAndTheFooterCountsAWholeCrew(t *testing.T) {
	u := withNewProject(t)
	u.page("People")
	u.enterCells(0, 0, "Fitter\t10\t\tCarpentry, Glazing:2\nJoiner")
	u.sees("Carpentry, Glazing:2")
	u.page("Tasks")
	u.enterCells(0, 1, "Lift\t5h\t\tFitter + Joiner")
	u.sees("10 hours of work")
}

func TestTheChosenOrderOfDayAndMonthHoldsAtTheNextStart(t *testing.T) {
	u := newUser(t)
	u.menu("2 December")
	u = userAt(t, u.home)
	u.menu("New project")
	u.page("Calendar")
	u.fill("The start date", "12/2/2027")
	u.wantEqual("the start", u.State().Project.Start.Format(time.DateOnly), "2027-12-02")
}

func TestTheStatusReportShowsWhatItsFileWillHold(t *testing.T) {
	u := withTinySolved(t)
	u.menu("Status report")
	u.sees("Work done")
	with := strings.Count(u.screen(), "there is no baseline")
	u.tick("Leave out costs and reasons for absence", true)
	u.wantEqual("the figures against the baseline", strings.Count(u.screen(), "there is no baseline"), with-1)
}

func TestTheComparisonShowsNoCostsWhenItsFileWillNot(t *testing.T) {
	u := withTinySolved(t)
	u.menu("Freeze as baseline")
	u.menu("What changed")
	u.sees("finishes at the same time and costs the same")
	u.tick("Leave out costs and reasons for absence", true)
	u.sees("finishes at the same time.")
}
