package importview

import (
	"slices"

	"skillplan/format"
)

// rows lists those to show. They begin just above a faulty row that may be out of
// sight, and stay as they are while the user clicks among them.
func (g *grid) rows(m marks) (rows []int) {
	const sureToFit, above = 5, 2
	wanted := m.refused
	if m.picked != nil && m.faulty[*m.picked] {
		wanted = m.picked
	}
	first, _ := slices.BinarySearch(g.table.Lines, g.firstLine)
	if wanted != nil && wanted.People == g.people {
		if row := slices.Index(g.table.Lines, wanted.Line); row >= 0 && (row < first || row >= first+sureToFit) {
			first = max(row-above, 0)
		}
	} else if m.picked == nil {
		first = 0
	}
	for row := first; row < min(len(g.table.Rows), first+rowsShown); row++ {
		rows = append(rows, row)
	}
	if rows != nil {
		g.firstLine = g.table.Lines[first]
	}
	return rows
}

// inOrder lists the columns to show. Of a table that is too wide for the page, the
// doubtful ones come first, and those that are left out last.
func inOrder(t *format.Table) []int {
	used := map[string]bool{}
	for _, heading := range t.Columns {
		used[heading] = true
	}
	var ranks [3][]int
	for i, heading := range t.Headings {
		rank := 2
		if len(t.Headings) <= columnsInView || slices.Contains(t.Doubtful, i) {
			rank = 0
		} else if used[heading] {
			rank = 1
		}
		ranks[rank] = append(ranks[rank], i)
	}
	return slices.Concat(ranks[:]...)[:min(len(t.Headings), columnsShown)]
}

func (g *grid) bringIntoView(c *column) {
	// Before the page is laid out, the view has no width yet.
	width := max(g.scroll.Size().Width, (columnsInView-1)*(columnWidth+columnGap))
	g.scroll.Offset.X = min(max(g.scroll.Offset.X, c.left+c.width-width), c.left)
}
