package ganttview

import (
	"math"
	"slices"

	"skillplan/internal/drawing/gantt"
	"skillplan/project"
)

// heldBar is a task on its way to another person or time.
type heldBar struct {
	bar       *gantt.Bar
	home      int     // the row that it was taken from
	grip      float64 // hours from its start to the pointer
	row       int
	to        project.Assignment
	person    string
	objection string
}

func assignment(b *gantt.Bar) project.Assignment {
	return project.Assignment{Task: b.Task, Resource: b.Resource, Start: b.Start}
}

// needsNobody tells a task that is rightly without a person.
func (v *View) needsNobody(b *gantt.Bar) bool {
	return b.Placed.Place >= 0 && v.project.Tasks[b.Placed.Place].NeedsNobody()
}

// mayTake reports whether a row stands for somebody who could take the bar over: not
// one who is in its crew already.
func (v *View) mayTake(row *gantt.Row, b *gantt.Bar) bool {
	return row.Person() && (b.Resource != 0 || !v.needsNobody(b)) && !slices.Contains(b.Placed.Resources(), row.Resource)
}

// pickUp takes the bar at a pixel. One too thin to aim at must be selected first,
// so that a crowded chart can still be panned. So does a drag on history, which never moves.
func (v *View) pickUp(x, y float64) bool {
	const thinnest = 4
	bar := v.layout.BarAt(v.view, x, y)
	if bar == nil || bar.Past || v.OnMove == nil {
		return false
	}
	left, right := v.view.X(bar.Start), v.view.X(bar.Finish)
	aimedAt := right-left >= thinnest && x >= left && x <= right
	if !aimedAt && bar.Start != bar.Finish && bar.Task != v.marks.Selected {
		return false
	}
	row := v.layout.RowAt(v.view, y)
	v.held = heldBar{bar: bar, home: row, row: row, grip: v.view.Hour(x) - float64(bar.Start), to: assignment(bar), person: bar.Person}
	v.choose(bar.Task, bar.Resource)
	return true
}

// carry brings the held bar to the pointer, and pans when that is past an edge.
func (v *View) carry(x, y float64) {
	const slack, fastestPan = 4, 20 // pixels
	insideX, insideY := min(max(x, v.view.NamesWidth), v.view.Width), min(max(y, gantt.AxisHeight), v.view.Height-1)
	v.pan(min(max(insideX-x, -fastestPan), fastestPan), min(max(insideY-y, -fastestPan), fastestPan))
	v.settle()

	h := &v.held
	to := assignment(h.bar)
	h.row, h.person = h.home, h.bar.Person
	if r := v.layout.RowAt(v.view, insideY); v.mayTake(&v.layout.Rows[r], h.bar) {
		h.row, h.person, to.Resource = r, v.layout.Rows[r].Name, v.layout.Rows[r].Resource
		if len(h.bar.Placed.Crew) > 1 {
			h.person += " for " + v.layout.Rows[v.selectedBar().Row].Name
		}
	}
	// An unsteady hand on the way to another person does not change the time.
	if hour := v.view.Hour(insideX) - h.grip; math.Abs(hour-float64(to.Start))*v.view.Scale > slack {
		to.Start = v.layout.Rows[h.row].Snap(v.view, h.bar, hour)
	}
	if to != h.to && v.Objection != nil {
		h.objection = v.Objection(to)
	}
	h.to = to
}

func (v *View) cancelDrag() bool {
	carrying := v.drag == taskBar
	if carrying {
		v.drag = cancelled
	}
	return carrying
}

func (v *View) move(bar *gantt.Bar, to project.Assignment) {
	if to != assignment(bar) && v.OnMove != nil {
		v.member = bar.Resource
		v.OnMove(to)
		v.visit(to.Task, to.Resource)
	}
}

func (v *View) ghost() (bar, tip gantt.Layer) {
	if v.drag != taskBar {
		return bar, tip
	}
	h := &v.held
	lines := []string{h.person + ", from " + gantt.Start(v.layout.When, h.to.Start)}
	if h.objection != "" {
		lines = append(lines, "! "+h.objection)
	}
	return v.layout.Ghost(v.view, h.bar, h.row, h.to.Start, h.objection != "", measure),
		v.view.Tip(max(v.view.X(h.to.Start), v.view.NamesWidth), v.view.Y(h.row)+v.view.Pitch()/2+v.view.Stretch/3, lines, measure)
}
