package table

import (
	"slices"
	"strings"

	"skillplan/internal/wording/notation"
)

// byValues lets the cells under an unknown heading say what they are.
func (m *matcher) byValues() {
	const firstColumns = 30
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
	isWritten := func(cell string) bool { return isDate(cell) && !isNumber(cell) }
	if !m.has("start") && !m.has("dates") {
		first("start", mostly(isWritten))
		if !m.has("due") {
			first("finish", mostly(isWritten))
		}
		first("dates", mostly(isDateRange))
	}
	if !m.has("work") {
		first("duration", mostly(func(cell string) bool { return hasLetters(cell) && isLength(cell) }))
	}
	first("status", mostly(isStatus))
	first("predecessors", m.areLinks)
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
