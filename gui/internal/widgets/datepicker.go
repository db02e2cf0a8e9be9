package widgets

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/internal/wording/notation"
)

// WithDatePicker gives the field a button that opens a month: that of its text, or else that of near. Near may be nil.
func WithDatePicker(f *Field, near func() time.Time) *Field {
	button := widget.NewButtonWithIcon("", theme.CalendarIcon(), func() {
		driver := fyne.CurrentApp().Driver()
		var day time.Time
		if near != nil {
			day = near()
		}
		PickDate(driver.CanvasForObject(f), driver.AbsolutePositionForObject(f).AddXY(0, f.Size().Height), f.Text, day, f.SetText)
	})
	button.Importance = widget.LowImportance
	f.ActionItem = button
	return f
}

// PickDate opens a month at a place on the canvas, and gives picked the chosen day as it would be typed.
// The month is that of the typed date, or else of near, or else this one.
func PickDate(canvas fyne.Canvas, at fyne.Position, typed string, near time.Time, picked func(string)) {
	if day, err := notation.DateTime(typed, notation.UnknownOrder); err == nil {
		near = day
	} else if near.IsZero() {
		near = time.Now()
	}
	var popUp *widget.PopUp
	pick := func(day time.Time) {
		popUp.Hide()
		picked(day.Format(time.DateOnly))
	}
	// From the 31st, Fyne's calendar would skip a shorter month.
	month := widget.NewCalendar(time.Date(near.Year(), near.Month(), 1, 12, 0, 0, 0, time.UTC), pick)
	today := &escapable{escaped: func() { popUp.Hide() }}
	today.Text, today.OnTapped = "Today", func() { pick(time.Now()) }
	today.ExtendBaseWidget(today)
	popUp = widget.NewPopUp(Pad(4, 4, Column(4, AtLeast(270, 250, month), today)), canvas)
	popUp.ShowAtPosition(at)
	canvas.Focus(today)
}

// escapable is a button that also takes Escape for its pop-up.
type escapable struct {
	widget.Button
	escaped func()
}

func (b *escapable) TypedKey(key *fyne.KeyEvent) {
	if key.Name == fyne.KeyEscape {
		b.escaped()
	} else {
		b.Button.TypedKey(key)
	}
}
