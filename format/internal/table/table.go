package table

import (
	"maps"
	"slices"
	"strings"

	"skillplan/format/internal/table/sheet"
	"skillplan/format/internal/text"
	"skillplan/internal/wording/language"
	"skillplan/internal/wording/notation"
)

// Table is a sheet with its columns matched to fields.
type Table struct {
	*sheet.Sheet
	Heading  sheet.Row // a column that has none is called "Column A", and a second "Task" is "Task (B)"
	Body     []sheet.Row
	Columns  map[string][]int // by field
	Doubtful []int            // columns that were matched by a part of their heading, or by their values

	fields   []field
	headings []heading
	written  []sheet.Row // the headings as the file has them
	headed   int         // how many columns the file's own headings span
	title    string      // a lone cell just above the headings
	known    int         // fields that its headings name
	chart    axis        // nil if it has none beside its columns
	drawn    bool        // its dates are taken from the chart
	rejoined []int       // the lines whose links had spilt into the next cells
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

// projectName is the project that all rows of a tool's export name, if there is one. A subtask need not name it.
func (t *Table) projectName() (name string, column int) {
	columns := headed(t.headings, t.tool.project)
	if len(columns) == 0 {
		return "", -1
	}
	for _, row := range t.Body {
		cell := row.Cell(columns[0])
		if filled(row) == 0 || t.isHeading(row) || cell == "" && t.raw(row, "parent") != "" {
			continue
		}
		if cell == "" || name != "" && cell != name {
			return "", -1
		}
		name = cell
	}
	return name, columns[0]
}

// unplaced lists the headings of the filled columns that match no field.
func (t *Table) unplaced() (headings []string) {
	used, listed := slices.Concat(slices.Collect(maps.Values(t.Columns))...), map[string]bool{}
	_, ofProject := t.projectName()
	for _, column := range used { // ClickUp has many columns twice: as a number, and as "… Text"
		twin, isText := strings.CutSuffix(t.Heading.Cell(column), " Text")
		if !isText {
			twin += " Text"
		}
		listed[twin] = true
	}
	used = append(used, ofProject)
	for column, h := range t.headings {
		name := t.Heading.Cells[column]
		if (h.whole != "" || name != "" && column < t.headed) && !t.chart.has(column) && !listed[name] && !slices.Contains(used, column) && !slices.Contains(derived, h.bare) && len(t.sample(column)) > 0 {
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
