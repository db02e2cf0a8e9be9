package cells

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"skillplan/gui/internal/workspace"
	"skillplan/project"
)

// arranger works on the tasks A to E, of which B and C are in the group G. Each is a day longer than the one before.
type arranger struct {
	*typist
	Arrangement
}

func newArranger(t *testing.T) *arranger {
	y := &arranger{typist: &typist{Workspace: workspace.New(workspace.Opened(&project.Project{Start: monday}, nil)), t: t}}
	y.types(everybody, 0, "Name", "Designer\t10\t\tFitting:2\nSenior developer\t20\t\tC, C++")
	y.types(plan, 0, "ID", "Name\tGroup\tDuration\tAfter\nA\t\t2d\nB\tG\t3d\t1\nD\t\t5d\nC\tG\t4d\t2\nE\t\t6d")
	return y
}

func (y *arranger) table() *Tasks { return Plan(y.State(), &y.Arrangement) }

// shows has a dot for each level, and a colon after a heading or a plus after a folded one.
func (y *arranger) shows(want string) {
	y.t.Helper()
	var rows []string
	for t, row := y.table(), 0; row < t.Rows(); row++ {
		level := t.Level(row)
		rows = append(rows, strings.Repeat(".", level.Depth)+t.Text(row, NameColumn)+when(level.Heading && !level.Folded, ":")+when(level.Folded, "+"))
	}
	if got := strings.Join(rows, " "); got != want {
		y.t.Errorf("the rows are %q, want %q", got, want)
	}
}

type rowEdit = func(*Tasks, *workspace.Draft, Rows) error

func (y *arranger) does(edit rowEdit, first, last int) (err error) {
	t := y.table()
	y.notices, err = y.Change(func(d *workspace.Draft) error { return edit(t, d, Span{first, last}.Rows()) })
	return err
}

func (y *arranger) must(edit rowEdit, first, last int) {
	y.t.Helper()
	if err := y.does(edit, first, last); err != nil {
		y.t.Fatal(err)
	}
}

func indent(t *Tasks, d *workspace.Draft, rows Rows) error {
	_, err := t.Indent(d, rows)
	return err
}

func link(t *Tasks, d *workspace.Draft, rows Rows) error { return t.Link(d, rows) }

func insert(t *Tasks, d *workspace.Draft, rows Rows) error {
	_, err := t.Insert(d, rows)
	return err
}

func drop(row int, lower bool) rowEdit {
	return func(t *Tasks, d *workspace.Draft, rows Rows) error { return t.Drop(d, rows, row, lower) }
}

func paste(row int, move bool) rowEdit {
	return func(t *Tasks, d *workspace.Draft, rows Rows) error {
		_, err := t.Paste(d, t.Clip(rows), row, move)
		return err
	}
}

func write(column int, text string) rowEdit {
	return func(t *Tasks, d *workspace.Draft, rows Rows) error {
		var block [][]string
		for line := range strings.FieldsSeq(text) {
			block = append(block, []string{line})
		}
		return t.Write(d, rows[0], column, block)
	}
}

const unarranged = "A G: .B .C D E"

func TestEachRearrangementIsOneStepToUndo(t *testing.T) {
	for _, c := range []struct {
		edit        rowEdit
		first, last int
		want        string
	}{
		{(*Tasks).MoveUp, 4, 4, "A D G: .B .C E"},
		{(*Tasks).MoveUp, 3, 3, "A G: .C .B D E"},
		{(*Tasks).MoveUp, 2, 2, "A B G: .C D E"},
		{(*Tasks).MoveUp, 1, 1, "G: .B .C A D E"},
		{(*Tasks).MoveDown, 0, 0, "G: .B .C A D E"},
		{(*Tasks).MoveDown, 3, 3, "A G: .B C D E"},
		{(*Tasks).MoveDown, 1, 4, "A E G: .B .C D"},
		{drop(1, true), 5, 5, "A G: .E .B .C D"},
		{drop(3, true), 4, 5, "A G: .B .C .D .E"},
		{drop(6, false), 1, 1, "A D E G: .B .C"},
		{indent, 4, 4, "A G: .B .C .D E"},
		{indent, 3, 3, "A G: .B .New group: ..C D E"},
		{indent, 0, 1, "New group: .A .G: ..B ..C D E"},
		{(*Tasks).Group, 4, 5, "A G: .B .C New group: .D .E"},
		{(*Tasks).Outdent, 2, 3, "A B C D E"},
		{insert, 3, 4, "A G: .B . . .C D E"},
		{insert, 1, 1, "A  G: .B .C D E"},
		{paste(6, false), 1, 1, "A G: .B .C D E G (2): .B .C"},
		{paste(3, true), 5, 5, "A G: .B .E .C D"},
		{(*Tasks).Delete, 0, 1, "D E"},
		{write(NameColumn, "H"), 1, 1, "A H: .B .C D E"},
		{write(NameColumn, "V W X Y Z Ω"), 0, 0, "V G: .W .X Y Z Ω"},
	} {
		y := newArranger(t)
		y.must(c.edit, c.first, c.last)
		y.shows(c.want)
		y.Undo()
		y.shows(unarranged)
	}
}

func TestRowsGoNoFurtherThanTheEndsNorIntoThemselves(t *testing.T) {
	y := newArranger(t)
	for _, err := range []error{y.does((*Tasks).MoveUp, 0, 0), y.does((*Tasks).MoveDown, 5, 5), y.does(drop(2, true), 1, 1), y.does(paste(3, true), 1, 1)} {
		if !errors.Is(err, ErrStays) {
			t.Errorf("got the error %v", err)
		}
	}
	y.shows(unarranged)
}

func TestOnlyABareNameBecomesAHeading(t *testing.T) {
	y := newArranger(t)
	y.must(write(NameColumn, "Stage Work"), 6, 6)
	y.must(link, 6, 7)
	y.must(indent, 7, 7)
	y.shows(unarranged + " Stage New group: .Work")
	y.Undo()
	y.must((*Tasks).Unlink, 6, 6)
	y.must(indent, 7, 7)
	y.must(write(NameColumn, "More"), 8, 8)
	y.shows(unarranged + " Stage: .Work .More")
}

func TestCopiesAreLinkedAmongThemselvesAndHaveNoPast(t *testing.T) {
	y := newArranger(t)
	y.types(Progress, 1, "Actual start", "2027-03-01\t2027-03-02\t\t\tDesigner")
	y.must(paste(6, false), 1, 1)
	copies := y.State().Project.Tasks[5:]
	if b, c := copies[0], copies[1]; b.ID != 6 || b.Done() || b.After[0].Task != 1 || c.After[0].Task != 6 {
		t.Errorf("the copies are %+v", copies)
	}
	if y.must((*Tasks).Delete, 2, 2); !slices.Contains(y.notices, "The work done on 1 task no longer counts in the cost.") {
		t.Errorf("the notices are %q", y.notices)
	}
}

func TestSortingAndFilteringLeaveTheProjectAlone(t *testing.T) {
	y := newArranger(t)
	before, duration := y.State(), columnOf(y.table(), "Duration")
	y.table().Sort(duration, true)
	y.shows("E D C B A")
	y.table().Sort(columnOf(y.table(), "Predecessors"), true)
	y.shows("C B A D E") // the empty ones stay last
	y.ShowAll()
	y.Search("A")
	y.shows("A") // and not all that anybody may do
	y.Search("g")
	y.shows("G: .B .C")
	y.table().Filter(duration, "4d")
	y.shows("G: .C")
	if got := y.table().Arranged(); got != "Showing 1 of 5 tasks, Duration: 4d." || !y.State().SameWork(before) {
		t.Errorf("it says %q", got)
	}
	// A row that is edited stays until the filter is applied again, and a heading takes no hidden task along.
	y.must(write(duration, "1h"), 1, 1)
	y.shows("G: .C")
	if err := y.does((*Tasks).Outdent, 1, 1); err != errFiltered {
		t.Errorf("outdenting gives the error %v", err)
	}
	y.must((*Tasks).Delete, 0, 0)
	y.ShowAll()
	y.shows("A G: .B D E")
}

func TestEditsOfSortedRowsReachTheirTasks(t *testing.T) {
	y := newArranger(t)
	y.table().Sort(columnOf(y.table(), "Duration"), true)
	y.must(write(NameColumn, "Step10 step9"), 0, 0)
	y.table().Sort(NameColumn, false)
	y.shows("A B C step9 Step10")
	y.table().Sort(NameColumn, true)
	y.must(func(t *Tasks, d *workspace.Draft, _ Rows) error { return t.KeepOrder(d) }, 0, 0)
	y.ShowAll()
	y.must(func(t *Tasks, d *workspace.Draft, _ Rows) error { return t.NumberInOrder(d) }, 0, 0)
	y.shows("Step10 step9 G: .C .B A")
	y.reads(plan, 3, "ID", "3|C|G|4d|||anybody|4")
}

func TestAFoldedGroupHidesItsTasksButNotTheirProblems(t *testing.T) {
	y := newArranger(t)
	y.types(plan, 3, "Skill", "Welding")
	y.table().Fold(1, true)
	y.shows("A G+ D E")
	if got := y.table().Problem(1, NameColumn); !strings.Contains(got, "Welding") {
		t.Errorf("the heading's problem is %q", got)
	}
	y.must((*Tasks).MoveDown, 1, 1)
	y.shows("A D G+ E")
	task, _ := y.table().FirstFault()
	if y.table().arrangement.Reveal(y.State().Project, task); y.table().Find(task) != 4 {
		t.Errorf("the task is in row %d", y.table().Find(task))
	}
}

func TestFillingTakesNoCellForAHeadingAndClearingKeepsDurations(t *testing.T) {
	y := newArranger(t)
	fill := func(line ...string) rowEdit {
		return func(t *Tasks, d *workspace.Draft, rows Rows) error { return t.Fill(d, rows, NameColumn, line) }
	}
	y.must(fill("Task"), 0, 3)
	y.shows("Task G: .Task .Task D E")
	y.must(fill("", ""), 4, 5)
	y.reads(plan, 5, "Name", "||6d")
}

// The Designer does A, B and C in a row, to Thursday week. The other does D, and then E up to the Monday after.
func TestTheScheduleShowsBesideTheTasks(t *testing.T) {
	y := newArranger(t)
	y.Add(workspace.NewKept(y.State().Project, project.Schedule{Assignments: []project.Assignment{
		{Task: 1, Resource: 1}, {Task: 2, Resource: 1, Start: 16}, {Task: 4, Resource: 1, Start: 40}, {Task: 3, Resource: 2}, {Task: 5, Resource: 2, Start: 40}}}))
	shown := func(workspace.State) Table { return y.table() }
	y.must((*Tasks).MoveUp, 5, 5)
	y.reads(shown, 1, "Assigned", "|3 Mar 2027|11 Mar 2027|")
	y.reads(shown, 2, "Assigned", "Designer|3 Mar 2027|5 Mar 2027|2 d")
	y.reads(shown, 4, "Assigned", "Senior developer|8 Mar 2027|15 Mar 2027|Critical")
	if got, want := y.table().Axis(4).Ticks, []Tick{{0, "1 Mar"}, {40, "8 Mar"}, {80, "15 Mar"}}; !slices.Equal(got, want) {
		t.Errorf("the ticks are %v, want %v", got, want)
	}
	y.table().Filter(columnOf(y.table(), "Slack"), "Critical")
	y.shows("E D")
	y.ShowAll()
	y.types(plan, 0, "Duration", "3d") // which overlaps B
	y.reads(shown, 2, "Assigned", "Designer|3 Mar 2027|5 Mar 2027|")
}

func TestNamesAndSkillsAreCompleted(t *testing.T) {
	y := newArranger(t)
	y.types(plan, 0, "Name", "Agree the scope")
	for _, c := range [][3]string{
		{"Skill", "f", "Fitting"}, {"Skill", "fitting", "Fitting"}, {"Skill", "Fitting", ""}, {"Skill", "Pipe fit", ""}, {"Skill", "c", "C|C++"}, {"Skill", "C+", "C++"},
		{"Who", "de", "Designer|Senior developer"}, {"Who", "Designer + sen", "Designer + Senior developer"}, {"Who", "2 x fi", "2 x Fitting"},
		{"Who", "Designer or Senior d", "Designer or Senior developer"}, {"Who", "Designer 50%", ""},
		{"Predecessors", "3, sco", "3, 1"}, {"Predecessors", "1", ""}, {"Predecessors", "1SS", ""}, {"Name", "A", ""},
	} {
		var got []string
		for _, suggestion := range y.table().Suggest(columnOf(y.table(), c[0]), c[1]) {
			got = append(got, suggestion.Text)
		}
		if strings.Join(got, "|") != c[2] {
			t.Errorf("%q in %s suggests %q, want %q", c[1], c[0], got, c[2])
		}
	}
}

func TestRowsThatAreApart(t *testing.T) {
	for _, c := range []struct {
		edit rowEdit
		rows Rows
		want string
	}{
		{(*Tasks).Delete, Rows{0, 3, 5}, "G: .B D"},
		{(*Tasks).Group, Rows{0, 5}, "New group: .A .E G: .B .C D"},
		{indent, Rows{0, 4}, "New group: .A G: .B .C .D E"},
		{indent, Rows{1, 3}, "A New group: .G: ..B ..C D E"},
		{insert, Rows{0, 3, 6}, " A G: .B . .C D E "},
		{drop(4, false), Rows{0, 5}, "G: .B .C A E D"},
		{paste(6, false), Rows{0, 4}, "A G: .B .C D E A D"},
	} {
		y := newArranger(t)
		table := y.table()
		if _, err := y.Change(func(d *workspace.Draft) error { return c.edit(table, d, c.rows) }); err != nil {
			t.Fatal(err)
		}
		y.shows(c.want)
	}
}

func TestTasksAreLinkedInTheOrderOfTheClicks(t *testing.T) {
	y := newArranger(t)
	table := y.table()
	if _, err := y.Change(func(d *workspace.Draft) error { return table.Link(d, []int{5, 0, 4}) }); err != nil {
		t.Fatal(err)
	}
	y.reads(plan, 0, "Predecessors", "5")
	y.reads(plan, 4, "Predecessors", "1")
}
