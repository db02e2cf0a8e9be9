package grid

import "skillplan/gui/internal/workspace/cells"

// selection is the cursor, and the range from it to the opposite corner.
type selection struct {
	at, corner cells.Cell
	wholeRows  bool
	rowStart   int // the column that Enter goes back to after a run of Tabs
}

func between(a, b int) cells.Span { return cells.Span{First: min(a, b), Last: max(a, b)} }

func (g *Grid) rows() cells.Span { return between(g.at.Row, g.corner.Row) }

func (g *Grid) selectedColumns() cells.Span {
	if g.wholeRows {
		return cells.Span{Last: len(g.columns) - 1}
	}
	return between(g.at.Column, g.corner.Column)
}

// filledRows are the selected rows without the blank one, and so may be none.
func (g *Grid) filledRows() cells.Span {
	rows := g.rows()
	rows.Last = min(rows.Last, g.source.Rows()-1)
	return rows
}

func (g *Grid) single() bool { return g.at == g.corner && !g.wholeRows }

func (g *Grid) inside(cell cells.Cell) cells.Cell {
	return cells.Cell{Row: max(0, min(cell.Row, g.lastRow())), Column: max(0, min(cell.Column, len(g.columns)-1))}
}

// Cursor is the cell that typing goes to.
func (g *Grid) Cursor() cells.Cell { return g.at }

// Select moves to a cell and takes the keyboard, unless the text being edited is refused.
func (g *Grid) Select(row, column int) {
	if g.commit() {
		g.move(row, column)
		g.rowStart = g.at.Column
	}
}

// Follow has the selection go along with its rows, and leaves the keyboard where it is.
func (g *Grid) Follow(rows cells.Span) {
	if g.at.Row > g.corner.Row {
		rows.First, rows.Last = rows.Last, rows.First
	}
	g.at.Row, g.corner.Row = rows.First, rows.Last
	g.at, g.corner = g.inside(g.at), g.inside(g.corner)
	g.sheet.reveal(g.corner)
	g.sheet.reveal(g.at)
	g.explain()
	g.sheet.Refresh()
}

func (g *Grid) move(row, column int) {
	g.at = g.inside(cells.Cell{Row: row, Column: column})
	g.wholeRows = false
	g.extend(g.at.Row, g.at.Column)
}

// extend moves the corner, and leaves the cursor.
func (g *Grid) extend(row, column int) {
	g.corner = g.inside(cells.Cell{Row: row, Column: column})
	g.sheet.reveal(g.corner)
	g.selected()
}

// selectRange leaves the view where it is.
func (g *Grid) selectRange(at, corner cells.Cell, wholeRows bool) {
	g.at, g.corner, g.wholeRows = g.inside(at), g.inside(corner), wholeRows
	g.rowStart = g.at.Column
	g.selected()
}

func (g *Grid) selectRows(from, to int) {
	column := max(g.Frozen-1, 0)
	g.selectRange(cells.Cell{Row: from, Column: column}, cells.Cell{Row: to, Column: column}, true)
}

func (g *Grid) selected() {
	g.refusal, g.notice = "", nil
	g.canvas.Focus(g.sheet)
	g.explain()
	g.sheet.Refresh()
}
