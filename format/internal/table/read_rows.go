package table

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"skillplan/format/internal/table/sheet"
	"skillplan/internal/wording/language"
	"skillplan/project"
)

// row is a task, a summary of the tasks under it, or something that is left out but may be named.
type row struct {
	sheet.Row
	id, name string
	position int // among the rows that are not blank, from 1
	group    []string

	parent                      *row
	summary, milestone, leftOut bool
	isTask                      bool

	start, finish, created project.Moment
	shown                  time.Time // the start as a date, where it is read as an hour
	status                 language.Term
	saysStatus             bool

	place int  // of a task
	isNew bool // and whether the base lacks it
	crew  []int
}

const groupSeparator = " > "

func (r *reader) isTotal(t *Table, row sheet.Row, nameField string) bool {
	first := cmp.Or(row.Cells...)
	if id := t.raw(row, "id"); r.own || r.tool.tracker || !language.Means(first, language.Total) || id != "" && id != first {
		return false
	}
	r.notes.Add(row.Line, "a row of totals is left out", t.raw(row, nameField))
	return true
}

func (r *reader) readRows() {
	t := r.Tasks
	body := r.withSubitems()
	r.zeroth = slices.ContainsFunc(body, func(cells sheet.Row) bool { return t.raw(cells, "start") == "0" || t.raw(cells, "earliest") == "0" })
	var section []string
	if t.title != "" && (r.tool.subitems != "" || slices.ContainsFunc(body, t.isHeading)) {
		section = []string{t.title}
	}
	sectioned, position := r.hasSections(body), 0
	for i, cells := range body {
		if len(cells.Cells) == 0 || t.isHeading(cells) || r.isTotal(t, cells, "name") {
			continue
		}
		position++
		added := &row{Row: cells, id: t.raw(cells, "id"), name: t.raw(cells, "name"), position: position, group: section}
		if title := r.sectionTitle(body, i, sectioned); title != "" {
			section, added.name, added.leftOut = []string{title}, title, true
			r.notes.Add(cells.Line, "rows with only a title head the tasks after them", title)
		} else if !r.isKept(added) {
			continue
		} else if group := t.raw(cells, "group"); group != "" {
			added.group = strings.Split(group, groupSeparator)
		}
		if r.rows = append(r.rows, added); !added.leftOut {
			r.readRow(added)
		}
	}
	r.fillGroupsDown()
}

func (r *reader) isKept(added *row) bool {
	t := r.Tasks
	hasMore := t.cell(added.Row, "predecessors") != "" || strings.Trim(t.cell(added.Row, "duration"), "0") != ""
	if added.name == "" && (added.id == "" && (t.has("name") && r.tool.subitems != "" || !hasMore) || t.has("name") && !hasMore && !r.own && r.Base == nil) {
		if !slices.ContainsFunc(added.Cells, func(cell string) bool { return len(cell) > 2 }) {
			return false // the letters of days, or what a formula leaves in an empty row
		}
		r.notes.Add(added.Line, "rows with no name are left out", "line "+strconv.Itoa(added.Line))
		return false
	}
	// Merged cells make one task of two rows.
	if last := len(r.rows) - 1; last >= 0 && !t.Epoch.IsZero() && r.rows[last].Line == added.Line-1 && !r.own {
		for _, field := range []string{"id", "name", "group", "start", "finish", "duration", "assignee"} {
			if t.raw(added.Row, field) != t.raw(r.rows[last].Row, field) {
				return true
			}
		}
		r.notes.Add(added.Line, "rows that repeat the one above are left out", added.name)
		return false
	}
	return true
}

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
	if filled(row) > 1 && (r.Tasks.raw(row, "name") != "" || r.Tasks.raw(row, "group") != first) {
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
	return begins && 3*full >= len(body)
}

func (r *reader) sectionTitle(body []sheet.Row, i int, sectioned bool) string {
	t, row := r.Tasks, body[i]
	first, last := cmp.Or(row.Cells...), i+1 == len(body)
	switch {
	case r.own || r.tool.tracker:
	case strings.HasPrefix(first, "#") && hasLetters(first) && t.raw(row, "duration") == "":
		return strings.TrimLeft(first, "# ")
	case !r.isTitle(row) || last:
	case t.isHeading(body[i+1]), t.has("name") && t.raw(row, "name") == "" && !isCode(first):
		return first
	case sectioned && !r.isIndented(body[i+1], row) && !(r.isTitle(body[i+1]) && len(r.rows) > 0):
		return first
	}
	return ""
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

func (r *reader) readRow(row *row) {
	t := r.Tasks
	kind := t.raw(row.Row, "type")
	row.summary = language.Means(kind, language.Summary) && !r.tool.tracker || isYes(t.raw(row.Row, "summary"))
	row.milestone = language.Means(kind, language.Milestone) || isYes(t.raw(row.Row, "milestone"))
	if r.readStatus(row); row.leftOut {
		return
	}
	row.created, _ = r.moment(t.cell(row.Row, "created"), "created", false)
	row.start = r.point(row.Row, "start", false)
	if t.has("start-hour") {
		start, err := hourOf(t.raw(row.Row, "start-hour"))
		r.fault(t, row.Row, "start-hour", err)
		row.shown, row.start = row.start.Date, start
		return
	}
	if row.finish = r.point(row.Row, "finish", true); !row.finish.Given {
		row.finish, _ = r.moment(t.cell(row.Row, "due"), "due", true)
	}
	if cell := t.cell(row.Row, "dates"); cell != "" && !row.start.Given {
		from, to := ends(cell)
		start, errStart := r.moment(from, "dates", false)
		finish, errFinish := r.moment(to, "dates", true)
		if !r.fault(t, row.Row, "dates", cmp.Or(errStart, errFinish)) {
			row.start, row.finish = start, finish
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
	for i, row := range t.Body {
		switch {
		case language.Key(row.Cell(0)) == r.tool.subitems:
			inner = &Table{Heading: row, headings: headingsOf(row.Cells), fields: taskFields, tool: r.tool, Columns: map[string][]int{}}
			inner.Body, inner.headed = t.Body[i+1:min(i+2, len(t.Body))], len(row.Cells)
			inner.match(nil)
		case inner != nil && row.Cell(0) == "" && inner.raw(row, "name") != "":
			moved := sheet.Row{Line: row.Line, Number: row.Number, Level: 1}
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
