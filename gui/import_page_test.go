package gui

import (
	"errors"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"
	"github.com/xuri/excelize/v2"

	"skillplan/gui/internal/workspace"
)

// accept presses Import once the page has caught up with the choices.
func (u *user) accept() {
	u.t.Helper()
	u.until("the last reading", func() bool { u.answer("Import"); return !u.InDialog() })
}

func TestOddCellsAreMendedOrLeftOutOnTheImportPage(t *testing.T) {
	u := newUser(t)
	filler := strings.Repeat("Sweep,1h,\n", 70)
	u.menu("Open project", u.file("plan.csv", "Name,Duration,Predecessors\nDig,2h,\nFill,ages,1\n"+filler+"Rake,1h,after lunch\n"))
	u.sees("What will be imported", "Row 3, Duration: ", "(1 of 2)")
	u.fill("Cell", "soon")
	u.tap("Use this")
	u.sees(`"soon"`)
	u.fill("Cell", "3h")
	u.tap("Use this")
	u.sees("Row 74, Predecessors: ", "Rake")
	u.tap("Leave it out")
	u.sees("Click a cell to mend it", "1 link and 76 hours of work")
	u.accept()
	u.wantEqual("the mended duration", u.State().Project.Tasks[1].Hours, 3)
}

func TestRowsAreNumberedAsInASpreadsheet(t *testing.T) {
	u := newUser(t)
	// The note's three lines are one row, and so is the empty line.
	u.menu("Open project", u.file("plan.csv", "Name,Duration,Notes,Start,Finish\nDig,2h,\"deep\nand\nwide\"\n\nFill,ages\nRake,,,2027-03-01,2027-03-02\n"))
	u.sees("What will be imported", "Row 4, Duration: ", "Row 5: tasks with no duration")
}

func TestAnyCellCanBeChangedAndRestored(t *testing.T) {
	u := newUser(t)
	u.menu("Open project", u.file("plan.csv", "Name,Duration\nDig,2h\n"))
	click := func(text string) {
		for _, shown := range inView[*widget.RichText](u) {
			if shown.String() == text {
				test.TapCanvas(u.Window.Canvas(), fyne.CurrentApp().Driver().AbsolutePositionForObject(shown).AddXY(12, shown.Size().Height/2))
				return
			}
		}
		t.Fatalf("no cell shows %q", text)
	}
	u.sees("2 hours of work")
	click("2h")
	u.fill("Cell", "90 min")
	u.tap("Use this")
	u.sees("1.5 hours of work")
	click("90 min")
	u.tap("As in the file")
	u.sees("2 hours of work")
}

func TestOneTickFreesTheDates(t *testing.T) {
	for free, want := range map[bool]int{false: 40, true: 0} {
		u := newUser(t)
		u.menu("Open project", u.file("plan.csv", "Task,Start,Finish\nDig,2027-03-01,2027-03-01\nFill,2027-03-08,2027-03-08\n"))
		u.sees("1 task starts later", "ends on 8 March 2027")
		u.tick("Free the dates, so that no task is held to its start", free)
		u.accept()
		u.wantEqual("the earliest start", u.State().Project.Tasks[1].EarliestStart, want)
	}
}

func TestThePageNamesTheToolAndTakesAnEncodingAndADefaultDuration(t *testing.T) {
	u := newUser(t)
	u.menu("Open project", u.file("plan.csv", "Summary,Issue key,Issue id,Issue Type,Status\nCaf\xe9,WEB-1,10001,Task,To Do\n"))
	u.sees("Read as a Jira export", "Café", "guessed to be windows-1252")
	u.option("Cyrillic (windows-1251)", 0)
	u.fill("Default duration", "3h")
	u.sees("Cafй", "3 hours of work")
}

func TestAnotherSheetCanBeChosenOnTheImportPage(t *testing.T) {
	u := newUser(t)
	book, content := excelize.NewFile(), &strings.Builder{}
	_, err := book.NewSheet("Autumn")
	if err = errors.Join(err, book.SetSheetRow("Sheet1", "A1", &[]string{"Task", "Hours"}), book.SetSheetRow("Sheet1", "A2", &[]string{"Dig", "2"}),
		book.SetSheetCol("Autumn", "A1", &[]string{"Task", "Reap", "Store"}), book.Write(content)); err != nil {
		t.Fatal(err)
	}
	u.menu("Open project", u.file("plan.xlsx", content.String()))
	u.sees("Sheet of the tasks", "2 hours of work")
	u.option("Autumn", 0)
	u.sees("Reap", "16 hours of work")
	u.accept()
	u.wantEqual("the tasks", len(u.State().Project.Tasks), 2)
}

func TestWhatIsLeftIsPlannedFromTodayIfTheNewsIsRecent(t *testing.T) {
	clock := workspace.Today
	t.Cleanup(func() { workspace.Today = clock })
	for month, want := range map[time.Month]string{time.February: "3 March 2027", time.March: "8 March 2027", time.July: "3 March 2027"} {
		workspace.Today = func() time.Time { return time.Date(2027, month, 8, 0, 0, 0, 0, time.UTC) }
		u := newUser(t)
		u.menu("Open project", u.file("plan.csv", "Name,Duration,Actual start,Actual finish\nDig,2d,2027-03-01,2027-03-02\nFill,1d,,\n"))
		u.sees("Plan what is left from", "status date, "+want, "ends on "+want)
		u.fill("Plan what is left from", "soon")
		u.sees("This can't be imported yet")
		u.fill("Plan what is left from", "2027-03-15")
		u.sees("ends on 15 March 2027")
		u.accept()
		u.wantEqual("the status date", u.State().Project.Status.Step, 80)
	}
}

func TestTheWheelReachesEveryRowOfThePreview(t *testing.T) {
	u := newUser(t)
	u.menu("Open project", u.file("plan.csv", "Name,Duration,A,B,C,D,E,F\nDig,2h\n"+strings.Repeat("Sweep,1h\n", 300)+"Rake,1h\n"))
	u.sees("Dig")
	if rows := strings.Count(u.screen(), "Sweep"); rows > 30 {
		t.Errorf("%d rows are made, though few are in view", rows)
	}
	test.Scroll(u.Window.Canvas(), fyne.NewPos(400, 420), 0, -1e6)
	u.sees("Rake", "303")
}
