package gui

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"

	"skillplan/format"
	"skillplan/gui/internal/workspace"
	"skillplan/project"
	"skillplan/solver"
	"skillplan/validator"
)

// Only Person 1 can do tasks 1 and 2, so nothing is shorter than 10 hours. That
// leaves task 3 to Person 2, for 10×10 + 5×20 = 200. The cheapest gives
// Person 1 all three: 15 hours, for 150.
const tiny = `Tasks: 3
Resources: 2
Precedence relations: 0
Number of skill types: 2
==========
ResourceID 	 Salary 	 Skills
1	10.0	 Q0: 1	 Q1: 1
2	20.0	 Q1: 1
==========
TaskID 	 Duration 	 Skill 	 Predecessor IDs
1	4	 Q0: 1
2	6	 Q0: 1
3	5	 Q1: 1
==========
`

func withTiny(t *testing.T) *user {
	u := newUser(t)
	u.menu("Open project", u.file("tiny.def", tiny))
	u.sees("Opened tiny.def", "3 tasks  ·  2 people")
	return u
}

func (u *user) wantTitle(want string) {
	u.t.Helper()
	if got := u.Window.Title(); got != want {
		u.t.Errorf("the title is %q, want %q", got, want)
	}
}

func (u *user) wantTab(want string) {
	u.t.Helper()
	if got := u.bar.Selected().Text; got != want {
		u.t.Errorf("the tab in front is %s, want %s", got, want)
	}
}

func TestSolveExplainsAndShowsTheBottleneck(t *testing.T) {
	u := withTiny(t)
	u.wantTitle("tiny – Skillplan")
	u.tap("Solve")
	u.sees("Shortest possible", "\n10 hours\n", "\n200\n", "Why not sooner?", "Only Person 1")
	u.wantTitle("tiny • – Skillplan")
	u.until("both charts", func() bool {
		pictures := slices.DeleteFunc(inView[*canvas.Image](u), func(i *canvas.Image) bool { return i.Resource != nil || i.Image == nil })
		return len(pictures) == 2
	})

	u.tap("Show them")
	u.wantTab("Visualiser")
	if s := u.State().Spotlight; !slices.Equal(s.Resources, []int{1}) || !slices.Equal(slices.Sorted(slices.Values(s.Tasks)), []int{1, 2}) {
		t.Errorf("the spotlight is %+v, want Person 1 with tasks 1 and 2", s)
	}
	u.visualiser.Chart.OnSelect(3)
	u.sees("Only Person 1", "By Person 2, for 100", "100%", "50%")
	u.tap("Clear")
	if strings.Contains(u.screen(), "Only Person 1") {
		t.Error("Clear left the explanation over the chart")
	}
}

func TestCheapestKeepsToItsDeadline(t *testing.T) {
	u := withTiny(t)
	u.goal("Cheapest by a date")
	u.tap("Solve")
	u.sees("Cheapest possible", "\n15 hours\n", "\n150\n")

	u.fill("The deadline", "12")
	u.tap("Solve")
	u.sees("Cheapest within 12 hours", "\n200\n")

	u.fill("The deadline", "9")
	u.tap("Solve")
	u.sees("Can't be done", "cannot be met")

	u.fill("The deadline", "soon")
	u.tap("Solve")
	u.sees("deadline must be a number of hours")
	if n := len(u.State().Kept); n != 2 {
		t.Errorf("there are %d schedules, want the 2 that were solved", n)
	}
}

func TestEveryMethodSolvesFromItsForm(t *testing.T) {
	u := withTiny(t)
	u.tap("Method and limits")
	u.fill("The evaluations limit", "500")
	for i, method := range solver.Methods() {
		if u.goal("Finish soonest"); u.offering(method.Title) == nil {
			u.goal("Show the trade-off")
		}
		inView[*widget.Select](u)[0].SetSelected(method.Title)
		u.tap("Solve")
		u.until(method.Name, func() bool { return len(u.State().Kept) > i })
		if got := u.State().Selected.Schedule.Method; got != method.Name {
			t.Errorf("solved by %s, want %s", got, method.Name)
		}
	}
}

// startLongSolve returns once a search that will not end by itself has shown a schedule.
func (u *user) startLongSolve() {
	u.menu("Generator")
	u.fill("Tasks", "1000")
	// With so many links the bound on cost is out of reach, so the search never ends by itself.
	u.fill("Links between tasks", "12000")
	u.tap("Generate")
	u.sees("Generated ")
	u.menu("Solver")
	u.tap("Method and limits")
	u.fill("The time limit", "3600")
	u.tap("Solve")
	u.sees("schedules tried")
}

func TestStopKeepsTheBestSoFar(t *testing.T) {
	u := newUser(t)
	u.startLongSolve()
	u.tap("Stop")
	u.sees("Solved: ")
	if plan := u.State().Selected; plan.Result.Stop != solver.StopCancelled || !plan.Report.Valid() {
		t.Errorf("stopped by %s with %d violations", plan.Result.Stop, len(plan.Report.Violations))
	}
}

func TestOpeningDuringASolveDropsItsResult(t *testing.T) {
	u := newUser(t)
	u.startLongSolve()
	solving := u.Lifetime()
	u.menu("Open project", u.file("tiny.def", tiny))
	u.sees("Save your changes?")
	u.answer("Don't save")
	u.sees("Opened tiny.def", "Not solved yet")
	if solving.Err() == nil {
		t.Fatal("the search was left running")
	}
	u.tap("Solve")
	u.sees("Solved: ")
	if plans := u.State().Kept; len(plans) != 1 || plans[0].Duration != 10 {
		t.Errorf("there are %d schedules, want only the new project's", len(plans))
	}
}

func TestBadFileChangesNothing(t *testing.T) {
	for _, c := range []struct{ menu, name, content, says string }{
		{"Open project", "letter.def", "Dear team,\n", "letter.def"},
		{"Open project", "skill.def", strings.Replace(tiny, "5\t Q1: 1", "5\t Q1: 3", 1), "nobody has"},
		{"Open schedule", "bad.sol", "Hour\n0 one-two\n", "bad.sol"},
	} {
		u := withTiny(t)
		before := u.State()
		u.menu(c.menu, u.file(c.name, c.content))
		u.sees("could not be opened", c.says)
		u.menu("Solve") // the dialog holds shortcuts back
		u.press(fyne.KeyReturn)
		if after := u.State(); after.Project != before.Project || len(after.Kept) > 0 || u.InDialog() || u.button("Solve").Disabled() {
			t.Errorf("%s changed what is open", c.name)
		}
	}
}

func TestValidatorLeadsToTheViolation(t *testing.T) {
	u := withTiny(t)
	u.menu("Open schedule", u.file("clash.sol", "Hour \t Resource assignments (resource ID - task ID) \n0 1-1 2-3\n2 1-2\n"))
	u.sees("Not valid", "Conflict: 1 problem", "Assignment: passed", "Relation: passed", "Skill: passed")
	u.wantTab("Validator")
	inView[*widget.List](u)[0].Select(0)
	u.wantTab("Visualiser")
	if got := u.State().Spotlight.Tasks; !slices.Equal(got, []int{1, 2}) {
		t.Errorf("tasks %v are pointed out, want 1 and 2", got)
	}
}

func TestExportsReadBack(t *testing.T) {
	u := withTiny(t)
	u.tap("Solve")
	u.sees("Solved: ")
	out := filepath.Join(u.folder, "out")
	for _, e := range [][2]string{{"For research: iMOPSE project", ".def"}, {"For research: iMOPSE schedule", ".sol"}, {"Whole plan as a web page", ".html"}} {
		u.menu(e[0], out)
		u.sees("Exported " + out + e[1])
	}
	u.wantTitle("tiny • – Skillplan") // an export is not a save

	doc, err := format.Open(out + ".def")
	if err != nil {
		t.Fatal(err)
	}
	s, _, err := format.OpenSchedule(out+".sol", doc.Project)
	if err != nil {
		t.Fatal(err)
	}
	if report := validator.Check(doc.Project, s); report.Duration != 10 || report.Cost != 200 {
		t.Errorf("the files give %+v, want 10 hours for 200", report)
	}
	if page, _ := os.ReadFile(out + ".html"); !strings.Contains(string(page), "Shortest possible") {
		t.Error("the page does not have the status")
	}
}

func TestAddedExtensionNeverOverwritesUnasked(t *testing.T) {
	u := withTiny(t)
	path := u.file("old.def", "precious")
	for _, key := range []fyne.KeyName{fyne.KeyEscape, fyne.KeyReturn} {
		u.menu("For research: iMOPSE project", strings.TrimSuffix(path, ".def"))
		u.sees("Replace the file?")
		if content, _ := os.ReadFile(path); string(content) != "precious" {
			t.Fatal("the file was replaced before the user agreed")
		}
		u.press(key)
	}
	u.sees("Exported " + path)
}

func TestFailedExportIsReported(t *testing.T) {
	u := withTiny(t)
	u.menu("For research: iMOPSE project", filepath.Join(u.folder, "missing", "out.def"))
	u.sees("could not be exported", "out.def")
}

func TestExportSaysWhatItLeavesOutFirst(t *testing.T) {
	u := withTiny(t)
	named := u.State().Project.Clone()
	named.Tasks[0].Name = "Design"
	u.Replace(workspace.Opened(named, []project.Schedule{}))
	u.menu("For research: iMOPSE project")
	u.sees("A .def file leaves out", "name")
	if len(u.asked) != 1 { // the one that opened the project
		t.Error("the file dialog did not wait for the answer")
	}
}

func TestDoubleClickOpensOneFileDialog(t *testing.T) {
	u := newUser(t)
	u.menu("Open project")
	u.menu("Open project", u.file("tiny.def", tiny))
	u.sees("Opened tiny.def")
	if n := len(u.asked); n != 1 {
		t.Errorf("%d dialogs opened, want 1", n)
	}
}

func TestGeneratorChecksAsYouType(t *testing.T) {
	u := newUser(t)
	u.menu("Generator")
	for _, bad := range []string{"many", "0", "99999999999999999999"} {
		u.fill("Tasks", bad)
		if !u.button("Generate").Disabled() {
			t.Errorf("Generate is offered for %q tasks", bad)
		}
	}
	u.fill("Tasks", "30")
	u.fill("People", "4")
	u.tap("Generate")
	u.sees("30 tasks  ·  4 people  ·  50 links", "7.5000")
	u.menu("Validator")
	u.sees("passes every check")
}

func TestEmptyTabsLeadToASchedule(t *testing.T) {
	for _, name := range []string{"Validator", "Visualiser"} {
		u := withTiny(t)
		u.menu(name)
		u.tap("Solve the project")
		u.wantTab("Solver")
		u.sees("Shortest possible")
	}
}

func TestEveryTabFitsASmallScreen(t *testing.T) {
	u := withTiny(t)
	u.tap("Solve")
	u.sees("Solved: ")
	for _, page := range u.bar.Items {
		u.bar.Select(page)
		if need := u.body.MinSize(); need.Max(windowSize) != windowSize {
			t.Errorf("%s needs %v, more than %v", page.Text, need, windowSize)
		}
	}
}
