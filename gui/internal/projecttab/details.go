package projecttab

import (
	"errors"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/gui/internal/workspace/cells"
	"skillplan/internal/money"
	"skillplan/project"
)

var absenceRules = []string{
	project.Pause: "It pauses, and goes on when the person is back",
	project.Avoid: "It must fit between the person's bookings",
}

// details is the page for what holds for the whole project.
type details struct {
	name, start, deadline, currency, budget, operating, spread *input
	rule                                                       *widget.RadioGroup
}

func newDetails(e *editor) *details {
	t := &details{
		name: e.newInput("Name", "The name", "", func(p *workspace.Draft, f *widgets.Field) error {
			if p.Name = strings.TrimSpace(f.Text); p.Name == "" {
				return errors.New("the project needs a name")
			}
			return nil
		}),
		currency: e.newInput("Currency", "The currency", "A sign or a code, such as € or CHF. Nothing is converted.", storeCurrency),
		deadline: e.newInput("Deadline", "The deadline", "", storeDeadline),
		budget: e.newInput("Budget", "The budget", "For work, fixed costs, deployment and operating together.",
			func(p *workspace.Draft, f *widgets.Field) error { return readAmount(f, p.Currency, &p.Budget) }),
		operating: e.newInput("Operating cost an hour", "The operating cost", "Paid for each hour that the project runs, whoever is working.",
			func(p *workspace.Draft, f *widgets.Field) error { return readAmount(f, p.Currency, &p.OperatingCost) }),
		spread: e.newInput("Spread of durations", "The spread", "For risk: how short and how long a task may turn out, unless it has a range, as 3d-6d.", storeSpread),
	}
	t.deadline.field.PlaceHolder, t.budget.field.PlaceHolder, t.operating.field.PlaceHolder = "none", "none", "0"
	e.dated(t.deadline.field)
	t.start = e.newStart(func() { t.showDeadline(e.project()) })
	t.spread.field.PlaceHolder = "80%-150%"
	t.rule = widget.NewRadioGroup(absenceRules, func(chosen string) {
		err := e.change(func(d *workspace.Draft) error {
			d.Absences = project.AbsenceRule(slices.Index(absenceRules, chosen))
			return nil
		})
		if err != nil {
			e.host.Fail("The rule could not be changed", err)
		}
	})
	t.rule.Required = true
	return t
}

func storeDeadline(d *workspace.Draft, f *widgets.Field) error {
	deadline, err := cells.ReadMoment(d.Project, f.Text, d.DateOrder)
	d.Deadline, d.DeadlineDay = deadline.Step, deadline.Date
	return err
}

func storeCurrency(d *workspace.Draft, f *widgets.Field) error {
	d.Currency = strings.TrimSpace(f.Text)
	return money.CheckCurrency(d.Currency)
}

func storeSpread(d *workspace.Draft, f *widgets.Field) (err error) {
	d.Spread, err = cells.Spread(f.Text)
	return err
}

func (t *details) content() fyne.CanvasObject {
	form := widgets.Column(6, widgets.Title("The project's name, dates and budget"),
		t.name.content, t.start.content, t.deadline.content, t.currency.content, t.budget.content, t.operating.content, t.spread.content,
		widgets.Strong("When a task meets a booking of its person"), t.rule)
	return widgets.Card(container.NewVScroll(widgets.Row(0, widgets.AtLeast(720, 0, form))))
}

func (t *details) show(p *project.Project) {
	t.name.load(p.Name)
	t.currency.load(p.Currency)
	t.start.load(startText(p))
	t.showDeadline(p)
	t.spread.load(cells.FormatSpread(p))
	t.budget.loadNumber(p.Budget)
	t.operating.loadNumber(p.OperatingCost)
	t.rule.Selected = absenceRules[p.Absences]
	t.rule.Refresh()
}

func (t *details) showDeadline(p *project.Project) {
	if t.deadline.remark.help = "The last day, as 2027-01-31. No schedule may end later."; p.Start.IsZero() {
		t.deadline.remark.help = "Working hours from the start, as the project has no start date. No schedule may end later."
	}
	t.deadline.load(cells.FormatMoment(p, project.Moment{Given: p.Deadline != 0, Step: p.Deadline, Date: p.DeadlineDay}, true))
}
