package table

import (
	"maps"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"skillplan/format/internal/table/sheet"
	"skillplan/format/internal/text"
	"skillplan/internal/wording/language"
	"skillplan/internal/wording/notation"
)

// Table is a sheet with its columns matched to fields.
type Table struct {
	*sheet.Sheet
	Heading  sheet.Row // a column that has none is called "Column A"
	Body     []sheet.Row
	Columns  map[string][]int // by field
	Doubtful []int            // columns that were matched by a part of their heading, or by their values

	fields   []field
	headings []heading
	headed   int    // how many columns the file's own headings span
	title    string // a lone cell just above the headings
	known    int    // fields that its headings name
	drawn    axis   // of the chart that its dates are taken from
	tool     tool
	own      bool               // Skillplan wrote it, so nothing in it is guessed at
	language *language.Language // of its headings
}

// Fields lists the fields that such a table can have, and their labels.
func (t *Table) Fields() (names []string, labels map[string]string) {
	labels = map[string]string{}
	for _, f := range t.fields {
		names, labels[f.name] = append(names, f.name), f.label
	}
	return names, labels
}

// rowsAbove is how many rows may come before the headings.
const rowsAbove = 30

// findHeading returns the one of the first rows that names most fields, and how
// many it names and mentions. Where none names any, it is the first with two cells, or else the first.
func findHeading(rows []sheet.Row, fields []field, chosen map[string]string) (place, named, mentions int) {
	const widest = 2000
	best := -1
	for i, row := range rows[:min(len(rows), rowsAbove)] {
		cells := row.Cells[:min(len(row.Cells), widest)]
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
	const near = 3
	isOfTasks, axis, axisPlace := fields[0].name == "id", axis(nil), 0
	if isOfTasks && count >= 2 {
		axis, axisPlace = findAxis(rows, place-near, place+near)
	} else if isOfTasks {
		exact, mentioned := known(headingsOf(rows[place].Cells), []field{fieldNamed("name")})
		if axis, axisPlace = findAxis(rows, 0, rowsAbove); axis != nil && (exact+mentioned == 0 || axisPlace > place+near) {
			place = axisPlace
		}
	}
	t.Heading, t.Body, t.known = rows[place], rows[place+1:], count
	t.Heading.Cells = slices.Clone(t.Heading.Cells)
	if count < 2 && axis == nil && slices.ContainsFunc(t.Heading.Cells, func(cell string) bool { return isDate(cell) || isLength(cell) }) {
		t.Heading, t.Body, t.known = sheet.Row{Line: rows[0].Line}, rows, 0
	} else if place > 0 && len(rows[place-1].Cells) == 1 {
		t.title = rows[place-1].Cells[0]
	}
	t.joinSecondHeading()
	t.headed, t.headings = len(t.Heading.Cells), headingsOf(t.Heading.Cells)
	t.nameBlankColumns()
	if isOfTasks {
		t.tool = toolOf(t.headings, sheets)
		t.own = !slices.ContainsFunc([]string{"id", "who can do it", "earliest start", "label"}, func(mark string) bool { return headed(t.headings, mark) == nil })
	}
	t.match(chosen)
	if axis != nil && !t.own && !t.isDatedBeside(axis) && t.addBars(axis, rows[axisPlace].Line) {
		t.match(chosen)
	}
	return t
}

// joinSecondHeading makes one heading of "Planned" over "Start" and "End".
func (t *Table) joinSecondHeading() {
	if len(t.Body) < 2 || t.known == 0 {
		return
	}
	second, joined, over, under := t.Body[0], t.Heading, "", 0
	joined.Cells = slices.Clone(joined.Cells)
	for column, h := range headingsOf(second.Cells) {
		if top := t.Heading.Cell(column); top != "" {
			over = top
		}
		if exact, _ := known([]heading{h}, t.fields); exact > 0 && second.Cell(column) != over {
			joined.Set(column, over+" "+second.Cell(column))
			if t.Heading.Cell(column) == "" {
				under++
			}
		}
	}
	if under > 0 && (second.Cell(0) == "" || second.Cell(0) == t.Heading.Cell(0)) {
		t.Heading, t.Body = joined, t.Body[1:]
	}
}

func (t *Table) nameBlankColumns() {
	const firstColumns, firstRows = 30, 100
	for column := range firstColumns {
		if t.Heading.Cell(column) == "" && slices.ContainsFunc(t.Body[:min(len(t.Body), firstRows)], func(row sheet.Row) bool { return row.Cell(column) != "" }) {
			letter, _ := excelize.ColumnNumberToName(column + 1)
			t.Heading.Set(column, "Column "+letter)
		}
	}
	t.headings = append(t.headings, make([]heading, len(t.Heading.Cells)-len(t.headings))...)
}

func (t *Table) has(field string) bool { return len(t.Columns[field]) > 0 }

// raw is the first of a field's cells that is filled.
func (t *Table) raw(row sheet.Row, field string) string {
	for _, column := range t.Columns[field] {
		if cell := row.Cell(column); cell != "" {
			return cell
		}
	}
	return ""
}

// cell is raw, but empty for "n/a" and the like.
func (t *Table) cell(row sheet.Row, field string) string {
	if cell := t.raw(row, field); cell != "" && !isBlank(cell) {
		return cell
	}
	return ""
}

func (t *Table) heading(field string) string { return t.raw(t.Heading, field) }

func (t *Table) unit(field string) (notation.Unit, bool) {
	if !t.has(field) {
		return notation.Hour, false
	}
	return t.headings[t.Columns[field][0]].unit()
}

// isHeading reports whether a row repeats the headings, or those of them that are merged down into it.
func (t *Table) isHeading(row sheet.Row) bool {
	same, worded := 0, 0 // the numbers of a chart's days may be anywhere
	for column, cell := range row.Cells[:min(len(row.Cells), t.headed)] {
		if cell != "" && cell == t.Heading.Cells[column] {
			if same++; hasLetters(cell) && !isTick(cell) {
				worded++
			}
		}
	}
	return worded >= 3 || same > 0 && same >= min(t.headed, filled(t.Heading)) || worded == 2 && filled(row) == same
}

// unplaced lists the headings of the filled columns that match no field.
func (t *Table) unplaced() (headings []string) {
	used, listed := slices.Concat(slices.Collect(maps.Values(t.Columns))...), map[string]bool{}
	for column, h := range t.headings {
		name := t.Heading.Cells[column]
		if h.whole != "" && !listed[name] && !slices.Contains(used, column) && !slices.Contains(derived, h.bare) && len(t.sample(column)) > 0 {
			headings, listed[name] = append(headings, notation.Quote(name)), true
		}
	}
	return headings
}

// CheckChoices reports a chosen field or heading that does not exist.
func CheckChoices(chosen map[string]string, tasks, people *Table) error {
	names, _ := (&Table{fields: slices.Concat(taskFields, personFields)}).Fields()
	for _, name := range slices.Sorted(maps.Keys(chosen)) {
		switch {
		case !slices.Contains(names, name):
			return text.At(0, "there is no field %q; the fields are %s", name, strings.Join(names, ", "))
		case chosen[name] != "" && !tasks.has(name) && (people == nil || !people.has(name)):
			return text.At(tasks.Heading.Line, "no column is headed %s", notation.Quote(chosen[name]))
		}
	}
	return nil
}
