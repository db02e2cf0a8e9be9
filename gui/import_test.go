package gui

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"skillplan/format"
	"skillplan/gui/internal/projectfiles"
)

// option chooses from the nth drop-down list that offers it.
func (u *user) option(label string, nth int) {
	u.t.Helper()
	lists := slices.DeleteFunc(inView[*widget.Select](u), func(s *widget.Select) bool { return !slices.Contains(s.Options, label) })
	if nth >= len(lists) {
		u.t.Fatalf("only %d lists offer %q", len(lists), label)
	}
	lists[nth].SetSelected(label)
}

func (u *user) importTable(content string) {
	u.t.Helper()
	u.menu("Open project", u.file("plan.csv", content))
	u.sees("What will be imported")
	u.answer("Import")
	u.sees("Imported plan.csv")
}

func TestATableIsImportedAsTheUserMatchesIt(t *testing.T) {
	u := newUser(t)
	const content = "Name,Span,Skill,Earliest start\nDig,2,digging,\nFill,3,digging,03/04/2027\n"
	before, path := u.State().Project, u.file("plan.csv", content)
	u.menu("Open project", path)
	u.sees("What will be imported")
	u.fill("Start date", "soon")
	u.sees("This can't be imported yet", "Dig")
	u.KeyToDialog(&fyne.KeyEvent{Name: fyne.KeyReturn})
	if !u.InDialog() {
		t.Fatal("Enter imported a table with a fault")
	}
	u.option("Duration", 1)
	u.option("Days", 0)
	u.fill("Start date", "2027-03-01")
	u.answers <- u.file("team.csv", "Name,Rate,Skills\nDigger 1,10,digging\nDigger 2,20,digging\n")
	u.tap("Add a file of people…")
	u.sees("Digger 2", "with the day first, which is a guess")
	u.option("Day first", 0)
	u.until("the guess to go", func() bool { return !strings.Contains(u.screen(), "which is a guess") })
	u.sees("2 people, 0 links and 40 hours of work", "Starts on Monday 1 March 2027")
	if u.State().Project != before {
		t.Error("the open project changed before Import")
	}
	u.accept()
	u.sees("Imported plan.csv")

	u.menu("Save", filepath.Join(u.folder, "plan"))
	u.sees("Saved " + filepath.Join(u.folder, "plan.skillplan"))
	if now, _ := os.ReadFile(path); string(now) != content {
		t.Error("Save wrote to the imported file")
	}
}

func TestCancellingAnImportChangesNothing(t *testing.T) {
	u := newUser(t)
	before := u.State().Project
	u.Drop([]string{u.file("plan.csv", "Name,Duration,Colour\nDig,2h,red\n")})
	u.sees("Rounded, assumed or left out")
	if strings.Contains(u.screen(), u.folder) {
		t.Errorf("the report names the file's path:\n%s", u.screen())
	}
	u.answer("Cancel")
	if u.State().Project != before || len(u.Preferences.Recent) > 0 {
		t.Error("Cancel left a trace")
	}
}

func TestCancellingTheQuestionAfterImportKeepsTheChoices(t *testing.T) {
	u := withTinySolved(t)
	u.menu("Open project", u.file("plan.csv", "Name,Span,Assignee\nDig,2,Digger 1\n"))
	u.sees("Dig")
	u.option("Duration", 1)
	u.sees("16 hours of work")
	u.answer("Import")
	u.sees("Save your changes?")
	u.answer("Cancel")
	u.answer("Import")
	u.answer("Don't save")
	if hours := u.State().Facts.WorkHours; hours != 16 || !u.uncovered() {
		t.Errorf("want 16 hours of work and no dialog, got %d:\n%s", hours, u.screen())
	}
}

func TestPeopleInAGroupCanBePooled(t *testing.T) {
	u := newUser(t)
	u.menu("Open project", u.file("plan.xml", `<Project xmlns="http://schemas.microsoft.com/project">
<Tasks><Task><UID>1</UID><ID>1</ID><Name>Test</Name><Duration>PT8H0M0S</Duration></Task></Tasks>
<Resources><Resource><UID>1</UID><ID>1</ID><Name>Tester 1</Name><Type>1</Type><Group>QA</Group></Resource>
<Resource><UID>2</UID><ID>2</ID><Name>Tester 2</Name><Type>1</Type><Group>QA</Group></Resource></Resources>
<Assignments><Assignment><TaskUID>1</TaskUID><ResourceUID>1</ResourceUID></Assignment></Assignments></Project>`))
	u.sees("2 people, 0 links and 8 hours of work")
	test.Tap(inView[*widget.Check](u)[0])
	u.accept()
	if got := u.State().Project.Capable()[0]; len(got) != 2 {
		t.Errorf("people %v can do the task, want both", got)
	}
}

func TestEachPersonGetsACalendarOfTheirOwn(t *testing.T) {
	u := newUser(t)
	u.importTable("Name,Duration,Assignee,Start\nDig,1d,A?B,2027-03-01\nFill,1d,a:b,2027-03-01\nRake,1d,Con,2027-03-01\n")
	u.tap("Solve")
	u.sees("Solved: ")
	folder := t.TempDir()
	u.menu("A calendar for each", folder)
	u.sees("Exported 3 calendars")
	for name, task := range map[string]string{"A-B.ics": "Dig", "a-b (2).ics": "Fill", "_Con.ics": "Rake"} {
		content, err := os.ReadFile(filepath.Join(folder, name))
		if text := string(content); err != nil || !strings.Contains(text, "SUMMARY:"+task) || strings.Count(text, "BEGIN:VEVENT") != 1 {
			t.Errorf("%s should hold only %s: %v\n%s", name, task, err, text)
		}
	}
	u.menu("A calendar for each", folder)
	u.sees("Replace 3 files?")
}

func TestCalendarsNeedAStartDate(t *testing.T) {
	u := withTiny(t)
	u.menu("A calendar for each")
	u.sees("Give it a start date")
}

func TestExportedTablesAndXMLOpenAgain(t *testing.T) {
	u := newUser(t)
	u.importTable("Name,Duration,Assignee,Start\nDig,3h,Digger 1,2027-03-01\nFill,1d,Digger 2,2027-03-01\n")
	u.tap("Solve")
	u.sees("Solved: ")
	out := filepath.Join(u.folder, "out")
	for label, extension := range map[string]string{"Microsoft Project": ".xml", "Excel workbook": ".xlsx", "List of tasks": ".csv"} {
		u.menu(label, out)
		if u.InDialog() {
			u.answer("Export anyway")
		}
		u.sees("Exported " + out + extension)
		if doc, err := format.Open(out + extension); err != nil || doc.Project.Facts().WorkHours != 11 {
			t.Errorf("%s does not give 11 hours of work: %v", extension, err)
		}
	}
	u.menu("Each person's tasks", out+"2")
	u.sees("Exported " + out + "2.csv")
	u.menu("Save a template", out+"3")
	u.sees("Saved " + out + "3.xlsx")
	if paths, err := projectfiles.ProjectsIn(u.folder); err != nil || len(paths) > 0 {
		t.Errorf("a folder of tables lists %v, %v", paths, err)
	}
}

func TestUndoAndRedoSaySo(t *testing.T) {
	u := withTiny(t)
	u.tap("Solve")
	u.sees("Solved: ")
	u.menu("Undo")
	u.sees("Undid the last change")
	u.menu("Redo")
	u.sees("Redid the change")
}
