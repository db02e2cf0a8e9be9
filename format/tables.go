package format

import (
	"errors"
	"fmt"
	"strings"

	"skillplan/format/internal/sol"
	"skillplan/format/internal/table"
	"skillplan/format/internal/table/sheet"
	"skillplan/format/internal/text"
	"skillplan/internal/wording/notation"
	"skillplan/internal/wording/words"
)

// Cell is a place in a table.
type Cell struct {
	People bool // it is in their table, and not in that of the tasks
	Line   int  // from 1, as in an Error
	Column int  // from 0, as in Table.Headings
}

// Fault is a cell that could not be read.
type Fault struct {
	Cell
	Heading, Text, Cause string
}

// Table is the start of a table, and what its columns are taken for.
type Table struct {
	Headings []string
	Rows     [][]string
	Fields   []string          // all that such a table can have
	Columns  map[string]string // headings, by the fields that have one; of several, the first

	Lines    []int             // of Rows
	Numbers  []int             // of Rows in a spreadsheet, where a cell of several lines takes one row
	Labels   map[string]string // what to call each field
	Doubtful []int             // the columns whose field is a guess

	Sheet  string   // its name in a workbook
	Sheets []string // the names that Options.Sheet may have, for the tasks
}

func isTable(in input, o Options) bool {
	if sheet.IsWorkbook(in.content) || table.Recognises(in.text, o.Columns) {
		return true
	}
	return in.text != "" && !sol.Recognises(in.text) && (in.extension == ".csv" || in.extension == ".tsv" || table.Resembles(in.text))
}

// Preview returns the tables that OpenWith would read. Tasks is nil when the file is
// no table, and people when there is no table of people.
func Preview(path string, o Options) (tasks, people *Table, err error) {
	content, err := readFile(path)
	if err != nil {
		return nil, nil, err
	}
	defer spareMemory(len(content))()
	in := o.decode(content).named(path)
	if reader := readerFor(in, o); reader != nil && !reader.isTable || in.exportAdvice() != "" {
		return nil, nil, nil
	}
	source, _, err := tablesOf(in, o)
	if err != nil {
		return nil, nil, inFile(path, err)
	}
	if len(source.Tasks.Heading.Cells) == 0 || len(source.Tasks.Heading.Cells) == 1 && readerFor(in, o) == nil {
		return nil, nil, nil
	}
	tasks = previewOf(source.Tasks, o)
	tasks.Sheets = source.Sheets
	return tasks, previewOf(source.People, o), nil
}

func previewOf(t *table.Table, o Options) *Table {
	const firstRows = 50
	if t == nil {
		return nil
	}
	preview := &Table{Headings: t.Heading.Cells, Columns: map[string]string{}, Doubtful: t.Doubtful, Sheet: t.Name}
	preview.Fields, preview.Labels = t.Fields()
	for field, columns := range t.Columns {
		if len(columns) > 0 {
			preview.Columns[field] = t.Heading.Cells[columns[0]]
		}
	}
	for i, row := range t.Body {
		if i == firstRows && !o.AllRows {
			break
		}
		cells := row.Cells
		if len(cells) != len(preview.Headings) {
			cells = make([]string, len(preview.Headings))
			copy(cells, row.Cells)
		}
		preview.Rows, preview.Lines = append(preview.Rows, cells), append(preview.Lines, row.Line)
		preview.Numbers = append(preview.Numbers, row.Line-row.Folded)
	}
	return preview
}

func tablesOf(in input, o Options) (source table.Source, warnings []*text.Remark, err error) {
	sheets, err := table.Sheets(in.content, in.text)
	if err != nil {
		return source, nil, err
	}
	ofTasks, err := sheetNamed(sheets, o.Sheet)
	if err != nil {
		return source, nil, err
	}
	if source = table.Choose(sheets, ofTasks, o.Columns); o.People != "" {
		if source.People, warnings, err = peopleIn(o); err != nil {
			return source, nil, inFile(o.People, err)
		}
	}
	for cell, mended := range o.Cells {
		if !cell.People {
			source.Tasks.Mend(cell.Line, cell.Column, mended)
		} else if source.People != nil {
			source.People.Mend(cell.Line, cell.Column, mended)
		}
	}
	return source, warnings, nil
}

// sheetNamed is nil for no name.
func sheetNamed(sheets []*sheet.Sheet, name string) (*sheet.Sheet, error) {
	var names []string
	for _, s := range sheets {
		if name == "" {
			return nil, nil
		} else if s.Name == "" {
			return nil, text.At(0, "this is no workbook, so it has no sheet to choose")
		} else if strings.EqualFold(strings.TrimSpace(s.Name), strings.TrimSpace(name)) {
			return s, nil
		}
		names = append(names, notation.Quote(s.Name))
	}
	return nil, text.At(0, "there is no sheet %s, but only %s", notation.Quote(name), words.AtMost(12, names))
}

func peopleIn(o Options) (*table.Table, []*text.Remark, error) {
	content, err := readFile(o.People)
	if err != nil {
		return nil, nil, err
	}
	in := o.decode(content)
	sheets, err := table.Sheets(in.content, in.text)
	if err != nil {
		return nil, nil, err
	}
	people := table.ChoosePeople(sheets, o.Columns)
	if len(people.Body) == 0 {
		return nil, nil, text.At(1, "this is no table of people; it needs headings such as Name, Rate and Skills, and a row for each person")
	}
	return people, in.guessRemarks("the file of people"), nil
}

func (o Options) forTables() (table.Options, error) {
	choices := table.Options{Start: o.Start, DefaultDuration: o.DefaultDuration, SkipFaults: o.SkipFaults, Base: o.Base, Settling: o.settling()}
	if unit, known := notation.UnitNamed(o.Unit); known {
		choices.Unit = &unit
	} else if o.Unit != "" {
		return choices, fmt.Errorf("the unit must be seconds, minutes, hours, days, weeks or months, not %q", o.Unit)
	}
	var known bool
	if choices.Order, known = notation.OrderNamed(o.Dates); !known {
		return choices, fmt.Errorf("dates must be day-first, month-first or year-first, not %q", o.Dates)
	}
	return choices, nil
}

func readTable(in input, o Options) (Document, []*text.Remark, error) {
	choices, err := o.forTables()
	if err != nil {
		return Document{}, nil, err
	}
	name := in.name
	source, warnings, err := tablesOf(in, o)
	if err == nil {
		err = table.CheckChoices(o.Columns, source.Tasks, source.People)
	}
	if err != nil {
		return Document{}, nil, err
	}
	read, err := table.Read(source, choices)
	if refusal, ok := errors.AsType[*table.Refusal](err); ok {
		e := &Error{Line: refusal.Line, Cause: refusal.Cause, Choice: refusal.Choice}
		if e.File = name; refusal.People && o.People != "" {
			e.File = o.People
		}
		return Document{}, nil, e
	}
	doc := Document{Project: read.Project, Schedules: read.Schedules, Source: read.Source, LastNews: read.LastNews, Listed: read.Listed, News: read.News}
	for _, f := range read.Faults {
		doc.Faults = append(doc.Faults, Fault{Cell{f.People, f.Line, f.Column}, f.Heading, f.Text, f.Cause})
	}
	return doc, append(warnings, read.Warnings...), err
}
