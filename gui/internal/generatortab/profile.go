package generatortab

import (
	"fmt"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"skillplan/generator"
	"skillplan/gui/internal/look"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/words"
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
	name, limits               *look.Text
	tasks, people, links, work look.Figure
	values                     []*look.Text
}

func newProfile() *profile {
	p := &profile{
		name: look.Title("").Clipped(), limits: look.Body("").Wrapped(),
		tasks: look.NewFigure("Tasks"), people: look.NewFigure("People"),
		links: look.NewFigure("Links"), work: look.NewFigure("Hours of work"),
	}
	rows := look.Column(6)
	for _, measure := range measures {
		value := look.Strong("").Aligned(fyne.TextAlignTrailing)
		p.values = append(p.values, value)
		rows.Add(widget.NewSeparator())
		rows.Add(look.Frame(nil, nil, look.AtLeast(120, 0, look.Body(measure.name)), value,
			look.Body(measure.meaning).Colored(look.ColorMuted).Clipped()))
	}
	p.content = look.Column(look.Gap,
		look.Column(0, look.Note("The open project"), p.name),
		container.NewGridWithColumns(4, p.tasks.Content, p.people.Content, p.links.Content, p.work.Content),
		look.Callout(p.limits),
		look.Heading("How hard it is to plan"),
		rows)
	return p
}

func (p *profile) show(state workspace.State) {
	facts := state.Facts
	p.name.Set(state.Project.Name)
	p.tasks.Set(words.Number(facts.Tasks))
	p.people.Set(words.Number(facts.Resources))
	p.links.Set(words.Number(facts.Links))
	p.work.Set(words.Number(facts.WorkHours))
	p.limits.Set(fmt.Sprintf("The longest chain of linked tasks takes %s. Depending on who does what, the work costs from %s to %s.",
		words.Hours(facts.CriticalPath), words.Money(facts.CostMin), words.Money(facts.CostMax)))
	for _, value := range p.values {
		value.Set("…")
	}
}

func (p *profile) showMeasures(m generator.Measures) {
	for i, measure := range measures {
		p.values[i].Set(strconv.FormatFloat(measure.value(m), 'f', 4, 64))
	}
}
