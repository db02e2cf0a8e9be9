package table

import (
	"slices"
	"strings"

	"skillplan/format/internal/table/sheet"
)

// One who types a text table often leaves the quotation marks off "A,B", and the rest of the row slips to the right.

// spilt counts the cells after a row's predecessor that are ids too.
func (t *Table) spilt(row sheet.Row, ids map[string]bool) (count int) {
	column := t.Columns["predecessors"][0]
	for ids[row.Cell(column)] && ids[row.Cell(column+1+count)] {
		count++
	}
	return count
}

// spillableIDs is nil unless the table is typed text with ids and one column of predecessors.
func (t *Table) spillableIDs() map[string]bool {
	if !t.Epoch.IsZero() || t.own || t.tool.source != "" || !t.has("id") || len(t.Columns["predecessors"]) != 1 {
		return nil
	}
	ids := map[string]bool{}
	for _, row := range t.Body {
		ids[t.raw(row, "id")] = true
	}
	delete(ids, "")
	return ids
}

// rejoinLinks puts back what cannot be anything else: ids past the last heading, and ids
// with letters in a column of numbers or dates. It reports whether there were any.
func (t *Table) rejoinLinks() bool {
	ids := t.spillableIDs()
	if ids == nil {
		return false
	}
	column := t.Columns["predecessors"][0]
	others := slices.DeleteFunc(t.sample(column+1), func(cell string) bool { return ids[cell] })
	isLast := column == t.headed-1
	isOfValues := len(others) > 0 && mostly(func(cell string) bool { return isLength(cell) || isDate(cell) })(others)
	for i, row := range t.Body {
		count := t.spilt(row, ids)
		if count > 0 && !isLast {
			if own := slices.IndexFunc(row.Cells[column+1:][:count], isLength); own >= 0 { // it may be the column's own value
				count = own
			}
		}
		if count == 0 || !isLast && !isOfValues {
			continue
		} else if t.rejoined == nil {
			t.Body = slices.Clone(t.Body)
		}
		links := strings.Join(row.Cells[column:column+1+count], ", ")
		t.Body[i].Cells, t.rejoined = slices.Concat(row.Cells[:column], []string{links}, row.Cells[column+1+count:]), append(t.rejoined, row.Line)
	}
	return t.rejoined != nil
}
