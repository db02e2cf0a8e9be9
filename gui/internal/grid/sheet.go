package grid

import (
	"maps"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace/cells"
)

const (
	rowHeight     = 26
	headingHeight = 28
	gutter        = 20 // left of the cells, to take a row by
	track         = 11 // of a scroll bar
	inset         = 6
	indent        = 16
	iconSize      = 16
)

// sheet is the part of the grid that has the keyboard and the pointer, and knows where everything is.
type sheet struct {
	widget.BaseWidget
	grid    *Grid
	focused bool

	top      int     // the first row in view
	shift    float32 // by which the columns after the frozen ones are scrolled
	leftover float32 // of the wheel, less than a row

	contents []float32          // the width that each column's texts would like, or 0 if it has none
	chosen   map[string]float32 // the widths that the user has set, by title
	held     map[string]hold    // of the other columns, by title
	edges    []float32          // of the columns before scrolling, from the first one's left
	frozen   int
	pane     float32 // where the cells end, and the bars begin
	axis     cells.Axis

	drag    drag
	hover   hit
	clicked click
	popUp   fyne.Focusable // which had the keyboard as the last click ended
}

func newSheet(g *Grid) *sheet {
	s := &sheet{grid: g, chosen: map[string]float32{}}
	maps.Copy(s.chosen, g.Widths)
	s.ExtendBaseWidget(s)
	return s
}

type box struct{ x, y, width, height float32 }

func (b box) right() float32  { return b.x + b.width }
func (b box) bottom() float32 { return b.y + b.height }

func (b box) has(at fyne.Position) bool {
	return at.X >= b.x && at.X < b.right() && at.Y >= b.y && at.Y < b.bottom()
}

func (s *sheet) Resize(size fyne.Size) {
	if size != s.Size() {
		if size.Width != s.Size().Width {
			s.held = nil
		}
		s.BaseWidget.Resize(size)
		s.arrange()
		s.Refresh()
	}
}

// overflow is how much wider the columns are than their pane.
func (s *sheet) overflow() float32 { return max(s.edges[len(s.edges)-1]-s.pane, 0) }

// floor is where the rows end.
func (s *sheet) floor() float32 {
	if s.overflow() > 0 {
		return s.Size().Height - track
	}
	return s.Size().Height
}

// page is the number of rows that are wholly in view.
func (s *sheet) page() int { return max(int((s.floor()-headingHeight)/rowHeight), 1) }

func (s *sheet) inView() cells.Span {
	return cells.Span{First: s.top, Last: min(s.top+s.page(), s.grid.lastRow())}
}

func (s *sheet) lastTop() int { return max(s.grid.lastRow()+1-s.page(), 0) }

func (s *sheet) scroll(top int, shift float32) {
	s.top, s.shift = max(min(top, s.lastTop()), 0), float32(int(max(min(shift, s.overflow()), 0)))
}

// reveal scrolls as little as brings a cell into view.
func (s *sheet) reveal(cell cells.Cell) {
	if s.Size().Height <= 0 {
		return
	}
	shift := s.shift
	if cell.Column >= s.frozen {
		shift = min(max(shift, s.edges[cell.Column+1]-s.pane), s.edges[cell.Column]-s.edges[s.frozen])
	}
	s.scroll(min(max(s.top, cell.Row+1-s.page()), cell.Row), shift)
}

func (s *sheet) y(row int) float32 { return headingHeight + float32(row-s.top)*rowHeight }

func (s *sheet) box(cell cells.Cell) box {
	b := box{s.edges[cell.Column], s.y(cell.Row), s.edges[cell.Column+1] - s.edges[cell.Column], rowHeight}
	if cell.Column >= s.frozen {
		b.x -= s.shift
	}
	return b
}

// cellAt is the nearest cell.
func (s *sheet) cellAt(at fyne.Position) cells.Cell {
	cell, x := cells.Cell{Row: s.top + int((at.Y-headingHeight+rowHeight)/rowHeight) - 1}, at.X
	if x >= s.edges[s.frozen] {
		x += s.shift
	}
	for cell.Column+1 < len(s.grid.columns) && x >= s.edges[cell.Column+1] {
		cell.Column++
	}
	return s.grid.inside(cell)
}

// fillHandle is at the lower right of a selection within one row, and else has no size.
func (s *sheet) fillHandle() box {
	const size = 7
	g := s.grid
	last := cells.Cell{Row: g.at.Row, Column: g.selectedColumns().Last}
	if g.editing || g.wholeRows || g.span().Count() > 1 || len(g.apart) > 0 || !g.filled(last) || g.source.ReadOnly(last.Column) || g.level(last.Row).Heading {
		return box{}
	}
	b := s.box(last)
	return box{b.right() - size + 1, b.bottom() - size + 1, size, size}
}

// editorBox has room to type in, however narrow the column.
func (s *sheet) editorBox() box {
	const least = 130
	b, height := s.box(s.grid.at), s.grid.editor.MinSize().Height
	lead := s.lead(s.grid.at)
	width := max(b.width-lead, least)
	return box{min(b.x+lead, s.Size().Width-width), b.y + (rowHeight-height)/2, width, height}
}

// listBox holds the suggestions, under the editor or else above it.
func (s *sheet) listBox() box {
	editor, suggestions := s.editorBox(), s.grid.editor.suggestions
	list := box{editor.x, editor.bottom(), editor.width, rowHeight * float32(len(suggestions))}
	for _, suggestion := range suggestions {
		list.width = max(list.width, min(textWidth(suggestion.Label, false)+2*inset+1, 360))
	}
	if list.x = min(list.x, s.Size().Width-list.width); list.bottom() > s.Size().Height && editor.y > s.Size().Height/2 {
		list.y = editor.y - list.height
	}
	return list
}

// down counts in rows.
func (s *sheet) down() widgets.Scrollbar {
	return widgets.Scrollbar{
		Start: headingHeight, Length: float64(s.floor() - headingHeight),
		Offset: float64(s.top), Seen: float64(s.page()), Total: float64(s.page() + s.lastTop()),
	}
}

func (s *sheet) across() widgets.Scrollbar {
	start, seen := float64(s.edges[s.frozen]), float64(s.pane-s.edges[s.frozen])
	return widgets.Scrollbar{Start: start, Length: seen, Offset: float64(s.shift), Seen: seen, Total: seen + float64(s.overflow())}
}
