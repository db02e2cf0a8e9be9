package table

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"skillplan/internal/limits"
	"skillplan/internal/wording/notation"
)

// row is a task, or a summary of the tasks under it.
type row struct {
	Row
	name     string
	depth    int // 0 when the table has no outline
	summary  bool
	group    []string
	from, to int // its tasks' places in the project
	start    time.Time
	person   int // in the table's own schedule
}

const groupSeparator = " > "

func (r *reader) isTotal(t *Table, row Row, nameField string) bool {
	first := plain(cmp.Or(row.Cells...))
	if id := t.cell(row, "id"); first != "total" && first != "totals" && first != "sum" && first != "grand total" || id != "" && plain(id) != first {
		return false
	}
	r.notes.Add(row.Line, "a row of totals is left out", t.cell(row, nameField))
	return true
}

func (r *reader) readOutline() {
	t := r.Tasks
	var heading []string
	for _, cells := range t.Body {
		if slices.Equal(cells.Cells, t.Heading.Cells) || r.isTotal(t, cells, "name") {
			continue
		}
		// A row such as "# Design", with no duration, heads those after it.
		if first := cmp.Or(cells.Cells...); strings.HasPrefix(first, "#") && t.cell(cells, "duration") == "" {
			heading = []string{strings.TrimLeft(first, "# ")}
			continue
		}
		if t.cell(cells, "name")+t.cell(cells, "id")+t.cell(cells, "duration") == "" {
			r.notes.Add(cells.Line, "rows with no id, name or duration are left out", "line "+strconv.Itoa(cells.Line))
			continue
		}
		added := &row{Row: cells, name: t.cell(cells, "name"), group: heading, start: r.date(t.Sheet, cells.Line, t.cell(cells, "start"))}
		added.summary = slices.Contains([]string{"summary", "group", "project", "phase"}, plain(t.cell(cells, "type")))
		if group := t.cell(cells, "group"); group != "" {
			added.group = strings.Split(group, groupSeparator)
		}
		if number := strings.Trim(t.cell(cells, "outline"), "."); number != "" {
			added.depth = 1 + strings.Count(number, ".")
		}
		if level := t.cell(cells, "depth"); level != "" {
			depth, err := notation.Whole(level, "the outline level")
			r.fail(t.Sheet, cells.Line, err)
			added.depth = depth + 1
		}
		r.rows = append(r.rows, added)
	}
	r.nest()
}

func (r *reader) nest() {
	var open []*row
	tasks := 0
	for i, row := range r.rows {
		for len(open) > 0 && open[len(open)-1].depth >= row.depth {
			open = open[:len(open)-1]
		}
		if len(open) > 0 {
			row.group = open[len(open)-1].group
		}
		row.from, row.to = tasks, tasks
		if row.depth > 0 && i+1 < len(r.rows) && r.isUnder(r.rows[i+1], row) {
			if len(open) == limits.Nesting {
				r.fail(r.Tasks.Sheet, row.Line, fmt.Errorf("the outline is more than %d levels deep", limits.Nesting))
				return
			}
			row.summary, row.group = true, append(slices.Clip(row.group), cmp.Or(row.name, r.Tasks.cell(row.Row, "outline"), "Group"))
			open = append(open, row)
		} else if row.summary {
			r.notes.Add(row.Line, "summaries with no tasks under them in the outline are left out, with their links", row.name)
		} else {
			tasks++
			for _, above := range append(slices.Clip(open), row) {
				above.to = tasks
			}
		}
	}
}

func (r *reader) isUnder(next, above *row) bool {
	if r.Tasks.has("depth") {
		return next.depth > above.depth
	}
	return strings.HasPrefix(r.Tasks.cell(next.Row, "outline"), strings.Trim(r.Tasks.cell(above.Row, "outline"), ".")+".")
}
