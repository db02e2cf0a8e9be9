// Package ganttview shows a Gantt chart in the window.
package ganttview

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"skillplan/internal/drawing/gantt"
	"skillplan/project"
	"skillplan/render"
	"skillplan/validator"
)

const (
	zoomStep   = 1.5
	usualNames = 300 // pixels; names get more only where the bars keep two thirds of the room
)

// View is a Gantt chart that can be panned, zoomed, clicked and steered.
type View struct {
	widget.BaseWidget

	// OnSelect is told the id of the task that the user selected, or 0 for none.
	OnSelect func(taskID int)
	// OnBooking follows OnSelect(0) when the tap was on a booking.
	OnBooking func(project.Period)

	// OnMove is told where the user put Member's bar of a task. The chart itself changes only when given the new plan.
	OnMove func(to project.Assignment)
	// Objection says why a task should not go where it is being dragged, or "".
	Objection func(to project.Assignment) string
	// OnStretch is told where the user put the end of a task. It needs Stretching, as OnLink needs MayLink.
	OnStretch func(taskID, finish int)
	// Stretching says what OnStretch would do, and where the task would then end.
	Stretching func(taskID, finish int) (says string, ends int)
	// OnLink is told of a link that the user drew.
	OnLink func(earlier, later int)
	// MayLink says why a link that is being drawn would be refused, or nil.
	MayLink func(earlier, later int) error
	// OnUnpin is told that the user wants the selected task set free.
	OnUnpin func(taskID int)
	// Menu lists what a right click offers for the task that it selected.
	Menu func(taskID int) []*fyne.MenuItem

	project    *project.Project
	violations []validator.Violation
	schedule   *project.Schedule
	options    gantt.Options
	layout     *gantt.Layout
	marks      gantt.Marks
	member     int         // in whose row the selected task was chosen
	scene      gantt.Scene // as last painted
	peer       *View       // that shares the axis

	view             gantt.View
	namesWidth       float64 // what the names want; a narrow view gives them less
	zoomed           bool    // otherwise the whole duration stays in view at any size
	revealing        bool    // a highlight waits for the view to have a size
	drag             dragKind
	held             heldBar
	hover            hover
	focused, shifted bool
}

// New returns an empty chart, by person, with the critical path marked.
func New() *View {
	v := &View{options: gantt.Options{Critical: true, Links: true}}
	v.layout = gantt.New(nil, nil, v.options)
	v.ExtendBaseWidget(v)
	return v
}

// SetPlan draws a schedule, fitted and with nothing marked. Nil empties the chart.
// (Show is taken: every Fyne widget has it.)
func (v *View) SetPlan(p *project.Project, s *project.Schedule, violations ...validator.Violation) {
	v.marks, v.zoomed, v.view.Top = gantt.Marks{}, false, 0
	v.Revise(p, s, violations)
}

// Revise is SetPlan that keeps the user's place and selection.
func (v *View) Revise(p *project.Project, s *project.Schedule, violations []validator.Violation) {
	v.project, v.schedule, v.violations = p, s, violations
	v.arrange()
}

// Selected is the selected task's id, or 0.
func (v *View) Selected() int { return v.marks.Selected }

// Member is the id of the resource whose bar of the selected task was chosen, or 0.
func (v *View) Member() int { return v.member }

// Layout is what the chart shows. It must not be changed.
func (v *View) Layout() *gantt.Layout { return v.layout }

// Select selects a task as a click does, and brings it into view. 0 selects none.
func (v *View) Select(taskID int) { v.visit(taskID, 0) }

func (v *View) visit(task, member int) {
	v.settle()
	bar := v.layout.Place(task, member)
	if v.view = v.layout.RevealBar(v.view, bar); bar != nil {
		member = bar.Resource
	}
	v.choose(task, member)
	v.Refresh()
}

// Locate returns the middle of a task's topmost bar within the widget, if it has a bar.
func (v *View) Locate(taskID int) (fyne.Position, bool) {
	bar := v.layout.Place(taskID, 0)
	if bar == nil {
		return fyne.Position{}, false
	}
	v.settle()
	return fyne.NewPos(float32(v.view.X(bar.Start)+v.view.X(bar.Finish))/2, float32(v.view.Y(bar.Row)+v.view.Pitch()/2)), true
}

func (v *View) choose(task, member int) {
	v.marks.Selected, v.member = task, member
	if v.OnSelect != nil {
		v.OnSelect(task)
	}
}

// selectedBar is nil if no task with a bar is selected.
func (v *View) selectedBar() *gantt.Bar { return v.layout.Place(v.marks.Selected, v.member) }

// SetBy chooses what the rows stand for.
func (v *View) SetBy(by render.Grouping) {
	if byTask, load := by == render.ByTask, by == render.ByLoad; byTask != v.options.ByTask || load != v.options.Load {
		v.options.ByTask, v.options.Load, v.view.Top, v.revealing = byTask, load, 0, true
		v.arrange()
	}
}

// SetCritical shows or hides the critical tasks' highlight and their row.
func (v *View) SetCritical(shown bool) { v.SetPath(shown, v.options.LinksOnly) }

// SetPath is SetCritical that also chooses between the tasks with no slack and the longest chain of links.
func (v *View) SetPath(shown, linksOnly bool) {
	v.options.Critical, v.options.LinksOnly = shown, linksOnly
	v.arrange()
}

// SetLinks shows or hides, in rows by task, the links of the tasks that are not selected.
func (v *View) SetLinks(shown bool) {
	v.options.Links = shown
	v.arrange()
}

// Highlight marks tasks and people, dims the rest, and scrolls to the first.
// With people alone it marks all their tasks, and with neither it clears.
func (v *View) Highlight(taskIDs, resourceIDs []int) {
	v.marks.Highlight(taskIDs, resourceIDs)
	v.revealing = true
	v.Refresh()
}

// ZoomIn magnifies time about the middle of the view.
func (v *View) ZoomIn() { v.zoom(zoomStep, v.middle()) }

// ZoomOut undoes ZoomIn, as far as the whole duration.
func (v *View) ZoomOut() { v.zoom(1/zoomStep, v.middle()) }

// Fit brings the whole duration into view.
func (v *View) Fit() {
	v.zoomed = false
	v.Refresh()
}

// CreateRenderer implements fyne.Widget.
func (v *View) CreateRenderer() fyne.WidgetRenderer { return &renderer{chart: v} }

func (v *View) middle() float64 { return (v.view.NamesWidth + v.view.Width) / 2 }

func (v *View) zoom(factor, x float64) {
	v.settle()
	v.hover = hover{}
	v.view = v.layout.Zoom(v.view, factor, x)
	v.zoomed = v.view.Scale > v.layout.Fit(v.view).Scale*1.001
	v.Refresh()
}

func (v *View) arrange() {
	v.layOut()
	if v.peer != nil {
		v.peer.layOut()
		v.joinAxes()
		v.peer.Refresh()
	}
	v.Refresh()
}

func (v *View) layOut() {
	v.layout = gantt.New(v.project, v.schedule, v.options)
	v.layout.Flag(breaches(v.violations))
	v.cancelDrag()
	v.hover = hover{}
	v.namesWidth = v.layout.NamesWidth(measure, math.Inf(1))
}

func breaches(violations []validator.Violation) []gantt.Breach {
	all := make([]gantt.Breach, len(violations))
	for i, violation := range violations {
		all[i] = gantt.Breach{Tasks: violation.Tasks, Link: violation.Kind == validator.Relation, Message: violation.Message}
		if violation.Kind == validator.Budget {
			all[i].Message = "Over budget"
		}
	}
	return all
}

// settle fits the view to the widget's size, and keeps it on the chart.
func (v *View) settle() {
	size := v.Size()
	v.view.Width = max(float64(size.Width)-trackSize, 0)
	v.view.Height = max(float64(size.Height)-trackSize, 0)
	v.view.NamesWidth = math.Floor(min(v.namesWidth, max(min(usualNames, v.view.Width/2), v.view.Width/3)))
	v.view = v.layout.Fill(v.view)
	if !v.zoomed {
		v.view = v.layout.Fit(v.view)
	}
	v.view = v.layout.Clamp(v.view)
	if v.revealing && v.view.RowsHeight() > 0 {
		v.view, v.revealing = v.layout.Reveal(v.view, v.marks), false
	}
}
