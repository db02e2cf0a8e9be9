package ganttview

import "skillplan/internal/drawing/gantt"

const (
	trackSize     = 12
	thumbInset    = 3
	shortestThumb = 32
)

// scrollbar works in float64, where Fyne's own works in float32 pixels, which
// can't place a view on a chart that is millions of pixels long.
type scrollbar struct {
	start, length       float64 // of the track, in pixels
	offset, seen, total float64 // in hours across, and in pixels down
}

func (v *View) across() scrollbar {
	return scrollbar{
		start: v.view.NamesWidth, length: v.view.Width - v.view.NamesWidth,
		offset: v.view.Left - float64(v.layout.Start), seen: v.view.Hours(), total: v.layout.Hours(),
	}
}

func (v *View) down() scrollbar {
	return scrollbar{
		start: gantt.AxisHeight, length: v.view.RowsHeight(),
		offset: v.view.Top, seen: v.view.RowsHeight(), total: float64(len(v.layout.Rows)) * v.view.Pitch(),
	}
}

func (s scrollbar) needed() bool { return s.total > s.seen*1.0001 && s.length > shortestThumb }

func (s scrollbar) thumbLength() float64 { return max(s.length*s.seen/s.total, shortestThumb) }

func (s scrollbar) thumbStart() float64 { return s.start + s.offset/s.perPixel() }

// perPixel is how far the view moves when the thumb moves by a pixel.
func (s scrollbar) perPixel() float64 {
	if !s.needed() {
		return 0
	}
	return (s.total - s.seen) / (s.length - s.thumbLength())
}

// jump is how far the view must move for the thumb to be under a pixel.
func (s scrollbar) jump(pixel float64) float64 {
	if !s.needed() {
		return 0
	}
	past := pixel - s.thumbStart()
	if past >= 0 && past <= s.thumbLength() {
		return 0
	}
	return (past - s.thumbLength()/2) * s.perPixel()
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
	if s := v.across(); s.needed() {
		thumb(s.thumbStart(), height+thumbInset, s.thumbLength(), thickness)
	}
	if s := v.down(); s.needed() {
		thumb(width+thumbInset, s.thumbStart(), thickness, s.thumbLength())
	}
	return gantt.Layer{Boxes: boxes}
}
