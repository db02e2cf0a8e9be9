package visualisertab

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/dialogs"
	"skillplan/gui/internal/host"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/gui/internal/workspace/cells"
	"skillplan/internal/tracking"
	"skillplan/internal/wording/dates"
)

// progressForm asks what has really happened to a task. Its fields are cells of the table
// of progress, so that they read and refuse the same text.
type progressForm struct {
	host     *host.Host
	task     int
	title    string
	headings []string
	texts    []string
	status   string
	advice   string
}

// askProgress opens with the task as the selected schedule has it.
func askProgress(h *host.Host, id int, done bool) {
	state := h.State()
	row := state.Project.TaskIndex()[id]
	name := state.Project.Tasks[row].Title()
	f := &progressForm{host: h, task: id, title: name + " is under way", headings: []string{"Actual start", "Remaining"}, status: "Under way"}
	f.advice = "What remains may be 4h, 2d or 25%."
	if done {
		f.title, f.headings[1], f.status, f.advice = name+" is done", "Actual finish", "Done", "A finish with no time is the end of that day."
	}
	if when := dates.Of(state.Project); !when.Dated() {
		f.advice = "Times are working hours from the project's start."
	} else if state.Project.Status.Given {
		f.advice += " The status date is " + when.Day(state.Project.Status.Step, false) + "."
	}
	trial := workspace.New(state)
	if _, err := trial.Change(func(d *workspace.Draft) error { return d.Report(&d.Tasks[row], tracking.News{Done: done}) }); err == nil {
		state = trial.State()
	}
	table := cells.Progress(state)
	for _, heading := range f.headings {
		f.texts = append(f.texts, table.Text(row, slices.IndexFunc(table.Columns(), func(c cells.Column) bool { return c.Title == heading })))
	}
	f.show(nil)
}

// show asks again, with what was typed, after a refusal.
func (f *progressForm) show(refusal error) {
	const width, labelWidth = 420, 110
	var accept *dialogs.Button
	var first fyne.Focusable
	body := widgets.Column(8)
	for i, heading := range f.headings {
		entry := &formEntry{escape: func() { accept.Escape() }}
		entry.ExtendBaseWidget(entry)
		entry.Text, entry.CursorColumn = f.texts[i], len(f.texts[i])
		entry.OnChanged = func(text string) { f.texts[i] = text }
		entry.OnSubmitted = func(string) { accept.OnTapped() }
		body.Add(widgets.Labelled(heading, labelWidth, entry))
		first = entry
	}
	body.Add(widgets.Note(f.advice).Wrapped())
	if refusal != nil {
		body.Add(widgets.Body(widgets.Sentence(refusal.Error())).Wrapped().Colored(theme.ColorNameError))
	}
	body.Resize(fyne.NewSize(width, 0)) // wrapped text has its height only once it has its width
	accept = f.host.ShowDialog(shortened(f.title), widgets.AtLeast(width, 0, body), nil, dialogs.Choice{Label: "Cancel"}, dialogs.Choice{Label: "Record", Then: f.record})
	f.host.Window.Canvas().Focus(first)
	first.(fyne.Shortcutable).TypedShortcut(&fyne.ShortcutSelectAll{})
}

// shortened keeps the end of a title, which says what is being recorded.
func shortened(title string) string {
	const most, end = 60, 16
	if letters := []rune(title); len(letters) > most {
		return string(letters[:most-end]) + "…" + string(letters[len(letters)-end:])
	}
	return title
}

func (f *progressForm) record() {
	state := f.host.State()
	block := [][]string{{"Status"}, {f.status}}
	for i, text := range f.texts {
		if strings.TrimSpace(text) != "" {
			block[0], block[1] = append(block[0], f.headings[i]), append(block[1], text)
		}
	}
	row, known := state.Project.TaskIndex()[f.task]
	if !known {
		return
	}
	notices, err := f.host.Change(func(d *workspace.Draft) error {
		return cells.Progress(state).Write(d, row, cells.StatusColumn, block)
	})
	if err != nil {
		f.show(err)
		return
	}
	f.host.Say(strings.Join(append([]string{f.title + "."}, notices...), " "))
}

func forgetProgress(h *host.Host, id int) {
	_, err := h.Change(func(d *workspace.Draft) error {
		task, err := d.Task(id)
		if err == nil {
			d.MarkNotStarted(task)
		}
		return err
	})
	if err != nil {
		h.Fail("The progress can't be taken back", err)
	}
}

// formEntry lets Escape close its dialog.
type formEntry struct {
	widget.Entry
	escape func()
}

func (e *formEntry) TypedKey(key *fyne.KeyEvent) {
	if key.Name == fyne.KeyEscape {
		e.escape()
		return
	}
	e.Entry.TypedKey(key)
}
