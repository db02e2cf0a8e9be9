package ganttview

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

// dragKind is what the pointer took hold of.
type dragKind int

const (
	nothing dragKind = iota
	paper
	acrossBar
	downBar
)

// grab returns what lies at a position. On a scroll bar, it brings the thumb there.
func (v *View) grab(at fyne.Position) dragKind {
	x, y := float64(at.X), float64(at.Y)
	switch {
	case x >= v.view.Width:
		v.view.Top += v.down().jump(y)
		return downBar
	case y >= v.view.Height:
		v.view.Left += v.across().jump(x)
		return acrossBar
	}
	return paper
}

// Tapped selects the task under the pointer, or tells of the booking there.
func (v *View) Tapped(e *fyne.PointEvent) {
	defer v.Refresh()
	if v.grab(e.Position) != paper {
		return
	}
	v.marks.Selected = 0
	if bar := v.layout.BarAt(v.view, float64(e.Position.X), float64(e.Position.Y)); bar != nil {
		v.marks.Selected = bar.Task
	}
	if v.OnSelect != nil {
		v.OnSelect(v.marks.Selected)
	}
	away := v.layout.BookingAt(v.view, float64(e.Position.X), float64(e.Position.Y))
	if away != nil && v.marks.Selected == 0 && v.OnBooking != nil {
		v.OnBooking(*away)
	}
}

// Dragged pans the chart, or moves a scroll bar.
func (v *View) Dragged(e *fyne.DragEvent) {
	if v.drag == nothing {
		v.drag = v.grab(e.Position.Subtract(e.Dragged))
	}
	dx, dy := float64(e.Dragged.DX), float64(e.Dragged.DY)
	switch v.drag {
	case acrossBar:
		v.view.Left += dx * v.across().perPixel()
	case downBar:
		v.view.Top += dy * v.down().perPixel()
	default:
		v.pan(dx, dy)
	}
	v.Refresh()
}

// DragEnd implements fyne.Draggable.
func (v *View) DragEnd() { v.drag = nothing }

// Scrolled pans, sideways when all the rows are in view. With Ctrl it zooms about the pointer.
func (v *View) Scrolled(e *fyne.ScrollEvent) {
	const pixelsPerZoomStep = 50
	dx, dy := float64(e.Scrolled.DX), float64(e.Scrolled.DY)
	if keys, ok := fyne.CurrentApp().Driver().(desktop.Driver); ok && keys.CurrentKeyModifiers()&fyne.KeyModifierShortcutDefault != 0 {
		v.zoom(math.Pow(zoomStep, dy/pixelsPerZoomStep), float64(e.Position.X))
		return
	}
	if dx == 0 && !v.down().needed() {
		dx, dy = dy, 0
	}
	v.pan(dx, dy)
	v.Refresh()
}

func (v *View) pan(dx, dy float64) {
	v.view.Left -= dx / v.view.Scale
	v.view.Top -= dy
}
