package projecttab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/gui/internal/workspace/cells"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// tasks is the page with the table of tasks, under a line that says what to do next.
type tasks struct {
	sheet      *sheet
	table      *cells.Tasks
	hint       *widgets.Text
	next       *widget.Button
	more       *widget.Check
	showPeople func()
	solve      func()
}

func newTasks(e *editor, showPeople func()) *tasks {
	t := &tasks{showPeople: showPeople, solve: func() { e.host.Solve() }, hint: widgets.Body("").Clipped(), next: widget.NewButton("", nil)}
	t.more = widget.NewCheck("Fixed costs", func(bool) { t.sheet.refresh() })
	t.sheet = newSheet(e, func(state workspace.State) cells.Table {
		t.table = cells.Plan(state, t.more.Checked)
		t.advise(state.Project)
		return t.table
	})
	t.sheet.grid.AddAction("Choose who…", theme.AccountIcon(), func(row int) error {
		chooseCrew(t.sheet, row)
		return nil
	})
	return t
}

func (t *tasks) content() fyne.CanvasObject {
	return widgets.Frame(widgets.Frame(nil, nil, nil, widgets.Row(widgets.Gap, t.more, t.next), widgets.Middle(t.hint)), nil, nil, nil, t.sheet.grid)
}

func (t *tasks) show(*project.Project) { t.sheet.refresh() }

// begin puts the keyboard at the first problem, or else the first name.
func (t *tasks) begin() {
	if faults, first, _ := t.table.Faults(); faults > 0 {
		t.sheet.grid.Select(first.Row, first.Column)
	} else {
		t.sheet.grid.Select(0, cells.NameColumn)
	}
}

func (t *tasks) advise(p *project.Project) {
	switch faults, _, message := t.table.Faults(); {
	case len(p.Tasks) == 0:
		t.offer("Type a task's name and duration in the first row, or paste your tasks from a spreadsheet.", "Add a task", theme.ContentAddIcon(), t.begin)
	case len(p.Resources) == 0 && faults > 0:
		t.offer("When the tasks are in, say who can work on them.", "Add people", theme.AccountIcon(), t.showPeople)
	case faults > 0:
		t.offer(words.Count(faults, "problem", "problems")+" to fix before solving. "+widgets.Sentence(message), "Go to the problem", theme.WarningIcon(), t.begin)
	default:
		t.offer("Solve to see who does which task, and when.", "Solve the project", theme.MediaPlayIcon(), t.solve)
	}
}

func (t *tasks) offer(hint, label string, icon fyne.Resource, action func()) {
	t.hint.Set(hint)
	if t.next.OnTapped = action; t.next.Text != label {
		t.next.Text, t.next.Icon = label, icon
		t.next.Refresh()
	}
}
