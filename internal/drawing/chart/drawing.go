package chart

import (
	"fmt"
	"math"

	gochart "github.com/wcharczuk/go-chart/v2"
	paint "github.com/wcharczuk/go-chart/v2/drawing"

	"skillplan/internal/drawing/axis"
)

// Sizes at scale 1.
const (
	textSize   = 12
	lineHeight = 20
	gap        = 8
	keyWidth   = 24 // a series' sample in the legend
)

type palette struct {
	letters, grid string
	series        [8]string
}

var palettes = map[bool]palette{
	false: {"4d5869", "dde2ea", [...]string{"356fd4", "d97a00", "1f8f63", "9350c7", "d1344b", "12a5bd", "7a5230", "30343b"}},
	true:  {"b4bbc6", "3a3d45", [...]string{"5d96f5", "ffb547", "4cc596", "c08cf0", "ff6b7d", "4fd8ec", "b08a62", "eef1f5"}},
}

// drawing places the axes and the legend itself: go-chart's own put the values
// on the right, cover the data and ignore the screen's scale.
type drawing struct {
	Picture
	Chart
	pen           gochart.Renderer
	colours       palette
	scale         float64
	width, height int
	keys          []key
}

func newDrawing(c Chart, width, height int, scale float64) (*drawing, error) {
	d := &drawing{Chart: c, colours: palettes[c.Dark], scale: scale}
	d.width, d.height = d.px(width), d.px(height)
	font, err := gochart.GetDefaultFont()
	if err != nil {
		return nil, err
	}
	if d.pen, err = gochart.PNG(d.width, d.height); err != nil {
		return nil, err
	}
	d.pen.SetDPI(72 * scale)
	d.pen.SetFont(font)

	var xs, ys []float64
	for _, s := range c.Series {
		for _, p := range s.Points {
			xs, ys = append(xs, p.X), append(ys, p.Y)
		}
	}
	margin := 0.06
	if c.Snug {
		margin = 0
	}
	d.x, d.y = axis.New(xs, width/100, 0), axis.New(ys, height/55, margin)
	d.plot = gochart.Box{
		Left:   max(d.widestLabel(d.y, d.YTick), d.widestLabel(d.x, d.XTick)/2) + d.px(2*gap),
		Right:  d.width - d.widestLabel(d.x, d.XTick)/2 - d.px(gap),
		Bottom: d.height - d.px(2*lineHeight+gap/2),
	}
	d.plot.Top = d.px(lineHeight*d.placeKeys() + 2*gap)
	if d.plot.Right <= d.plot.Left || d.plot.Bottom <= d.plot.Top {
		return nil, fmt.Errorf("%d by %d is too small for a chart", width, height)
	}
	return d, nil
}

func (d *drawing) px(size int) int { return int(math.Round(float64(size) * d.scale)) }

func (d *drawing) textWidth(text string) int {
	if text == "" {
		return 0 // go-chart gives it a huge negative width
	}
	d.pen.SetFontSize(textSize)
	return d.pen.MeasureText(text).Width()
}

func tickLabel(a axis.Axis, word func(tick, step float64) string, tick float64) string {
	if word == nil {
		return a.Label(tick)
	}
	return word(tick, a.Step())
}

func (d *drawing) widestLabel(a axis.Axis, word func(tick, step float64) string) (widest int) {
	for _, tick := range a.Ticks() {
		widest = max(widest, d.textWidth(tickLabel(a, word, tick)))
	}
	return widest
}

// write draws a text that starts at x and is centred on y.
func (d *drawing) write(text string, x, y int) {
	d.pen.SetFontSize(textSize)
	d.pen.SetFontColor(paint.ColorFromHex(d.colours.letters))
	d.pen.Text(text, x, y+d.px(textSize/3))
}

func (d *drawing) pixel(p Point) (x, y int) {
	exactX, exactY := d.At(p)
	return int(math.Round(exactX)), int(math.Round(exactY))
}

func (d *drawing) grid() {
	rule := func(x, y, width, height int) {
		d.pen.SetFillColor(paint.ColorFromHex(d.colours.grid))
		d.pen.MoveTo(x, y)
		d.pen.LineTo(x+width, y)
		d.pen.LineTo(x+width, y+height)
		d.pen.LineTo(x, y+height)
		d.pen.Close()
		d.pen.Fill()
	}
	thin := max(d.px(1), 1)
	below := math.MaxInt
	for _, tick := range d.y.Ticks() {
		x, y := d.pixel(Point{d.x.Low, tick})
		if y > below-d.px(textSize+2) {
			continue // a low chart has no room for every label
		}
		below = y
		rule(x, y, d.plot.Width(), thin)
		label := tickLabel(d.y, d.YTick, tick)
		d.write(label, x-d.px(gap)-d.textWidth(label), y)
	}
	for _, tick := range d.x.Ticks() {
		x, y := d.pixel(Point{tick, d.y.Low})
		rule(x, y, thin, d.px(gap/2))
		label := tickLabel(d.x, d.XTick, tick)
		d.write(label, x-d.textWidth(label)/2, y+d.px(lineHeight*3/4))
	}
	d.write(d.YLabel, d.px(gap), d.px(lineHeight*2/3))
	d.write(d.XLabel, (d.plot.Left+d.plot.Right-d.textWidth(d.XLabel))/2, d.height-d.px(lineHeight/2))
}

func (d *drawing) style(series int) gochart.Style {
	colour := paint.ColorFromHex(d.colours.series[series%len(d.colours.series)])
	style := gochart.Style{StrokeColor: colour, FillColor: colour, StrokeWidth: 3 * d.scale}
	if d.Series[series].Dashed {
		style.StrokeWidth, style.StrokeDashArray = 2*d.scale, []float64{6 * d.scale, 6 * d.scale}
	} else if round := series / len(d.colours.series); round > 0 {
		// The colours have run out, so the pattern tells these apart.
		style.StrokeDashArray = []float64{12 / float64(round*round) * d.scale, 4 * d.scale}
	}
	return style
}

func (d *drawing) series(s Series, style gochart.Style) {
	if len(s.Points) == 0 {
		return
	}
	style.WriteDrawingOptionsToRenderer(d.pen)
	if s.joined() {
		corners := s.line(d.x)
		x, y := d.pixel(corners[0])
		d.pen.MoveTo(x, y)
		for _, corner := range corners[1:] {
			// A segment of no length has no direction, and spoils the stroke.
			if nextX, nextY := d.pixel(corner); nextX != x || nextY != y {
				x, y = nextX, nextY
				d.pen.LineTo(x, y)
			}
		}
		d.pen.Stroke()
	}
	for i, p := range s.Points {
		if s.Dots || !s.Dashed && i == len(s.Points)-1 {
			x, y := d.pixel(p)
			d.dot(x, y, s.radius())
		}
	}
}

func (d *drawing) dot(x, y int, radius float64) {
	d.pen.ArcTo(x, y, radius*d.scale, radius*d.scale, 0, 2*math.Pi)
	d.pen.Fill()
}
