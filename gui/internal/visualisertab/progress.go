package visualisertab

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"skillplan/gui/internal/dialogs"
	"skillplan/gui/internal/host"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/gui/internal/workspace/cells"
	"skillplan/internal/tracking"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// progressForm asks what has really happened to a task. Its fields are cells of the table
// of progress, so that they read and refuse the same text.
type progressForm struct {
	host          *host.Host
	task          int
	title, advice string
	status        string // the task's
	start, rest   field  // the rest is its finish, or what remains
	asOf          field  // the status date, which no progress may be after
	proposed      string // as the status date
}

const remaining = "Remaining"

type field struct{ heading, text string }

// askProgress opens with the task as the selected schedule has it.
func askProgress(h *host.Host, id int, done bool) {
	state := h.State()
	row := state.Project.TaskIndex()[id]
	trial := workspace.New(state)
	if _, err := trial.Change(func(d *workspace.Draft) error { return d.Report(&d.Tasks[row], tracking.News{Done: done}) }); err == nil {
		state = trial.State()
	}
	table := cells.Progress(state)
	cell := func(heading string) field {
		return field{heading, table.Text(row, slices.IndexFunc(table.Columns(), func(c cells.Column) bool { return c.Title == heading }))}
	}
	name := state.Project.Tasks[row].Title()
	f := &progressForm{
		host: h, task: id, title: name + " is under way", status: "Under way", advice: "What remains at the status date may be 4h, 2d or 25%.",
		start: cell("Actual start"), rest: cell(remaining), asOf: field{"Status date", statusText(state.Project)},
	}
	if f.proposed = f.asOf.text; done {
		f.title, f.rest, f.status = name+" is done", cell("Actual finish"), "Done"
		f.advice = "A finish with no time is the end of that day, and a status date its beginning."
	}
	if state.Project.Start.IsZero() {
		f.advice = "Times are working hours from the project's start."
	}
	f.show(nil)
}

func statusText(p *project.Project) string { return notation.FormatMoment(p.Status, p.StepMinutes()) }

// show asks again, with what was typed, after a refusal.
func (f *progressForm) show(refusal error) {
	const width, labelWidth = 440, 110
	var accept *dialogs.Button
	body, entries := widgets.Column(8), map[*field]*widgets.Field{}
	for _, field := range []*field{&f.start, &f.rest, &f.asOf} {
		entry := widgets.NewField(field.heading, field.text)
		if entries[field] = entry; !f.host.State().Project.Start.IsZero() && field.heading != remaining {
			widgets.WithDatePicker(entry, nil)
		}
		entry.OnChanged = func(text string) { field.text = text }
		entry.OnSubmitted = func(string) { accept.OnTapped() }
		body.Add(widgets.Labelled(field.heading, labelWidth, entry))
	}
	body.Add(widgets.Note(f.advice).Wrapped())
	if refusal != nil {
		body.Add(widgets.Body(widgets.Sentence(refusal.Error())).Wrapped().Colored(theme.ColorNameError))
	}
	body.Resize(fyne.NewSize(width, 0)) // wrapped text has its height only once it has its width
	accept = f.host.ShowDialog(shortened(f.title), widgets.AtLeast(width, 0, body), nil, dialogs.Choice{Label: "Cancel"}, dialogs.Choice{Label: "Record", Then: f.record})
	f.host.Window.Canvas().Focus(entries[&f.rest])
	entries[&f.rest].TypedShortcut(&fyne.ShortcutSelectAll{})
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
	for _, field := range []field{f.start, f.rest} {
		if strings.TrimSpace(field.text) != "" {
			block[0], block[1] = append(block[0], field.heading), append(block[1], field.text)
		}
	}
	row, known := state.Project.TaskIndex()[f.task]
	if !known {
		return
	}
	write := func(d *workspace.Draft) error { return cells.Progress(state).Write(d, row, cells.StatusColumn, block) }
	notices, err := f.host.Change(func(d *workspace.Draft) error {
		if f.asOf.text == statusText(state.Project) {
			return write(d)
		}
		status, err := cells.Moment(d, f.asOf.text, d.DateOrder, false)
		if err != nil {
			return err
		} else if err := d.SetStatus(status); err != nil {
			return err
		}
		return write(d)
	})
	if err != nil && f.asOf.text == f.proposed && !state.Project.Status.Given {
		notices, err = f.host.Change(write) // a first status date that the user never chose gives way
	}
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
