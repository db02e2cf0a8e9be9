package generatortab

import (
	"fmt"
	"math"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"skillplan/generator"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
)

var measures = []struct {
	name, meaning string
	value         func(generator.Measures) float64
}{
	{"Affiliation", "The share of all pairs of tasks that are linked", func(m generator.Measures) float64 { return m.Affiliation }},
	{"Load", "Tasks for each person", func(m generator.Measures) float64 { return m.Load }},
	{"Time difference", "How much the tasks differ in length, from 0 to 0.5", func(m generator.Measures) float64 { return m.TimeDifference }},
	{"Cost difference", "How much the people differ in rate, from 0 to 0.5", func(m generator.Measures) float64 { return m.CostDifference }},
	{"Universality", "Skills that a person holds, on average", func(m generator.Measures) float64 { return m.Universality }},
	{"Variety", "Different skills and levels in the team, for each person", func(m generator.Measures) float64 { return m.Variety }},
	{"Adjustment", "How badly the team's skills match the work; 0 is best", func(m generator.Measures) float64 { return m.Adjustment }},
}

// profile describes the open project: its size, and how hard it is.
type profile struct {
	content                    fyne.CanvasObject
	name, limits               *widgets.Text
	tasks, people, links, work widgets.Figure
	values                     []*widgets.Text
}

func newProfile() *profile {
	p := &profile{
		name: widgets.Title("").Clipped(), limits: widgets.Body("").Wrapped(),
		tasks: widgets.NewFigure("Tasks"), people: widgets.NewFigure("People"),
		links: widgets.NewFigure("Links"), work: widgets.NewFigure("Hours of work"),
	}
	rows := widgets.Column(6)
	for _, measure := range measures {
		value := widgets.Strong("").Aligned(fyne.TextAlignTrailing)
		p.values = append(p.values, value)
		rows.Add(widget.NewSeparator())
		rows.Add(widgets.Frame(nil, nil, widgets.AtLeast(120, 0, widgets.Body(measure.name)), value,
			widgets.Body(measure.meaning).Colored(widgets.ColorMuted).Clipped()))
	}
	p.content = widgets.Column(widgets.Gap,
		widgets.Column(0, widgets.Note("The open project"), p.name),
		container.NewGridWithColumns(4, p.tasks.Content, p.people.Content, p.links.Content, p.work.Content),
		widgets.Callout(p.limits),
		widgets.Heading("How hard it is to plan"),
		rows)
	return p
}

func (p *profile) show(state workspace.State) {
	facts := state.Facts
	p.name.Set(state.Project.Name)
	p.tasks.Set(words.Number(facts.Tasks))
	people, _ := state.Project.HeadCount()
	p.people.Set(words.Number(people))
	p.links.Set(words.Number(facts.Links))
	p.work.Set(words.Number(int(math.Round(state.Project.InHours(state.Effort())))))
	p.limits.Set(fmt.Sprintf("The longest chain of linked tasks takes %s. Depending on who does what, the work costs from %s to %s.",
		dates.Of(state.Project).Length(facts.CriticalPath), words.Money(facts.CostMin, state.Project.Currency), words.Money(facts.CostMax, state.Project.Currency)))
	for _, value := range p.values {
		value.Set("…")
	}
}

func (p *profile) showMeasures(m generator.Measures) {
	for i, measure := range measures {
		p.values[i].Set(strconv.FormatFloat(measure.value(m), 'f', 4, 64))
	}
}
