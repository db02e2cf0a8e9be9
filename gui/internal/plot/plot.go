// Package plot is the widget that shows a chart.
package plot

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/host"
	"skillplan/gui/internal/widgets"
	"skillplan/internal/drawing/chart"
)

// Plot shows a chart, which it draws off the UI thread, one picture at a time.
type Plot struct {
	widget.BaseWidget
	host    *host.Host
	image   *canvas.Image
	message *widgets.Text

	// OnPoint, if set, gets the point of the first series that is nearest to a click.
	OnPoint func(chart.Point)

	picture       *chart.Picture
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

// New returns a plot with no chart yet.
func New(h *host.Host) *Plot {
	p := &Plot{host: h, image: &canvas.Image{ScaleMode: canvas.ImageScaleFastest}}
	p.message = widgets.Body("").Colored(widgets.ColorMuted).Wrapped().Aligned(fyne.TextAlignCenter)
	p.ExtendBaseWidget(p)
	return p
}

// Set draws c, or nothing when it is nil.
func (p *Plot) Set(c *chart.Chart) {
	p.wanted.chart = c
	if c == nil {
		p.drawn, p.picture = drawing{}, nil
		p.image.Hide()
		p.message.Set("")
	}
	p.redraw()
}

// Drawn reports whether there is a picture to click on.
func (p *Plot) Drawn() bool { return p.picture != nil }

func (p *Plot) Tapped(event *fyne.PointEvent) {
	if p.OnPoint == nil || !p.Drawn() {
		return
	}
	var nearest chart.Point
	least := math.Inf(1)
	for _, point := range p.drawn.chart.Series[0].Points {
		x, y := p.picture.At(point)
		if distance := math.Hypot(x-float64(event.Position.X*p.drawn.scale), y-float64(event.Position.Y*p.drawn.scale)); distance < least {
			nearest, least = point, distance
		}
	}
	p.OnPoint(nearest)
}

func (p *Plot) Cursor() desktop.Cursor {
	if p.OnPoint != nil {
		return desktop.PointerCursor
	}
	return desktop.DefaultCursor
}

func (p *Plot) Resize(size fyne.Size) {
	p.BaseWidget.Resize(size)
	p.redraw()
}

func (p *Plot) Refresh() {
	p.BaseWidget.Refresh()
	p.redraw()
}

func (p *Plot) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(widgets.AtLeast(200, 110, container.NewStack(p.image, widgets.Middle(p.message))))
}

func (p *Plot) redraw() {
	p.wanted.size, p.wanted.scale, p.wanted.dark = p.Size(), p.host.Window.Canvas().Scale(), widgets.Dark()
	job := p.wanted
	if p.drawing || job == p.drawn || job.chart == nil || job.size.Width < 1 || job.size.Height < 1 {
		return
	}
	p.drawing = true
	p.host.Background(func() func() {
		c := *job.chart
		c.Dark = job.dark
		picture, err := c.Draw(int(job.size.Width), int(job.size.Height), float64(job.scale))
		return func() {
			p.drawing = false
			if p.wanted.chart == nil {
				return
			}
			p.drawn, p.picture = job, picture
			if err != nil {
				p.message.Set("There is no room for the chart. A larger window shows it.")
			} else {
				p.message.Set("")
				p.image.Image = picture.Image
				p.image.Refresh()
			}
			widgets.SetVisible(p.image, err == nil)
			// An image that has never been painted belongs to no canvas yet, and cannot ask for a repaint.
			p.host.Window.Canvas().Refresh(p)
			p.redraw()
		}
	})
}
