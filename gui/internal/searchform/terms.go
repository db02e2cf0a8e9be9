package searchform

import (
	"errors"
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"skillplan/gui/internal/widgets"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/notation"
	"skillplan/project"
	"skillplan/solver"
)

// Term is a figure that only some goals take. It counts only while its Content is visible.
type Term struct {
	Content fyne.CanvasObject
	field   *widgets.Field
	read    func(*solver.Options) error
	// UseClock lets a deadline be typed as a date, or with nil as hours only. Other terms have none.
	UseClock func(*project.Clock)
}

// Default says what an empty field stands for. A budget that has no default must be typed.
func (t Term) Default(value string) { t.field.SetPlaceHolder(value) }

// ReadTerms puts the visible terms in o.
func ReadTerms(o *solver.Options, terms ...Term) error {
	for _, term := range terms {
		if term.Content.Visible() {
			if err := term.read(o); err != nil {
				return err
			}
		}
	}
	return nil
}

// Deadline returns a field for the deadline, which may stay empty.
func Deadline() Term {
	field := widgets.NewField("The deadline", "")
	field.PlaceHolder = "none"
	var clock *project.Clock
	content := container.NewStack(Labelled("Deadline (hours)", field))
	useClock := func(c *project.Clock) {
		label := "Deadline (hours)"
		if clock = c; c != nil {
			label = "Date or hours"
		}
		content.Objects[0] = Labelled(label, field)
		content.Refresh()
	}
	return Term{Content: content, field: field, UseClock: useClock, read: func(o *solver.Options) error {
		if field.Blank() {
			return nil
		}
		hours, err := field.Whole()
		if err != nil && clock != nil {
			o.Deadline, err = endOfDay(clock, field.Text)
			return err
		}
		if err != nil || hours < 1 {
			return errors.New("the deadline must be a whole number of hours above 0, or empty for none")
		}
		o.Deadline = int(hours)
		return nil
	}}
}

// endOfDay counts the working hours up to the end of a typed date.
func endOfDay(clock *project.Clock, text string) (int, error) {
	day, err := notation.Date(strings.TrimSpace(text), notation.UnknownOrder)
	if err != nil {
		return 0, fmt.Errorf("the deadline must be a date, or a whole number of hours: %w", err)
	}
	hours := clock.HoursBefore(day.AddDate(0, 0, 1))
	if hours < 1 {
		return 0, fmt.Errorf("the deadline, %s, comes before any work can be done", day.Format(dates.DayLayout))
	}
	return hours, nil
}

// Budget returns a field for the budget.
func Budget() Term {
	field := widgets.NewField("The budget", "")
	return Term{Content: Labelled("Budget", field), field: field, read: func(o *solver.Options) (err error) {
		if field.Blank() && field.PlaceHolder != "" {
			return nil
		}
		if o.Budget, err = field.Decimal(); err != nil || o.Budget <= 0 {
			return errors.New("the budget must be an amount above 0, such as 50000")
		}
		return nil
	}}
}

// Weight returns a field for the weighted goal's weight.
func Weight() Term {
	field := widgets.NewField("The weight", "0.5")
	content := widgets.Column(4, Labelled("Weight", field), widgets.Note("From 0 (cost alone) to 1 (duration alone).").Wrapped())
	return Term{Content: content, field: field, read: func(o *solver.Options) (err error) {
		if o.Weight, err = field.Decimal(); err != nil || o.Weight < 0 || o.Weight > 1 {
			return errors.New("the weight must be a number from 0 to 1, such as 0.5")
		}
		return nil
	}}
}
