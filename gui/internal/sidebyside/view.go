// Package sidebyside compares two kept schedules of the open project.
package sidebyside

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/ganttview"
	"skillplan/gui/internal/host"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// View is two schedules' charts, their differences in words, and each person's hours in both.
type View struct {
	Content fyne.CanvasObject

	project          *project.Project
	plans            []*workspace.Kept
	a, b             *side
	headline, detail *widgets.Text
	table            widgets.Table
	people           []workload
}

// side is one of the two schedules.
type side struct {
	content fyne.CanvasObject
	chooser *widget.Select
	figures *widgets.Text
	chart   *ganttview.View
}

// New compares the selected schedule with its neighbour in the list, the earlier one as A. state must have two or more.
func New(h *host.Host, back func()) *View {
	state := h.State()
	v := &View{project: state.Project, plans: state.Kept, headline: widgets.Heading("").Clipped(), detail: widgets.Body("").Clipped()}
	second := max(slices.Index(v.plans, state.Selected), 1)
	v.a, v.b = v.newSide("A", second-1), v.newSide("B", second)
	v.table = widgets.NewTable([]widgets.Header{
		{Title: "Person", Weight: 9},
		{Title: "A", Weight: 4, Align: fyne.TextAlignTrailing},
		{Title: "B", Weight: 4, Align: fyne.TextAlignTrailing},
		{Title: "Change", Weight: 5, Align: fyne.TextAlignTrailing},
	}, func() int { return len(v.people) }, func(row int) []string { return v.people[row].cells() })
	v.table.OnSelected = v.table.Unselect

	top := widgets.Card(widgets.Frame(nil, nil, widgets.Middle(widget.NewButtonWithIcon("Back", theme.NavigateBackIcon(), back)), nil,
		widgets.Column(2, v.headline, v.detail)))
	hours := widgets.AtLeast(350, 0, widgets.Card(container.NewBorder(widgets.Heading("Hours of work"), nil, nil, nil, v.table.Content)))
	v.Content = widgets.Page(widgets.Frame(top, nil, nil, hours, container.NewGridWithRows(2, v.a.content, v.b.content)))
	v.compare()
	return v
}

// Current reports whether state still has the project and schedules that the view was made of.
func (v *View) Current(state workspace.State) bool {
	return state.Project == v.project && slices.Equal(state.Kept, v.plans)
}

func (v *View) newSide(letter string, plan int) *side {
	var names []string
	for _, plan := range v.plans {
		names = append(names, plan.Schedule.Name)
	}
	s := &side{chooser: widget.NewSelect(names, nil), figures: widgets.Strong("").Clipped(), chart: ganttview.New()}
	s.chooser.SetSelectedIndex(plan)
	s.chooser.OnChanged = func(string) { v.compare() }
	s.chart.SetCritical(false)
	name := widgets.Row(8, widgets.AtLeast(16, 0, widgets.Middle(widgets.Heading(letter))), widgets.AtLeast(260, 0, s.chooser))
	s.content = widgets.TightCard(container.NewBorder(widgets.Pad(8, 4, widgets.Frame(nil, nil, name, nil, widgets.Middle(s.figures))), nil, nil, nil, widgets.Pad(2, 2, s.chart)))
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

func (s *side) show(p *project.Project, plan *workspace.Kept, changed []int) {
	s.figures.Set(dates.Of(p).Duration(plan.Duration) + "  ·  cost " + words.Money(plan.Cost) + "  ·  " + plan.Verdict().Title)
	s.chart.SetPlan(p, &plan.Schedule)
	s.chart.Highlight(changed, nil)
}
