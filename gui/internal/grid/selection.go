package grid

import (
	"slices"

	"skillplan/gui/internal/workspace/cells"
)

// selection is the cursor, and the range from it to the opposite corner.
type selection struct {
	at, corner cells.Cell
	apart      []int // more rows, selected before the range, in the order of the clicks
	wholeRows  bool
	rowStart   int // the column that Enter goes back to after a run of Tabs
}

func between(a, b int) cells.Span { return cells.Span{First: min(a, b), Last: max(a, b)} }

// span is the rows of the range.
func (g *Grid) span() cells.Span { return between(g.at.Row, g.corner.Row) }

func (g *Grid) has(row int) bool { return g.span().Has(row) || slices.Contains(g.apart, row) }

func (g *Grid) rows() cells.Rows {
	rows := append(g.span().Rows(), g.apart...)
	slices.Sort(rows)
	return slices.Compact(rows)
}

// AsClicked lists the selected rows, without the blank one, in the order in which they were selected.
func (g *Grid) AsClicked() []int {
	return slices.DeleteFunc(slices.Concat(g.apart, g.span().Rows()), g.blank)
}

func (g *Grid) blank(row int) bool { return row >= g.source.Rows() }

func (g *Grid) selectedColumns() cells.Span {
	if g.wholeRows {
		return cells.Span{Last: len(g.columns) - 1}
	}
	return between(g.at.Column, g.corner.Column)
}

// filledRows are the selected rows without the blank one, and so may be none.
func (g *Grid) filledRows() cells.Rows { return slices.DeleteFunc(g.rows(), g.blank) }

func (g *Grid) single() bool { return g.at == g.corner && !g.wholeRows && len(g.apart) == 0 }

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
func (g *Grid) Follow(first cells.Span, others ...cells.Span) {
	if g.at.Row > g.corner.Row {
		first.First, first.Last = first.Last, first.First
	}
	g.at.Row, g.corner.Row, g.apart = first.First, first.Last, nil
	for _, run := range others {
		g.apart = append(g.apart, run.Within(cells.Span{Last: g.lastRow()}).Rows()...)
	}
	g.at, g.corner = g.inside(g.at), g.inside(g.corner)
	g.sheet.reveal(g.corner)
	g.sheet.reveal(g.at)
	g.explain()
	g.sheet.Refresh()
}

func (g *Grid) move(row, column int) {
	g.at = g.inside(cells.Cell{Row: row, Column: column})
	g.wholeRows, g.apart = false, nil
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
	g.apart = nil
	g.selectRange(cells.Cell{Row: from, Column: column}, cells.Cell{Row: to, Column: column}, true)
}

// toggleRow adds a row to the selection, or takes it out. Cells of other columns than those selected make it one of whole rows.
func (g *Grid) toggleRow(cell cells.Cell, whole bool) {
	rows, had := g.AsClicked(), g.has(cell.Row)
	if whole = whole || g.wholeRows || !g.selectedColumns().Has(cell.Column); had && whole == g.wholeRows {
		rows = slices.DeleteFunc(rows, func(row int) bool { return row == cell.Row })
	} else if !had {
		rows = append(rows, cell.Row)
	}
	if last := len(rows) - 1; last >= 0 {
		g.apart = rows[:last]
		g.selectRange(cells.Cell{Row: rows[last], Column: g.at.Column}, cells.Cell{Row: rows[last], Column: g.corner.Column}, whole)
	}
}

func (g *Grid) selected() {
	g.refusal, g.notice = "", nil
	g.canvas.Focus(g.sheet)
	g.explain()
	g.sheet.Refresh()
}
