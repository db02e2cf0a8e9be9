package ganttview

import (
	"image/color"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"

	"skillplan/gui/internal/widgets"
	"skillplan/internal/drawing/direction"
	"skillplan/internal/drawing/gantt"
)

// renderer paints the chart's scene.
type renderer struct {
	painter
	chart *View
}

// painter paints layers with canvas objects that it keeps from frame to frame.
type painter struct {
	boxes   widgets.Pool[canvas.Rectangle]
	lines   widgets.Pool[canvas.Line]
	texts   widgets.Pool[canvas.Text]
	objects []fyne.CanvasObject
}

func (r *painter) Destroy()                     {}
func (r *renderer) Layout(fyne.Size)            { r.Refresh() }
func (r *renderer) MinSize() fyne.Size          { return fyne.NewSize(320, 140) }
func (r *painter) Objects() []fyne.CanvasObject { return r.objects }

func (r *renderer) Refresh() {
	v := r.chart
	v.settle()
	var layers []gantt.Layer
	if len(v.layout.Rows) > 0 {
		marks := v.marks
		if v.options.ByTask && v.options.Links && v.drag == nothing {
			marks.Pointed = v.hover.task
		}
		v.scene = v.layout.Scene(v.view, marks, measure)
		layers = v.layers(&v.scene)
	}
	r.paint(v, layers...)
	v.lead()
}

func (r *painter) paint(w fyne.Widget, layers ...gantt.Layer) {
	r.objects = r.objects[:0]
	r.boxes.Rewind()
	r.lines.Rewind()
	r.texts.Rewind()
	palette := gantt.Colours(isDark(theme.ColorForWidget(theme.ColorNameBackground, w)))
	for _, layer := range layers {
		for _, box := range layer.Boxes {
			r.paintBox(box, &palette)
			r.paintLines(box.Hatch, &palette)
		}
		r.paintLines(layer.Lines, &palette)
		for _, text := range layer.Texts {
			r.paintText(text, &palette)
		}
	}
	canvas.Refresh(w)
}

// layers adds to the scene what only the window has.
func (v *View) layers(scene *gantt.Scene) []gantt.Layer {
	ghost, tip := v.ghost()
	if v.drag == nothing {
		tip = v.view.Tip(v.hover.x, v.hover.y, v.hover.lines, measure)
	}
	return []gantt.Layer{scene.Plot, ghost, scene.Axis, scene.Names, scene.Corner, v.scrollbars(), v.focusRing(), tip}
}

func (r *painter) paintBox(b gantt.Box, palette *gantt.Palette) {
	box := r.boxes.Next()
	box.FillColor, box.StrokeColor = palette[b.Fill], palette[b.Edge]
	box.StrokeWidth, box.CornerRadius = float32(b.EdgeWidth), float32(b.Radius)
	// Edges on whole pixels keep the gaps between bars even.
	left, right := math.Round(b.X), math.Round(b.X+b.Width)
	r.place(box, left, b.Y, fyne.NewSize(float32(max(right-left, 1)), float32(b.Height)))
}

func (r *painter) paintLines(lines []gantt.Line, palette *gantt.Palette) {
	for _, l := range lines {
		line := r.lines.Next()
		line.StrokeColor, line.StrokeWidth = palette[l.Ink], float32(l.Width())
		line.Position1, line.Position2 = fyne.NewPos(float32(l.X1), float32(l.Y1)), fyne.NewPos(float32(l.X2), float32(l.Y2))
		r.objects = append(r.objects, line)
	}
}

func (r *painter) paintText(t gantt.Text, palette *gantt.Palette) {
	text := r.texts.Next()
	text.Text, text.Color = direction.Visual(t.Text), palette[t.Ink]
	text.TextSize, text.TextStyle.Bold = gantt.TextSize, t.Bold
	size := text.MinSize()
	r.place(text, t.X, t.Y-float64(size.Height)/2, size)
}

func (r *painter) place(object fyne.CanvasObject, x, y float64, size fyne.Size) {
	object.Move(fyne.NewPos(float32(math.Round(x)), float32(math.Round(y))))
	object.Resize(size)
	r.objects = append(r.objects, object)
}

func measure(text string, bold bool) float64 {
	return float64(fyne.MeasureText(direction.Visual(text), gantt.TextSize, fyne.TextStyle{Bold: bold}).Width)
}

// isDark goes by the colour, not the variant, which a theme is free to ignore.
func isDark(background color.Color) bool {
	return color.GrayModel.Convert(background).(color.Gray).Y < 128
}
