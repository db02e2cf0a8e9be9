package grid

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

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
	narrowest     = 28
	widest        = 700
	widestID      = 170
)

// sheet is the part of the grid that has the keyboard and the pointer, and knows where everything is.
type sheet struct {
	widget.BaseWidget
	grid    *Grid
	focused bool

	top      int     // the first row in view
	shift    float32 // by which the columns after the frozen ones are scrolled
	leftover float32 // of the wheel, less than a row

	contents  []float32          // the width that each column's texts would like
	chosen    map[string]float32 // the widths that the user has set, by title
	barsWidth float32            // likewise, or 0
	edges     []float32          // of the columns before scrolling, from the first one's left
	frozen    int
	pane      float32 // where the cells end, and the bars begin
	axis      cells.Axis

	drag    drag
	hover   hit
	clicked click
}

func newSheet(g *Grid) *sheet {
	s := &sheet{grid: g, chosen: map[string]float32{}}
	s.ExtendBaseWidget(s)
	return s
}

type box struct{ x, y, width, height float32 }

func (b box) right() float32  { return b.x + b.width }
func (b box) bottom() float32 { return b.y + b.height }

func (b box) has(at fyne.Position) bool {
	return at.X >= b.x && at.X < b.right() && at.Y >= b.y && at.Y < b.bottom()
}

// measure goes by the rows at both ends, as all would take too long at each edit.
func (s *sheet) measure() {
	const first, last = 100, 30
	rows := s.grid.source.Rows()
	s.contents = s.contents[:0]
	for column := range s.grid.columns {
		s.contents = append(s.contents, max(s.content(column, cells.Span{Last: first - 1}), s.content(column, cells.Span{First: max(rows-last, first), Last: rows})))
	}
	s.arrange()
}

// content is the width of a column's heading and of its texts in some rows.
func (s *sheet) content(column int, rows cells.Span) float32 {
	g := s.grid
	width := textWidth(g.columns[column].Title, true)
	if g.Outline != nil && g.Outline.Badge(column) != nil {
		width += iconSize
	}
	var button float32
	if g.source.Dated(column) {
		button, width = iconSize, max(width, 3*iconSize)
	}
	for row := rows.First; row <= min(rows.Last, g.source.Rows()-1); row++ {
		cell := cells.Cell{Row: row, Column: column}
		if text := g.text(cell); text != "" {
			width = max(width, s.lead(cell)+textWidth(text, g.level(row).Heading)+button)
		}
	}
	return width + 2*inset + 1
}

// lead is the room before a cell's text: a name stands further in for each heading above it.
func (s *sheet) lead(cell cells.Cell) float32 {
	level := s.grid.level(cell.Row)
	if cell.Column != cells.NameColumn {
		return 0
	} else if level.Heading {
		level.Depth++ // for its arrow
	}
	return float32(indent * min(level.Depth, 8))
}

// fit makes a column as wide as its texts, of which it measures a few thousand round the view.
func (s *sheet) fit(column int) {
	const reach = 1000
	s.setWidth(column, s.content(column, cells.Span{First: max(s.top-reach, 0), Last: s.top + reach}))
}

// setWidth also holds the other columns, which would else make way.
func (s *sheet) setWidth(column int, width float32) {
	for i, c := range s.grid.columns {
		s.chosen[c.Title] = s.edges[i+1] - s.edges[i]
	}
	s.chosen[s.grid.columns[column].Title] = min(max(width, narrowest), widest)
	s.arrange()
	s.Refresh()
}

// arrange shares out the width. Columns widen for long texts where there is room, and give up what they do not use where there is none.
func (s *sheet) arrange() {
	const leastBars, ampleBars, tickRoom = 170, 560, 56
	const crampedBars = 100 // where that lets one more column show whole
	g, room := s.grid, s.Size().Width-track
	var bars, spare float32
	if g.Outline != nil && g.Outline.Axis(1).End > 0 {
		if bars, spare = leastBars, ampleBars-leastBars; s.barsWidth > 0 {
			bars, spare = min(s.barsWidth, room/4*3), 0
		}
	}
	widths := make([]float32, len(g.columns))
	free := room - bars - gutter
	var wanted, unused float32
	fixed := func(i int) float32 {
		c := g.columns[i]
		if s.chosen[c.Title] == 0 && i < g.Frozen-1 && s.contents[i] > c.Width { // an ID is of no use in part
			return min(s.contents[i]+1, widestID)
		}
		return s.chosen[c.Title]
	}
	wants := func(i int) float32 { return min(max(s.contents[i]-g.columns[i].Width, 0), g.columns[i].Width*2/3) }
	spares := func(i int) float32 { return max(g.columns[i].Width-s.contents[i], 0) }
	for i, c := range g.columns {
		if widths[i] = fixed(i); widths[i] == 0 {
			widths[i] = c.Width
			wanted, unused = wanted+wants(i), unused+spares(i)
		}
		free -= widths[i]
	}
	// Of what the columns want, they get the part that the room and the others' spare width allow.
	widen := min(max(free-spare, min(free+unused, wanted), 0)/max(wanted, 1), 1)
	narrow := min(max(widen*wanted-free+spare, 0)/max(unused, 1), 1)
	s.edges = append(s.edges[:0], gutter)
	for i := range g.columns {
		if fixed(i) == 0 {
			widths[i] += widen*wants(i) - narrow*spares(i)
		}
		s.edges = append(s.edges, s.edges[i]+float32(int(widths[i]+0.01)))
	}
	if s.pane, s.axis = room-bars, (cells.Axis{}); bars > 0 {
		if s.barsWidth == 0 {
			s.pane = s.edgeNear(s.pane, leastBars-crampedBars)
		}
		s.axis = g.Outline.Axis(int((room - s.pane) / tickRoom))
	}
	if s.frozen = min(g.Frozen, len(widths)); s.edges[s.frozen] > s.pane-100 {
		s.frozen = 0
	}
	s.scroll(s.top, s.shift)
}

// edgeNear is the last edge of a column that is no more than reach beyond x, so that the bars cut none in two.
func (s *sheet) edgeNear(x, reach float32) float32 {
	for i := len(s.edges) - 1; i > s.grid.Frozen+1; i-- {
		if s.edges[i] <= x+reach {
			return s.edges[i]
		}
	}
	return min(x, s.edges[len(s.edges)-1])
}

func (s *sheet) Resize(size fyne.Size) {
	if size != s.Size() {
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
	if g.editing || g.wholeRows || g.rows().Count() > 1 || !g.filled(last) || g.source.ReadOnly(last.Column) || g.level(last.Row).Heading {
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

// scrollbar is a track, and the share of the whole that is before and in view.
type scrollbar struct{ start, length, offset, most, seen float32 }

func (s *sheet) down() scrollbar {
	return scrollbar{headingHeight, s.floor() - headingHeight, float32(s.top), float32(s.lastTop()), float32(s.page())}
}

func (s *sheet) across() scrollbar {
	start := s.edges[s.frozen]
	return scrollbar{start, s.pane - start, s.shift, s.overflow(), s.pane - start}
}

func (b scrollbar) thumb() (start, length float32) {
	length = min(max(b.length*b.seen/(b.seen+b.most), 32), b.length)
	return b.start + (b.length-length)*b.offset/max(b.most, 1), length
}

// offsetAt is the offset at which the thumb starts at a pixel.
func (b scrollbar) offsetAt(pixel float32) float32 {
	_, length := b.thumb()
	return (pixel - b.start) / max(b.length-length, 1) * b.most
}

// grip is how far along the thumb a pixel is. Beside the thumb, it takes hold of the middle.
func (b scrollbar) grip(pixel float32) float32 {
	start, length := b.thumb()
	if pixel < start || pixel > start+length {
		return length / 2
	}
	return pixel - start
}
