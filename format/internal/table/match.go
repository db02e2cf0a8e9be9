package table

import (
	"slices"
	"strings"

	"skillplan/format/internal/table/sheet"
	"skillplan/internal/wording/language"
)

// matcher gives a table's fields their columns, from the surest evidence to the least.
type matcher struct {
	*Table
	closed  map[string]bool // fields that are to have no other column
	taken   []bool
	samples map[int][]string
	votes   map[*language.Language]int
}

func (t *Table) match(chosen map[string]string) {
	m := &matcher{Table: t, closed: map[string]bool{}, taken: make([]bool, len(t.headings)), samples: map[int][]string{}, votes: map[*language.Language]int{}}
	t.Columns, t.Doubtful = map[string][]int{}, nil
	m.asChosen(chosen)
	for column := range m.taken {
		m.taken[column] = m.taken[column] || t.chart.has(column)
	}
	m.closed["subtask"] = m.closed["subtask"] || t.tool.source != "" || t.own
	for _, bar := range [][2]string{{"start", barStart}, {"finish", barFinish}} {
		if t.drawn && m.open(bar[0]) {
			m.guess(bar[0], slices.Index(t.Heading.Cells, bar[1]))
		}
	}
	m.byTool()
	if t.own {
		m.byLabel()
	}
	m.byHeading(func(f field, s synonym, cells []string) bool { return len(cells) > 0 && m.fits(f, cells) })
	if !t.tool.tracker { // whose many other columns are known to be others
		m.byMention()
	}
	// The usual headings hold whatever is under them, which is then refused by its line.
	const usual = 4
	m.byHeading(func(f field, s synonym, cells []string) bool {
		return len(cells) == 0 || f.vital && s.rank < usual && !(f.name == "depth" && s.rank > 0)
	})
	if t.fields[0].name == "id" {
		m.byValues()
		m.tidy()
	}
	for _, l := range language.All[1:] {
		if m.votes[l] >= 2 && m.votes[l] > m.votes[t.language] {
			t.language = l
		}
	}
}

// sample is the first of a column's cells that say something.
func (t *Table) sample(column int) (cells []string) {
	const rows, enough, longest = 2000, 60, 300
	for _, row := range t.Body[:min(len(t.Body), rows)] {
		if cell := row.Cell(column); cell != "" && cell != t.Heading.Cell(column) && !t.isHeading(row) && !t.isInner(row) && len(row.Cells) > min(1, t.headed-1) && !isBlank(cell) && !isFormulaError(cell) {
			if cells = append(cells, cell[:min(len(cell), longest)]); len(cells) == enough {
				break
			}
		}
	}
	return cells
}

// isFormulaError is true of "#DIV/0!" and the like, which say nothing of what a column holds.
func isFormulaError(cell string) bool {
	return cell == "#N/A" || cell[0] == '#' && strings.ContainsAny(cell[len(cell)-1:], "!?") && !strings.Contains(cell, " ")
}

// isInner is true of subitems' rows, which have columns of their own.
func (t *Table) isInner(row sheet.Row) bool {
	return t.tool.subitems != "" && !t.tool.headsSubitems(t.Heading) && (row.Cell(0) == "" && t.Heading.Cell(0) != "" || t.tool.headsSubitems(row))
}

func (m *matcher) cells(column int) []string {
	if _, has := m.samples[column]; !has {
		m.samples[column] = m.sample(column)
	}
	return m.samples[column]
}

func (m *matcher) fits(f field, cells []string) bool { return f.fits == nil || f.fits(cells) }

func (m *matcher) open(name string) bool {
	return !m.has(name) && !m.closed[name] && (name != "level" || m.has("skill"))
}

func (m *matcher) take(name string, columns ...int) {
	const most = 500 // as each is looked at in every row; the report lists the rest as left out
	for _, column := range columns {
		if !m.taken[column] && len(m.Columns[name]) < most {
			m.Columns[name], m.taken[column] = append(m.Columns[name], column), true
		}
	}
}

// takeAll takes a column, and for a field that several may hold, those with its heading.
func (m *matcher) takeAll(f field, column int) {
	m.take(f.name, column)
	for other, h := range m.headings {
		if f.several && h.whole != "" && h.whole == m.headings[column].whole {
			m.take(f.name, other)
		}
	}
}

func (m *matcher) guess(name string, column int) {
	m.take(name, column)
	m.Doubtful = append(m.Doubtful, column)
}

func (m *matcher) asChosen(chosen map[string]string) {
	for _, f := range m.fields {
		heading, isChosen := chosen[f.name]
		m.closed[f.name] = isChosen
		if column := columnHeaded(m.Heading.Cells, heading); column >= 0 {
			m.takeAll(f, column)
			if others := headed(m.headings, m.tool.headings[f.name]); f.several && slices.Contains(others, column) {
				m.take(f.name, others...)
			}
		}
	}
}

func (m *matcher) byTool() {
	for _, f := range m.fields {
		list, described := m.tool.headings[f.name]
		columns := headed(m.headings, list)
		if !f.several && len(columns) > 1 { // the first that says anything
			columns = []int{columns[max(slices.IndexFunc(columns, func(column int) bool { return len(m.cells(column)) > 0 }), 0)]}
		}
		if m.open(f.name) {
			m.take(f.name, columns...)
		}
		m.closed[f.name] = m.closed[f.name] || described && list == ""
	}
}

func (m *matcher) byLabel() {
	for _, f := range m.fields {
		if m.open(f.name) {
			m.take(f.name, headed(m.headings, f.label)...)
		}
	}
}

func (m *matcher) byHeading(will func(field, synonym, []string) bool) {
	for _, f := range m.fields {
		best, column := synonym{}, -1
		for c, h := range m.headings {
			if s, means := h.means(f.name); means && m.open(f.name) && !m.taken[c] && (column < 0 || s.rank < best.rank || s.rank == best.rank && m.saysMore(f, c, column)) && will(f, s, m.cells(c)) {
				best, column = s, c
			}
		}
		if column >= 0 {
			m.takeAll(f, column)
			m.votes[best.language]++
		}
	}
}

// saysMore chooses between two columns of names that have the same heading.
func (m *matcher) saysMore(f field, column, than int) bool {
	return f.name == "name" && distinct(m.cells(column)) > distinct(m.cells(than))
}

// mentionOrder has first the fields whose words say most: "Predecessor task IDs" holds links.
var mentionOrder = []string{"predecessors", "successors", "actual-start", "actual-finish", "baseline-start", "baseline-finish",
	"remaining", "low", "high", "start", "due", "finish", "duration", "work", "percent", "assignee", "status", "outline", "id", "name", "group",
	"rate", "skills", "away", "person"}

func (m *matcher) byMention() {
	mentions := make([][]string, len(m.headings))
	for column, h := range m.headings {
		if !m.taken[column] && !slices.Contains(derived, h.bare) && len(synonyms()[h.bare]) == 0 {
			mentions[column] = h.mentions()
		}
	}
	for _, name := range mentionOrder {
		place := slices.IndexFunc(m.fields, func(f field) bool { return f.name == name })
		for column := range m.headings {
			if place < 0 || !m.open(name) || m.taken[column] || !slices.Contains(mentions[column], name) {
				continue
			}
			if cells := m.cells(column); len(cells) > 0 && m.fits(m.fields[place], cells) && m.believable(name, cells) {
				m.guess(name, column)
			}
		}
	}
}

// believable asks more of the values under a heading that only mentions a field.
func (m *matcher) believable(name string, cells []string) bool {
	switch name {
	case "start", "finish":
		return !mostly(isNumber)(cells) || mostly(isDate)(cells) || name == "start" || m.has("start")
	case "name":
		return !mostly(isAcronym)(cells)
	case "outline":
		return mostly(isDotted)(cells)
	case "status":
		return mostly(isStatus)(cells)
	case "percent":
		return !slices.ContainsFunc(cells, func(cell string) bool { return len(cell) > len("100.00%") })
	case "assignee", "group":
		return len(cells) < 4 || distinct(cells) < len(cells)
	}
	return true
}
