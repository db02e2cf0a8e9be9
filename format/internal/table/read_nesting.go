package table

import (
	"cmp"
	"regexp"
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
			place := cmp.Or(r.find(row.Cell(column)), r.find(wholeNumber(row.Cell(column))))
			if place > 0 && row.parent == nil && !isUnder(r.rows[place-1], row) {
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
	if r.tool.tracker {
		return
	}
	indent := 0
	r.nestBy(leastIndent, func(row *row) (int, bool) {
		if row.name == "" || !isBlank(row.name) { // a dash is pushed to the middle of its cell
			indent = r.indent(row.Row)
		}
		return indent, true
	})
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

func isWithin(row, span *row) bool {
	return row.start.Given && row.finish.Given && span.start.Given && span.finish.Given && !isBefore(row.start, span.start) && !isBefore(span.finish, row.finish)
}

// nestByMark is for rows that are like the first in some way in which the others are not: by
// the first word of their names, or by filling a column. Their dates must span the rows after them.
func (r *reader) nestByMark() {
	if r.tool.tracker || len(r.rows) == 0 {
		return
	}
	word := func(row *row) string { first, _, _ := strings.Cut(row.name, " "); return first }
	marks := []func(*row) bool{func(row *row) bool { return word(row) == word(r.rows[0]) }}
	for column := range min(len(r.rows[0].Cells), firstColumns) {
		marks = append(marks, func(row *row) bool { return row.Cell(column) != "" })
	}
	for _, isMarked := range marks {
		if !isMarked(r.rows[0]) || !headsSpan(r.rows, isMarked) {
			continue
		}
		var head *row
		for _, row := range r.rows {
			if isMarked(row) {
				head = row
				r.notes.Add(row.Line, spanningNote, row.name)
			} else {
				row.parent = head
			}
		}
		return
	}
}

const spanningNote = "rows whose dates just span those after them are taken as summaries"

// headsSpan is true if each marked row has others after it, and several, and most that can tell, just span those.
func headsSpan(rows []*row, isMarked func(*row) bool) bool {
	fitting, dated := 0, 0
	for len(rows) > 0 {
		head, end := rows[0], 1
		var start, finish project.Moment
		for ; end < len(rows) && !isMarked(rows[end]); end++ {
			if row := rows[end]; !start.Given || isBefore(row.start, start) {
				start = row.start
			}
			if row := rows[end]; !finish.Given || isBefore(finish, row.finish) {
				finish = row.finish
			}
		}
		if rows = rows[end:]; end == 1 {
			return false
		} else if head.start.Given && head.finish.Given && start.Given && finish.Given {
			if dated++; head.start == start && head.finish == finish && end > 2 && start != finish {
				fitting++
			}
		}
	}
	return fitting >= 2 && 3*fitting >= 2*dated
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
			r.notes.Add(above.Line, spanningNote, above.name)
		}
	}
}

// nestByPhase is for several rows that are called like "Phase 2: Walls". Each heads the
// next rows of its group: all if it has no time of its own, or else those within its dates.
func (r *reader) nestByPhase() {
	if r.tool.tracker {
		return
	}
	t, parents, heads := r.Tasks, map[*row]*row{}, []*row(nil)
	var head *row
	for _, row := range r.rows {
		if isPhase(row.name) && !row.milestone {
			head = row
		} else if head == nil || !slices.Equal(row.group, head.group) || (head.start.Given || t.cell(head.Row, "duration") != "") && !isWithin(row, head) {
			head = nil
		} else if parents[row] = head; len(heads) == 0 || heads[len(heads)-1] != head {
			heads = append(heads, head)
		}
	}
	if len(heads) < 2 {
		return
	}
	for row, head := range parents {
		row.parent = head
	}
	for _, head := range heads {
		r.notes.Add(head.Line, "rows that are called like phases are taken as summaries", head.name)
	}
}

var numberedTitle = regexp.MustCompile(`^(\pL+) ?(?:\d+|[IVX]+)(?:$|[ :.–-])`)

func isPhase(name string) bool {
	parts := numberedTitle.FindStringSubmatch(name)
	if parts == nil {
		return false
	}
	_, isGroup := heading{whole: language.Key(parts[1])}.means("group")
	return isGroup && !language.Means(parts[1], language.Milestone)
}
