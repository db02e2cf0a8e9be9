package projecttab

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/notation"
)

// holidays lists the days on which nobody works, and adds and removes them.
type holidays struct {
	editor  *editor
	content fyne.CanvasObject
	runs    [][]time.Time // days that follow each other share a row
	table   widgets.Table
	typed   *widgets.Field
	remove  *widget.Button
	remark  remark
	undated *widgets.Text
}

func newHolidays(e *editor) *holidays {
	h := &holidays{
		editor: e, typed: widgets.NewField("The holidays", ""), remove: widget.NewButtonWithIcon("Remove", theme.DeleteIcon(), nil),
		remark:  newRemark("Days or ranges, as 2027-05-03, 2027-12-24..2027-12-31."),
		undated: widgets.Body("Holidays count once the project has a start date.").Wrapped(),
	}
	h.typed.PlaceHolder = "Days on which nobody works"
	h.typed.OnSubmitted = func(string) { h.addTyped() }
	h.typed.OnChanged = func(string) { h.remark.report(nil) }
	h.table = widgets.NewTable([]widgets.Header{{Title: "First day", Weight: 3}, {Title: "Last day", Weight: 3}, {Title: "Days", Weight: 1, Align: fyne.TextAlignTrailing}},
		func() int { return len(h.runs) },
		func(row int) []string {
			const layout = "Mon 2 Jan 2006"
			run := h.runs[row]
			return []string{run[0].Format(layout), run[len(run)-1].Format(layout), strconv.Itoa(len(run))}
		})
	h.table.OnSelected = func(row int) {
		h.remove.OnTapped = func() { h.store(slices.Concat(slices.Delete(slices.Clone(h.runs), row, row+1)...)) }
		h.remove.Enable()
	}
	heading := widgets.Frame(nil, nil, nil, h.remove, widgets.Middle(widgets.Heading("Holidays")))
	form := widgets.Frame(nil, nil, nil, widget.NewButtonWithIcon("Add", theme.ContentAddIcon(), h.addTyped), h.typed)
	h.content = widgets.Frame(heading, widgets.Column(4, h.undated, form, widgets.AtLeast(0, 34, h.remark.Text)), nil, nil, h.table.Content)
	return h
}

func distinctDays(days []time.Time) []time.Time {
	return slices.CompactFunc(slices.SortedFunc(slices.Values(days), time.Time.Compare), time.Time.Equal)
}

func (h *holidays) show() {
	p := h.editor.project
	days := distinctDays(p.Calendar.Holidays)
	h.runs = nil
	for i, day := range days {
		if i == 0 || !days[i-1].AddDate(0, 0, 1).Equal(day) {
			h.runs = append(h.runs, nil)
		}
		h.runs[len(h.runs)-1] = append(h.runs[len(h.runs)-1], day)
	}
	widgets.SetVisible(h.undated, p.Start.IsZero() && len(days) > 0)
	h.table.UnselectAll()
	h.remove.Disable()
	h.content.Refresh()
}

func readHolidays(text string) (days []time.Time, err error) {
	periods, err := notation.Periods(text, notation.UnknownOrder)
	if err != nil {
		return nil, err
	}
	for _, period := range periods {
		switch {
		case period.FirstDay.IsZero():
			return nil, errors.New("holidays are dates; write them as 2027-01-31")
		case period.LastDay.Before(period.FirstDay):
			return nil, fmt.Errorf("the holidays end on %s, before they start", formatDay(period.LastDay))
		case period.LastDay.After(period.FirstDay.AddDate(1, 0, 0)):
			return nil, fmt.Errorf("the holidays from %s last more than a year", formatDay(period.FirstDay))
		}
		for day := period.FirstDay; !day.After(period.LastDay); day = day.AddDate(0, 0, 1) {
			days = append(days, day)
		}
	}
	return days, nil
}

func (h *holidays) addTyped() {
	days, err := readHolidays(h.typed.Text)
	if len(days) == 0 {
		h.remark.report(err)
		return
	}
	h.typed.SetText("")
	h.store(distinctDays(append(days, h.editor.project.Calendar.Holidays...)))
}

func (h *holidays) store(days []time.Time) {
	h.remark.report(h.editor.change(func(p *workspace.Draft) error {
		p.Calendar.Holidays = days
		return nil
	}))
	h.show()
}
