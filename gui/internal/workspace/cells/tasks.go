package cells

import (
	"slices"

	"skillplan/gui/internal/workspace"
	"skillplan/project"
)

// NameColumn is where a table of tasks has their names.
const NameColumn = 1

// Tasks is a table with a row for each task.
type Tasks struct {
	*view
	fields[project.Task]
	first         Cell // of the problems
	crews, groups bool // whether any task has one
}

// Plan is the table of what the tasks take and need. Without all, it has only the columns that most projects, or this one, use.
func Plan(state workspace.State, all bool) *Tasks {
	t := &Tasks{view: newView(state), fields: planFields.shown(state.Project.Tasks, all)}
	for i := range state.Project.Tasks {
		task := &state.Project.Tasks[i]
		t.crews, t.groups = t.crews || len(task.Needs) > 1, t.groups || task.Group != nil
	}
	for _, problem := range slices.Backward(state.Problems) {
		if problem.Task >= 0 {
			t.first = Cell{problem.Task, t.marking(problem.Field)}
			t.problems[t.first] = problem.Message
		}
	}
	return t
}

// Columns implements Table. Crews need room, which an empty Group can spare.
func (t *Tasks) Columns() []Column {
	columns := t.fields.Columns()
	if who := slices.Index(t.fields, taskWho); who >= 0 && t.crews {
		if columns[who].Width += 110; !t.groups {
			columns[slices.Index(t.fields, taskGroup)].Width -= 40
		}
	}
	return columns
}

// Faults counts the cells that have a problem, and gives the first with its message.
func (t *Tasks) Faults() (n int, first Cell, message string) {
	return len(t.problems), t.first, t.problems[t.first]
}

// Rows implements Table.
func (t *Tasks) Rows() int { return len(t.Project.Tasks) }

// Text implements Table.
func (t *Tasks) Text(row, column int) string {
	return t.fields[column].text(t.view, &t.Project.Tasks[row])
}

// Problem implements Table.
func (t *Tasks) Problem(row, column int) string {
	if len(t.Project.Resources) == 0 && t.fields[column] == taskWho && t.Project.Tasks[row].People == nil && t.Project.Tasks[row].Needs == nil {
		return "" // the page says it once, for all rows
	}
	return t.view.Problem(row, column)
}

// Delete implements Table.
func (t *Tasks) Delete(d *workspace.Draft, row int) error {
	d.DeleteTask(row)
	return nil
}
