package ganttview

import "skillplan/internal/drawing/gantt"

// stretch brings the end of the held bar to the pointer. Past the chart's edge, where the last
// task has no room to grow, it goes on counting.
func (v *View) stretch(x float64) {
	h := &v.held
	hour := v.view.Hour(x) - h.grip + float64(h.bar.Finish-h.bar.Start)
	h.stretched, h.finish = v.Stretching(h.bar.Task, v.layout.Rows[h.home].SnapFinish(v.view, h.bar, hour))
}

func (v *View) stretchGhost() (bar, tip gantt.Layer) {
	h := &v.held
	bar.Boxes = []gantt.Box{v.view.Outline(h.home, h.bar.Start, h.finish, gantt.Letters)}
	return bar, v.view.Tip(max(v.view.X(h.finish), v.view.NamesWidth), v.tipHeight(h.home), []string{h.stretched}, measure)
}

// linkable is the bar that has the ring from which a link is drawn, or nil.
func (v *View) linkable() *gantt.Bar {
	if v.OnLink == nil {
		return nil
	}
	return v.selectedBar()
}

// aim brings the loose end of a link to the pointer. From the ring, all of a task's own row stands for its bar.
func (v *View) aim(x, y float64) {
	h := &v.held
	target := v.layout.BarAt(v.view, x, y)
	if row := v.layout.RowAt(v.view, y); target == nil && v.drag == newLink && y < v.view.Y(row+1) {
		target = v.layout.Place(v.layout.Rows[row].Task, 0)
	}
	if target != nil && target.Task == h.bar.Task {
		target = nil
	}
	if target != h.target {
		if h.refusal = nil; target != nil {
			h.refusal = v.MayLink(h.bar.Task, target.Task)
		}
	}
	h.target, h.x, h.y = target, x, y
}

func (v *View) linkGhost() (link, tip gantt.Layer) {
	h, ink, lines := &v.held, gantt.Letters, []string{"Let go on a task that must wait for " + v.held.bar.Title()}
	if h.target != nil {
		if lines = []string{h.target.Title() + " starts after " + h.bar.Title() + " ends"}; h.refusal != nil {
			ink, lines = gantt.DeadlineInk, []string{"! " + h.refusal.Error()}
		}
		link.Boxes = append(link.Boxes, v.view.Outline(h.target.Row, h.target.Start, h.target.Finish, ink))
	}
	x, y := v.view.Handle(h.bar)
	link.Boxes = append(link.Boxes, v.view.Ring(h.bar))
	link.Lines = []gantt.Line{{X1: x, Y1: y, X2: h.x, Y2: h.y, Ink: ink}}
	return link, v.view.Tip(h.x, h.y, lines, measure)
}
