package ganttview

import (
	"cmp"
	"math"
	"slices"

	"fyne.io/fyne/v2/driver/desktop"

	"skillplan/internal/drawing/gantt"
)

// hover is the tooltip. It stays put while the pointer is on the same thing, which spares a redraw.
type hover struct {
	x, y  float64
	lines []string
	task  int      // whose links stand out
	part  dragKind // what a drag from here would do
}

// MouseIn implements desktop.Hoverable.
func (v *View) MouseIn(e *desktop.MouseEvent) { v.MouseMoved(e) }

// MouseOut implements desktop.Hoverable.
func (v *View) MouseOut() { v.hoverOver(hover{}) }

// MouseMoved tells of the bar, other mark or row's name under the pointer.
func (v *View) MouseMoved(e *desktop.MouseEvent) {
	x, y := float64(e.Position.X), float64(e.Position.Y)
	if v.drag != nothing || x >= v.view.Width || y >= min(v.view.Height, v.view.Y(len(v.layout.Rows))) || len(v.layout.Rows) == 0 {
		v.MouseOut()
		return
	}
	r := v.layout.RowAt(v.view, y)
	over := hover{x: x, y: v.tipHeight(r)}
	_, over.part = v.partAt(x, y)
	tip, bar := v.scene.TipAt(x, y), v.layout.BarAt(v.view, x, y)
	switch {
	case x < v.view.NamesWidth && y >= gantt.AxisHeight:
		over.lines, over.task = []string{v.layout.Rows[r].Name, v.layout.Rows[r].Note}, v.layout.Rows[r].Task
	case x < v.view.NamesWidth:
	case over.part == newLink:
		over.lines = []string{"Drag to a task that must wait for this one"}
	case bar != nil && (tip == "" || math.Abs(y-v.view.Y(r)-v.view.Pitch()/2) < v.view.Pitch()/3): // marks lie over and under bars
		over.lines, over.task = bar.Lines(), bar.Task
	case tip != "":
		over.lines, over.y = []string{tip}, y
	}
	v.hoverOver(over)
}

// tipHeight is the pixel from which a note about a row hangs.
func (v *View) tipHeight(row int) float64 {
	return v.view.Y(row) + v.view.Pitch()/2 + v.view.Stretch/3
}

// Cursor shows what can be taken hold of.
func (v *View) Cursor() desktop.Cursor {
	switch cmp.Or(v.drag, v.hover.part) {
	case taskBar:
		return desktop.PointerCursor
	case barEnd:
		return desktop.HResizeCursor
	case newLink:
		return desktop.CrosshairCursor
	}
	return desktop.DefaultCursor
}

func (v *View) hoverOver(over hover) {
	if v.hover.part = over.part; over.task != v.hover.task || !slices.Equal(over.lines, v.hover.lines) {
		v.hover = over
		v.Refresh()
	}
}
