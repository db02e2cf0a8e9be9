package table

import (
	"cmp"
	"slices"
	"strings"

	"skillplan/format/internal/table/sheet"
	"skillplan/internal/limits"
	"skillplan/internal/wording/language"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

func (r *reader) nestByParent() {
	for _, row := range r.rows {
		for _, column := range r.Tasks.Columns["parent"] {
			if place := r.find(row.Cell(column)); place > 0 && row.parent == nil && !isUnder(r.rows[place-1], row) {
				row.parent = r.rows[place-1]
			}
		}
		if name := r.Tasks.cell(row.Row, "parent"); row.parent == nil && row.group == nil && hasLetters(name) {
			row.group = []string{name}
		}
	}
}

// isUnder is true also of the row itself.
func isUnder(row, above *row) bool {
	for depth := 0; row != nil && depth <= limits.Nesting; row, depth = row.parent, depth+1 {
		if row == above {
			return true
		}
	}
	return false
}

// nestBy puts each row under the last one before it whose depth is at least a step less.
func (r *reader) nestBy(step int, depth func(*row) (int, bool)) {
	var open []*row
	var depths []int
	for _, row := range r.rows {
		own, has := depth(row)
		for len(open) > 0 && (!has || depths[len(open)-1]+step > own) {
			open, depths = open[:len(open)-1], depths[:len(open)-1]
		}
		if len(open) > 0 {
			row.parent = open[len(open)-1]
		}
		if has && (!row.milestone || r.tool.planner) {
			open, depths = append(open, row), append(depths, own)
		}
	}
}

func (r *reader) nestByLevel() {
	t := r.Tasks
	r.nestBy(1, func(row *row) (int, bool) {
		if !t.has("depth") || t.raw(row.Row, "depth") == "" {
			return row.Level, !t.has("depth")
		}
		depth, err := notation.Whole(t.raw(row.Row, "depth"), "the outline level")
		return depth, !r.fault(t, row.Row, "depth", err)
	})
}

// nestByNumber goes by a WBS code, in its own column, as the id, or in front of the name.
func (r *reader) nestByNumber() {
	latest := map[string]*row{}
	for _, row := range r.rows {
		front, _, _ := strings.Cut(row.name, " ")
		number := cmp.Or(r.Tasks.raw(row.Row, "outline"), row.id)
		if !r.Tasks.has("outline") && isDotted(front) && !strings.Contains(row.id, ".") {
			number = front
		}
		number = strings.TrimSuffix(strings.TrimSuffix(strings.Trim(number, "."), ".00"), ".0")
		for above, depth := number, 0; row.parent == nil && strings.Contains(above, ".") && depth <= limits.Nesting; depth++ {
			above = above[:strings.LastIndexByte(above, '.')]
			row.parent = latest[above]
		}
		if number != "" {
			latest[number] = row
		}
	}
}

func (r *reader) indent(row sheet.Row) int {
	if !r.Tasks.has("name") {
		return 0
	}
	return row.Indent(r.Tasks.Columns["name"][0])
}

// leastIndent leaves out a stray space.
const leastIndent = 2

func (r *reader) isIndented(next, above sheet.Row) bool {
	return r.indent(next) >= r.indent(above)+leastIndent || next.Level > above.Level
}

func (r *reader) nestByIndent() {
	if !r.tool.tracker {
		r.nestBy(leastIndent, func(row *row) (int, bool) { return r.indent(row.Row), true })
	}
}

// nestByBold is for a table that begins with a bold name. Each colour that such rows have is a
// level. Bold may also be mere stress, so each must span the rows under it, or have no time of its own.
func (r *reader) nestByBold() {
	t := r.Tasks
	if r.tool.tracker || !t.has("name") || len(r.rows) == 0 || !r.rows[0].Look(t.Columns["name"][0]).Bold {
		return
	}
	var fills []uint16
	r.nestBy(1, func(row *row) (int, bool) {
		look := row.Look(t.Columns["name"][0])
		if !look.Bold {
			return limits.Nesting, !row.leftOut
		} else if !slices.Contains(fills, look.Fill) {
			fills = append(fills, look.Fill)
		}
		return slices.Index(fills, look.Fill), !row.leftOut
	})
	under, outside := 0, 0
	for _, row := range r.rows {
		above := row.parent
		if above == nil {
			continue
		}
		if under++; isBefore(row.start, above.start) || isBefore(above.finish, row.finish) || !above.finish.Given && t.cell(above.Row, "duration") != "" {
			outside++
		}
	}
	for _, row := range r.rows {
		if 5*outside > under {
			row.parent = nil
		}
	}
	for i, row := range r.rows[1:] {
		if row.parent == r.rows[i] {
			r.notes.Add(row.parent.Line, "rows in bold are taken as summaries", row.parent.name)
		}
	}
}

func isBefore(a, b project.Moment) bool {
	return a.Given && b.Given && (a.Date.Before(b.Date) || a.Step < b.Step)
}

// nestByDates finds the summaries of a plan that has lost its indents: nobody's rows,
// whose dates are just those of the next ones together.
func (r *reader) nestByDates() {
	const mostRows = 2000
	if r.tool.tracker || len(r.rows) > mostRows {
		return
	}
	ends, named := map[int]int{}, r.tool.planner
	for i, above := range r.rows {
		if above.start.Date.IsZero() || above.finish.Date.IsZero() || r.Tasks.cell(above.Row, "assignee") != "" {
			continue
		}
		end, opens, closes, differs := i+1, false, false, false
		for ; end < len(r.rows); end++ {
			row := r.rows[end]
			if row.start.Date.Before(above.start.Date) || row.finish.Date.After(above.finish.Date) {
				break
			}
			opens, closes = opens || row.start == above.start, closes || row.finish == above.finish
			differs = differs || row.start != above.start || row.finish != above.finish
		}
		if first, _, _ := strings.Cut(above.name, " "); end > i+2 && opens && closes && differs {
			ends[i], named = end, named || language.Means(first, language.Summary) || language.Means(first, language.Milestone)
		}
	}
	for i, above := range r.rows {
		if end, found := ends[i]; found && named {
			for _, row := range r.rows[i+1 : end] {
				row.parent = above
			}
			r.notes.Add(above.Line, "rows whose dates just span those after them are taken as summaries", above.name)
		}
	}
}
