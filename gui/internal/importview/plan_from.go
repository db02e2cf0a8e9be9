package importview

import (
	"time"

	"fyne.io/fyne/v2"

	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/notation"
)

const planFromLabel = "Plan what is left from"

// isRecent reports whether a file with such news is of a project that is going on today.
func isRecent(lastNews time.Time) bool {
	const days = 90
	today := workspace.Today()
	return !lastNews.IsZero() && !lastNews.After(today) && !lastNews.Before(today.AddDate(0, 0, -days))
}

// planFrom is the choice of a status date, for a file that has progress and none of its own.
type planFrom struct {
	row     fyne.CanvasObject
	field   *widgets.Field
	note    *widgets.Text
	typed   bool // until then the field shows the default
	showing bool
}

func (v *View) makePlanFrom() {
	from := &v.from
	from.field, from.note = widgets.WithDatePicker(widgets.NewField(planFromLabel, ""), nil), widgets.Note("").Clipped()
	from.field.PlaceHolder, from.field.OnChanged = "The file's dates", func(string) {
		if !from.showing {
			from.typed = true
			v.reread()
		}
	}
	v.captions["Status"] = widgets.Strong(planFromLabel)
	from.row = widgets.Frame(nil, nil, widgets.Row(8, widgets.Middle(v.captions["Status"]), widgets.AtLeast(170, 0, from.field)), nil, widgets.Middle(from.note))
}

func (from *planFrom) show(reading *Reading) {
	widgets.SetVisible(from.row, !reading.lastNews.IsZero() || reading.Err != nil && from.typed)
	if reading.lastNews.IsZero() {
		return
	}
	from.note.Set("The file's progress is as of " + reading.lastNews.Format("2 January 2006") + ".")
	if p := reading.State.Project; !from.typed && p != nil {
		text := ""
		if !p.Status.Date.IsZero() {
			text = p.Status.Date.Format(time.DateOnly)
		}
		from.showing = true
		from.field.SetText(text)
		from.showing = false
	}
}

// dateIn is zero for a blank field.
func (v *View) dateIn(field *widgets.Field) (time.Time, error) {
	if field.Blank() {
		return time.Time{}, nil
	}
	order, _ := notation.OrderNamed(v.options.Dates) // the drop-down list has no other names
	return notation.Date(field.Text, order)
}
