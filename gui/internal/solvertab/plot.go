package solvertab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/desk"
	"skillplan/gui/internal/look"
	"skillplan/internal/chart"
	"skillplan/solver"
)

// progressChart plots the best so far against the bound, in the goal's first criterion.
// It is nil while there is nothing to plot.
func progressChart(goal solver.Goal, history []solver.Progress) *chart.Chart {
	if len(history) == 0 {
		return nil
	}
	c := &chart.Chart{XLabel: "Seconds of search", YLabel: "Duration (hours)"}
	best := chart.Series{Name: "Best so far", Steps: true}
	bound := chart.Series{Name: "Nothing can be shorter", Steps: true, Dashed: true}
	if goal == solver.Cheapest {
		c.YLabel, bound.Name = "Cost", "Nothing can be cheaper"
	}
	perSecond := 1.0
	if history[len(history)-1].Elapsed.Seconds() < 1 {
		c.XLabel, perSecond = "Milliseconds of search", 1000
	}
	for _, p := range history {
		x, value, least := p.Elapsed.Seconds()*perSecond, float64(p.Duration), float64(p.DurationBound)
		if goal == solver.Cheapest {
			value, least = p.Cost, p.CostBound
		}
		if p.Found {
			best.Points = append(best.Points, chart.Point{X: x, Y: value})
		}
		if least > 0 {
			bound.Points = append(bound.Points, chart.Point{X: x, Y: least})
		}
	}
	if len(best.Points) == 0 {
		return nil
	}
	c.Series = []chart.Series{best, bound}
	return c
}

// plot shows a chart, which it draws off the UI thread, one picture at a time.
type plot struct {
	widget.BaseWidget
	desk    *desk.Desk
	image   *canvas.Image
	message *look.Text

	wanted, drawn drawing
	drawing       bool
}

// drawing is all that a picture depends on.
type drawing struct {
	chart *chart.Chart
	size  fyne.Size
	scale float32
	dark  bool
}

func newPlot(d *desk.Desk) *plot {
	p := &plot{desk: d, image: &canvas.Image{ScaleMode: canvas.ImageScaleFastest}}
	p.message = look.Body("").Colored(look.ColorMuted).Wrapped().Aligned(fyne.TextAlignCenter)
	p.ExtendBaseWidget(p)
	return p
}

// show draws c or, when it is nil, says otherwise.
func (p *plot) show(c *chart.Chart, otherwise string) {
	p.wanted.chart = c
	if c != nil {
		otherwise = ""
	} else {
		p.image.Hide()
	}
	p.message.Set(otherwise)
	p.redraw()
}

func (p *plot) Resize(size fyne.Size) {
	p.BaseWidget.Resize(size)
	p.redraw()
}

func (p *plot) Refresh() {
	p.BaseWidget.Refresh()
	p.redraw()
}

func (p *plot) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(look.AtLeast(200, 110, container.NewStack(p.image, look.Middle(p.message))))
}

func (p *plot) redraw() {
	p.wanted.size, p.wanted.scale, p.wanted.dark = p.Size(), p.desk.Window.Canvas().Scale(), look.Dark()
	job := p.wanted
	if p.drawing || job == p.drawn || job.chart == nil || job.size.Width < 1 || job.size.Height < 1 {
		return
	}
	p.drawing = true
	p.desk.Background(func() func() {
		c := *job.chart
		c.Dark = job.dark
		picture, err := c.Draw(int(job.size.Width), int(job.size.Height), float64(job.scale))
		return func() {
			p.drawing, p.drawn = false, job
			if p.wanted.chart == nil {
				return
			}
			if err != nil {
				p.message.Set("The chart could not be drawn: " + err.Error())
			} else {
				p.message.Set("")
				p.image.Image = picture.Image
				p.image.Refresh()
			}
			look.SetVisible(p.image, err == nil)
			p.redraw()
		}
	})
}
