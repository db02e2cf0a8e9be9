package widgets

const shortestThumb = 32

// Scrollbar is the geometry of a scroll bar. It works in float64, where Fyne's own works in
// float32 pixels, which can't place a view on a chart that is millions of pixels long.
type Scrollbar struct {
	Start, Length       float64 // of the track, in pixels
	Offset, Seen, Total float64 // of what is scrolled, in any one unit
}

// Needed reports whether there is anything to scroll, and room for a thumb.
func (s Scrollbar) Needed() bool { return s.Total > s.Seen*1.0001 && s.Length > shortestThumb }

// ThumbLength is in pixels.
func (s Scrollbar) ThumbLength() float64 { return max(s.Length*s.Seen/s.Total, shortestThumb) }

// ThumbStart is in pixels. The bar must be needed.
func (s Scrollbar) ThumbStart() float64 { return s.Start + s.Offset/s.PerPixel() }

// PerPixel is how far the view moves when the thumb moves by a pixel.
func (s Scrollbar) PerPixel() float64 {
	if !s.Needed() {
		return 0
	}
	return (s.Total - s.Seen) / (s.Length - s.ThumbLength())
}

// Jump is how far the view must move for the thumb to be under a pixel.
func (s Scrollbar) Jump(pixel float64) float64 {
	if !s.Needed() {
		return 0
	}
	past := pixel - s.ThumbStart()
	if past >= 0 && past <= s.ThumbLength() {
		return 0
	}
	return (past - s.ThumbLength()/2) * s.PerPixel()
}
