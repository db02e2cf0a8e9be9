package projecttab

import (
	"maps"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/grid"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/gui/internal/workspace/cells"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// tasks is the page with the table of tasks, under a line that says what to do next.
type tasks struct {
	*cells.Tasks
	editor      *editor
	sheet       *sheet
	arrangement cells.Arrangement
	clip        clip
	hint        *widgets.Text
	next        *widget.Button
	search      *widgets.Field
	tools       fyne.CanvasObject
	showPeople  func()
}

func newTasks(e *editor, showPeople func()) *tasks {
	t := &tasks{editor: e, showPeople: showPeople, hint: widgets.Body("").Clipped(), next: widget.NewButton("", nil), search: widgets.NewField("The filter", "")}
	t.arrangement.Columns = maps.Clone(e.host.Jobs.Preferences.Columns)
	t.sheet = newSheet(e, "tasks", grid.Options{Frozen: cells.NameColumn + 1, Outline: t}, func(state workspace.State) cells.Table {
		t.Tasks = cells.Plan(state, &t.arrangement)
		t.advise(state)
		return t.Tasks
	})
	t.search.PlaceHolder, t.search.OnSubmitted = "Filter by name, skill or person", func(string) { t.sheet.grid.Select(0, cells.NameColumn) }
	t.search.OnChanged = func(text string) { t.rearrange(func() { t.arrangement.Search(text) }) }
	columns := widget.NewButtonWithIcon("Columns", theme.MenuDropDownIcon(), nil)
	columns.IconPlacement, columns.OnTapped = widget.ButtonIconTrailingText, func() {
		widget.ShowPopUpMenuAtRelativePosition(fyne.NewMenu("", t.columnItems()...), e.host.Window.Canvas(), fyne.NewPos(0, columns.Size().Height), columns)
	}
	t.tools = widgets.Frame(nil, nil, nil, widgets.Row(6, widgets.AtLeast(225, 0, t.search), columns), widgets.Row(2, t.addCommands()...))
	return t
}

func (t *tasks) content() fyne.CanvasObject {
	advice := widgets.Frame(nil, nil, nil, t.next, widgets.Middle(t.hint))
	return widgets.Frame(widgets.Pad(0, -4, widgets.Column(6, advice, t.tools)), nil, nil, nil, t.sheet.grid)
}

func (t *tasks) show(*project.Project) {
	state := t.editor.host.State()
	if !state.SameOrigin(t.State) {
		t.arrangement, t.clip = cells.Arrangement{Columns: t.arrangement.Columns}, clip{}
		t.search.Text = ""
		t.search.Refresh()
		defer t.sheet.grid.Follow(cells.Span{})
	}
	t.arrangement.Reapply()
	t.sheet.refresh()
}

// begin puts the keyboard at the first problem, or else the first name.
func (t *tasks) begin() {
	if faults, _ := t.Faults(); faults == 0 {
		t.sheet.grid.Select(0, cells.NameColumn)
		return
	}
	task, column := t.FirstFault()
	t.arrangement.Reveal(t.Project, task)
	t.sheet.refresh()
	t.sheet.grid.Select(t.Find(task), column)
}

func (t *tasks) advise(state workspace.State) {
	p, solve := state.Project, func() { t.editor.host.Solve() }
	switch faults, message := t.Faults(); {
	case t.Arranged() != "":
		t.offer(t.Arranged(), "Show all", theme.ListIcon(), t.showAll)
	case len(p.Tasks) == 0:
		t.offer("Type a task's name and duration in the first row, or paste your tasks from a spreadsheet.", "Add a task", theme.ContentAddIcon(), t.begin)
	case len(p.Resources) == 0 && faults > 0:
		t.offer("When the tasks are in, say who can work on them.", "Add people", theme.AccountIcon(), t.showPeople)
	case faults > 0:
		t.offer(words.Count(faults, "problem", "problems")+" to fix before solving. "+widgets.Sentence(message), "Go to the problem", theme.WarningIcon(), t.begin)
	case state.Selected == nil:
		t.offer("Solve to see who does which task, and when.", "Solve the project", theme.MediaPlayIcon(), solve)
	case !state.Selected.Report.Valid():
		t.offer("The people and dates are those of “"+state.Selected.Schedule.Name+"”, which no longer fits the project.", "Solve again", theme.WarningIcon(), solve)
	default:
		t.offer("The people and dates are those of “"+state.Selected.Schedule.Name+"”: "+dates.Of(p).Duration(state.Selected.Duration)+".", "Solve again", theme.MediaPlayIcon(), solve)
	}
}

func (t *tasks) offer(hint, label string, icon fyne.Resource, action func()) {
	t.hint.Set(hint)
	if t.next.OnTapped = action; t.next.Text != label || t.next.Icon != icon {
		t.next.Text, t.next.Icon = label, icon
		t.next.Refresh()
	}
}
