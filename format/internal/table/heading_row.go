package table

import (
	"cmp"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"skillplan/format/internal/table/sheet"
)

// rowsAbove is how many rows may come before the headings.
const rowsAbove = 30

// findHeading returns the one of the first rows that names most fields, and how
// many it names and mentions. Where none names any, it is the first with two cells, or else the first.
func findHeading(rows []sheet.Row, fields []field, chosen map[string]string) (place, named, mentions int) {
	const widest = 2000
	best := -1
	for i, row := range rows[:min(len(rows), rowsAbove)] {
		cells := row.Cells[:min(len(row.Cells), widest)]
		if best > 0 && slices.ContainsFunc(tools, func(t tool) bool { return t.headsSubitems(row) }) {
			continue
		}
		exact, mentioned := known(headingsOf(cells), fields)
		for _, heading := range chosen {
			if columnHeaded(cells, heading) >= 0 {
				exact++
			}
		}
		if exact == 0 && mentioned == 1 && best > 0 && i > 2 { // a task's words, further down a list with no headings
			mentioned = 0
		}
		score := 4*exact + 2*mentioned + 1
		if slices.ContainsFunc(cells, isDate) { // a task's words, or a title beside a date, unless it names several
			score -= 3
		}
		if len(cells) == 1 {
			score = 0
		}
		if score > best {
			place, named, mentions, best = i, exact, mentioned, score
		}
	}
	return place, named, mentions
}

func columnHeaded(cells []string, heading string) int {
	return slices.IndexFunc(cells, func(cell string) bool { return cell != "" && strings.EqualFold(cell, strings.TrimSpace(heading)) })
}

func newTable(s *sheet.Sheet, rows []sheet.Row, fields []field, chosen map[string]string, sheets []*sheet.Sheet) *Table {
	t := &Table{Sheet: s, fields: fields, Columns: map[string][]int{}}
	if len(rows) == 0 {
		return t
	}
	place, count, mentions := findHeading(rows, fields, chosen)
	count += mentions
	if place > 0 && wraps(rows[place-1], rows[place]) {
		place--
	}
	isOfTasks, axisPlace := fields[0].name == "id", 0
	if isOfTasks {
		t.chart, axisPlace, place = findChart(rows, place, count)
	}
	t.Heading, t.Body, t.known = rows[place], rows[place+1:], count
	isList := count == 0 && len(t.Heading.Cells) == 1
	if isList || count < 2 && t.chart == nil && slices.ContainsFunc(t.Heading.Cells, func(cell string) bool { return isDate(cell) || isLength(cell) }) {
		t.Heading, t.Body, t.known = sheet.Row{Line: rows[0].Line}, rows, 0
	} else if place > 0 && len(rows[place-1].Cells) == 1 {
		t.title = rows[place-1].Cells[0]
	}
	t.written, t.Heading.Cells = []sheet.Row{t.Heading}, slices.Clone(t.Heading.Cells)
	t.dropInstructions()
	t.joinSecondHeading()
	t.headed, t.headings = len(t.Heading.Cells), headingsOf(t.Heading.Cells)
	if isOfTasks {
		t.tool = toolOf(t.headings, sheets)
		t.own = !slices.ContainsFunc([]string{"id", "who can do it", "earliest start", "label"}, func(mark string) bool { return headed(t.headings, mark) == nil })
	}
	if t.own || t.tool.source != "" {
		t.chart = nil
	}
	t.nameColumns()
	t.match(chosen)
	if t.rejoinLinks() {
		t.match(chosen)
	}
	if t.chart != nil && !t.isDated() && t.addBars(rows[axisPlace].Line) {
		t.match(chosen)
	}
	return t
}

// dropInstructions empties a first column in which a template explains itself to screen readers.
func (t *Table) dropInstructions() {
	if len(t.Heading.Cell(0)) <= longestHeading || t.known < 2 || t.Epoch.IsZero() {
		return
	}
	t.Heading.Set(0, "")
	t.Body = slices.Clone(t.Body)
	for i := range t.Body {
		t.Body[i].Cells = slices.Clone(t.Body[i].Cells)
		t.Body[i].Set(0, "")
	}
}

// wraps is true of two rows that make several headings together, as "Task" over "ID" does.
func wraps(top, bottom sheet.Row) bool {
	phrases := 0
	for column := range firstColumns {
		if upper, lower := top.Cell(column), bottom.Cell(column); upper != "" && lower != "" && upper != lower &&
			len(synonyms()[headingsOf([]string{upper + " " + lower})[0].whole]) > 0 {
			phrases++
		}
	}
	return phrases >= 3
}

// joinSecondHeading makes one heading of two rows that wrap, and of "Planned" over "Start" and "End".
func (t *Table) joinSecondHeading() {
	if len(t.Body) < 2 || t.known == 0 {
		return
	}
	second, joined, over, under := t.Body[0], t.Heading, "", 0
	joined.Cells = slices.Clone(joined.Cells)
	wrapped := wraps(t.Heading, second)
	for column, h := range headingsOf(second.Cells) {
		top, cell := t.Heading.Cell(column), second.Cell(column)
		over = cmp.Or(top, over)
		if exact, _ := known([]heading{h}, t.fields); cell != over && (exact > 0 || wrapped && top != "" && cell != "") {
			if joined.Set(column, over+" "+cell); top == "" {
				under++
			}
		}
	}
	if wrapped || under > 0 && (second.Cell(0) == "" || second.Cell(0) == t.Heading.Cell(0)) {
		t.Heading, t.Body, t.written = joined, t.Body[1:], append(t.written, second)
	}
}

// nameColumns gives each column a heading of its own, by which it can be chosen. Tools
// repeat a heading for a field that has several values.
func (t *Table) nameColumns() {
	const firstRows = 100
	for column := range firstColumns {
		letter, _ := excelize.ColumnNumberToName(column + 1)
		switch cell := t.Heading.Cell(column); {
		case t.chart.has(column):
		case cell == "" && slices.ContainsFunc(t.Body[:min(len(t.Body), firstRows)], func(row sheet.Row) bool { return row.Cell(column) != "" }):
			t.Heading.Set(column, "Column "+letter)
		case cell != "" && t.tool.source == "" && columnHeaded(t.Heading.Cells, cell) < column:
			t.Heading.Set(column, cell+" ("+letter+")")
		}
	}
	t.headings = append(t.headings, make([]heading, len(t.Heading.Cells)-len(t.headings))...)
}

// isHeading reports whether a row repeats the headings, or those of them that are merged down into it.
func (t *Table) isHeading(row sheet.Row) bool {
	return slices.ContainsFunc(t.written, func(heading sheet.Row) bool {
		same, worded := 0, 0 // the numbers of a chart's days may be anywhere
		for column, cell := range row.Cells[:min(len(row.Cells), len(heading.Cells), firstColumns)] {
			if cell != "" && cell == heading.Cells[column] {
				if same++; hasLetters(cell) && !isTick(cell) {
					worded++
				}
			}
		}
		return worded >= 3 || same > 0 && same >= filled(sheet.Row{Cells: heading.Cells[:min(len(heading.Cells), firstColumns)]}) || worded == 2 && filled(row) == same
	})
}
