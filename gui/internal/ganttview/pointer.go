package ganttview

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"skillplan/internal/drawing/gantt"
)

// dragKind is what the pointer took hold of.
type dragKind int

const (
	nothing dragKind = iota
	paper
	acrossBar
	downBar
	taskBar
	barEnd
	newLink
	cancelled // until the button is let go
)

func (d dragKind) edits() bool { return d == taskBar || d == barEnd || d == newLink }

// grab returns what lies at a position. On a scroll bar, it brings the thumb there.
func (v *View) grab(at fyne.Position) dragKind {
	x, y := float64(at.X), float64(at.Y)
	switch {
	case x >= v.view.Width:
		v.view.Top += v.down().Jump(y)
		return downBar
	case y >= v.view.Height:
		v.view.Left += v.across().Jump(x)
		return acrossBar
	}
	return paper
}

// Tapped selects the task whose bar or name is under the pointer, or tells of the booking there.
func (v *View) Tapped(e *fyne.PointEvent) {
	defer v.Refresh()
	if v.grab(e.Position) != paper {
		return
	}
	v.takeFocus()
	task, member := 0, 0
	x, y := float64(e.Position.X), float64(e.Position.Y)
	if bar := v.layout.BarAt(v.view, x, y); bar != nil {
		task, member = bar.Task, bar.Resource
	} else if x < v.view.NamesWidth && y >= gantt.AxisHeight && y < v.view.Y(len(v.layout.Rows)) {
		task = v.layout.Rows[v.layout.RowAt(v.view, y)].Task
	}
	v.choose(task, member)
	away := v.layout.BookingAt(v.view, x, y)
	if away != nil && !v.options.Load && v.marks.Selected == 0 && v.OnBooking != nil {
		v.OnBooking(*away)
	}
}

// TappedSecondary selects the task under the pointer, and offers its menu.
func (v *View) TappedSecondary(e *fyne.PointEvent) {
	v.hover = hover{}
	v.Tapped(e)
	if c := fyne.CurrentApp().Driver().CanvasForObject(v); c != nil && v.Menu != nil {
		if items := v.Menu(v.marks.Selected); len(items) > 0 {
			widget.ShowPopUpMenuAtPosition(fyne.NewMenu("", items...), c, e.AbsolutePosition)
		}
	}
}

// Dragged moves a task or a scroll bar, or pans the chart.
func (v *View) Dragged(e *fyne.DragEvent) {
	if v.drag == nothing {
		from := e.Position.Subtract(e.Dragged)
		v.takeFocus()
		if v.drag = v.grab(from); v.drag == paper {
			v.drag = v.pickUp(float64(from.X), float64(from.Y))
		}
	}
	dx, dy := float64(e.Dragged.DX), float64(e.Dragged.DY)
	switch v.drag {
	case acrossBar:
		v.view.Left += dx * v.across().PerPixel()
	case downBar:
		v.view.Top += dy * v.down().PerPixel()
	case taskBar:
		v.carry(v.follow(e.Position))
	case barEnd:
		v.follow(e.Position)
		v.stretch(float64(e.Position.X))
	case newLink:
		v.aim(v.follow(e.Position))
	case paper:
		v.pan(dx, dy)
	}
	v.Refresh()
}

// DragEnd implements fyne.Draggable.
func (v *View) DragEnd() {
	dropped, h := v.drag, v.held
	v.drag, v.hover, v.held = nothing, hover{}, heldBar{}
	switch {
	case !dropped.edits():
	case h.target != nil:
		v.OnLink(h.bar.Task, h.target.Task)
	case dropped == taskBar:
		v.move(h.bar, h.to)
	case dropped == barEnd && h.finish != h.bar.Finish:
		v.OnStretch(h.bar.Task, h.finish)
	}
	v.Refresh()
}

// Scrolled pans, sideways when all the rows are in view. With Ctrl it zooms about the pointer.
func (v *View) Scrolled(e *fyne.ScrollEvent) {
	const pixelsPerZoomStep = 50
	dx, dy := float64(e.Scrolled.DX), float64(e.Scrolled.DY)
	if keys, ok := fyne.CurrentApp().Driver().(desktop.Driver); ok && keys.CurrentKeyModifiers()&fyne.KeyModifierShortcutDefault != 0 {
		v.zoom(math.Pow(zoomStep, dy/pixelsPerZoomStep), float64(e.Position.X))
		return
	}
	if dx == 0 && !v.down().Needed() {
		dx, dy = dy, 0
	}
	v.pan(dx, dy)
	v.Refresh()
}

func (v *View) pan(dx, dy float64) {
	v.hover = hover{}
	v.view.Left -= dx / v.view.Scale
	v.view.Top -= dy
}
