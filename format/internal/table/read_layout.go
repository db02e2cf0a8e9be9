package table

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"skillplan/format/internal/table/sheet"
	"skillplan/internal/wording/notation"
)

func filled(row sheet.Row) (count int) {
	for _, cell := range row.Cells {
		if cell != "" {
			count++
		}
	}
	return count
}

// isTitle is true of a row that has a text and nothing else that a task has.
func (r *reader) isTitle(row sheet.Row) bool {
	first := cmp.Or(row.Cells...)
	if filled(row) > 1 && (r.Tasks.raw(row, "name") != "" || r.Tasks.raw(row, "group") != first && (r.Tasks.raw(row, "id") != first || isCode(first))) {
		return false
	}
	return hasLetters(first) && len(first) > 2 && r.Tasks.cell(row, "duration")+r.Tasks.cell(row, "start") == ""
}

// hasSections tells titles from tasks of which only the name is known yet: the table begins with one.
func (r *reader) hasSections(body []sheet.Row) bool {
	if r.own || r.tool.tracker || r.Base != nil && r.tool.subitems == "" {
		return false
	}
	full, begins, named := 0, false, false
	for _, row := range body {
		if filled(row) >= min(3, r.Tasks.headed) && r.Tasks.headed > 2 || filled(row) > 1 && r.Tasks.headed > 3 {
			full++
		}
		begins = begins || !named && r.isTitle(row)
		named = named || r.Tasks.raw(row, "name") != "" && filled(row) > 1
	}
	return (begins || r.Tasks.drawn) && 3*full >= len(body)
}

func (r *reader) sectionTitle(body []sheet.Row, i int, sectioned bool) string {
	t, row := r.Tasks, body[i]
	first, last := cmp.Or(row.Cells...), i+1 == len(body)
	switch {
	case r.own || r.tool.tracker:
	case strings.HasPrefix(first, "#") && hasLetters(first) && t.raw(row, "duration") == "":
		return strings.TrimLeft(first, "# ")
	case !r.isTitle(row) || last || i > 0 && r.goesOn(row, body[i-1]):
	case t.isHeading(body[i+1]), t.has("name") && t.raw(row, "name") == "" && !isCode(first):
		return first
	case sectioned && !r.isIndented(body[i+1], row) && !(r.isTitle(body[i+1]) && len(r.rows) > 0):
		return first
	}
	return ""
}

// goesOn is true of a lone text that adds to the remarks beside the task above.
func (r *reader) goesOn(row, above sheet.Row) bool {
	column := len(row.Cells) - 1
	return r.Tasks.has("name") && column > r.Tasks.Columns["name"][0] && filled(row) == 1 && above.Cell(column) != ""
}

// fillGroupsDown is for a table that names each group only in its first row.
func (r *reader) fillGroupsDown() {
	seen, blank := map[string]bool{}, 0
	for i, row := range r.rows {
		group := r.Tasks.raw(row.Row, "group")
		if r.own || r.tool.source != "" || seen[group] || i == 0 && group == "" {
			return
		} else if group == "" {
			blank++
		} else {
			seen[group] = true
		}
	}
	for i, row := range r.rows {
		if row.group == nil && blank >= len(seen) {
			row.group = r.rows[i-1].group
		}
	}
}

// withSubitems moves the cells of rows that have headings of their own into the table's columns, a level down.
func (r *reader) withSubitems() (body []sheet.Row) {
	t := r.Tasks
	if r.tool.subitems == "" {
		return t.Body
	}
	var inner *Table
	left := map[string]bool{}
	for i, row := range t.Body {
		switch {
		case r.tool.headsSubitems(row):
			inner = &Table{Heading: row, headings: headingsOf(row.Cells), fields: taskFields, tool: r.tool, Columns: map[string][]int{}}
			inner.Body, inner.headed = t.Body[i+1:min(i+2, len(t.Body))], len(row.Cells)
			inner.match(nil)
			for _, f := range taskFields {
				if inner.has(f.name) && !t.has(f.name) && !left[f.name] {
					left[f.name] = true
					r.notes.AddAll(row.Line, "these columns, which only subitems have, are left out", notation.Quote(inner.heading(f.name)))
				}
			}
		case inner != nil && row.Cell(0) == "" && inner.raw(row, "name") != "":
			moved := sheet.Row{Line: row.Line, Number: row.Number, Folded: row.Folded, Level: 1}
			for field, columns := range t.Columns {
				if len(columns) > 0 {
					moved.Set(columns[0], inner.raw(row, field))
				}
			}
			body = append(body, moved)
		default:
			inner, row.Level = nil, 0
			body = append(body, row)
		}
	}
	return body
}

// withSteps moves subtasks into the column of names, each a level further down. A row that
// fills several of those columns becomes one for each, but for a name that it only repeats.
func (r *reader) withSteps(rows []sheet.Row) (body []sheet.Row) {
	t := r.Tasks
	if !t.has("subtask") || !t.has("name") {
		return rows
	}
	steps := slices.Concat(t.Columns["name"], t.Columns["subtask"])
	open := make([]string, len(steps))
	for _, row := range rows {
		deepest := len(steps) - 1
		for deepest >= 0 && isBlank(row.Cell(steps[deepest])) {
			deepest--
		}
		if deepest < 0 || t.isHeading(row) {
			body = append(body, row)
			continue
		}
		for level, column := range steps[:deepest] {
			if name := row.Cell(column); name != "" && name != open[level] {
				above := sheet.Row{Line: row.Line, Number: row.Number, Folded: row.Folded, Level: level}
				above.Set(steps[0], name)
				for _, group := range t.Columns["group"] {
					above.Set(group, row.Cell(group))
				}
				body, open[level] = append(body, above), name
				clear(open[level+1:])
			}
		}
		open[deepest], row.Level, row.Cells = row.Cell(steps[deepest]), deepest, slices.Clone(row.Cells)
		clear(open[deepest+1:])
		for _, column := range steps {
			row.Set(column, "")
		}
		row.Set(steps[0], open[deepest])
		body = append(body, row)
	}
	return body
}

// withoutFooter cuts off the legend or the notes that follow a gap under the last task.
func (r *reader) withoutFooter(body []sheet.Row) []sheet.Row {
	t := r.Tasks
	isTimed := func(row sheet.Row) bool {
		return t.raw(row, "name") != "" && (isLength(t.raw(row, "duration")) || isPoint(t.raw(row, "start")) || isPoint(t.raw(row, "finish")) || isDue(t.raw(row, "due")))
	}
	end := len(body)
	for end > 0 && !isTimed(body[end-1]) {
		end--
	}
	if end == 0 || r.own || r.tool.source != "" || r.Base != nil {
		return body
	}
	for ; end < len(body); end++ {
		hasGap := body[end].Number > body[end-1].Number+1
		if hasGap && !slices.ContainsFunc(body[end:], func(row sheet.Row) bool { return isCode(t.raw(row, "id")) && t.raw(row, "name") != "" }) {
			r.notes.Add(body[end].Line, "what follows a gap under the last task is left out", "from line "+strconv.Itoa(body[end].Line))
			return body[:end]
		}
	}
	return body
}
