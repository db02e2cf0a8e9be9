package projecttab

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/look"
	"skillplan/project"
)

// bookings lists one person's periods away, and adds and removes them.
type bookings struct {
	editor         *editor
	content        fyne.CanvasObject
	person         int // place in Resources
	away           []project.Period
	table          look.Table
	from, to, note *look.Field
	add, remove    *widget.Button
	remark         remark
}

func newBookings(e *editor) *bookings {
	b := &bookings{
		editor: e, remark: newRemark("Hours count from the project's start. Bookings that overlap count as one."),
		from: look.NewField("The booking's start", ""), to: look.NewField("The booking's end", ""), note: look.NewField("The booking's note", ""),
		remove: widget.NewButtonWithIcon("Remove", theme.DeleteIcon(), nil),
	}
	b.from.PlaceHolder, b.to.PlaceHolder, b.note.PlaceHolder = "From hour", "To hour", "What for"
	b.add = widget.NewButtonWithIcon("Add", theme.ContentAddIcon(), b.addTyped)
	for _, field := range []*look.Field{b.from, b.to, b.note} {
		field.OnSubmitted = func(string) { b.addTyped() }
	}
	b.from.OnChanged = func(string) { b.checkTyped() }
	b.to.OnChanged = b.from.OnChanged
	b.table = look.NewTable([]look.Header{{Title: "From hour", Weight: 1}, {Title: "To hour", Weight: 1}, {Title: "What for", Weight: 3}},
		func() int { return len(b.away) },
		func(row int) []string {
			return []string{strconv.Itoa(b.away[row].From), strconv.Itoa(b.away[row].To), b.away[row].Note}
		})
	b.table.OnSelected = func(row int) {
		b.remove.OnTapped = func() { b.store(slices.Delete(slices.Clone(b.away), row, row+1)) }
		b.remove.Enable()
	}
	heading := look.Frame(nil, nil, nil, b.remove, look.Middle(look.Heading("Booked or away")))
	form := look.Frame(nil, nil, nil, b.add, look.Columns([]float32{1, 1, 2}, b.from, b.to, b.note))
	b.content = look.Frame(heading, look.Column(4, form, look.AtLeast(0, 34, b.remark.Text)), nil, nil, b.table.Content)
	return b
}

func (b *bookings) show(person int) {
	b.person, b.away = person, b.editor.project.Resources[person].Away
	b.table.UnselectAll()
	b.table.Refresh()
	b.remove.Disable()
	b.checkTyped()
}

// typed returns the booking in the form, or what is wrong with it.
func (b *bookings) typed() (project.Period, error) {
	period := project.Period{Note: strings.TrimSpace(b.note.Text)}
	if err := cmp.Or(readHour(b.from, &period.From), readHour(b.to, &period.To)); err != nil || b.incomplete() {
		return period, err
	}
	if period.From == period.To {
		return period, errors.New("a booking must last an hour or more")
	}
	// A project of this person alone is quick to check, however large the open one is.
	person := b.editor.project.Resources[b.person]
	person.Away = []project.Period{period}
	trial := project.Project{Tasks: []project.Task{{ID: 1}}, Resources: []project.Resource{person}}
	return period, trial.Check()
}

func (b *bookings) incomplete() bool { return b.from.Blank() || b.to.Blank() }

func (b *bookings) checkTyped() {
	_, err := b.typed()
	b.remark.report(err)
	look.SetEnabled(b.add, err == nil && !b.incomplete())
}

func (b *bookings) addTyped() {
	period, err := b.typed()
	if err != nil || b.incomplete() {
		return
	}
	away := append(slices.Clone(b.away), period)
	slices.SortStableFunc(away, func(a, b project.Period) int { return cmp.Compare(a.From, b.From) })
	for _, field := range []*look.Field{b.from, b.to, b.note} {
		field.SetText("")
	}
	b.store(away)
}

func (b *bookings) store(away []project.Period) {
	err := b.editor.change(func(p *project.Project) error {
		p.Resources[b.person].Away = away
		return nil
	})
	b.show(b.person)
	b.remark.report(err)
}
