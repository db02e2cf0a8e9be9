package grid

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
	"skillplan/internal/drawing/direction"
)

const textSize = 13

// painter draws with canvas objects that it keeps from frame to frame.
type painter struct {
	objects []fyne.CanvasObject
	boxes   widgets.Pool[canvas.Rectangle]
	texts   widgets.Pool[canvas.Text]
	icons   map[fyne.Resource]*widgets.Pool[widget.Icon]
	dark    bool
}

func (p *painter) begin() {
	p.objects = p.objects[:0]
	p.boxes.Rewind()
	p.texts.Rewind()
	if dark := widgets.Dark(); dark != p.dark || p.icons == nil {
		p.dark, p.icons = dark, map[fyne.Resource]*widgets.Pool[widget.Icon]{}
	}
	for _, icons := range p.icons {
		icons.Rewind()
	}
}

func (p *painter) place(object fyne.CanvasObject, b box) {
	object.Move(fyne.NewPos(b.x, b.y))
	object.Resize(fyne.NewSize(b.width, b.height))
	p.objects = append(p.objects, object)
}

func (p *painter) shape(b box, fill, edge color.Color, edgeWidth, radius float32) {
	if b.width > 0 && b.height > 0 {
		shape := p.boxes.Next()
		shape.FillColor, shape.StrokeColor, shape.StrokeWidth, shape.CornerRadius = fill, edge, edgeWidth, radius
		p.place(shape, b)
	}
}

func (p *painter) fill(b box, fill color.Color) { p.shape(b, fill, color.Transparent, 0, 0) }

// write puts a text at the left of a box, and cuts it short if it is wider.
func (p *painter) write(b box, text string, ink color.Color, bold bool) {
	if text = shorten(text, b.width, bold); text != "" {
		letters := p.texts.Next()
		letters.Text, letters.Color, letters.TextSize, letters.TextStyle.Bold = direction.Visual(text), ink, textSize, bold
		size := letters.MinSize()
		p.place(letters, box{float32(int(b.x)), float32(int(b.y + (b.height-size.Height)/2)), size.Width, size.Height})
	}
}

func (p *painter) icon(resource fyne.Resource, x, middle float32) {
	if p.icons[resource] == nil {
		p.icons[resource] = &widgets.Pool[widget.Icon]{}
	}
	icon := p.icons[resource].Next()
	if icon.Resource == nil {
		icon.ExtendBaseWidget(icon)
		icon.SetResource(resource)
	}
	p.place(icon, box{x, middle - iconSize/2, iconSize, iconSize})
}

func textWidth(text string, bold bool) float32 {
	return fyne.MeasureText(text, textSize, fyne.TextStyle{Bold: bold}).Width
}

// shorten guesses where to cut, as measuring a new text is most of a frame's work.
func shorten(text string, width float32, bold bool) string {
	const most = 300 // letters, which no column has room for
	if text == "" || width <= 0 {
		return ""
	}
	runes := []rune(text)
	if len(runes) > most {
		runes, text = runes[:most], string(runes[:most])
	}
	for taken := textWidth(text, bold); taken > width; taken = textWidth(text, bold) {
		n := min(int(float32(len(runes))*width/taken), len(runes)-1)
		if n < 1 {
			return ""
		}
		runes, text = runes[:n], string(runes[:n])+"…"
	}
	return text
}
