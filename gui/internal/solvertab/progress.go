package solvertab

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"skillplan/gui/internal/host"
	"skillplan/gui/internal/plot"
	"skillplan/gui/internal/widgets"
	"skillplan/internal/drawing/chart"
	"skillplan/internal/wording/words"
	"skillplan/project"
	"skillplan/solver"
)

// moment is a time too short to be worth a figure.
const moment = 100 * time.Millisecond

// progress charts a search's duration and cost, each against its bound.
type progress struct {
	content         fyne.CanvasObject
	effort, message *widgets.Text
	duration, cost  *plot.Plot
	project         *project.Project
}

func newProgress(h *host.Host) *progress {
	p := &progress{
		effort:   widgets.Note("").Aligned(fyne.TextAlignTrailing),
		message:  widgets.Body("").Colored(widgets.ColorMuted).Wrapped().Aligned(fyne.TextAlignCenter),
		duration: plot.New(h),
		cost:     plot.New(h),
	}
	heading := widgets.Frame(nil, nil, widgets.Heading("The search"), nil, widgets.Middle(p.effort))
	plots := container.NewStack(widgets.Columns([]float32{1, 1}, p.duration, p.cost), widgets.Middle(p.message))
	p.content = widgets.Card(container.NewBorder(heading, nil, nil, nil, plots))
	return p
}

// say puts a message in place of the charts.
func (p *progress) say(message string) {
	p.effort.Set("")
	p.message.Set(message)
	p.duration.Set(nil)
	p.cost.Set(nil)
}

// show charts the history or, while it has no schedule, says otherwise.
func (p *progress) show(history []solver.Progress, otherwise string) {
	if len(history) == 0 || !history[len(history)-1].Found {
		p.say(otherwise)
		return
	}
	now := history[len(history)-1]
	p.message.Set("")
	took := words.Decimal(now.Elapsed.Seconds(), 1) + " seconds"
	if now.Elapsed < moment {
		took = "a moment"
	}
	p.effort.Set(words.Count(int(now.Evaluations), "schedule", "schedules") + " tried in " + took)
	ends := plot.NewEndAxis(p.project)
	duration := convergence(history, ends.Label, "Nothing is shorter", func(at solver.Progress) (float64, float64) {
		return ends.Value(at.Duration), ends.Value(at.DurationBound)
	})
	duration.YTick = ends.Tick
	p.duration.Set(duration)
	// Without a deadline this bound is for the best duration so far, so it can fall: it is no "nothing is cheaper".
	p.cost.Set(convergence(history, costLabel(p.project), "Lower limit", func(p solver.Progress) (float64, float64) { return p.Cost, p.CostBound }))
}

func convergence(history []solver.Progress, label, boundName string, read func(solver.Progress) (value, bound float64)) *chart.Chart {
	best := chart.Series{Name: "Best so far", Steps: true}
	bound := chart.Series{Name: boundName, Steps: true, Dashed: true}
	for _, p := range history {
		if p.Found {
			x := p.Elapsed.Seconds()
			value, least := read(p)
			best.Points = append(best.Points, chart.Point{X: x, Y: value})
			bound.Points = append(bound.Points, chart.Point{X: x, Y: least})
		}
	}
	c := &chart.Chart{XLabel: "Seconds of searching", YLabel: label, Series: []chart.Series{best, bound}}
	if history[len(history)-1].Elapsed < moment {
		c.XLabel, c.XTick = "From the search's start to its end", func(_, _ float64) string { return "" }
	}
	return c
}
