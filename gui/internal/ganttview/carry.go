package ganttview

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"

	"skillplan/internal/drawing/gantt"
	"skillplan/project"
)

// heldBar is a task on its way to another person or time, being stretched, or being linked to another.
type heldBar struct {
	bar       *gantt.Bar
	home      int     // the row that it was taken from
	grip      float64 // hours from its start to the pointer
	row       int
	to        project.Assignment
	person    string
	objection string

	finish    int        // where it would end
	stretched string     // what that would make of it
	target    *gantt.Bar // that a link is aimed at
	refusal   error      // of that link
	x, y      float64    // the loose end of the link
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

// partAt returns the bar at a pixel, and what a drag from there would do. A bar too thin to aim at must be
// selected first, so that a crowded chart can still be panned. So does a drag on history, which never moves.
func (v *View) partAt(x, y float64) (*gantt.Bar, dragKind) {
	const thinnest, endGrip = 4, 6
	if bar := v.linkable(); bar != nil && x >= v.view.NamesWidth && y >= gantt.AxisHeight {
		if ringX, ringY := v.view.Handle(bar); x > v.view.X(bar.Finish) && math.Hypot(x-ringX, y-ringY) <= gantt.HandleSize {
			return bar, newLink
		}
	}
	bar := v.layout.BarAt(v.view, x, y)
	if bar == nil || bar.Past || v.OnMove == nil {
		return nil, paper
	}
	left, right := v.view.X(bar.Start), v.view.X(bar.Finish)
	aimedAt := right-left >= thinnest && x >= left && x <= right
	switch {
	case v.OnStretch != nil && right-left >= 2*endGrip && x > right-endGrip && x <= right+endGrip/2:
		return bar, barEnd
	case aimedAt || bar.Start == bar.Finish || bar.Task == v.marks.Selected:
		return bar, taskBar
	}
	return nil, paper
}

func (v *View) pickUp(x, y float64) dragKind {
	bar, kind := v.partAt(x, y)
	if bar != nil {
		row := v.layout.RowAt(v.view, y)
		v.held = heldBar{bar: bar, home: row, row: row, grip: v.view.Hour(x) - float64(bar.Start), to: assignment(bar), person: bar.Person, finish: bar.Finish}
		v.choose(bar.Task, bar.Resource)
	}
	return kind
}

// follow pans when the pointer is past an edge, and returns the nearest pixel among the bars.
func (v *View) follow(pointer fyne.Position) (insideX, insideY float64) {
	const fastestPan = 20 // pixels
	x, y := float64(pointer.X), float64(pointer.Y)
	insideX, insideY = min(max(x, v.view.NamesWidth), v.view.Width), min(max(y, gantt.AxisHeight), v.view.Height-1)
	v.pan(min(max(insideX-x, -fastestPan), fastestPan), min(max(insideY-y, -fastestPan), fastestPan))
	v.settle()
	return insideX, insideY
}

// carry brings the held bar to the pointer. Over the bar in another task's row, it draws a link to that.
func (v *View) carry(insideX, insideY float64) {
	const slack = 4 // pixels
	if v.options.ByTask && v.OnLink != nil {
		if v.aim(insideX, insideY); v.held.target != nil {
			return
		}
	}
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
	carrying := v.drag.edits()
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
	h := &v.held
	switch {
	case v.drag == barEnd:
		return v.stretchGhost()
	case v.drag == newLink, v.drag == taskBar && h.target != nil:
		return v.linkGhost()
	case v.drag != taskBar:
		if selected := v.linkable(); selected != nil {
			bar.Boxes = []gantt.Box{v.view.Ring(selected)}
		}
		return bar, tip
	}
	lines := []string{h.person + ", from " + gantt.Start(v.layout.When, h.to.Start)}
	if h.objection != "" {
		lines = append(lines, "! "+h.objection)
	}
	return v.layout.Ghost(v.view, h.bar, h.row, h.to.Start, h.objection != "", measure),
		v.view.Tip(max(v.view.X(h.to.Start), v.view.NamesWidth), v.tipHeight(h.row), lines, measure)
}
