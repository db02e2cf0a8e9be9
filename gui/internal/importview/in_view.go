package importview

import (
	"slices"

	"skillplan/format"
)

// revealFault scrolls to a faulty row that may be out of sight.
func (g *grid) revealFault() {
	wanted := g.marks.refused
	if picked := g.marks.picked; picked != nil && g.marks.faulty[*picked] {
		wanted = picked
	}
	if wanted != nil && wanted.People == g.people {
		if row := slices.Index(g.table.Lines, wanted.Line); row >= 0 {
			g.rows.reveal(row)
		}
	}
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
