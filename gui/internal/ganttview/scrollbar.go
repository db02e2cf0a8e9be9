package ganttview

import (
	"skillplan/gui/internal/widgets"
	"skillplan/internal/drawing/gantt"
)

const (
	trackSize  = 12
	thumbInset = 3
)

func (v *View) across() widgets.Scrollbar {
	return widgets.Scrollbar{
		Start: v.view.NamesWidth, Length: v.view.Width - v.view.NamesWidth,
		Offset: v.view.Left - float64(v.layout.Start), Seen: v.view.Hours(), Total: v.layout.Hours(),
	}
}

func (v *View) down() widgets.Scrollbar {
	return widgets.Scrollbar{
		Start: gantt.AxisHeight, Length: v.view.RowsHeight(),
		Offset: v.view.Top, Seen: v.view.RowsHeight(), Total: float64(len(v.layout.Rows)) * v.view.Pitch(),
	}
}

// scrollbars draws the tracks, which also cover what sticks out of the scene, and the thumbs.
func (v *View) scrollbars() gantt.Layer {
	const thickness = trackSize - 2*thumbInset
	width, height := v.view.Width, v.view.Height
	boxes := []gantt.Box{
		{X: width, Width: trackSize + 1, Height: height, Fill: gantt.Panel}, // a clip may be rounded outwards
		{Y: height, Width: width + trackSize, Height: trackSize + 1, Fill: gantt.Panel},
	}
	thumb := func(x, y, width, height float64) {
		boxes = append(boxes, gantt.Box{X: x, Y: y, Width: width, Height: height, Radius: thickness / 2, Fill: gantt.Faint})
	}
	if s := v.across(); s.Needed() {
		thumb(s.ThumbStart(), height+thumbInset, s.ThumbLength(), thickness)
	}
	if s := v.down(); s.Needed() {
		thumb(width+thumbInset, s.ThumbStart(), thickness, s.ThumbLength())
	}
	return gantt.Layer{Boxes: boxes}
}
