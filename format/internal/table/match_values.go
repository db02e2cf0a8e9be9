package table

import (
	"slices"
	"strings"

	"skillplan/format/internal/table/sheet"
	"skillplan/internal/wording/language"
	"skillplan/internal/wording/notation"
)

// firstColumns is how many of them are looked at for what no heading says.
const firstColumns = 30

// byValues lets the cells under an unknown heading say what they are.
func (m *matcher) byValues() {
	first := func(name string, fit func([]string) bool) {
		for column, h := range m.headings[:min(len(m.headings), firstColumns)] {
			isOther := len(synonyms()[h.bare]) > 0 || qualifies(h.words, nil)
			if !m.open(name) || m.taken[column] || isOther && name != "name" {
				continue
			}
			if cells := m.cells(column); len(cells) > 0 && fit(cells) {
				m.guess(name, column)
			}
		}
	}
	if m.open("name") && m.has("subtask") {
		m.Columns["name"], m.Columns["subtask"] = m.Columns["subtask"][:1], m.Columns["subtask"][1:]
	}
	m.moveNameOffNumbers()
	first("name", func(cells []string) bool {
		return areNames(cells) && !mostly(isCode)(cells) && !mostly(isLength)(cells) && !mostly(isStatus)(cells)
	})
	if column := m.Columns["start"]; m.open("name") && !m.has("id") && column != nil && !m.closed["start"] && areNames(m.cells(column[0])) && !mostly(isPoint)(m.cells(column[0])) {
		m.Columns["start"], m.taken[column[0]] = nil, false // a caption in the corner of a painted chart
		m.guess("name", column[0])
	}
	if m.tool.source != "" || m.own {
		return
	}
	if !m.has("id") && m.open("id") && !m.taken[0] && len(m.cells(0)) > 1 && mostly(isCode)(m.cells(0)) && areIDs(m.cells(0)) && !mostly(isDate)(m.cells(0)) {
		m.guess("id", 0)
	}
	m.findSteps()
	m.moveNameOffGaps()
	if m.isPlannedFinish() {
		column := m.Columns["actual-finish"][0]
		m.Columns["actual-finish"], m.taken[column] = nil, false
		m.guess("finish", column)
	}
	m.findActuals()
	isWritten := func(cell string) bool { return isDate(cell) && !isNumber(cell) }
	m.findThreePoints()
	m.findSteppedNumbers()
	if !m.has("start") {
		first("dates", mostly(isDateRange))
	}
	if !m.has("start") && !m.has("dates") {
		first("start", mostly(isWritten))
		if !m.has("due") {
			first("finish", mostly(isWritten))
		}
	}
	if !m.has("work") {
		first("duration", mostly(func(cell string) bool { return hasLetters(cell) && isLength(cell) }))
	}
	first("status", mostly(isStatus))
	first("predecessors", m.areLinks)
	first("assignee", func(cells []string) bool {
		return slices.ContainsFunc(cells, func(cell string) bool { return language.Means(cell, language.Everybody) }) && 2*distinct(cells) <= len(cells)+1
	})
}

// findSteps takes the columns with no heading in which names go on, each a level further down.
func (m *matcher) findSteps() {
	if !m.has("name") || m.closed["subtask"] && !m.has("subtask") {
		return
	}
	for next := m.Columns["name"][0] + 1; next < min(len(m.headings), firstColumns) && m.headings[next].whole == "" && !m.chart.has(next); next++ {
		alone := slices.ContainsFunc(m.Body, func(row sheet.Row) bool {
			return hasLetters(row.Cell(next)) && m.raw(row, "name")+m.raw(row, "subtask") == "" && !m.isHeading(row)
		})
		if alone && !m.taken[next] && mostly(hasLetters)(m.cells(next)) {
			m.guess("subtask", next)
		}
	}
}

// findThreePoints knows the letters that textbooks give to a low, a likely and a high estimate.
func (m *matcher) findThreePoints() {
	for _, letters := range []string{"a|m|b", "o|m|p", "o|ml|p", "to|tm|tp"} {
		columns := headed(m.headings, letters)
		isOther := func(column int) bool { return len(m.cells(column)) == 0 || !mostly(isLength)(m.cells(column)) }
		if len(columns) != 3 || slices.ContainsFunc(columns, isOther) {
			continue
		}
		if finish := m.Columns["finish"]; slices.Equal(finish, columns[:1]) && !m.closed["finish"] { // "To"
			m.Columns["finish"], m.taken[columns[0]] = nil, false
		}
		for i, name := range []string{"low", "duration", "high"} {
			if m.open(name) && !m.taken[columns[i]] {
				m.guess(name, columns[i])
			}
		}
	}
}

// findSteppedNumbers takes the columns with no heading in front of the names, in which WBS codes step to the right.
func (m *matcher) findSteppedNumbers() {
	if !m.has("name") || !m.open("outline") {
		return
	}
	var columns []int
	dotted := false
	for column := range min(m.Columns["name"][0], firstColumns) {
		if cells := m.cells(column); m.headings[column].whole == "" && !m.taken[column] && len(cells) > 0 && mostly(isDotted)(cells) {
			columns, dotted = append(columns, column), dotted || strings.Contains(cells[0], ".")
		}
	}
	for _, column := range columns {
		if dotted {
			m.guess("outline", column)
		}
	}
}

// findActuals is for two columns of dates under the one word "Actual".
func (m *matcher) findActuals() {
	for column := range len(m.headings) - 1 {
		next := m.headings[column+1].whole
		if m.open("actual-start") && m.open("actual-finish") && !m.taken[column] && !m.taken[column+1] &&
			language.Means(m.Heading.Cell(column), language.Actual) && (next == "" || next == m.headings[column].whole) &&
			len(m.cells(column)) > 0 && mostly(isDate)(m.cells(column)) && mostly(isDate)(m.cells(column+1)) {
			m.guess("actual-start", column)
			m.guess("actual-finish", column+1)
		}
	}
}

// isPlannedFinish is true of a "Completion date" that every task has beside its start.
func (m *matcher) isPlannedFinish() bool {
	if m.tool.source != "" || m.own || !m.has("start") || !m.has("actual-finish") || m.closed["actual-finish"] || !m.open("finish") || m.has("due") {
		return false
	}
	return !qualifies(m.headings[m.Columns["actual-finish"][0]].words, nil) && !slices.ContainsFunc(m.Body, func(row sheet.Row) bool {
		return m.cell(row, "start") != "" && m.cell(row, "actual-finish") == ""
	})
}

// moveNameOffNumbers is for a heading that spans a column of numbers and one of names.
func (m *matcher) moveNameOffNumbers() {
	if !m.has("name") || m.closed["name"] || m.has("id") {
		return
	}
	column := m.Columns["name"][0]
	if cells := m.cells(column); len(cells) < 2 || !mostly(isCode)(cells) || !areIDs(cells) {
		return
	}
	for next := column + 1; next < len(m.headings); next++ {
		_, isName := m.headings[next].means("name")
		if isName = isName || next == column+1 && m.headings[next].whole == ""; isName && !m.taken[next] && len(m.cells(next)) > 0 && areNames(m.cells(next)) {
			m.Columns["id"], m.Columns["name"] = []int{column}, nil
			m.take("name", next)
			return
		}
	}
}

// moveNameOffGaps is for names that most rows with a duration or a start lack. They are
// those of groups, if a column that is still free has a name for nearly all.
func (m *matcher) moveNameOffGaps() {
	const rows = 200
	if !m.has("name") || m.closed["name"] || m.has("subtask") {
		return
	}
	timed := slices.DeleteFunc(slices.Clone(m.Body[:min(len(m.Body), rows)]), func(row sheet.Row) bool { return m.cell(row, "duration")+m.cell(row, "start") == "" })
	named := func(column int) int {
		return len(slices.DeleteFunc(slices.Clone(timed), func(row sheet.Row) bool { return !hasLetters(row.Cell(column)) }))
	}
	column := m.Columns["name"][0]
	for next := column + 1; next < min(len(m.headings), firstColumns) && 2*named(column) < len(timed); next++ {
		if !m.taken[next] && 10*named(next) >= 9*len(timed) && areNames(m.cells(next)) {
			m.Columns["name"], m.taken[column] = nil, false
			if m.guess("name", next); m.open("group") {
				m.guess("group", column)
			}
			return
		}
	}
}

// areLinks is true of a column whose first row is empty and whose cells all list earlier ids.
func (m *matcher) areLinks(cells []string) bool {
	if !m.has("id") || len(cells) < 2 {
		return false
	}
	ids := m.cells(m.Columns["id"][0])
	if len(cells) >= len(ids) {
		return false
	}
	listsIDs := func(cell string) bool {
		return !slices.ContainsFunc(notation.List(cell), func(piece string) bool { return !slices.Contains(ids, piece) })
	}
	// Small numbers alone may be anything.
	telling := func(cell string) bool { return hasLetters(cell) || strings.ContainsAny(cell, ",;") }
	return slices.ContainsFunc(cells, telling) && !slices.ContainsFunc(cells, func(cell string) bool { return !listsIDs(cell) })
}

// tidy lets the work stand for a duration that the table lacks.
func (m *matcher) tidy() {
	if m.has("work") && !m.has("duration") {
		m.Columns["duration"] = m.Columns["work"]
		delete(m.Columns, "work")
	}
}
