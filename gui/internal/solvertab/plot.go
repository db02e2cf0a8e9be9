package solvertab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/desk"
	"skillplan/gui/internal/look"
	"skillplan/internal/chart"
)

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

// show draws c, or nothing when it is nil.
func (p *plot) show(c *chart.Chart) {
	p.wanted.chart = c
	if c == nil {
		p.drawn = drawing{}
		p.image.Hide()
		p.message.Set("")
	}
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
			p.drawing = false
			if p.wanted.chart == nil {
				return
			}
			p.drawn = job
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
