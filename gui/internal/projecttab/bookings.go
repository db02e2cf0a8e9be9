package projecttab

import (
	"cmp"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/gui/internal/workspace/cells"
	"skillplan/internal/wording/dates"
	"skillplan/project"
)

// bookings is the page that lists everybody's periods away, and adds and removes them.
type bookings struct {
	editor         *editor
	panel, empty   fyne.CanvasObject
	who            *widget.Select
	shown          *project.Project
	listed         []booking
	when           dates.Speaker
	table          widgets.Table
	from, to, note *widgets.Field
	add, remove    *widget.Button
	remark         remark
}

// booking is a place in Resources, and one in that person's Away.
type booking struct{ person, place int }

func newBookings(e *editor) *bookings {
	b := &bookings{
		editor: e, remark: newRemark(""),
		from: e.dated(widgets.NewField("The booking's start", "")), to: e.dated(widgets.NewField("The booking's end", "")), note: widgets.NewField("The booking's note", ""),
		remove: widget.NewButtonWithIcon("Remove", theme.DeleteIcon(), nil),
	}
	b.from.PlaceHolder, b.to.PlaceHolder, b.note.PlaceHolder = "From", "To", "What for"
	b.add = widget.NewButtonWithIcon("Add", theme.ContentAddIcon(), b.addTyped)
	for _, field := range []*widgets.Field{b.from, b.to, b.note} {
		field.OnSubmitted = func(string) { b.addTyped() }
	}
	b.from.OnChanged = func(string) { b.checkTyped() }
	b.to.OnChanged = b.from.OnChanged
	b.table = widgets.NewTable([]widgets.Header{{Title: "Who", Weight: 1}, {Title: "From", Weight: 1}, {Title: "To", Weight: 1}, {Title: "What for", Weight: 2}},
		func() int { return len(b.listed) },
		func(row int) []string {
			person := &b.shown.Resources[b.listed[row].person]
			away := person.Away[b.listed[row].place]
			return []string{person.Title(), b.end(away.From, away.FirstDay, false), b.end(away.To, away.LastDay, true), away.Note}
		})
	b.table.OnSelected = func(row int) {
		b.remove.OnTapped = func() {
			b.store(func(d *workspace.Draft) { d.RemoveBooking(b.listed[row].person, b.listed[row].place) })
		}
		b.remove.Enable()
	}
	b.who = widget.NewSelect(nil, func(string) { b.checkTyped() })
	heading := widgets.Frame(nil, nil, widgets.Middle(widgets.Heading("Booked or away")), b.remove, layout.NewSpacer())
	form := widgets.Frame(nil, nil, nil, b.add, widgets.Columns([]float32{1, 1, 1, 1.5}, b.who, b.from, b.to, b.note))
	b.panel = widgets.Frame(heading, widgets.Column(4, form, widgets.AtLeast(0, 34, b.remark.Text)), nil, nil, b.table.Content)
	b.empty = widgets.Empty("Nobody to book yet", "Add people on the People page first.")
	return b
}

func (b *bookings) content() fyne.CanvasObject {
	return widgets.Card(container.NewStack(b.panel, b.empty))
}

// end words one end of a booking.
func (b *bookings) end(step int, date time.Time, last bool) string {
	switch {
	case date.IsZero() && step == project.Forever:
		return "For good"
	case date.IsZero() && step == 0 && !last:
		return "The start"
	case date.IsZero() && !b.when.Names(step):
		return "Hour " + b.when.Number(step)
	}
	return cells.FormatMoment(b.editor.project(), project.Moment{Given: true, Step: step, Date: date}, last)
}

func (b *bookings) show(p *project.Project) {
	widgets.SetVisible(b.panel, len(p.Resources) > 0)
	widgets.SetVisible(b.empty, len(p.Resources) == 0)
	if b.remark.help = "Give the first and the last day, as 2027-01-31 or 2027-01-31 14:00. Bookings that overlap count as one."; p.Start.IsZero() {
		b.remark.help = "Give working hours from the start, as the project has no start date. Bookings that overlap count as one."
	}
	b.shown, b.listed, b.when = p, nil, dates.Of(p)
	for person := range p.Resources {
		for place := range p.Resources[person].Away {
			b.listed = append(b.listed, booking{person, place})
		}
	}
	b.table.UnselectAll()
	b.table.Refresh()
	b.remove.Disable()
	chosen := max(b.who.SelectedIndex(), 0)
	if b.who.Options = numberedNames(p); len(p.Resources) > 0 {
		b.who.SetSelectedIndex(min(chosen, len(p.Resources)-1))
	}
}

// typed returns the booking in the form, or what is wrong with it.
func (b *bookings) typed() (project.Period, error) {
	from, fromErr := cells.ReadMoment(b.editor.project(), b.from.Text, b.editor.host.DateOrder)
	to, toErr := cells.ReadMoment(b.editor.project(), b.to.Text, b.editor.host.DateOrder)
	if err := cmp.Or(fromErr, toErr); err != nil || b.incomplete() {
		return project.Period{}, err
	}
	return workspace.Booking(b.editor.project(), b.who.SelectedIndex(), from, to, strings.TrimSpace(b.note.Text))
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
	for _, field := range []*widgets.Field{b.from, b.to, b.note} {
		field.SetText("")
	}
	b.store(func(d *workspace.Draft) { d.AddBooking(b.who.SelectedIndex(), period) })
}

func (b *bookings) store(edit func(*workspace.Draft)) {
	err := b.editor.change(func(d *workspace.Draft) error {
		edit(d)
		return nil
	})
	b.show(b.editor.project())
	b.remark.report(err)
}
