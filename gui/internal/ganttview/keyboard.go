package ganttview

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"skillplan/internal/drawing/gantt"
)

var arrows = map[fyne.KeyName]struct{ across, down int }{
	fyne.KeyLeft: {-1, 0}, fyne.KeyRight: {1, 0}, fyne.KeyUp: {0, -1}, fyne.KeyDown: {0, 1},
}

func (v *View) takeFocus() {
	if c := fyne.CurrentApp().Driver().CanvasForObject(v); c != nil && !v.focused {
		c.Focus(v)
	}
}

// FocusGained implements fyne.Focusable.
func (v *View) FocusGained() {
	v.focused = true
	v.Refresh()
}

// FocusLost implements fyne.Focusable.
func (v *View) FocusLost() {
	v.focused, v.shifted = false, false
	v.Refresh()
}

func (v *View) focusRing() gantt.Layer {
	if !v.focused {
		return gantt.Layer{}
	}
	return gantt.Layer{Boxes: []gantt.Box{{Width: v.view.Width + trackSize, Height: v.view.Height + trackSize, Edge: gantt.TaskFill, EdgeWidth: 1}}}
}

// KeyDown follows Shift, which Fyne leaves out of a typed key.
func (v *View) KeyDown(e *fyne.KeyEvent) { v.shifted = v.shifted || isShift(e) }

// KeyUp implements desktop.Keyable.
func (v *View) KeyUp(e *fyne.KeyEvent) { v.shifted = v.shifted && !isShift(e) }

func isShift(e *fyne.KeyEvent) bool {
	return e.Name == desktop.KeyShiftLeft || e.Name == desktop.KeyShiftRight
}

// TypedRune zooms.
func (v *View) TypedRune(r rune) {
	switch r {
	case '+', '=':
		v.ZoomIn()
	case '-':
		v.ZoomOut()
	}
}

// TypedKey selects, moves and pans.
func (v *View) TypedKey(e *fyne.KeyEvent) {
	defer v.Refresh()
	v.hover = hover{}
	arrow, isArrow := arrows[e.Name]
	switch {
	case e.Name == fyne.KeyEscape:
		if !v.cancelDrag() {
			v.choose(0, 0)
		}
	case v.drag.edits():
	case isArrow && v.shifted:
		v.nudge(arrow.across, arrow.down)
	case isArrow:
		v.step(arrow.across, arrow.down)
	case e.Name == fyne.KeyPageUp:
		v.pan(0, v.view.RowsHeight())
	case e.Name == fyne.KeyPageDown:
		v.pan(0, -v.view.RowsHeight())
	case e.Name == fyne.KeyHome:
		v.view.Left = float64(v.layout.Start)
	case e.Name == fyne.KeyEnd:
		v.view.Left = float64(v.layout.Start) + v.layout.Hours()
	case (e.Name == fyne.KeyDelete || e.Name == fyne.KeyBackspace) && v.OnUnpin != nil:
		v.OnUnpin(v.marks.Selected)
	}
}

// step selects the next task in a direction, or pans when there is none.
func (v *View) step(across, down int) {
	const panPixels = 2 * gantt.RowHeight
	var next *gantt.Bar
	switch bar := v.selectedBar(); {
	case bar == nil:
		next = v.layout.FirstInView(v.view)
	case across != 0:
		next = v.layout.Beside(bar, across)
	default:
		next = v.layout.Below(bar, down)
	}
	if next != nil {
		v.visit(next.Task, next.Resource)
	} else {
		v.pan(float64(-across*panPixels), float64(-down*panPixels))
	}
}

// nudge moves the selected task by an hour, or to the next person who is not in its crew.
func (v *View) nudge(hours, people int) {
	bar := v.selectedBar()
	if bar == nil || bar.Past {
		return
	}
	to := assignment(bar)
	if hours != 0 {
		to.Start = max(to.Start+hours*v.layout.When.PerHour(), v.project.Status.Step, 0)
	}
	if people != 0 && !v.needsNobody(bar) {
		r, staffed := v.project.ResourceIndex()[bar.Resource]
		if !staffed {
			r = len(v.project.Resources)
		}
		for r += people; r >= 0 && r < len(v.project.Resources) && to.Resource == bar.Resource; r += people {
			if id := v.project.Resources[r].ID; !slices.Contains(bar.Placed.Resources(), id) {
				to.Resource = id
			}
		}
	}
	v.move(bar, to)
}
