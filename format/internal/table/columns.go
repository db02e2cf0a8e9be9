package table

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"skillplan/format/internal/text"
	"skillplan/internal/wording/notation"
)

// field is something that a column can hold, with the headings that mean it, the
// likeliest first. They are written as plain gives them.
type field struct{ name, headings string }

var taskFields = []field{
	{"id", "id|task id|taskid|no|nr|number|key|issue key|label|code|#|jalon|番号"},
	{"name", "name|task|task name|tasktitle|task title|title|name title|activity|activity name|summary|tache|nom|aufgabe|vorgang|vorgangsname|tarea|nombre|이름|タスク名|description"},
	{"duration", "duration|hours|days|weeks|estimated hours|estimated days|estimate|duree|dauer|duracion|기간|期間|work|effort"},
	{"skill", "skill|skill needed|required skill|role|competence|skills"},
	{"level", "level|skill level|niveau"},
	{"predecessors", "predecessors|predecessor|predecessor ids|dependencies|dependency|depends on|after|blocked by|dependance|dependances|predecesseurs|vorganger|predecesoras|선행 작업|依存"},
	{"assignee", "assignee|assigned to|resource|resources|resource names|owner|person|who|responsible|responsable|ressourcen|자원|担当"},
	{"group", "group|phase|stage|section"},
	{"outline", "wbs|outline number|outline|bsi|개요 번호"},
	{"depth", "outline level"},
	{"type", "type|tasktype|task type"},
	{"start", "start|start date|begin date|date debut|debut|anfang|inicio|시작일|開始"},
	{"finish", "finish|finish date|end|end date|date fin|fin|ende|종료일|終了"},
	{"earliest", "earliest start|not before|start no earlier than"},
	{"label", "label"},
	{"who-can", "who can do it"},
	{"start-hour", "start hour"},
}

var personFields = []field{
	{"person-id", "id|resource id|no|#"},
	{"person", "name|person|resource|resource name|nom|who"},
	{"rate", "rate|hourly rate|standard rate|std rate|salary|cost per hour|taux|stundensatz"},
	{"skills", "skills|skill|competences|roles|role"},
	{"away", "away|absences|absence|holidays|vacation|leave|days off|booked"},
	{"deployment", "deployment cost|deployment"},
	{"overtime", "overtime rate"},
}

// derived are the headings of our own exports that reading has no use for.
var derived = []string{"finish hour", "cost"}

// plain drops a heading's case, accents, punctuation and anything in brackets.
func plain(heading string) string {
	if bracket := strings.IndexAny(heading, "(["); bracket > 0 {
		heading = heading[:bracket]
	}
	if heading = strings.ToLower(strings.TrimSpace(heading)); heading == "#" {
		return heading
	}
	const accented, bare = "àâäáçéèêëíîïñóôöúùûü", "aaaaceeeeiiinooouuuu"
	return strings.Join(strings.Fields(strings.Map(func(r rune) rune {
		if i := strings.IndexRune(accented, r); i >= 0 {
			return rune(bare[i/2])
		} else if !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			return ' '
		}
		return r
	}, heading)), " ")
}

// unitIn finds the unit that a heading such as "Duration (days)" names.
func unitIn(heading string) (notation.Unit, bool) {
	for _, word := range strings.FieldsFunc(heading, func(r rune) bool { return !unicode.IsLetter(r) }) {
		if unit, named := notation.UnitNamed(word); named {
			return unit, true
		}
	}
	return notation.Hour, false
}

// match gives fields their columns: first as the user chose, then by heading.
func match(headings []string, fields []field, chosen map[string]string) map[string]int {
	columns, plains := map[string]int{}, make([]string, len(headings))
	for i, heading := range headings {
		plains[i] = plain(heading)
	}
	take := func(name string, column int) {
		if _, has := columns[name]; !has && column >= 0 {
			columns[name], plains[column] = column, ""
		}
	}
	for _, f := range fields {
		if heading := chosen[f.name]; heading != "" {
			take(f.name, slices.IndexFunc(headings, func(h string) bool { return strings.EqualFold(h, strings.TrimSpace(heading)) }))
		}
	}
	for _, f := range fields {
		if _, set := chosen[f.name]; !set {
			for heading := range strings.SplitSeq(f.headings, "|") {
				take(f.name, slices.Index(plains, heading))
			}
		}
	}
	return columns
}

// findHeading returns the one of the first rows that names most fields, and how
// many. Where none names any, it is the first with two cells, or -1.
func (s *Sheet) findHeading(fields []field, chosen map[string]string) (place, known int) {
	const rowsAbove = 30
	place = -1
	for i, row := range s.Rows[:min(len(s.Rows), rowsAbove)] {
		if count := len(match(row.Cells, fields, chosen)); len(row.Cells) > 1 && (count > known || place < 0) {
			place, known = i, count
		}
	}
	return place, known
}

// Table is a sheet with its columns matched to fields.
type Table struct {
	*Sheet
	Heading Row
	Body    []Row
	Fields  []string
	Columns map[string]int
}

func (s *Sheet) table(fields []field, chosen map[string]string) *Table {
	t := &Table{Sheet: s}
	if place, _ := s.findHeading(fields, chosen); place >= 0 {
		t.Heading, t.Body = s.Rows[place], s.Rows[place+1:]
	}
	t.Columns = match(t.Heading.Cells, fields, chosen)
	for _, f := range fields {
		t.Fields = append(t.Fields, f.name)
	}
	return t
}

// Tasks matches the sheet's columns as tasks.
func (s *Sheet) Tasks(chosen map[string]string) *Table { return s.table(taskFields, chosen) }

// People matches the sheet's columns as people.
func (s *Sheet) People(chosen map[string]string) *Table { return s.table(personFields, chosen) }

func (t *Table) has(field string) bool { _, has := t.Columns[field]; return has }

func (t *Table) heading(field string) string { return t.cell(t.Heading, field) }

func (t *Table) cell(row Row, field string) string {
	if column, has := t.Columns[field]; has && column < len(row.Cells) {
		return row.Cells[column]
	}
	return ""
}

// Unplaced lists the headings that match no field.
func (t *Table) Unplaced() (headings []string) {
	used := slices.Collect(maps.Values(t.Columns))
	for column, heading := range t.Heading.Cells {
		if heading != "" && !slices.Contains(used, column) && !slices.Contains(derived, plain(heading)) {
			headings = append(headings, notation.Quote(heading))
		}
	}
	return headings
}

// CheckChoices reports a chosen field or heading that does not exist.
func CheckChoices(chosen map[string]string, tasks, people *Table) error {
	var names []string
	for _, f := range slices.Concat(taskFields, personFields) {
		names = append(names, f.name)
	}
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

// Choose finds a workbook's sheets by their names or, failing that, their headings.
// Only the first is sure to be found.
func Choose(sheets []*Sheet, chosen map[string]string) (tasks, people *Table, terms *Sheet) {
	named := func(names ...string) *Sheet {
		if i := slices.IndexFunc(sheets, func(s *Sheet) bool { return slices.Contains(names, plain(s.Name)) }); i >= 0 {
			return sheets[i]
		}
		return nil
	}
	if sheet := named("tasks"); sheet != nil {
		tasks = sheet.Tasks(chosen)
	} else {
		for _, sheet := range sheets {
			if t := sheet.Tasks(chosen); tasks == nil || t.has("duration") && !tasks.has("duration") || len(t.Columns) > len(tasks.Columns) && !tasks.has("duration") {
				tasks = t
			}
		}
	}
	if sheet := named("people", "resources", "team", "staff"); sheet != nil && sheet != tasks.Sheet {
		people = sheet.People(chosen)
	}
	for _, sheet := range sheets {
		if t := sheet.People(chosen); people == nil && sheet != tasks.Sheet && t.has("person") && t.has("rate") {
			people = t
		}
	}
	if terms = named("project"); terms == tasks.Sheet {
		terms = nil
	}
	return tasks, people, terms
}
