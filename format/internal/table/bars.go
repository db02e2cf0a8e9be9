package table

import (
	"cmp"
	"slices"

	"skillplan/format/internal/table/sheet"
)

// The headings of the two columns that a drawn chart is turned into.
const barStart, barFinish = "Start (as drawn)", "Finish (as drawn)"

// findChart looks for an axis near the row of the headings, and returns its place and theirs.
// Where they are doubtful, the axis stands for them.
func findChart(rows []sheet.Row, heading, known int) (a axis, axisPlace, headingPlace int) {
	const near = 3
	from, to := max(heading-near, 0), heading+near
	if known < 2 {
		from, to = 0, rowsAbove
	}
	for i := from; i < min(to, len(rows)); i++ {
		if a = axisOf(rows[i], rows[max(i-1, 0)]); a == nil || namesFields(rows[heading], a) {
			continue
		} else if known < 2 && (!namesTasks(rows[heading]) || i > heading+near) {
			heading = i
		}
		return a, i, heading
	}
	return nil, 0, heading
}

// namesFields tells a task whose dates happen to be evenly spaced from an axis.
func namesFields(heading sheet.Row, a axis) bool {
	last := len(heading.Cells)
	exact, _ := known(headingsOf(heading.Cells[min(a[0].from, last):min(a[len(a)-1].to, last)]), taskFields)
	return exact >= 2
}

func namesTasks(heading sheet.Row) bool {
	exact, mentioned := known(headingsOf(heading.Cells), []field{fieldNamed("name")})
	return exact+mentioned > 0
}

// isDated is true of a table whose chart only shows the dates that it has in columns.
func (t *Table) isDated() bool {
	return slices.ContainsFunc(slices.Concat(t.Columns["start"], t.Columns["finish"], t.Columns["dates"]), func(column int) bool {
		return len(t.sample(column)) > 0
	})
}

// addBars gives the rows a start and a finish from the cells that are coloured or marked
// under an axis, and reports whether enough of them have any.
func (t *Table) addBars(axisLine int) bool {
	const mostRows = 2000
	if len(t.Body) > mostRows {
		return false
	}
	a := t.chart
	left, right := a[0].from, a[len(a)-1].to
	body := slices.DeleteFunc(slices.Clone(t.Body), func(row sheet.Row) bool { return row.Line <= axisLine })
	width, grounds, bars := max(len(t.Heading.Cells), right), groundsOf(body, right), 0
	for _, row := range body {
		width = max(width, len(row.Cells))
	}
	for i := range body {
		row := &body[i]
		var band uint16 // a colour that the whole row has
		if fill := row.Look(left).Fill; left > 0 && fill == row.Look(left-1).Fill && fill == row.Look(right-1).Fill {
			band = fill
		}
		var start, finish string
		for _, p := range a {
			for column := p.from; column < p.to; column++ {
				fill, cell := row.Look(column).Fill, row.Cell(column)
				if fill != 0 && fill != band && fill != grounds[column] || cell != "0" && !isBlank(cell) {
					from, to := p.part(column)
					start, finish = cmp.Or(start, from), to
				}
			}
		}
		if start != "" && slices.ContainsFunc(row.Cells[:min(left, len(row.Cells))], hasLetters) {
			row.Cells, bars = slices.Clone(row.Cells), bars+1
			row.Set(width, start)
			row.Set(width+1, finish)
		}
	}
	if bars == 0 || 4*bars < len(body) {
		return false
	}
	t.Heading.Set(width, barStart)
	t.Heading.Set(width+1, barFinish)
	t.headings = append(t.headings, headingsOf(t.Heading.Cells[len(t.headings):])...)
	t.Body, t.headed, t.known, t.drawn = body, width+2, t.known+2, true
	return true
}

// groundsOf finds the colour of each column that is shaded all the way down, as weekends are.
func groundsOf(body []sheet.Row, columns int) []uint16 {
	const fewestRows = 3
	grounds := make([]uint16, columns)
	for column := 0; column < columns && len(body) >= fewestRows; column++ {
		counts := map[int]int{}
		for _, row := range body {
			counts[int(row.Look(column).Fill)]++
		}
		if fill := commonest(counts); 10*counts[0] <= len(body) && 5*counts[fill] >= 3*len(body) && !isInBars(body, column, uint16(fill)) {
			grounds[column] = uint16(fill)
		}
	}
	return grounds
}

// isInBars is true of a colour that a column beside this one has in only some of its rows.
func isInBars(body []sheet.Row, column int, fill uint16) bool {
	return slices.ContainsFunc([]int{max(column-1, 0), column + 1}, func(next int) bool {
		has := func(fill uint16) bool {
			return slices.ContainsFunc(body, func(row sheet.Row) bool { return row.Look(next).Fill == fill })
		}
		return has(fill) && has(0)
	})
}
