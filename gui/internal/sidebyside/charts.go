package sidebyside

import (
	"cmp"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"skillplan/gui/internal/ganttview"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/report"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

const figuresWidth = 240 // of the table of hours, with the gaps and the card's edges

// charts is the two schedules on one time axis, beside each person's hours in both.
type charts struct {
	noCosts        bool
	content, hours fyne.CanvasObject
	a, b           *side
	table          widgets.Table
	people         []workload
}

// side is one of the two schedules.
type side struct {
	content fyne.CanvasObject
	letter  string
	figures *widgets.Text
	chart   *ganttview.View
}

func newCharts(p *project.Project, a, b string) *charts {
	var name float32
	for r := range p.Resources {
		name = max(name, fyne.MeasureText(p.Resources[r].Title(), theme.TextSize(), fyne.TextStyle{}).Width)
	}
	c := &charts{a: newSide(a), b: newSide(b)}
	ganttview.ShareAxis(c.a.chart, c.b.chart)
	c.table = widgets.NewTable([]widgets.Header{
		{Title: "Person", Weight: 1},
		{Title: a, Width: 46, Align: fyne.TextAlignTrailing},
		{Title: b, Width: 46, Align: fyne.TextAlignTrailing},
		{Title: "Change", Width: 52, Align: fyne.TextAlignTrailing},
	}, func() int { return len(c.people) }, func(row int) []string { return c.people[row].cells() })
	c.table.OnSelected = c.table.Unselect
	c.hours = widgets.Card(container.NewBorder(widgets.Heading("Hours of work"), nil, nil, nil, c.table.Content))
	c.content = container.New(widgets.Aside{Least: 350, Wanted: func() float32 { return name + figuresWidth }}, container.NewGridWithColumns(1, c.a.content, c.b.content), c.hours)
	return c
}

func newSide(letter string) *side {
	s := &side{letter: letter, figures: widgets.Strong("").Clipped(), chart: ganttview.New()}
	s.chart.SetCritical(false)
	s.content = widgets.TightCard(container.NewBorder(widgets.Pad(8, 2, s.figures), nil, nil, nil, widgets.Pad(2, 0, s.chart)))
	return s
}

// show draws b alone against the baseline, or against a schedule whose dates are no longer today's.
// Its chart has those as thin bars: their tasks may have had other lengths than the project now gives them.
func (c *charts) show(ofA, ofB *project.Project, a, b *workspace.Kept, changed []int) {
	if c.noCosts {
		ofA, ofB = report.WithoutReasons(ofA), report.WithoutReasons(ofB)
	}
	both, remark := a != nil && !a.Redrawn(), ""
	if a != nil && !both {
		ofB = new(*ofB)
		ofB.Baseline, remark = a.AsMade, "  ·  the thin bars are "+c.a.letter+": "+c.figures(ofA, a.AsMade.End.Step, a.AsMade.Cost)
	}
	widgets.SetVisible(c.a.content, both)
	widgets.SetVisible(c.hours, both)
	a = cmp.Or(a, b)
	c.people = workloads(ofA, ofB, &a.Schedule, &b.Schedule)
	c.table.Refresh()
	c.a.show(ofA, a, c.figures(ofA, a.AsMade.End.Step, a.AsMade.Cost)+"  ·  "+a.Verdict().Title, changed)
	verdict := b.Verdict().Title
	if b.OutOfDate() {
		verdict += ", redrawn for today's project"
	}
	c.b.show(ofB, b, c.figures(ofB, b.Duration, b.Cost)+"  ·  "+verdict+remark, changed)
	c.content.Refresh()
}

func (c *charts) figures(p *project.Project, duration int, cost float64) string {
	if c.noCosts {
		return dates.Of(p).Duration(duration)
	}
	return dates.Of(p).Duration(duration) + "  ·  cost " + words.Money(cost, p.Currency)
}

func (s *side) show(p *project.Project, plan *workspace.Kept, caption string, changed []int) {
	s.figures.Set(s.letter + "  ·  " + caption)
	s.chart.SetPlan(p, &plan.Schedule)
	s.chart.Highlight(changed, nil)
}
