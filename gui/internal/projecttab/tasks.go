package projecttab

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/grid"
	"skillplan/gui/internal/widgets"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// tasks is the page with the table of tasks, under a line that says what to do next.
type tasks struct {
	editor     *editor
	grid       *grid.Grid
	hint       *widgets.Text
	next       *widget.Button
	showPeople func()

	shown    *project.Project
	problems map[taskCell]string
	first    taskCell // of the problems
	people   map[int]int
}

type taskCell struct{ row, column int }

func newTasks(e *editor, showPeople func()) *tasks {
	t := &tasks{editor: e, shown: &project.Project{}, showPeople: showPeople, hint: widgets.Body("").Clipped(), next: widget.NewButton("", nil)}
	t.grid = grid.New(t, e.host.Window.Canvas(), e.host.Say)
	t.grid.Help = func(column int) string { return taskColumns[column].help }
	return t
}

func (t *tasks) content() fyne.CanvasObject {
	return widgets.Frame(widgets.Frame(nil, nil, nil, t.next, widgets.Middle(t.hint)), nil, nil, nil, t.grid)
}

func (t *tasks) show(p *project.Project) {
	t.read(p)
	t.grid.Refresh()
}

func (t *tasks) read(p *project.Project) {
	t.shown, t.people, t.problems = p, p.ResourceIndex(), map[taskCell]string{}
	for _, problem := range slices.Backward(t.editor.host.State().Problems) {
		if problem.Task >= 0 {
			t.first = taskCell{problem.Task, columnOfField[problem.Field]}
			t.problems[t.first] = problem.Message
		}
	}
	t.advise()
}

func (t *tasks) advise() {
	p := t.shown
	switch {
	case len(p.Tasks) == 0:
		t.offer("Type a task's name and duration in the first row, or paste your tasks from a spreadsheet.",
			"Add a task", theme.ContentAddIcon(), func() { t.grid.Select(0, nameColumn) })
	case len(p.Resources) == 0 && len(t.problems) > 0:
		t.offer("When the tasks are in, say who can work on them.", "Add people", theme.AccountIcon(), t.showPeople)
	case len(t.problems) > 0:
		t.offer(words.Count(len(t.problems), "problem", "problems")+" to fix before solving. "+widgets.Sentence(t.problems[t.first]),
			"Go to the problem", theme.WarningIcon(), func() { t.grid.Select(t.first.row, t.first.column) })
	default:
		t.offer("Solve to see who does which task, and when.", "Solve the project", theme.MediaPlayIcon(), t.editor.host.Solve)
	}
}

func (t *tasks) offer(hint, label string, icon fyne.Resource, action func()) {
	t.hint.Set(hint)
	if t.next.OnTapped = action; t.next.Text != label {
		t.next.Text, t.next.Icon = label, icon
		t.next.Refresh()
	}
}

func (t *tasks) Columns() (columns []grid.Column) {
	for _, column := range taskColumns {
		columns = append(columns, grid.Column{Title: column.title, Width: column.width})
	}
	return columns
}

func (t *tasks) Rows() int { return len(t.shown.Tasks) }

func (t *tasks) Problem(row, column int) string {
	if len(t.shown.Resources) == 0 && column == whoColumn && t.shown.Tasks[row].People == nil {
		return "" // the hint says it once, for all rows
	}
	return t.problems[taskCell{row, column}]
}

func (t *tasks) Set(row, column int, cells [][]string) error {
	var remarks []string
	err := t.editor.change(func(p *project.Project) (err error) {
		remarks, err = writeTasks(p, row, column, cells)
		return err
	})
	if err != nil {
		return err
	}
	t.read(t.editor.project)
	if len(cells) > 1 && len(remarks) > 0 {
		t.editor.host.Tell("Pasted, with remarks", strings.Join(remarks, "\n"))
	} else {
		t.editor.host.Say(strings.Join(remarks, " "))
	}
	return nil
}

func (t *tasks) Delete(row int) error {
	err := t.editor.change(func(p *project.Project) error {
		gone := p.Tasks[row].ID
		toGone := func(link project.Link) bool { return link.Task == gone }
		p.Tasks = slices.Concat(p.Tasks[:row], p.Tasks[row+1:])
		for i := range p.Tasks {
			if task := &p.Tasks[i]; slices.ContainsFunc(task.After, toGone) {
				task.After = slices.DeleteFunc(slices.Clone(task.After), toGone)
			}
		}
		return nil
	})
	t.read(t.editor.project)
	return err
}
