package solvertab

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"skillplan/gui/internal/host"
	"skillplan/gui/internal/plot"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/drawing/chart"
	"skillplan/internal/wording/words"
	"skillplan/project"
	"skillplan/solver"
)

// curve charts the trade-off between duration and cost, and opens the schedule
// at a point that is clicked.
type curve struct {
	host    *host.Host
	content fyne.CanvasObject
	hint    *widgets.Text
	plot    *plot.Plot
	project *project.Project
	result  *solver.Result // nil while the search runs
}

func newCurve(h *host.Host) *curve {
	c := &curve{host: h, hint: widgets.Note("").Aligned(fyne.TextAlignTrailing), plot: plot.New(h)}
	c.plot.OnPoint = c.open
	heading := widgets.Frame(nil, nil, widgets.Heading("Trade-off"), nil, widgets.Middle(c.hint))
	c.content = widgets.Card(container.NewBorder(heading, nil, nil, nil, c.plot))
	return c
}

func (c *curve) showSoFar(front []solver.Point) {
	c.result = nil
	c.hint.Set(words.Count(len(front), "schedule", "schedules") + " so far")
	c.plot.Set(tradeOff(c.project, front, nil))
}

func (c *curve) showResult(result *solver.Result) {
	c.result = result
	c.hint.Set(words.Count(len(result.Front), "schedule", "schedules") + ": click one to open it")
	c.plot.Set(tradeOff(c.project, result.Front, []chart.Point{{X: plot.NewEndAxis(c.project).Value(result.Duration), Y: result.Cost}}))
}

func tradeOff(p *project.Project, front []solver.Point, opened []chart.Point) *chart.Chart {
	found := chart.Series{Name: "Best schedules", Dots: true}
	bound := chart.Series{Name: "Nothing is cheaper", Dashed: true}
	ends := plot.NewEndAxis(p)
	for _, point := range front {
		x := ends.Value(point.Duration)
		found.Points = append(found.Points, chart.Point{X: x, Y: point.Cost})
		bound.Points = append(bound.Points, chart.Point{X: x, Y: point.CostBound})
	}
	series := []chart.Series{found, bound}
	if opened != nil {
		series = append(series, chart.Series{Name: "Open now", Points: opened, Dots: true, Large: true})
	}
	return &chart.Chart{XLabel: ends.Label, XTick: ends.Tick, YLabel: costLabel(p), Series: series}
}

// open selects the schedule at the point, and adds it to the list the first time.
func (c *curve) open(at chart.Point) {
	if c.result == nil {
		return
	}
	ends := plot.NewEndAxis(c.project)
	i := slices.IndexFunc(c.result.Front, func(p solver.Point) bool { return ends.Value(p.Duration) == at.X })
	if i < 0 {
		return
	}
	point, state := c.result.Front[i], c.host.State()
	for _, plan := range state.Kept {
		if r := plan.Result; r != nil && len(r.Front) > 0 && &r.Front[0] == &c.result.Front[0] && r.Duration == point.Duration {
			c.host.Select(plan)
			return
		}
	}
	c.host.Add(workspace.KeptOfPoint(state.Project, c.result, point))
}

func costLabel(p *project.Project) string {
	if p.Currency == "" {
		return "Cost"
	}
	return "Cost (" + p.Currency + ")"
}
