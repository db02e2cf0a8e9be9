package table

import (
	"cmp"
	"errors"
	"fmt"
	"runtime"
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
	LastNews  time.Time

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
// It uses up the table of tasks.
func Read(source Source, o Options) (Result, error) {
	t := source.Tasks
	r := &reader{Source: source, Options: o, p: &project.Project{Step: 1}, tool: t.tool, own: t.own}
	if o.Base != nil {
		if r.p, _ = o.Base.Restep(1, nil); source.People == nil && t.isOfPeople() {
			return r.readPeopleAlone()
		}
	}
	return r.run(r.checkHeadings, r.settleOrder, r.spotSwapped, r.readProjectName, r.readTerms, r.readPeople, r.readRows, r.inferCalendar, r.readOutline,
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
		choice, remark.Cause = "Dates", remark.Cause+", or say which comes first"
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
	line, under := row.Line, notation.Quote(t.Heading.Cell(column))
	if t == r.People { // which may be another file than the one that a warning names
		line, under = 0, under+" in the table of people"
	}
	if cause, ok := err.(misfit); ok {
		r.notes.Add(line, "what does not fit under "+under+" is left out", cause.Error())
		return
	}
	r.notes.Add(line, "what cannot be read under "+under+" is left out", notation.Quote(cell)+" in line "+strconv.Itoa(row.Line))
}

// count notes how many rows something is true of, and the first of them.
func (r *reader) count(names []string, one, many string) {
	if len(names) > 0 {
		r.notes.Add(0, words.Count(len(names), one, many), words.AtMost(3, names))
	}
}

func (r *reader) finish() {
	if r.dropUnmetNeeds(); r.Base != nil {
		return // it is checked when it has been merged
	}
	rows := make([]settle.Row, len(r.p.Tasks))
	for _, row := range r.tasks {
		rows[row.place] = settle.Row{Line: row.Line, Start: row.start, Crew: row.crew, Missed: row.missed, Finish: row.finish}
	}
	draft := settle.Draft{Project: r.p, Rows: rows, Own: r.own, GuessedStatus: r.guessedStatus, Step: r.step, Notes: &r.notes}
	r.LastNews = draft.LastNews()
	r.guessPastAgain()
	r.release()
	r.p, r.Schedules = settle.Finish(draft, r.Settling)
	for _, problem := range r.p.Problems() {
		switch {
		case problem.Task >= 0 && problem.Field == "After":
			r.refuse(r.Tasks.Sheet, rows[problem.Task].Line, &problem, "SkipFaults")
		case problem.Task >= 0:
			r.refuse(r.Tasks.Sheet, rows[problem.Task].Line, &problem, "")
		case r.personLines[problem.Resource] != 0:
			r.refuse(r.People.Sheet, r.personLines[problem.Resource], &problem, "")
		case problem.Field == "Tasks":
			r.refuse(r.Tasks.Sheet, r.Tasks.Heading.Line, &problem, "")
		default:
			r.refuse(cmp.Or(r.terms, r.Tasks.Sheet), r.Tasks.Heading.Line, &problem, "")
		}
	}
}

// release lets go of the tasks' cells, which take several times the memory of the project.
func (r *reader) release() {
	const many = 20_000
	r.listing, r.assigned, r.dates, r.deleted = listing{}, nil, nil, nil
	r.Tasks.Body, r.Tasks.Rows = nil, nil
	if len(r.p.Tasks) > many { // so that the project's next copy takes their place
		runtime.GC()
	}
}
