package format

import (
	"errors"
	"fmt"
	"time"

	"skillplan/format/internal/settle"
	"skillplan/format/internal/table"
	"skillplan/format/internal/text"
	"skillplan/internal/wording/notation"
)

// Options are the user's choices about an import. The zero value makes none.
type Options struct {
	// People is the file of people that goes with a table of tasks.
	People string
	// Columns gives fields, as Preview names them, the headings of their columns. An
	// empty heading leaves a field without one.
	Columns map[string]string
	// Unit is what a table's durations mean when they have none: "hours", "days" or "weeks".
	Unit string
	// Dates is "day-first" or "month-first", for a table's dates such as 03/04/2027.
	Dates string
	// Start, if set, is the project's start date, whatever the file says.
	Start time.Time
	// PoolGroups lets people who share a Group in Microsoft Project, or a role in
	// GanttProject, do each other's tasks.
	PoolGroups bool
	// Draft opens a .skillplan file that was saved while the project had problems.
	Draft bool
	// Minutes lets an import count in steps of less than an hour, so that nothing is
	// rounded: see project.Project.Step. Without it, tables and Project XML come in whole hours.
	Minutes bool
	// FreeDates makes no earliest starts of the starts that an imported file gives.
	FreeDates bool
	// Encoding is that of a text file with no byte-order mark, such as "windows-1250";
	// see Encodings. Without it, one that is not UTF-8 and declares none is guessed.
	Encoding string
	// Capacities makes a PSPLIB file's resources pools of equipment, which its jobs need.
	Capacities bool
}

func (o Options) settling() settle.Options {
	return settle.Options{Minutes: o.Minutes, FreeDates: o.FreeDates, Moved: !o.Start.IsZero()}
}

// Table is the start of a table, and what its columns are taken for.
type Table struct {
	Headings []string
	Rows     [][]string
	Fields   []string          // all that such a table can have
	Columns  map[string]string // headings, by the fields that have one
}

// Preview returns the tables that OpenWith would read. Tasks is nil when the file is
// no table, and people when there is no table of people.
func Preview(path string, o Options) (tasks, people *Table, err error) {
	content, err := readFile(path)
	if err != nil {
		return nil, nil, err
	}
	in := o.decode(content)
	if reader := readerFor(in, o); reader != nil && !reader.isTable {
		return nil, nil, nil
	}
	source, err := tablesOf(in, o)
	if err != nil {
		return nil, nil, inFile(path, err)
	}
	if len(source.Tasks.Heading.Cells) == 0 {
		return nil, nil, nil
	}
	return previewOf(source.Tasks), previewOf(source.People), nil
}

func previewOf(t *table.Table) *Table {
	const rows = 50
	if t == nil {
		return nil
	}
	preview := &Table{Headings: t.Heading.Cells, Fields: t.Fields, Columns: map[string]string{}}
	for field, column := range t.Columns {
		preview.Columns[field] = t.Heading.Cells[column]
	}
	for _, row := range t.Body[:min(len(t.Body), rows)] {
		cells := make([]string, len(preview.Headings))
		copy(cells, row.Cells)
		preview.Rows = append(preview.Rows, cells)
	}
	return preview
}

func sheetsOf(in input) ([]*table.Sheet, error) {
	if table.IsWorkbook(in.content) {
		return table.ReadWorkbook(in.content)
	}
	sheet, err := table.ReadText(in.text)
	return []*table.Sheet{sheet}, err
}

func tablesOf(in input, o Options) (source table.Source, err error) {
	sheets, err := sheetsOf(in)
	if err != nil {
		return source, err
	}
	source.Tasks, source.People, source.Terms = table.Choose(sheets, o.Columns)
	if o.People == "" {
		return source, nil
	}
	content, err := readFile(o.People)
	if err != nil {
		return source, err
	}
	if sheets, err = sheetsOf(o.decode(content)); err != nil {
		return source, inFile(o.People, err)
	}
	if _, source.People, _ = table.Choose(sheets, o.Columns); source.People == nil {
		source.People = sheets[0].People(o.Columns)
	}
	if len(source.People.Body) == 0 {
		return source, &Error{o.People, 1, "this is no table of people; it needs headings such as Name, Rate and Skills, and a row for each person"}
	}
	return source, nil
}

func readTable(in input, o Options) (Document, []*text.Remark, error) {
	source, err := tablesOf(in, o)
	if err == nil {
		err = table.CheckChoices(o.Columns, source.Tasks, source.People)
	}
	if err != nil {
		return Document{}, nil, err
	}
	if unit, known := notation.UnitNamed(o.Unit); known {
		source.Unit = &unit
	} else if o.Unit != "" {
		return Document{}, nil, fmt.Errorf("the unit must be hours, days or weeks, not %q", o.Unit)
	}
	var known bool
	if source.Order, known = notation.OrderNamed(o.Dates); !known {
		return Document{}, nil, fmt.Errorf("dates must be day-first or month-first, not %q", o.Dates)
	}
	source.Start = o.Start
	p, schedules, warnings, err := table.Read(source)
	if fault, ok := errors.AsType[table.PeopleError](err); ok && o.People != "" {
		err = inFile(o.People, fault.Remark)
	} else if ok {
		err = fault.Remark
	}
	return Document{Project: p, Schedules: schedules}, warnings, err
}
