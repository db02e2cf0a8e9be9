// Package sidebyside compares two kept schedules of the open project.
package sidebyside

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/ganttview"
	"skillplan/gui/internal/look"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/dates"
	"skillplan/internal/words"
	"skillplan/project"
)

// View is two schedules' charts, their differences in words, and each person's hours in both.
type View struct {
	Content fyne.CanvasObject

	project          *project.Project
	plans            []*workspace.Plan
	a, b             *side
	headline, detail *look.Text
	table            look.Table
	people           []workload
}

// side is one of the two schedules.
type side struct {
	content fyne.CanvasObject
	chooser *widget.Select
	figures *look.Text
	chart   *ganttview.View
}

// New compares the selected schedule with its neighbour in the list, the earlier one as A. state must have two or more.
func New(state workspace.State, back func()) *View {
	v := &View{project: state.Project, plans: state.Plans, headline: look.Heading("").Clipped(), detail: look.Body("").Clipped()}
	second := max(slices.Index(v.plans, state.Selected), 1)
	v.a, v.b = v.newSide("A", second-1), v.newSide("B", second)
	v.table = look.NewTable([]look.Header{
		{Title: "Person", Weight: 9},
		{Title: "A", Weight: 4, Align: fyne.TextAlignTrailing},
		{Title: "B", Weight: 4, Align: fyne.TextAlignTrailing},
		{Title: "Change", Weight: 5, Align: fyne.TextAlignTrailing},
	}, func() int { return len(v.people) }, func(row int) []string { return v.people[row].cells() })
	v.table.OnSelected = v.table.Unselect

	top := look.Card(look.Frame(nil, nil, look.Middle(widget.NewButtonWithIcon("Back", theme.NavigateBackIcon(), back)), nil,
		look.Column(2, v.headline, v.detail)))
	hours := look.AtLeast(350, 0, look.Card(container.NewBorder(look.Heading("Hours of work"), nil, nil, nil, v.table.Content)))
	v.Content = look.Page(look.Frame(top, nil, nil, hours, container.NewGridWithRows(2, v.a.content, v.b.content)))
	v.compare()
	return v
}

// Current reports whether state still has the project and schedules that the view was made of.
func (v *View) Current(state workspace.State) bool {
	return state.Project == v.project && slices.Equal(state.Plans, v.plans)
}

func (v *View) newSide(letter string, plan int) *side {
	var names []string
	for _, plan := range v.plans {
		names = append(names, plan.Schedule.Name)
	}
	s := &side{chooser: widget.NewSelect(names, nil), figures: look.Strong("").Clipped(), chart: ganttview.New()}
	s.chooser.SetSelectedIndex(plan)
	s.chooser.OnChanged = func(string) { v.compare() }
	s.chart.SetCritical(false)
	name := look.Row(8, look.AtLeast(16, 0, look.Middle(look.Heading(letter))), look.AtLeast(260, 0, s.chooser))
	s.content = look.TightCard(container.NewBorder(look.Pad(8, 4, look.Frame(nil, nil, name, nil, look.Middle(s.figures))), nil, nil, nil, look.Pad(2, 2, s.chart)))
	return s
}

func (v *View) compare() {
	a, b := v.plans[v.a.chooser.SelectedIndex()], v.plans[v.b.chooser.SelectedIndex()]
	changed := changesBetween(v.project, &a.Schedule, &b.Schedule)
	v.headline.Set(headline(dates.Of(v.project), a, b))
	detail := changed.sentence(len(v.project.Tasks))
	if a.Duration != b.Duration {
		detail += " Each chart has its own time scale."
	}
	v.detail.Set(detail)
	v.people = workloads(v.project, &a.Schedule, &b.Schedule)
	v.table.Refresh()
	v.a.show(v.project, a, changed.tasks)
	v.b.show(v.project, b, changed.tasks)
}

func (s *side) show(p *project.Project, plan *workspace.Plan, changed []int) {
	s.figures.Set(dates.Of(p).Duration(plan.Duration) + "  ·  cost " + words.Money(plan.Cost) + "  ·  " + plan.Verdict().Title)
	s.chart.SetPlan(p, &plan.Schedule)
	s.chart.Highlight(changed, nil)
}
