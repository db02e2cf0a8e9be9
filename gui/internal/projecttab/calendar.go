package projecttab

import (
	"errors"
	"fmt"
	"slices"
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

// calendar is the page for the start date, the working week and the holidays.
type calendar struct {
	editor                  *editor
	start                   *widgets.Field
	week                    [7]*widgets.Field // by time.Weekday
	startRemark, weekRemark remark
	lengths                 *widgets.Text
	holidays                *holidays
	loading                 bool
}

func newCalendar(e *editor) *calendar {
	c := &calendar{
		editor: e, start: widgets.NewField("The start date", ""), holidays: newHolidays(e), lengths: widgets.Body("").Wrapped(),
		startRemark: newRemark("As 2027-01-31. With none, the plan counts working hours from 0."),
		weekRemark:  newRemark("As 09:00-13:00, 14:00-18:00. Leave a day off empty."),
	}
	c.start.PlaceHolder = "none"
	c.start.OnChanged = func(string) { c.apply(c.startRemark, c.storeStart) }
	for day := range time.Weekday(7) {
		c.week[day] = widgets.NewField(day.String(), "")
		c.week[day].PlaceHolder = "day off"
		c.week[day].OnChanged = func(string) { c.apply(c.weekRemark, c.storeWeek) }
	}
	return c
}

func (c *calendar) content() fyne.CanvasObject {
	monday := widget.NewButton("Next Monday", func() { c.start.SetText(formatDay(notation.NextMonday())) })
	form := []fyne.CanvasObject{
		widgets.Title("The calendar"),
		widgets.Labelled("Start date", dayLabelWidth, widgets.Frame(nil, nil, nil, monday, c.start)),
		widgets.Labelled("", dayLabelWidth, c.startRemark.Text),
		widgets.Heading("Working times"),
	}
	for i := range c.week {
		field := c.week[(i+1)%7] // Monday first
		form = append(form, widgets.Labelled(field.Name, dayLabelWidth, field))
	}
	form = append(form, widgets.Labelled("", dayLabelWidth, c.weekRemark.Text), c.lengths)
	return widgets.Columns([]float32{1, 1}, widgets.Card(container.NewVScroll(widgets.Column(6, form...))), widgets.Card(c.holidays.content))
}

func (c *calendar) show(p *project.Project) {
	c.loading = true
	c.start.SetText(formatDay(p.Start))
	for day := range time.Weekday(7) {
		c.week[day].SetText(notation.FormatShifts(p.Calendar.Shifts(day)...))
	}
	c.loading = false
	c.startRemark.report(nil)
	c.weekRemark.report(nil)
	c.showEffects()
}

func (c *calendar) showEffects() {
	calendar := &c.editor.project.Calendar
	c.lengths.Set(fmt.Sprintf("A day (1d) is %.4g hours, and a week (1w) is %.4g. Tasks keep their hours when these change.", calendar.DayHours(), calendar.WeekHours()))
	c.holidays.show()
}

func (c *calendar) apply(r remark, store func(*workspace.Draft) error) {
	if !c.loading {
		r.report(c.editor.change(store))
		c.showEffects()
	}
}

func (c *calendar) storeStart(p *workspace.Draft) (err error) {
	if p.Start = (time.Time{}); !c.start.Blank() {
		p.Start, err = notation.Date(c.start.Text, notation.UnknownOrder)
	}
	return err
}

// storeWeek reads all the days, so that a fault in one stays reported while another is typed.
func (c *calendar) storeWeek(p *workspace.Draft) (err error) {
	for day, field := range c.week {
		if p.Calendar.Week[day], err = notation.Shifts(field.Text); err != nil {
			return fmt.Errorf("on %s, %w", field.Name, err)
		}
	}
	if !slices.ContainsFunc(p.Calendar.Week[:], func(shifts []project.Shift) bool { return len(shifts) > 0 }) {
		return errors.New("at least one day needs working times")
	}
	return nil
}
