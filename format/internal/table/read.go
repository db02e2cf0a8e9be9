package table

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"skillplan/format/internal/settle"
	"skillplan/format/internal/table/sheet"
	"skillplan/format/internal/text"
	"skillplan/internal/tracking"
	"skillplan/internal/wording/notation"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// Options are the user's choices about a table.
type Options struct {
	Unit            *notation.Unit
	Order           notation.DateOrder
	Start           time.Time
	DefaultDuration string
	SkipFaults      bool
	Base            *project.Project // if set, the rows are laid over its tasks
	Settling        settle.Options
}

// Result is what the tables hold.
type Result struct {
	Project   *project.Project
	Schedules []project.Schedule
	Warnings  []*text.Remark
	Source    string
	Faults    []Fault

	// With a base, these are the ids of the tasks that have a row, and their progress.
	Listed []int
	News   map[int]tracking.News
}

// Fault is a cell that was left out.
type Fault struct {
	People               bool
	Line, Column         int
	Heading, Text, Cause string
}

// Refusal is why the tables cannot be read.
type Refusal struct {
	*text.Remark
	People bool   // it is about their table, which may be another file
	Choice string // the field of format.Options that would help, if any
}

type reader struct {
	Source
	Options
	Result
	p     *project.Project // in minutes
	tool  tool
	own   bool
	notes text.Notes
	err   error

	team
	listing
	step int // in minutes, that our own export had
	dating
	lengths
	past
}

// Read makes a project of the tables, with their schedule if they hold one. Its errors are *Refusal.
func Read(source Source, o Options) (Result, error) {
	t := source.Tasks
	r := &reader{Source: source, Options: o, p: &project.Project{Step: 1}, tool: t.tool, own: t.own}
	if o.Base != nil {
		if r.p, _ = o.Base.Restep(1, nil); source.People == nil && t.isOfPeople() {
			return r.readPeopleAlone()
		}
	}
	return r.run(r.checkHeadings, r.settleOrder, r.readTerms, r.readPeople, r.readRows, r.inferCalendar, r.readOutline,
		r.makeTasks, r.readAssignments, r.readTasks, r.readLinks, r.readProgress, r.readBaseline, r.settleStart, r.finish)
}

// readPeopleAlone updates the base's people, and leaves its tasks as they are.
func (r *reader) readPeopleAlone() (Result, error) {
	r.People = newTable(r.Tasks.Sheet, r.Tasks.Rows, personFields, nil, nil)
	r.Tasks = &Table{Sheet: r.People.Sheet}
	for i := range r.p.Tasks {
		r.Listed = append(r.Listed, r.p.Tasks[i].ID)
	}
	return r.run(func() { r.describeColumns(r.People) }, r.settleOrder, r.readPeople, r.settleStart)
}

func (r *reader) run(steps ...func()) (Result, error) {
	for _, step := range steps {
		if step(); r.err != nil {
			return Result{}, r.err
		}
	}
	if r.Base == nil {
		r.Listed, r.News = nil, nil
	}
	r.Project, r.Warnings, r.Result.Source = r.p, r.notes.Remarks(), r.tool.source
	return r.Result, nil
}

// refuse keeps the first error.
func (r *reader) refuse(s *sheet.Sheet, line int, err error, choice string) {
	if err == nil || r.err != nil {
		return
	}
	remark := text.At(line, "%v", err)
	if s.Name != "" {
		remark.Cause = "in the sheet " + s.Name + ", " + remark.Cause
	}
	if _, twoWays := errors.AsType[notation.TwoWaysError](err); twoWays {
		choice = "Dates"
	}
	r.err = &Refusal{remark, r.People != nil && s == r.People.Sheet, choice}
}

// fault reports whether there is an error. It is about a field's cell, which is left
// out unless the plan would be another without it.
func (r *reader) fault(t *Table, row sheet.Row, name string, err error) bool {
	if err == nil {
		return false
	}
	column := 0
	for _, column = range t.Columns[name] {
		if row.Cell(column) != "" {
			break
		}
	}
	r.faultAt(t, row, column, fieldNamed(name).vital, err)
	return true
}

func (r *reader) faultAt(t *Table, row sheet.Row, column int, vital bool, err error) {
	const mostFaults = 1000
	if r.err != nil {
		return
	}
	cell := row.Cell(column)
	if strings.HasPrefix(cell, "=") && !t.Epoch.IsZero() {
		err = fmt.Errorf("the formula %s has no stored value; open the workbook in a spreadsheet, and save it", notation.Quote(cell))
	}
	if !r.SkipFaults && (vital && !slices.Contains(t.Doubtful, column) || r.own || r.Base != nil) {
		r.refuse(t.Sheet, row.Line, err, "SkipFaults")
		return
	}
	if len(r.Faults) < mostFaults {
		r.Faults = append(r.Faults, Fault{t == r.People, row.Line, column, t.Heading.Cell(column), cell, err.Error()})
	}
	r.notes.Add(row.Line, "what cannot be read under "+notation.Quote(t.Heading.Cell(column))+" is left out", notation.Quote(cell)+" in line "+strconv.Itoa(row.Line))
}

// count notes how many rows something is true of, and the first of them.
func (r *reader) count(names []string, one, many string) {
	const few = 3
	if len(names) > few {
		r.notes.Add(0, words.Count(len(names), one, many), words.Some(names[:few], len(names)))
	} else if len(names) > 0 {
		r.notes.Add(0, words.Count(len(names), one, many), words.List(names))
	}
}

func (r *reader) checkHeadings() {
	t := r.Tasks
	switch {
	case !t.has("name") && !t.has("id"):
		r.refuse(t.Sheet, t.Heading.Line, missing(t, "the tasks' names", "name"), "Columns")
	case t.known == 0 && !r.SkipFaults:
		r.refuse(t.Sheet, t.Heading.Line, fmt.Errorf("no heading is one that is known, such as Name or Duration; say whether %s holds the field \"name\"",
			notation.Quote(cmp.Or(t.heading("name"), t.heading("id")))), "Columns")
	case r.People == nil && !r.SkipFaults && t.isOfPeople():
		r.refuse(t.Sheet, t.Heading.Line, errors.New("this is a table of people; open their tasks, and add it to those"), "People")
	case r.People != nil && len(r.People.Body) > 0 && !r.People.has("person"):
		r.refuse(r.People.Sheet, r.People.Heading.Line, missing(r.People, "the people's names", "person"), "Columns")
	}
	if r.tool.source != "" {
		r.notes.Add(0, "read as "+r.tool.source, "")
	}
	if len(r.unread) > 0 {
		r.notes.Add(0, "the tasks are read from the sheet "+notation.Quote(t.Name), "")
	}
	for _, name := range r.unread {
		r.notes.Add(0, "these sheets are left out", notation.Quote(name))
	}
	for _, t := range []*Table{r.Tasks, r.People} {
		if t != nil {
			r.describeColumns(t)
		}
	}
}

func (r *reader) describeColumns(t *Table) {
	const few = 12
	lastIsRead := false
	for _, f := range t.fields {
		if t.has(f.name) && slices.Contains(t.Doubtful, t.Columns[f.name][0]) {
			r.notes.AddAll(0, "these columns are guessed", notation.Quote(t.heading(f.name))+" as "+f.name)
		}
		lastIsRead = lastIsRead || slices.Contains(t.Columns[f.name], t.headed-1)
	}
	if t.Hidden {
		r.notes.Add(0, "a hidden sheet is read", notation.Quote(t.Name))
	}
	unplaced, add := t.unplaced(), r.notes.AddAll
	if len(unplaced) > few {
		add = r.notes.Add
	}
	for _, heading := range unplaced {
		add(0, "these columns match no field, and are left out", heading)
	}
	for _, row := range t.Body {
		// In a workbook that is a note in the margin; in text, the cells may have slipped.
		if len(row.Cells) > t.headed && t.headed > 1 && t.Epoch.IsZero() {
			r.faultAt(t, row, len(row.Cells)-1, lastIsRead, fmt.Errorf("the row has %d cells and the heading %d; put a cell that holds the separator in quotation marks", len(row.Cells), t.headed))
		}
	}
}

func missing(t *Table, what, field string) error {
	const few = 6
	unplaced := t.unplaced()
	if len(unplaced) > few {
		unplaced = append(unplaced[:few], "…")
	}
	return fmt.Errorf("no column is known to hold %s; match one of these headings to the field %q: %s",
		what, field, cmp.Or(strings.Join(unplaced, ", "), "(there are no others)"))
}

func (r *reader) finish() {
	if r.dropUnmetNeeds(); r.Base != nil {
		return // it is checked when it has been merged
	}
	rows := make([]settle.Row, len(r.p.Tasks))
	for _, row := range r.tasks {
		rows[row.place] = settle.Row{Line: row.Line, Start: row.start, Crew: row.crew}
	}
	r.p, r.Schedules = settle.Finish(settle.Draft{Project: r.p, Rows: rows, Own: r.own, Step: r.step, Notes: &r.notes}, r.Settling)
	for _, problem := range r.p.Problems() {
		switch row := r.rowOf[problem.Task]; {
		case row != nil && problem.Field == "After":
			r.refuse(r.Tasks.Sheet, row.Line, &problem, "SkipFaults")
		case row != nil:
			r.refuse(r.Tasks.Sheet, row.Line, &problem, "")
		case r.personLines[problem.Resource] != 0:
			r.refuse(r.People.Sheet, r.personLines[problem.Resource], &problem, "")
		case problem.Field == "Tasks":
			r.refuse(r.Tasks.Sheet, r.Tasks.Heading.Line, &problem, "")
		default:
			r.refuse(cmp.Or(r.terms, r.Tasks.Sheet), r.Tasks.Heading.Line, &problem, "")
		}
	}
}
