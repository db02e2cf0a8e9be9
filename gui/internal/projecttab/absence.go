package projecttab

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/dialogs"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/gui/internal/workspace/cells"
	"skillplan/project"
)

// askForAbsence records that somebody was or will be away, and why.
func (s *progress) askForAbsence() {
	e, p := s.editor, s.editor.project()
	if len(p.Resources) == 0 {
		e.host.Tell("Nobody to record it for", "Add people on the People page first.")
		return
	}
	who := widget.NewSelect(numberedNames(p), nil)
	who.PlaceHolder = "Choose a person"
	from, to, why := e.dated(widgets.NewField("The first day away", "")), e.dated(widgets.NewField("The last day away", "")), widgets.NewField("The reason", "")
	to.PlaceHolder, why.PlaceHolder = "the same day", "such as sick"
	remark := newRemark("In a task that is under way as planned, the time moves from Spent to Remaining.")
	if p.Start.IsZero() {
		from.PlaceHolder, to.PlaceHolder = "a working hour", "a working hour"
	}
	typed := func() (project.Period, error) {
		first, firstErr := cells.ReadMoment(p, from.Text, e.host.DateOrder)
		last, lastErr := cells.ReadMoment(p, cmp.Or(strings.TrimSpace(to.Text), from.Text), e.host.DateOrder)
		if err := cmp.Or(firstErr, lastErr); err != nil {
			return project.Period{}, err
		} else if who.SelectedIndex() < 0 || from.Blank() {
			return project.Period{}, errIncomplete
		}
		return workspace.Booking(p, who.SelectedIndex(), first, last, strings.TrimSpace(why.Text))
	}
	row := func(label string, field fyne.CanvasObject) fyne.CanvasObject {
		return widgets.Labelled(label, 60, field)
	}
	form := widgets.Column(8, row("Who", who), row("From", from), row("To", to), row("Why", why), widgets.AtLeast(420, 40, remark.Text))
	record := e.host.ShowDialog("Record an absence", form, nil, dialogs.Choice{Label: "Cancel"}, dialogs.Choice{Label: "Record", Then: func() {
		period, err := typed()
		if err == nil {
			err = e.change(func(d *workspace.Draft) error {
				d.Notice("Recorded the absence of %s. The Bookings page lists it.", d.Resources[who.SelectedIndex()].Title())
				d.AddBooking(who.SelectedIndex(), period)
				return nil
			})
		}
		s.sheet.refresh()
		s.remark.report(err)
	}})
	check := func(string) {
		_, err := typed()
		if widgets.SetEnabled(record, err == nil); errors.Is(err, errIncomplete) {
			err = nil
		}
		remark.report(err)
	}
	who.OnChanged, from.OnChanged, to.OnChanged = check, check, check
	check("")
	for _, field := range []*widgets.Field{from, to, why} {
		field.OnSubmitted = func(string) { record.Tapped(nil) }
	}
}

var errIncomplete = errors.New("say who was away, and when")

// numberedNames tells namesakes apart, as a list finds its choice by the text.
func numberedNames(p *project.Project) (names []string) {
	for i := range p.Resources {
		names = append(names, fmt.Sprintf("%d. %s", i+1, p.Resources[i].Title()))
	}
	return names
}
