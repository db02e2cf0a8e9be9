package searchform

import (
	"errors"
	"fmt"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace/cells"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/notation"
	"skillplan/project"
	"skillplan/solver"
)

// Term is a figure that only some goals take. It counts only while its Content is visible.
type Term struct {
	Content fyne.CanvasObject
	field   *widgets.Field
	order   func() notation.DateOrder // of a deadline
	read    func(*solver.Options) error
	// UseProject has a deadline count in the project's steps, and be a date if it has dates, and a budget take its currency.
	UseProject func(*project.Project)
	// UseDateOrder has a deadline follow the order of day and month that the user chooses.
	UseDateOrder func(*notation.DateOrder)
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

// Deadline returns a field for the deadline, which may stay empty. It counts whole hours until it is given a project.
func Deadline() Term {
	field := widgets.NewField("The deadline", "")
	field.PlaceHolder = "none"
	p, order := &project.Project{}, new(notation.DateOrder)
	widgets.WithDatePicker(field, func() time.Time { return p.Start })
	content := container.NewStack(Labelled("Deadline (hours)", field))
	use := func(next *project.Project) {
		label := "Deadline (hours)"
		if p = next; p.Clock() != nil {
			label = "Date or hours"
		}
		widgets.SetVisible(field.ActionItem, p.Clock() != nil)
		content.Objects[0] = Labelled(label, field)
		content.Refresh()
	}
	useOrder := func(chosen *notation.DateOrder) { order = chosen }
	return Term{Content: content, field: field, order: func() notation.DateOrder { return *order }, UseProject: use, UseDateOrder: useOrder, read: func(o *solver.Options) (err error) {
		if !field.Blank() {
			o.Deadline, err = readDeadline(p, field, *order)
		}
		return err
	}}
}

// DeadlineIn reads a Deadline in the steps of any project. It is 0 when there is none.
func (t Term) DeadlineIn(p *project.Project) (steps int, err error) {
	if !t.Content.Visible() || t.field.Blank() {
		return 0, nil
	}
	return readDeadline(p, t.field, t.order())
}

func readDeadline(p *project.Project, field *widgets.Field, order notation.DateOrder) (steps int, err error) {
	const farthest = 1e15 // hours, whose minutes still fit an int
	hours, err := field.Decimal()
	if err != nil {
		var moment project.Moment
		if moment, err = cells.ReadMoment(p, field.Text, order); err != nil && p.Clock() != nil {
			return 0, fmt.Errorf("the deadline must be a date, or a number of hours: %w", err)
		} else if !moment.Date.IsZero() && p.Clock() != nil {
			return endOfDay(p.Clock(), moment.Date)
		}
		hours = float64(moment.Step) / 60
	}
	if err != nil || hours <= 0 {
		return 0, errors.New("the deadline must be a number of hours above 0, or empty for none")
	}
	if steps = p.StepsWithin(min(hours, farthest)); steps < 1 {
		return 0, errors.New("the deadline must be at least " + dates.Of(p).Hours(1))
	}
	return steps, nil
}

func endOfDay(clock *project.Clock, day time.Time) (steps int, err error) {
	if steps = clock.EndOf(day); steps < 1 {
		return 0, fmt.Errorf("the deadline, %s, comes before any work can be done", day.Format(dates.DayLayout))
	}
	return steps, nil
}

// Budget returns a field for the budget.
func Budget() Term {
	field, currency := widgets.NewField("The budget", ""), ""
	use := func(p *project.Project) { currency = p.Currency }
	return Term{Content: Labelled("Budget", field), field: field, UseProject: use, read: func(o *solver.Options) (err error) {
		if field.Blank() && field.PlaceHolder != "" {
			return nil
		}
		if o.Budget, err = field.Amount(currency); err != nil || o.Budget <= 0 {
			return errors.New("the budget must be an amount above 0, such as 50,000")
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
