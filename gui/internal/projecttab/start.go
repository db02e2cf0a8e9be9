package projecttab

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// newStart is the start date, which two pages have. It calls edited for the page to show what depends on it.
func (e *editor) newStart(edited func()) *input {
	in := e.newInput("Start date", "The start date", "As 2027-01-31. With none, the plan counts working hours from 0.", storeStart)
	e.dated(in.field).PlaceHolder = "none"
	store := in.field.OnChanged
	in.field.OnChanged = func(text string) {
		if store(text); !in.loading {
			edited()
		}
	}
	return in
}

func withNextMonday(start *widgets.Field) fyne.CanvasObject {
	monday := widget.NewButton("Next Monday", func() { start.SetText(notation.FormatDate(notation.NextMonday())) })
	return widgets.Frame(nil, nil, nil, monday, start)
}

func startText(p *project.Project) string {
	return notation.FormatMoment(project.Moment{Date: p.Start.Add(time.Duration(p.StartMinute) * time.Minute)}, 1)
}

func storeStart(d *workspace.Draft, f *widgets.Field) (err error) {
	var start time.Time
	if !f.Blank() {
		start, err = notation.DateTime(notation.WithYears(f.Text, workspace.Today().AddDate(0, -3, 0), d.DateOrder), d.DateOrder)
	}
	d.Start, d.StartMinute = start.Truncate(24*time.Hour), 60*start.Hour()+start.Minute()
	return err
}
