package cells

import (
	"errors"
	"slices"
	"strings"

	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/notation"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// NameColumn is where a table of tasks has their names.
const NameColumn = 1

// Tasks is the table of what the tasks take and need, under the headings of their groups,
// and of what the selected schedule makes of them.
type Tasks struct {
	*view
	fields[project.Task]
	arrangement *Arrangement
	order       []int // the places of the tasks that pass the filter, folded away or not
	rows        []row
	faults      map[fault]string
	first       fault
}

// row is a task, or a heading with those under it.
type row struct {
	from, to int // in order
	Level
}

// Level is how a row stands in the outline.
type Level struct {
	Depth           int // the number of headings above it
	Heading, Folded bool
}

type fault struct {
	place int
	field *taskField
}

// Plan is the table of tasks, as the user has arranged it.
func Plan(state workspace.State, a *Arrangement) *Tasks {
	t := &Tasks{view: newView(state), arrangement: a, faults: map[fault]string{}}
	t.fields = slices.DeleteFunc(t.offered(), func(f *taskField) bool { return !a.shows(f, state.Project.Tasks) })
	for _, problem := range slices.Backward(state.Problems) {
		if problem.Task >= 0 {
			t.first = fault{problem.Task, planFields[planFields.marking(problem.Field)]}
			t.faults[t.first] = problem.Message
		}
	}
	t.order = a.order(t)
	t.listRows()
	return t
}

// offered are the columns that could be shown.
func (t *Tasks) offered() fields[project.Task] {
	if t.Selected == nil {
		return slices.Clone(planFields)
	}
	return slices.Insert(slices.Clone(planFields), slices.Index(planFields, taskLinks)+1, scheduleFields...)
}

func (t *Tasks) listRows() {
	t.rows = make([]row, 0, len(t.order))
	var open []int // the rows of the headings above, outermost first
	for i, place := range t.order {
		var group []string
		if !t.arrangement.Sorted() {
			group = t.Project.Tasks[place].Group
		}
		for len(open) > 0 && !workspace.Under(&t.Project.Tasks[place], t.group(open[len(open)-1])) {
			open = open[:len(open)-1]
		}
		folded := len(open) > 0 && t.rows[open[len(open)-1]].Folded
		for !folded && len(open) < len(group) {
			folded = t.arrangement.folds(group[:len(open)+1])
			t.rows = append(t.rows, row{from: i, Level: Level{len(open), true, folded}})
			open = append(open, len(t.rows)-1)
		}
		for _, heading := range open {
			t.rows[heading].to = i + 1
		}
		if !folded {
			t.rows = append(t.rows, row{i, i + 1, Level{Depth: len(group)}})
		}
	}
}

// Place is that in the project of a row's task, or of a heading's first.
func (t *Tasks) Place(row int) int { return t.order[t.rows[row].from] }

func (t *Tasks) task(row int) *project.Task { return &t.Project.Tasks[t.Place(row)] }

// group is the one that a heading's row stands for.
func (t *Tasks) group(heading int) []string { return t.task(heading).Group[:t.rows[heading].Depth+1] }

// parent is the group that a row stands in.
func (t *Tasks) parent(row int) []string { return t.task(row).Group[:t.rows[row].Depth] }

// places are those of the tasks that have one of the rows to themselves.
func (t *Tasks) places(rows Rows) (places []int) {
	for _, row := range rows {
		if !t.rows[row].Heading {
			places = append(places, t.Place(row))
		}
	}
	return places
}

// Rows implements Table.
func (t *Tasks) Rows() int { return len(t.rows) }

// Level says how a row stands in the outline.
func (t *Tasks) Level(row int) Level { return t.rows[row].Level }

// Text implements Table.
func (t *Tasks) Text(row, column int) string {
	f, r := t.fields[column], t.rows[row]
	if !r.Heading {
		return f.text(t.view, t.task(row))
	}
	switch f {
	case taskName:
		return t.group(row)[r.Depth]
	case taskStart, taskFinish:
		return t.edge(t.Bar(row), f == taskFinish)
	}
	return ""
}

// Help implements Table.
func (t *Tasks) Help(row, column int) string {
	switch f := t.fields[column]; {
	case row >= len(t.rows):
	case t.rows[row].Heading:
		return "A group of " + words.Count(t.rows[row].to-t.rows[row].from, "task", "tasks") + ". Type to rename it, or click its arrow to fold it."
	case (f == taskID || f == taskName) && t.task(row).Label != "":
		return t.task(row).Label + ": " + t.task(row).Name
	case f == taskLinks && t.task(row).After != nil:
		return "It waits for " + t.predecessors(t.task(row)) + ". A link can have a type and a lag, as 5SS+1d."
	case f == taskStart || f == taskFinish:
		if bar := t.Bar(row); bar.Given {
			return "Scheduled " + t.speaker.Span(bar.Start, bar.Finish) + ". " + f.Help
		}
	}
	return t.fields.Help(row, column)
}

func (v *view) predecessors(task *project.Task) string {
	const most = 4
	var names []string
	for _, link := range task.After[:min(len(task.After), most)] {
		if place, found := v.placeOf(link.Task); found {
			names = append(names, notation.Quote(v.Project.Tasks[place].Title()))
		}
	}
	return words.Some(names, len(task.After))
}

// Suggest implements Table.
func (t *Tasks) Suggest(column int, typed string) []Suggestion {
	return t.fields[column].words.suggest(t.view, typed)
}

// Problem implements Table. The name bears the problems of hidden columns, and a folded heading those of its tasks.
func (t *Tasks) Problem(row, column int) string {
	f, r := t.fields[column], t.rows[row]
	switch {
	case len(t.faults) == 0 || r.Heading && !r.Folded || r.Heading && f != taskName:
		return ""
	case f != taskName:
		return t.problem(t.Place(row), f)
	}
	for _, other := range planFields {
		if !r.Heading && slices.Contains(t.fields, other) {
			continue
		}
		for _, place := range t.order[r.from:r.to] {
			if problem := t.problem(place, other); problem != "" {
				return problem
			}
		}
	}
	return ""
}

func (t *Tasks) problem(place int, f *taskField) string {
	if task := &t.Project.Tasks[place]; len(t.Project.Resources) == 0 && (f == taskSkill || f == taskWho && task.People == nil && task.Needs == nil) {
		return "" // the page says it once, for all rows
	}
	return t.faults[fault{place, f}]
}

// Faults counts the cells that have a problem, and gives the first one's message.
func (t *Tasks) Faults() (n int, message string) { return len(t.faults), t.faults[t.first] }

// FirstFault is the task with the first problem, and the column that shows it. There must be one.
func (t *Tasks) FirstFault() (task Mark, column int) {
	if column = slices.Index(t.fields, t.first.field); column < 0 {
		column = NameColumn
	}
	return Mark{ID: t.Project.Tasks[t.first.place].ID}, column
}

// ErrHeading refuses any other cell of a heading.
var ErrHeading = errors.New("a group's heading has only a name")

// Write implements Table. A block passes over the headings, and one name renames a heading.
func (t *Tasks) Write(d *workspace.Draft, row, column int, block [][]string) error {
	if len(block) == 1 && row < len(t.rows) && t.rows[row].Heading {
		if t.fields[column] != taskName || len(block[0]) > 1 {
			return ErrHeading
		}
		return d.RenameGroup(t.group(row), strings.TrimSpace(block[0][0]))
	}
	places := t.places(Span{row, len(t.rows) - 1}.Rows())
	b := newTaskBlock(d, len(places), block)
	b.unit = usualUnit(d.Project, places[:min(len(places), len(block))])
	if err := b.match(planFields, t.fields[column:]); err != nil {
		return err
	}
	// What is typed under a group's last task joins the group.
	var group []string
	if last := len(t.rows) - 1; b.single && last >= 0 && !t.rows[last].Heading {
		group = t.parent(last)
	}
	return b.write(places, group)
}

// Fill implements Table.
func (t *Tasks) Fill(d *workspace.Draft, rows Rows, column int, line []string) error {
	places := t.places(rows)
	b := newTaskBlock(d, len(places), slices.Repeat([][]string{line}, len(places)))
	b.filled, b.unit = true, usualUnit(d.Project, places)
	if err := b.match(planFields, t.fields[column:]); err != nil {
		return err
	}
	if blank(line) && (len(line) > 1 || len(places) > 1) {
		delete(b.places, taskDuration) // a task cannot do without, and the rest is still to be cleared
	}
	return b.write(places, nil)
}

// Delete implements Table. A heading takes its tasks along.
func (t *Tasks) Delete(d *workspace.Draft, rows Rows) error {
	places := t.placesUnder(rows)
	d.Notice("Deleted %s.", words.Count(len(places), "task", "tasks"))
	d.DeleteTasks(places...)
	return nil
}

// Block is the rows' tasks under a line of headings, as a spreadsheet or another project would take them.
func (t *Tasks) Block(rows Rows) [][]string {
	picks := t.picks(rows)
	block := make([][]string, 1+len(picks))
	for _, f := range t.offered() {
		texts := make([]string, len(picks))
		for i, pick := range picks {
			texts[i] = f.text(t.view, &t.Project.Tasks[pick.Place])
		}
		if slices.Contains(t.fields, f) || !f.readOnly && !blank(texts) {
			for i, text := range slices.Insert(texts, 0, f.Title) {
				block[i] = append(block[i], text)
			}
		}
	}
	return block
}
