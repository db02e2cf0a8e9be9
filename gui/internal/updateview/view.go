// Package updateview shows what a file would change in the open project, before it does.
package updateview

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/reportview"
	"skillplan/gui/internal/uithread"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
)

// View is an update's choices over its preview.
type View struct {
	Content fyne.CanvasObject
	// Preview is that of the present choices, once the view has said that it is ready.
	Preview Preview

	request          request
	thread           uithread.Thread
	ready            func(bool)
	status           *widgets.Field
	remove           *widget.Check
	summary, caution *widgets.Text
	list             *reportview.List
	working, stale   bool // a preview is being made; the choices have changed since it began
}

// New returns the view of an update from the file at path. Once started, it tells ready whether there is a preview to apply.
func New(path string, table bool, from workspace.State, thread uithread.Thread, ready func(bool)) *View {
	v := &View{
		request: request{path: path, from: from}, thread: thread, ready: ready, list: reportview.NewList(),
		status: widgets.NewField("The status date", ""), summary: widgets.Heading("Reading…").Clipped(), caution: widgets.Body("").Wrapped(),
	}
	r := &v.request
	v.status.PlaceHolder, v.status.OnChanged = "as the file implies", func(string) { v.Refresh() }
	if clock := from.Project.Clock(); clock != nil {
		widgets.WithDatePicker(v.status, func() time.Time { return clock.Start(from.Project.Status.Step) })
	}
	asPlanned := widget.NewCheck("Tasks with no news went as planned", func(on bool) { r.merging.AsPlanned = on; v.Refresh() })
	widgets.SetEnabled(asPlanned, from.Selected != nil)
	v.remove = widget.NewCheck("Delete the tasks that the file lacks", func(on bool) { r.merging.DeleteMissing = on; v.Refresh() })
	v.remove.Disable()
	choices := widgets.Column(4, widgets.Row(16, widgets.Labelled("Status date", 84, widgets.AtLeast(190, 0, v.status)), asPlanned, v.remove))
	if table {
		choices.Add(widgets.Row(16,
			widgets.Labelled("03/04 is", 84, v.choice(&r.reading.Dates, "as the file implies", "3 April", "day-first", "4 March", "month-first")),
			widgets.Labelled("A bare 3 is", 84, v.choice(&r.reading.Unit, "as the file implies", "3 hours", "hours", "3 days", "days", "3 weeks", "weeks"))))
	}
	v.caution.Hide()
	v.Content = widgets.Frame(widgets.Column(8, choices, widget.NewSeparator(), v.summary, v.caution), nil, nil, nil, v.list.List)
	return v
}

// choice is a list that sets an option. After the label of "", it takes labels and values in turn.
func (v *View) choice(option *string, unset string, pairs ...string) fyne.CanvasObject {
	list, values := widget.NewSelect([]string{unset}, nil), []string{""}
	for pair := range slices.Chunk(pairs, 2) {
		list.Options, values = append(list.Options, pair[0]), append(values, pair[1])
	}
	list.Selected = unset
	list.OnChanged = func(string) { *option = values[list.SelectedIndex()]; v.Refresh() }
	return widgets.AtLeast(190, 0, list)
}

// Rebase previews the update for a state that has changed under the view.
func (v *View) Rebase(from workspace.State) {
	v.request.from = from
	v.Refresh()
}

// Refresh makes the preview again, one at a time.
func (v *View) Refresh() {
	v.ready(false)
	if v.stale = v.working; v.working {
		return
	}
	r := v.request
	var err error
	if r.merging.Status, err = readStatus(v.status.Text, r.from.Project); err != nil {
		v.show(Preview{Err: err})
		return
	}
	v.working = true
	v.thread.Background(func() func() {
		preview := r.preview()
		return func() {
			if v.working = false; v.stale {
				v.Refresh()
			} else {
				v.show(preview)
			}
		}
	})
}

func (v *View) show(preview Preview) {
	v.Preview = preview
	if preview.Err != nil {
		v.summary.Set("The project can't be updated so")
		v.caution.Colored(theme.ColorNameError).Set(v.request.shorten(preview.Err.Error()))
	} else {
		v.summary.Set(preview.page.Subtitle)
		v.caution.Colored(theme.ColorNameWarning).Set(preview.page.Caution)
		widgets.SetEnabled(v.remove, len(preview.Outcome.Missing) > 0)
	}
	widgets.SetVisible(v.caution, preview.Err != nil || preview.page.Caution != "")
	v.list.Set(preview.page.Sections)
	v.Content.Refresh()
	v.ready(preview.Err == nil)
}
