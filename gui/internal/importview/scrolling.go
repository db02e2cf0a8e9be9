package importview

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
)

// rowScroller has a scroll bar for all of a table's rows, of which only those in view
// are made. It lies over the table, so that the wheel reaches it first.
type rowScroller struct {
	widget.BaseWidget
	bar       *container.Scroll
	extent    *canvas.Rectangle
	sideways  *container.Scroll
	head, row float32 // heights
	rows      int
	moved     func()
}

const barWidth = 14

func newRowScroller(sideways *container.Scroll, head float32, moved func()) *rowScroller {
	s := &rowScroller{extent: canvas.NewRectangle(color.Transparent), sideways: sideways, head: head, row: padded(widgets.Body("1")).MinSize().Height, moved: moved}
	s.bar = container.NewVScroll(s.extent)
	s.bar.OnScrolled = func(fyne.Position) { moved() }
	s.ExtendBaseWidget(s)
	return s
}

func (s *rowScroller) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewBorder(nil, nil, nil, s.bar))
}

func (s *rowScroller) Resize(size fyne.Size) {
	if size != s.Size() {
		s.BaseWidget.Resize(size)
		s.moved()
	}
}

func (s *rowScroller) Scrolled(e *fyne.ScrollEvent) {
	if by := e.Scrolled; by.DX != 0 {
		s.sideways.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.NewDelta(by.DX, 0)})
	} else {
		s.bar.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.NewDelta(0, 3*by.DY)})
	}
}

func (s *rowScroller) setRows(rows int) {
	s.rows = rows
	s.extent.SetMinSize(fyne.NewSize(barWidth, s.head+float32(rows+1)*s.row)) // one more, as inView rounds down
	s.bar.Refresh()
}

// inView is a range of the rows.
func (s *rowScroller) inView() (first, end int) {
	fit := sureToFit
	if height := s.Size().Height; height > 0 {
		fit = max(int((height-s.head)/s.row), 1)
	}
	first = max(min(int(s.bar.Offset.Y/s.row+0.5), s.rows-fit), 0)
	return first, min(first+fit, s.rows)
}

// reveal goes to just above a row, unless that is sure to be in view.
func (s *rowScroller) reveal(row int) {
	const above = 2
	if first, end := s.inView(); row < first || row >= min(end, first+sureToFit) {
		s.bar.Offset.Y = float32(max(row-above, 0)) * s.row
		s.bar.Refresh()
	}
}

// filling gives its objects all the room, and asks for none: the rows follow the height.
type filling struct{}

func (filling) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

func (filling) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	for _, o := range objects {
		o.Resize(size)
	}
}
