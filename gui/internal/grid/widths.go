package grid

import (
	"skillplan/gui/internal/workspace/cells"
)

const (
	narrowest = 28
	widest    = 700
	widestID  = 170
	unused    = 68     // for a column with nothing in it, where room is short
	barsTitle = "Bars" // under which their width is kept among the columns'
)

// hold keeps a column at a width for as long as its contents are as wide as they were.
type hold struct{ width, content float32 }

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

// headingWidth leaves a column of dates room for its button.
func (s *sheet) headingWidth(column int) float32 {
	g := s.grid
	width := textWidth(g.columns[column].Title, true)
	if g.Outline != nil && g.Outline.Badge(column) != nil {
		width += iconSize
	}
	if g.source.Dated(column) {
		width = max(width, 2*iconSize)
	}
	return width + 2*inset + 2
}

// content is the width of a column's texts in some rows, or 0 if it has none there.
func (s *sheet) content(column int, rows cells.Span) (width float32) {
	g, around := s.grid, float32(2*inset+2)
	if g.source.Dated(column) {
		around += iconSize
	}
	for row := rows.First; row <= min(rows.Last, g.source.Rows()-1); row++ {
		cell := cells.Cell{Row: row, Column: column}
		if text := g.text(cell); text != "" {
			taken := s.lead(cell) + textWidth(text, g.level(row).Heading) + around
			if g.problem(cell) != "" {
				taken += iconSize
			}
			width = max(width, taken)
		}
	}
	return width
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

// fit makes a column as wide as its texts, of which it measures a few thousand round the view. Later on, it sizes itself again.
func (s *sheet) fit(column int) {
	const reach = 1000
	s.setWidth(column, max(s.headingWidth(column), s.content(column, cells.Span{First: max(s.top-reach, 0), Last: s.top + reach})))
	title := s.grid.columns[column].Title
	s.held[title] = hold{s.chosen[title], s.contents[column]}
	delete(s.chosen, title)
	s.remember(title)
}

func (s *sheet) remember(title string) {
	if s.grid.OnWidth != nil {
		s.grid.OnWidth(title, s.chosen[title])
	}
}

// setWidth also holds the other columns, which would else make way.
func (s *sheet) setWidth(column int, width float32) {
	s.held = map[string]hold{}
	for i, c := range s.grid.columns {
		s.held[c.Title] = hold{s.edges[i+1] - s.edges[i], s.contents[i]}
	}
	s.chosen[s.grid.columns[column].Title] = min(max(width, narrowest), widest)
	s.arrange()
	s.Refresh()
}

// sizes are a column's width where there is room to spare, where it is just enough, and where it is short.
func (s *sheet) sizes(column int) (ample, snug, tight float32) {
	c, content, heading := s.grid.columns[column], s.contents[column], s.headingWidth(column)
	set := s.chosen[c.Title]
	if held := s.held[c.Title]; set == 0 && held.content == content {
		set = held.width
	}
	switch {
	case set > 0:
		set = min(max(set, narrowest), widest)
		return set, set, set
	case column < s.grid.Frozen-1: // an ID is of no use in part
		snug = min(max(content, heading), widestID)
		return max(snug, c.Width), snug, snug
	case content == 0 && column >= s.grid.Frozen:
		return max(heading, c.Width), heading, min(heading, unused)
	}
	snug = max(min(content, 2*c.Width), heading)
	return max(snug, c.Width), snug, max(min(snug, c.Width), heading)
}

// narrow takes the same share of what each width has over its least, until they fit the room or have no more to give.
func narrow(widths, least []float32, room float32) {
	var total, spare float32
	for i := range widths {
		total, spare = total+widths[i], spare+widths[i]-least[i]
	}
	share := min(max(total-room, 0)/max(spare, 1), 1)
	for i := range widths {
		widths[i] -= share * (widths[i] - least[i])
	}
}

// arrange shares out the width. Columns give what they do not use to the bars, and cut long texts short only so that all of them show.
func (s *sheet) arrange() {
	const crampedBars, leastBars, ampleBars, tickRoom = 80, 150, 560, 56
	g, room, set := s.grid, s.Size().Width-track, s.chosen[barsTitle]
	var bars, wanted float32
	if g.Outline != nil && g.Outline.Axis(1).End > 0 {
		if bars, wanted = leastBars, ampleBars; set > 0 {
			bars = min(set, room/4*3)
			wanted = bars
		}
	}
	n := len(g.columns)
	widths, snug, tight := make([]float32, n), make([]float32, n), make([]float32, n)
	for i := range widths {
		widths[i], snug[i], tight[i] = s.sizes(i)
	}
	narrow(widths, snug, room-gutter-wanted)
	narrow(widths, tight, room-gutter-bars)
	s.edges = append(s.edges[:0], gutter)
	for i, width := range widths {
		s.edges = append(s.edges, s.edges[i]+float32(int(width+0.01)))
	}
	if s.pane, s.axis = room-bars, (cells.Axis{}); bars > 0 {
		if set <= 0 {
			s.pane = s.edgeNear(s.pane, leastBars-crampedBars)
		}
		s.axis = g.Outline.Axis(int((room - s.pane) / tickRoom))
	}
	if s.frozen = min(g.Frozen, n); s.edges[s.frozen] > s.pane-100 {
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
