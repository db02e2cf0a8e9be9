package table

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"skillplan/format/internal/table/sheet"
	"skillplan/internal/wording/notation"
	"skillplan/internal/wording/words"
)

func (r *reader) checkHeadings() {
	t := r.Tasks
	switch {
	case !t.has("name") && !t.has("id"):
		r.refuse(t.Sheet, t.Heading.Line, missing(t, "the tasks' names", "name"), "Columns")
	case t.known == 0 && !r.SkipFaults && (!t.has("name") || slices.Contains(t.Doubtful, t.Columns["name"][0])):
		r.refuse(t.Sheet, t.Heading.Line, fmt.Errorf("no heading is one that is known, such as Name or Duration; say whether %s holds the field \"name\"",
			notation.Quote(cmp.Or(t.heading("name"), t.heading("id")))), "Columns")
	case r.People == nil && !r.SkipFaults && t.isOfPeople():
		r.refuse(t.Sheet, t.Heading.Line, errors.New("this is a table of people; open their tasks, and add it to those"), "People")
	case r.People != nil && len(r.People.Body) > 0 && !r.People.has("person"):
		r.refuse(r.People.Sheet, r.People.Heading.Line, missing(r.People, "the people's names", "person"), "Columns")
	}
	if r.tool.source != "" {
		r.notes.Add(0, "read as "+r.tool.source, "")
	}
	if t.drawn {
		r.notes.Add(0, "starts and finishes are taken from the coloured or marked cells of the chart", "")
	}
	const titleRows = 5
	if above := slices.IndexFunc(t.Rows, func(row sheet.Row) bool { return row.Line == t.Heading.Line }); above > titleRows {
		r.notes.Add(t.Heading.Line, words.Count(above, "row", "rows")+" above these headings are left out", "")
	}
	if len(r.unread) > 0 {
		r.notes.Add(0, "the tasks are read from the sheet "+notation.Quote(t.Name), "")
	}
	for _, name := range r.unread {
		r.notes.Add(0, "these sheets are left out", notation.Quote(name))
	}
	for _, t := range []*Table{r.Tasks, r.People} {
		if t != nil {
			r.describeColumns(t)
		}
	}
}

func (r *reader) describeColumns(t *Table) {
	const few = 12
	lastIsRead := false
	for _, f := range t.fields {
		for _, column := range t.Columns[f.name] {
			if heading := t.Heading.Cell(column); slices.Contains(t.Doubtful, column) && heading != barStart && heading != barFinish {
				r.notes.AddAll(0, "these columns are guessed", notation.Quote(heading)+" as "+f.name)
			}
		}
		lastIsRead = lastIsRead || slices.Contains(t.Columns[f.name], t.headed-1)
	}
	if t.Hidden {
		r.notes.Add(0, "a hidden sheet is read", notation.Quote(t.Name))
	}
	unplaced, add := t.unplaced(), r.notes.AddAll
	if len(unplaced) > few {
		add = r.notes.Add
	}
	for _, heading := range unplaced {
		add(0, "these columns match no field, and are left out", heading)
	}
	for _, line := range t.rejoined {
		r.notes.Add(line, "predecessors that spill into the next cells, for want of quotation marks, are put together", "line "+strconv.Itoa(line))
	}
	ids := t.spillableIDs()
	for _, row := range t.Body {
		// In a workbook that is a note in the margin; in text, the cells may have slipped.
		if len(row.Cells) > t.headed && t.headed > 1 && t.Epoch.IsZero() && !t.isInner(row) {
			r.faultAt(t, row, len(row.Cells)-1, lastIsRead || ids != nil && t.spilt(row, ids) > 0, fmt.Errorf("the row has %d cells and the heading %d; put a cell that holds the separator in quotation marks", len(row.Cells), t.headed))
		}
	}
}

func missing(t *Table, what, field string) error {
	const few = 6
	unplaced := t.unplaced()
	if len(unplaced) > few {
		unplaced = append(unplaced[:few], "…")
	}
	return fmt.Errorf("no column is known to hold %s; match one of these headings to the field %q: %s",
		what, field, cmp.Or(strings.Join(unplaced, ", "), "(there are no others)"))
}
