package cells

import (
	"slices"
	"strings"
	"testing"

	"skillplan/gui/internal/workspace"
	"skillplan/project"
)

// typist fills in the tables of a project that starts on Monday 1 March 2027.
type typist struct {
	*workspace.Workspace
	t       *testing.T
	notices []string
}

type tableOf = func(workspace.State) Table

func plan(state workspace.State) Table {
	a := &Arrangement{Columns: map[string]bool{"Group": true, "Fixed cost": true, "Level": true}}
	for _, f := range scheduleFields {
		a.ShowColumn(f.Title, false)
	}
	return Plan(state, a)
}

func everybody(state workspace.State) Table { return People(state, true) }

func office(t *testing.T) *typist {
	y := &typist{Workspace: workspace.New(workspace.Opened(&project.Project{Start: monday}, nil)), t: t}
	y.types(everybody, 0, "Name", "Designer\t10\t\tFitting:2\nDeveloper\t20\t\tFitting:1")
	y.types(Equipment, 0, "Name", "Van\t2")
	y.types(plan, 0, "Name", "Design\t\t2d\nBuild\t\t3d\t\t\t\t1")
	return y
}

func columnOf(table Table, title string) int {
	return slices.IndexFunc(table.Columns(), func(c Column) bool { return c.Title == title })
}

func (y *typist) try(of tableOf, row int, title, text string) (err error) {
	var block [][]string
	for line := range strings.SplitSeq(text, "\n") {
		block = append(block, strings.Split(line, "\t"))
	}
	table := of(y.State())
	y.notices, err = y.Change(func(d *workspace.Draft) error { return table.Write(d, row, columnOf(table, title), block) })
	return err
}

func (y *typist) types(of tableOf, row int, title, text string) {
	y.t.Helper()
	if err := y.try(of, row, title, text); err != nil {
		y.t.Fatalf("%q in %s: %v", text, title, err)
	}
}

func (y *typist) isRefused(of tableOf, row int, title, text, because string) {
	y.t.Helper()
	before := y.State()
	if err := y.try(of, row, title, text); err == nil || !strings.Contains(err.Error(), because) || !y.State().SameWork(before) {
		y.t.Errorf("%q in %s: got the error %v, want %q and no change", text, title, err, because)
	}
}

// reads checks a row's cells from one on. Bars part them.
func (y *typist) reads(of tableOf, row int, title, want string) {
	y.t.Helper()
	table := of(y.State())
	var got []string
	for i := range strings.Count(want, "|") + 1 {
		got = append(got, table.Text(row, columnOf(table, title)+i))
	}
	if strings.Join(got, "|") != want {
		y.t.Errorf("row %d, from %s: got %q, want %q", row, title, strings.Join(got, "|"), want)
	}
}

func TestTheWhoCellSharesOneNeedWithSkillAndLevel(t *testing.T) {
	y := office(t)
	y.types(plan, 0, "Skill", "Fitting:1")
	for _, step := range [][2]string{
		{"Designer or Developer", "Fitting|1|Designer or Developer"},
		{"designer 50%", "Fitting|1|Designer 50%"},
		{"2 x fitting", "Fitting|1|2 × Fitting"},
		{"nobody", "Fitting|1|nobody"},
		{"anybody + 2 × Van", "||Fitting:1 + 2 × Van"},
		{"Designer + Developer", "||Designer + Developer"},
	} {
		y.types(plan, 0, "Who", step[0])
		y.reads(plan, 0, "Skill", step[1])
	}
	y.isRefused(plan, 0, "Skill", "Fitting", "skills go in its Who cell")
	y.isRefused(plan, 0, "Who", "Designer + Tester", `called "Tester"`)
	for _, step := range [][2]string{{"3 × Fitting", "but only Designer and Developer"}, {"3 × Van", "which has only 2"}} {
		who, problem := step[0], step[1]
		y.types(plan, 0, "Who", who)
		if table := plan(y.State()); !strings.Contains(table.Problem(0, columnOf(table, "Who")), problem) {
			t.Errorf("%s: the problems are %v", who, y.State().Problems)
		}
	}
}

func TestACountInTheSkillCellMakesACrew(t *testing.T) {
	for typed, want := range map[string]string{"Fitting x2": "Fitting||2 × Fitting", "2 x Fitting": "Fitting||2 × Fitting", "Windows x64": "Windows x64||anybody"} {
		y := office(t)
		y.types(plan, 0, "Skill", typed)
		y.reads(plan, 0, "Skill", want)
	}
}

func TestABareNumberIsNoDate(t *testing.T) {
	y := office(t)
	y.isRefused(plan, 0, "Due", "12,13", "is no date")
	y.isRefused(plan, 0, "Earliest start", "15", "is no date")
	y.types(plan, 0, "Due", "hour 16")
	y.cellReads(plan, 0, "Due", "2027-03-02")
}

func TestEveryTimeReadsAsTypedWhateverTheStep(t *testing.T) {
	y := office(t)
	const build = "3d-6d|||anybody|1SS+1.5h|2027-03-12 13:00|2027-03-01 11:30|400"
	y.types(plan, 1, "Duration", strings.ReplaceAll(build, "|", "\t"))
	y.types(everybody, 0, "Away", "4..8.5, 2027-03-09")
	for duration, step := range map[string]int{"20min": 10, "7.5h": 30, "1h 7min": 1, "4d (3d-6d)": 30} {
		y.types(plan, 0, "Duration", duration)
		y.reads(plan, 0, "Duration", duration)
		y.reads(plan, 1, "Duration", build)
		y.reads(everybody, 0, "Away", "2027-03-01 14:00..2027-03-02 09:30, 2027-03-09")
		if p := y.State().Project; p.Step != step || p.InHours(p.Tasks[1].Hours) != 36 || p.InHours(p.Tasks[1].Due.Step) != 76 {
			t.Errorf("with %s, the step is %d and Build is %+v", duration, p.Step, p.Tasks[1])
		}
	}
	y.types(plan, 0, "Duration", "2ed")
	y.reads(plan, 0, "Duration", "2ed|||nobody")
	y.isRefused(plan, 0, "Duration", "7d (3d-6d)", "from the least to the most")
}

func TestAPersonsTimeAndEquipmentsCount(t *testing.T) {
	y := office(t)
	y.types(everybody, 1, "Away", "2027-03-10\tmon-wed\t50\t0.8\t2027-03-02\t2027-03-31")
	y.types(everybody, 1, "Away", "2027-03-09")
	y.reads(everybody, 1, "Away", "2027-03-09|Mon-Wed|50%|80%|2027-03-02|2027-03-31")
	// The first day is the second, and the last is the 23rd working day.
	want := []project.Period{{To: 8}, {From: 48, To: 56}, {From: 184, To: project.Forever}}
	if got := y.State().Project.Resources[1].Absences(); !slices.EqualFunc(got, want, func(a, b project.Period) bool { return a.From == b.From && a.To == b.To }) {
		t.Errorf("the Developer is away %v, want %v", got, want)
	}
	y.isRefused(everybody, 1, "Speed", "0", "must be from 1%")
	y.isRefused(everybody, 1, "Last day", "2027-02-01", "before the first")
	y.isRefused(everybody, 1, "Week", "Mon 13:00-09:00", "Monday")
	y.isRefused(Equipment, 0, "How many", "0", "above 0")
	y.types(everybody, 2, "Name", "Tester")
	y.reads(everybody, 2, "Name", "Tester")
	y.reads(Equipment, 0, "Name", "Van|2")
}

func TestSeldomUsedColumnsShowOnceUsed(t *testing.T) {
	y := office(t)
	shown := func() bool { return columnOf(Plan(y.State(), &Arrangement{}), "Fixed cost") >= 0 }
	before := shown()
	y.types(func(s workspace.State) Table { return Plan(s, &Arrangement{}) }, 0, "ID", "Name\tFixed cost\nDesign\t400")
	if before || !shown() {
		t.Errorf("the column was shown: %v, and then: %v", before, shown())
	}
}

func TestSpreads(t *testing.T) {
	for text, want := range map[string]string{"": "", "90%-200%": "90%-200%", "0.7 to 1.1": "70%-110%", "80-150": "80%-150%", "120%-150%": "!", "80%": "!", "a-b": "!"} {
		spread, err := Spread(text)
		if got := FormatSpread(&project.Project{Spread: spread}); err == nil && got != want || err != nil && want != "!" {
			t.Errorf("%q: got %q, %v", text, got, err)
		}
	}
}

func TestADurationThatRepeatsAUnitIsRefused(t *testing.T) {
	y := office(t)
	for _, text := range []string{"3d4d", "1w 2d 1 week", "2ed3ed"} {
		y.isRefused(plan, 0, "Duration", text, "same unit twice")
	}
	y.types(plan, 0, "Duration", "1w 2d")
	y.reads(plan, 0, "Duration", "7d")
}

func TestAListInWhoIsNeverTakenAsAChoiceUnsaid(t *testing.T) {
	y := office(t)
	y.isRefused(plan, 0, "Who", "Designer, Developer", "write Designer + Developer, or else Designer or Developer")
	y.types(plan, 0, "Who", "Fitting from Designer, Developer")
	y.types(plan, 0, "Who", "Designer, Developer\nDeveloper; Designer")
	y.reads(plan, 1, "Who", "Developer or Designer")
	if len(y.notices) != 1 || !strings.Contains(y.notices[0], "taken as a choice") {
		t.Errorf("the notices are %q", y.notices)
	}
}

func TestABareNumberIsNobodysName(t *testing.T) {
	y := office(t)
	y.isRefused(plan, 0, "Who", "2", "write 2 × anybody")
	y.types(plan, 0, "Skill", "Fitting")
	for _, text := range []string{"2", "Designer + 2", "Designer or 2"} {
		y.isRefused(plan, 0, "Who", text, "write 2 × Fitting")
	}
	y.isRefused(Progress, 0, "By", "2", "not a name")
	y.types(plan, 0, "Who", "#2")
	y.cellReads(plan, 0, "Who", "Developer")
}

func TestASkillThatLooksMisspeltGetsANotice(t *testing.T) {
	for text, doubted := range map[string]bool{"Fiting": true, "Fittnig:2": true, "fitting": true, "Fitting:3": false, "Welding": false, "Go, C": false} {
		y := office(t)
		y.types(everybody, 1, "Skills", text)
		if told := strings.Join(y.notices, " "); strings.Contains(told, "Did you mean Fitting?") != doubted || !doubted && told != "" {
			t.Errorf("for %q, the notices are %q", text, y.notices)
		}
	}
}

func TestASkillNeedsNoLevel(t *testing.T) {
	y := office(t)
	matrix := func(state workspace.State) Table { return Skills(state, []string{"Fitting", "Paint"}) }
	y.types(matrix, 0, "Fitting", "0\tX\n3\tno")
	y.reads(matrix, 0, "Fitting", "|yes")
	y.reads(everybody, 0, "Skills", "Paint")
	y.reads(everybody, 1, "Skills", "Fitting:3")
	for skill, shown := range map[string]bool{"Fitting:2": true, "Paint:0": false} {
		if y.types(plan, 0, "Skill", skill); (columnOf(Plan(y.State(), &Arrangement{}), "Level") >= 0) != shown {
			t.Errorf("with %s, the Level column should show: %t", skill, shown)
		}
	}
}

func TestAKeyOutlastsANewID(t *testing.T) {
	y := office(t)
	y.types(plan, 0, "ID", "APP-1234")
	y.types(plan, 0, "ID", "7")
	y.reads(plan, 0, "ID", "7")
	y.reads(plan, 0, "Key", "APP-1234")
}

func TestPastedTasksBringTheirPeople(t *testing.T) {
	y := office(t)
	y.types(plan, 2, "Name", "Name\tWho\nFence\tJoiner\nGate\tjoiner + Smith\nPaint\tDesigner")
	if want := "Added Joiner and Smith to the people"; !strings.Contains(strings.Join(y.notices, " "), want) || everybody(y.State()).Rows() != 4 {
		t.Errorf("%d people, and the notices %q", everybody(y.State()).Rows(), y.notices)
	}
	y.reads(plan, 3, "Who", "Joiner + Smith")
	y.isRefused(plan, 0, "Who", "Mason", "Mason")
}

func TestANewTaskWithADeletedOnesIDDoesNotGetItsBaseline(t *testing.T) {
	p := &project.Project{Tasks: []project.Task{{ID: 1, Hours: 1}, {ID: 3, Hours: 1}}}
	p.Baseline.Tasks = []project.Agreed{{Task: 1}, {Task: 2}}
	y := &typist{Workspace: workspace.New(workspace.Opened(p, nil)), t: t}
	y.types(plan, 1, "ID", "2")
	if id := y.State().Project.Baseline.Tasks[1].Task; id <= 3 {
		t.Errorf("the deleted task is now number %d", id)
	}
}
