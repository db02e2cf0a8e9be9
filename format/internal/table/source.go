package table

import (
	"slices"
	"strings"

	"skillplan/format/internal/table/sheet"
	"skillplan/internal/wording/language"
)

// Source is the tables of one project. Only Tasks is sure to be there.
type Source struct {
	Tasks, People *Table
	Sheets        []string // that could hold the tasks
	assignments   *Table
	terms         *sheet.Sheet
	unread        []string // sheets
}

// Recognises reports whether the text's first rows have a heading with two known fields.
func Recognises(content string, chosen map[string]string) bool {
	_, known, _ := sniff(content, chosen)
	return known >= 2
}

// Resembles reports whether the text's first rows have the same number of cells, whatever is in them.
func Resembles(content string) bool {
	_, _, regular := sniff(content, nil)
	return regular
}

// sniff finds the separator that gives the best heading, and how many fields that names.
func sniff(content string, chosen map[string]string) (separator rune, fields int, regular bool) {
	if start := strings.TrimSpace(content); start == "" || start[0] == '<' || start[0] == '{' {
		return ',', 0, false
	}
	separator, most := ',', -1
	for _, candidate := range sheet.Separators {
		rows := sheet.Sample(content, candidate).Rows
		if len(rows) == 0 {
			continue
		}
		place, known, mentions := findHeading(rows, slices.Concat(taskFields, personFields), chosen)
		width := len(rows[place].Cells)
		if width == 1 {
			known = 0
		}
		if score := 1000*known + 500*min(mentions, width-1) + width; score > most {
			alike := 0
			for _, row := range rows[place:] {
				if len(row.Cells) > 1 && len(row.Cells) <= width {
					alike++
				}
			}
			separator, most, fields, regular = candidate, score, known, alike > 1 && 5*alike >= 4*len(rows)
		}
	}
	return separator, fields, regular
}

// Sheets reads a workbook, or else the text as CSV with whichever separator suits its first rows best.
func Sheets(content, decoded string) ([]*sheet.Sheet, error) {
	if sheet.IsWorkbook(content) {
		return sheet.ReadWorkbook(content)
	}
	separator, _, _ := sniff(decoded, nil)
	s, err := sheet.ReadText(decoded, separator)
	return []*sheet.Sheet{s}, err
}

// Choose finds the tables among the sheets by their names or, failing that, their headings.
// The sheet of the tasks may be given.
func Choose(sheets []*sheet.Sheet, ofTasks *sheet.Sheet, chosen map[string]string) (source Source) {
	const mostSheets = 50
	sheets = sheets[:min(len(sheets), mostSheets)]
	candidates := sheets
	if ofTasks != nil {
		candidates = []*sheet.Sheet{ofTasks}
	}
	for _, s := range candidates {
		if t := newTable(s, s.Rows, taskFields, chosen, sheets); source.Tasks == nil || t.promise() > source.Tasks.promise() {
			source.Tasks = t
		}
	}
	for _, s := range sheets {
		if len(s.Rows) > 0 && s.Name != "" && !source.Tasks.own {
			source.Sheets = append(source.Sheets, s.Name)
		}
	}
	source.People = source.Tasks.splitOffPeople(chosen)
	for _, s := range sheets {
		if s == source.Tasks.Sheet || len(s.Rows) == 0 {
			continue
		}
		people, given := newTable(s, s.Rows, personFields, chosen, nil), newTable(s, s.Rows, assignmentFields, nil, nil)
		switch {
		case language.Key(s.Name) == "project" && source.terms == nil:
			source.terms = s
		case source.Tasks.tool.planner && source.assignments == nil && len(given.Columns) == len(assignmentFields) && !people.has("rate"):
			source.assignments = given
		case source.People == nil && people.has("person") && (isNamed(s, language.PeopleSheet) || people.has("rate")):
			source.People = people
		case !source.Tasks.own:
			source.unread = append(source.unread, s.Name)
		}
	}
	return source
}

// ChoosePeople finds the table of people in a file of its own.
func ChoosePeople(sheets []*sheet.Sheet, chosen map[string]string) *Table {
	if people := Choose(sheets, nil, chosen).People; people != nil {
		return people
	}
	return newTable(sheets[0], sheets[0].Rows, personFields, chosen, nil)
}

func isNamed(s *sheet.Sheet, term language.Term) bool {
	return language.Means(strings.TrimRight(s.Name, "1"), term)
}

// promise says how likely a table is to be the tasks.
func (t *Table) promise() (score int) {
	filled := func(name string) bool { return t.has(name) && len(t.sample(t.Columns[name][0])) > 0 }
	for _, merit := range []bool{
		!t.Hidden, isNamed(t.Sheet, language.TaskSheet), !isNamed(t.Sheet, language.PeopleSheet), filled("name") || filled("id"),
		filled("duration") || filled("start") && (filled("finish") || filled("due")),
	} {
		if score *= 2; merit {
			score++
		}
	}
	score *= 20
	for name, worth := range map[string]int{"predecessors": 8, "start": 4, "assignee": 2} {
		if filled(name) && slices.Contains(t.Doubtful, t.Columns[name][0]) && !t.drawn {
			score++
		} else if filled(name) {
			score += worth
		}
	}
	return score + min(t.known/2, 1)
}

// splitOffPeople takes away a table of people that follows the tasks after a gap, as GanttProject writes it.
func (t *Table) splitOffPeople(chosen map[string]string) *Table {
	const mostTried = 200
	for i, tried := len(t.Body)-1, 0; i > 0 && tried < mostTried; i-- {
		row := t.Body[i]
		if row.Line <= t.Body[i-1].Line+1 || t.isHeading(row) {
			continue
		}
		tried++
		if exact, _ := known(headingsOf(row.Cells), personFields); exact < 2 {
			continue
		}
		people := newTable(t.Sheet, t.Body[i:], personFields, chosen, nil)
		if people.Heading.Line == row.Line && people.has("person") && (people.has("rate") || people.has("skills") || t.tool.planner) {
			t.Body = t.Body[:i]
			t.match(chosen)
			return people
		}
	}
	return nil
}

// isOfPeople is true of what was taken for a table of tasks, but has nothing of them.
func (t *Table) isOfPeople() bool {
	if t.tool.source != "" || slices.ContainsFunc([]string{"duration", "start", "predecessors", "status", "percent", "remaining", "actual-finish"}, t.has) {
		return false
	}
	people := newTable(t.Sheet, t.Rows, personFields, nil, nil)
	return people.has("person") && (people.has("rate") || people.has("away"))
}

// Mend replaces a cell.
func (t *Table) Mend(line, column int, cell string) {
	place, found := slices.BinarySearchFunc(t.Body, line, func(row sheet.Row, line int) int { return row.Line - line })
	if found && column >= 0 && column <= max(len(t.Heading.Cells), len(t.Body[place].Cells)) {
		t.Body[place].Set(column, strings.TrimSpace(cell))
	}
}
