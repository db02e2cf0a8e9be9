package projecttab

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/project"
)

// bookings is the page that lists one person's periods away, and adds and removes them.
type bookings struct {
	editor         *editor
	panel, empty   fyne.CanvasObject
	who            *widget.Select
	person         int // place in Resources
	away           []project.Period
	clock          *project.Clock // nil with no start date
	table          widgets.Table
	from, to, note *widgets.Field
	add, remove    *widget.Button
	remark         remark
}

func newBookings(e *editor) *bookings {
	b := &bookings{
		editor: e, remark: newRemark("Give the first and the last day, as 2027-01-31, or working hours from the project's start. Bookings that overlap count as one."),
		from: widgets.NewField("The booking's start", ""), to: widgets.NewField("The booking's end", ""), note: widgets.NewField("The booking's note", ""),
		remove: widget.NewButtonWithIcon("Remove", theme.DeleteIcon(), nil),
	}
	b.from.PlaceHolder, b.to.PlaceHolder, b.note.PlaceHolder = "From day or hour", "To day or hour", "What for"
	b.add = widget.NewButtonWithIcon("Add", theme.ContentAddIcon(), b.addTyped)
	for _, field := range []*widgets.Field{b.from, b.to, b.note} {
		field.OnSubmitted = func(string) { b.addTyped() }
	}
	b.from.OnChanged = func(string) { b.checkTyped() }
	b.to.OnChanged = b.from.OnChanged
	b.table = widgets.NewTable([]widgets.Header{{Title: "From", Weight: 1}, {Title: "To", Weight: 1}, {Title: "What for", Weight: 2}},
		func() int { return len(b.away) },
		func(row int) []string {
			away := b.away[row]
			if away.FirstDay.IsZero() {
				return []string{b.hour(away.From, (*project.Clock).Start), b.hour(away.To, (*project.Clock).Finish), away.Note}
			}
			return []string{formatDay(away.FirstDay), formatDay(away.LastDay), away.Note}
		})
	b.table.OnSelected = func(row int) {
		b.remove.OnTapped = func() { b.store(slices.Delete(slices.Clone(b.away), row, row+1)) }
		b.remove.Enable()
	}
	b.who = widget.NewSelect(nil, func(string) { b.showPerson(b.who.SelectedIndex()) })
	heading := widgets.Frame(nil, nil, widgets.Row(widgets.Gap, widgets.Middle(widgets.Heading("Booked or away")), widgets.AtLeast(280, 0, b.who)), b.remove, layout.NewSpacer())
	form := widgets.Frame(nil, nil, nil, b.add, widgets.Columns([]float32{1, 1, 2}, b.from, b.to, b.note))
	b.panel = widgets.Frame(heading, widgets.Column(4, form, widgets.AtLeast(0, 34, b.remark.Text)), nil, nil, b.table.Content)
	b.empty = widgets.Empty("Nobody to book yet", "Add people on the People page first.")
	return b
}

func (b *bookings) content() fyne.CanvasObject {
	return widgets.Card(container.NewStack(b.panel, b.empty))
}

func (b *bookings) hour(hour int, when func(*project.Clock, int) time.Time) string {
	if b.clock == nil {
		return "Hour " + strconv.Itoa(hour)
	}
	return fmt.Sprintf("%s (hour %d)", when(b.clock, hour).Format("2006-01-02 15:04"), hour)
}

func (b *bookings) show(p *project.Project) {
	widgets.SetVisible(b.panel, len(p.Resources) > 0)
	widgets.SetVisible(b.empty, len(p.Resources) == 0)
	b.clock, b.who.Options = p.Clock(), nil
	for i := range p.Resources {
		b.who.Options = append(b.who.Options, fmt.Sprintf("%d. %s", i+1, p.Resources[i].Title())) // numbered, as names may repeat
	}
	if len(p.Resources) > 0 {
		b.who.SetSelectedIndex(min(b.person, len(p.Resources)-1))
	}
}

func (b *bookings) showPerson(person int) {
	b.person, b.away = person, b.editor.project.Resources[person].Away
	b.table.UnselectAll()
	b.table.Refresh()
	b.remove.Disable()
	b.checkTyped()
}

// typed returns the booking in the form, or what is wrong with it.
func (b *bookings) typed() (period project.Period, err error) {
	period.Note = strings.TrimSpace(b.note.Text)
	if period.From, period.FirstDay, err = readHourOrDay(b.from); err != nil {
		return period, err
	}
	if period.To, period.LastDay, err = readHourOrDay(b.to); err != nil || b.incomplete() {
		return period, err
	}
	switch {
	case period.FirstDay.IsZero() != period.LastDay.IsZero():
		return period, errors.New("give both ends as dates, or both as hours")
	case period.FirstDay.IsZero() && period.From == period.To:
		return period, errors.New("a booking must last an hour or more")
	}
	// A project of this person alone is quick to check, however large the open one is.
	p := b.editor.project
	person := p.Resources[b.person]
	person.Away = []project.Period{period}
	trial := project.Project{Start: p.Start, Calendar: p.Calendar, Tasks: []project.Task{{ID: 1}}, Resources: []project.Resource{person}}
	trial.Redate()
	return person.Away[0], trial.Check()
}

func (b *bookings) incomplete() bool { return b.from.Blank() || b.to.Blank() }

func (b *bookings) checkTyped() {
	_, err := b.typed()
	b.remark.report(err)
	widgets.SetEnabled(b.add, err == nil && !b.incomplete())
}

func (b *bookings) addTyped() {
	period, err := b.typed()
	if err != nil || b.incomplete() {
		return
	}
	away := append(slices.Clone(b.away), period)
	slices.SortStableFunc(away, func(a, b project.Period) int { return cmp.Compare(a.From, b.From) })
	for _, field := range []*widgets.Field{b.from, b.to, b.note} {
		field.SetText("")
	}
	b.store(away)
}

func (b *bookings) store(away []project.Period) {
	err := b.editor.change(func(p *workspace.Draft) error {
		p.Resources[b.person].Away = away
		return nil
	})
	b.showPerson(b.person)
	b.remark.report(err)
}
