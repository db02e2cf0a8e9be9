package projecttab

import (
	"cmp"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/gui/internal/workspace/cells"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/notation"
)

// days lists the holidays and the days with working times of their own, and adds and removes them.
type days struct {
	editor       *editor
	content      fyne.CanvasObject
	runs         []workspace.Run
	table        widgets.Table
	typed, times *widgets.Field
	remove       *widget.Button
	remark       remark
	undated      *widgets.Text
}

func newDays(e *editor) *days {
	h := &days{
		editor: e, typed: e.dated(widgets.NewField("The holidays", "")), times: widgets.NewField("Their working times", ""),
		remove:  widget.NewButtonWithIcon("Remove", theme.DeleteIcon(), nil),
		remark:  newRemark("Days or ranges, as 2027-05-03, 2027-12-24..2027-12-31. For a short day or a working Saturday, add its times, as 09:00-13:00."),
		undated: widgets.Body("These days count once the project has a start date.").Wrapped(),
	}
	h.typed.PlaceHolder, h.times.PlaceHolder = "Days", "day off"
	for _, field := range []*widgets.Field{h.typed, h.times} {
		field.OnSubmitted = func(string) { h.addTyped() }
		field.OnChanged = func(string) { h.remark.report(nil) }
	}
	h.table = widgets.NewTable([]widgets.Header{{Title: "First day", Weight: 3}, {Title: "Last day", Weight: 3}, {Title: "Working times", Weight: 4}},
		func() int { return len(h.runs) },
		func(row int) []string {
			run := h.runs[row]
			return []string{run.First.Format(dates.DayLayout), run.Last.Format(dates.DayLayout), cmp.Or(notation.FormatShifts(run.Shifts...), "day off")}
		})
	h.table.OnSelected = func(row int) {
		h.remove.OnTapped = func() {
			h.store(func(d *workspace.Draft) error { d.ClearDays(h.runs[row].First, h.runs[row].Last); return nil })
		}
		h.remove.Enable()
	}
	heading := widgets.Frame(nil, nil, nil, h.remove, widgets.Middle(widgets.Heading("Holidays and special days")))
	form := widgets.Frame(nil, nil, nil, widget.NewButtonWithIcon("Add", theme.ContentAddIcon(), h.addTyped), widgets.Columns([]float32{3, 2}, h.typed, h.times))
	h.content = widgets.Frame(widgets.Column(8, heading, h.publicHolidays()), widgets.Column(4, h.undated, form, widgets.AtLeast(0, 34, h.remark.Text)), nil, nil, h.table.Content)
	return h
}

func (h *days) show() {
	p := h.editor.project()
	h.runs = workspace.Runs(&p.Calendar)
	widgets.SetVisible(h.undated, p.Start.IsZero() && len(h.runs) > 0)
	h.table.UnselectAll()
	h.remove.Disable()
	h.content.Refresh()
}

func (h *days) addTyped() {
	periods, err := notation.Absences(cells.WithYears(h.editor.project(), h.typed.Text, h.editor.host.DateOrder), h.editor.host.DateOrder)
	shifts, timesErr := notation.Shifts(h.times.Text)
	if err = cmp.Or(err, timesErr); err != nil || periods == nil {
		h.remark.report(err)
	} else if h.store(func(d *workspace.Draft) error { return d.SetDays(periods, shifts) }) {
		h.typed.SetText("")
		h.times.SetText("")
	}
}

func (h *days) store(edit edit) (stored bool) {
	err := h.editor.change(edit)
	h.remark.report(err)
	h.show()
	return err == nil
}
