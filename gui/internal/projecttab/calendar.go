package projecttab

import (
	"fmt"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

const dayLabelWidth = 100

// calendar is the page for the start date, the working week and the days that differ from it.
type calendar struct {
	editor     *editor
	start      *input
	week       [7]*widgets.Field // by time.Weekday
	weekRemark remark
	lengths    *widgets.Text
	days       *days
	loading    bool
}

func newCalendar(e *editor) *calendar {
	c := &calendar{
		editor: e, days: newDays(e), lengths: widgets.Body("").Wrapped(),
		weekRemark: newRemark("As 09:00-13:00, 14:00-18:00. Leave a day off empty."),
	}
	c.start = e.newStart(c.showEffects)
	for day := range time.Weekday(7) {
		c.week[day] = widgets.NewField(day.String(), "")
		c.week[day].PlaceHolder = "day off"
		c.week[day].OnChanged = func(string) { c.apply(c.weekRemark, c.storeWeek) }
	}
	return c
}

func (c *calendar) content() fyne.CanvasObject {
	form := []fyne.CanvasObject{
		widgets.Title("The calendar"),
		widgets.Labelled("Start date", dayLabelWidth, withNextMonday(c.start.field)),
		widgets.Labelled("", dayLabelWidth, c.start.remark.Text),
		widgets.Frame(nil, nil, nil, widget.NewButton("Copy Monday to the other working days", c.copyMonday), widgets.Middle(widgets.Heading("Working times"))),
	}
	for i := range c.week {
		field := c.week[(i+1)%7] // Monday first
		form = append(form, widgets.Labelled(field.Name, dayLabelWidth, field))
	}
	form = append(form, widgets.Labelled("", dayLabelWidth, c.weekRemark.Text), c.lengths)
	return widgets.Columns([]float32{1, 1}, widgets.Card(container.NewVScroll(widgets.Column(6, form...))), widgets.Card(c.days.content))
}

func (c *calendar) show(p *project.Project) {
	c.loading = true
	c.start.load(startText(p))
	for day := range time.Weekday(7) {
		c.week[day].SetText(notation.FormatShifts(p.Calendar.Shifts(day)...))
	}
	c.loading = false
	c.weekRemark.report(nil)
	c.showEffects()
}

func (c *calendar) showEffects() {
	calendar := &c.editor.project().Calendar
	c.lengths.Set(fmt.Sprintf("A day (1d) is %.4g hours, and a week (1w) is %.4g. Tasks keep their hours when these change.", calendar.DayHours(), calendar.WeekHours()))
	c.days.show()
}

func (c *calendar) apply(r remark, store edit) {
	if !c.loading {
		r.report(c.editor.retype(r, store))
		c.showEffects()
	}
}

// storeWeek reads all the days, so that a fault in one stays reported while another is typed.
func (c *calendar) storeWeek(d *workspace.Draft) (err error) {
	var week project.Week
	for day, field := range c.week {
		if week[day], err = notation.Shifts(field.Text); err != nil {
			return fmt.Errorf("on %s, %w", field.Name, err)
		}
	}
	return d.SetWeek(week)
}

func (c *calendar) copyMonday() {
	c.loading = true
	for _, field := range c.week {
		if !field.Blank() {
			field.SetText(c.week[time.Monday].Text)
		}
	}
	c.loading = false
	c.apply(c.weekRemark, c.storeWeek)
}
