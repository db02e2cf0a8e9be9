package visualisertab

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/ganttview"
	"skillplan/gui/internal/host"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/drawing/gantt"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

const (
	sidebarWidth = 350    // at least
	roundedCost  = 10_000 // a project that costs so much has no room for cents

	hoursWidth, busyWidth, costWidth = 46, 38, 84
)

// sidebar has the selected task's details, and each person's share of the schedule.
type sidebar struct {
	host           *host.Host
	chart          *ganttview.View
	content        fyne.CanvasObject
	title, details *widgets.Text
	split          *widgets.Text
	legend         *ganttview.Legend
	scroll         *container.Scroll
	actions        *fyne.Container
	people         widgets.Table

	project     *project.Project
	plan        *workspace.Kept
	figures     project.Figures
	busy        []int
	longestName string
}

func newSidebar(h *host.Host, chart *ganttview.View) *sidebar {
	s := &sidebar{host: h, chart: chart, title: widgets.Heading("").Wrapped(), details: widgets.Body("").Wrapped(), split: widgets.Body("").Wrapped()}
	s.legend, s.actions = ganttview.NewLegend(sidebarWidth-32), container.New(layout.NewRowWrapLayoutWithCustomPadding(6, 6))
	s.people = widgets.NewTable([]widgets.Header{
		{Title: "Person", Weight: 1},
		{Title: "Hours", Width: hoursWidth, Align: fyne.TextAlignTrailing},
		{Title: "Busy", Width: busyWidth, Align: fyne.TextAlignTrailing},
		{Title: "Cost", Width: costWidth, Align: fyne.TextAlignTrailing},
	}, func() int { return len(s.figures.Loads) }, func(row int) []string {
		load, person := s.figures.Loads[row], &s.project.Resources[row]
		if load.Hours > 0 {
			load.Cost += person.DeploymentCost
		}
		cost := words.Cents(load.Cost, s.project.Currency)
		if s.figures.Cost >= roundedCost {
			cost = words.Money(math.Round(load.Cost), s.project.Currency)
		}
		return []string{person.Title(), words.Trimmed(s.figures.Work[row], 1), strconv.Itoa(s.busy[row]) + "%", cost}
	})
	people := widgets.TightCard(container.NewBorder(widgets.Pad(12, 8, widgets.Column(4, widgets.Heading("Load and cost"), s.split)), nil, nil, nil, widgets.Pad(4, 0, s.people.Content)))
	s.scroll = container.NewVScroll(widgets.Column(6, s.title, s.details, s.legend))
	s.content = container.New(stacked{s}, people, widgets.Card(widgets.Frame(nil, s.actions, nil, nil, s.scroll)))
	return s
}

// show follows the chart, which must have the plan already.
func (s *sidebar) show(p *project.Project, plan *workspace.Kept) {
	s.project, s.plan, s.figures, s.longestName = p, plan, s.chart.Layout().Figures, ""
	s.busy = gantt.Busy(p, &s.figures)
	for r := range p.Resources {
		if name := p.Resources[r].Title(); len(name) > len(s.longestName) {
			s.longestName = name
		}
	}
	split := gantt.CostSplit(s.figures.Costs, s.project.Currency)
	s.split.Set(split)
	widgets.SetVisible(s.split, split != "")
	s.people.UnselectAll()
	s.people.Refresh()
	s.legend.Explain(s.chart)
	s.showTask(s.chart.Selected())
}

// personSpotlight points out the person in the given row, and their tasks.
func (s *sidebar) personSpotlight(row int) *workspace.Spotlight {
	person, load := &s.project.Resources[row], s.figures.Loads[row]
	work := words.Trimmed(s.figures.Work[row], 2) + " hours"
	if s.figures.Work[row] == 1 {
		work = words.Hours(1)
	}
	spotlight := &workspace.Spotlight{
		Resources: []int{person.ID},
		Reason:    fmt.Sprintf("%s has %s, %s in all, at %s an hour.", person.Title(), words.Count(load.Tasks, "task", "tasks"), work, words.Money(person.Rate, s.project.Currency)),
	}
	if person.DeploymentCost > 0 && load.Hours > 0 {
		spotlight.Reason += " Deployment adds " + words.Money(person.DeploymentCost, s.project.Currency) + "."
	} else if person.DeploymentCost > 0 {
		spotlight.Reason += " Deployment would add " + words.Money(person.DeploymentCost, s.project.Currency) + "."
	}
	for _, bar := range s.chart.Layout().Tasks {
		if slices.Contains(bar.Placed.Resources(), person.ID) {
			spotlight.Tasks = append(spotlight.Tasks, bar.Task)
		}
	}
	return spotlight
}

// say fills the lower card. With no title it has the legend.
func (s *sidebar) say(title, details string, actions []*fyne.MenuItem) {
	widgets.SetVisible(s.legend, title == "")
	if title == "" {
		title, details = "No task selected", "Click a bar to see its details and links."
	}
	s.title.Set(title)
	s.details.Set(details)
	s.actions.Objects = nil
	for _, action := range actions {
		s.actions.Objects = append(s.actions.Objects, widget.NewButton(action.Label, action.Action))
	}
	widgets.SetVisible(s.actions, len(actions) > 0)
	s.actions.Resize(fyne.NewSize(s.scroll.Size().Width, 0)) // its height is known only once it is laid out
	s.actions.Refresh()
	s.scroll.ScrollToTop()
	s.content.Refresh()
}
