package table

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"skillplan/format/internal/text"
	"skillplan/internal/wording/notation"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// Source is the tables of one project, and the user's choices about them.
type Source struct {
	Tasks, People *Table // People may be nil
	Terms         *Sheet // may be nil
	Unit          *notation.Unit
	Order         notation.DateOrder
	Start         time.Time
}

// PeopleError is a fault in the table of people, which may be another file.
type PeopleError struct{ *text.Remark }

type reader struct {
	Source
	p     *project.Project
	notes text.Notes
	err   error

	skills      map[string]string // as first spelled, by lower case
	people      map[string]int    // places, by lower-case name
	listed      int               // people who came from their own table
	personLines []int
	rows        []*row
	taskLines   []int
}

// Read makes a project of the tables, with their schedule if they hold one.
func Read(source Source) (*project.Project, []project.Schedule, []*text.Remark, error) {
	r := &reader{Source: source, p: &project.Project{}, skills: map[string]string{}, people: map[string]int{}}
	for _, step := range []func(){r.checkHeadings, r.settleOrder, r.readTerms, r.readPeople, r.readOutline, r.readTasks, r.readLinks, r.settleStart, r.check} {
		if step(); r.err != nil {
			return nil, nil, nil, r.err
		}
	}
	schedules := r.readSchedule()
	return r.p, schedules, r.notes.Remarks(), r.err
}

// fail keeps the first error, if there is one.
func (r *reader) fail(sheet *Sheet, line int, err error) {
	if err == nil || r.err != nil {
		return
	}
	remark := text.At(line, "%v", err)
	if sheet.Name != "" {
		remark.Cause = "in the sheet " + sheet.Name + ", " + remark.Cause
	}
	if r.err = remark; r.People != nil && sheet == r.People.Sheet {
		r.err = PeopleError{remark}
	}
}

func (r *reader) checkHeadings() {
	t := r.Tasks
	switch {
	case !t.has("duration") && !(t.has("start") && t.has("finish")):
		r.fail(t.Sheet, t.Heading.Line, missing(t, "duration"))
	case !t.has("name") && !t.has("id"):
		r.fail(t.Sheet, t.Heading.Line, missing(t, "name"))
	case r.People != nil && len(r.People.Rows) > 0 && !r.People.has("person"):
		r.fail(r.People.Sheet, r.People.Heading.Line, missing(r.People, "person"))
	}
	for _, t := range []*Table{r.Tasks, r.People} {
		if t == nil {
			continue
		}
		for _, heading := range t.Unplaced() {
			r.notes.AddAll(0, "these columns match no field, and are left out", heading)
		}
		for _, row := range t.Body {
			// In a workbook that is a note in the margin; in text, the cells have slipped.
			if len(row.Cells) > len(t.Heading.Cells) && t.serialDay == "" {
				r.fail(t.Sheet, row.Line, fmt.Errorf("the row has %d cells and the heading %d; put a cell that holds the separator in quotation marks", len(row.Cells), len(t.Heading.Cells)))
			}
		}
	}
}

func missing(t *Table, field string) error {
	return fmt.Errorf("no column is known to hold the %s; match one of these headings to the field %q: %s",
		field, field, cmp.Or(strings.Join(t.Unplaced(), ", "), "(there are no others)"))
}

// settleOrder lets one date that can be read in only one way decide for the rest.
func (r *reader) settleOrder() {
	look := func(t *Table, fields ...string) {
		for _, row := range t.Body {
			for _, field := range fields {
				for _, piece := range notation.List(t.cell(row, field)) {
					from, to := notation.Ends(piece)
					if r.Order != notation.UnknownOrder {
						return
					}
					if r.Order = cmp.Or(notation.OrderShown(from), notation.OrderShown(to)); r.Order != notation.UnknownOrder {
						first := [...]string{notation.DayFirst: "day", notation.MonthFirst: "month"}[r.Order]
						r.notes.Add(0, "dates are read with the "+first+" first, as this one shows", notation.Quote(piece))
					}
				}
			}
		}
	}
	if look(r.Tasks, "start", "finish", "earliest"); r.People != nil {
		look(r.People, "away")
	}
}

// typed gives a workbook's date cell, which is a count of days, as a typed date.
func (s *Sheet) typed(cell string) string {
	const earliest, latest = 10_000, 2_900_000
	origin, err := time.Parse(time.DateOnly, s.serialDay)
	if days, notNumber := strconv.ParseFloat(cell, 64); err == nil && notNumber == nil && days >= earliest && days < latest {
		return origin.AddDate(0, 0, int(days)).Format(time.DateOnly)
	}
	return cell
}

func (r *reader) date(sheet *Sheet, line int, cell string) (day time.Time) {
	if cell != "" {
		var err error
		day, err = notation.Date(sheet.typed(cell), r.Order)
		r.fail(sheet, line, err)
	}
	return day
}

func (r *reader) settleStart() {
	p := r.p
	if !r.Start.IsZero() {
		p.Start = r.Start
	}
	first := time.Time{}
	for _, row := range r.rows {
		if !row.start.IsZero() && (first.IsZero() || row.start.Before(first)) {
			first = row.start
		}
	}
	dated := !p.DeadlineDay.IsZero() || slices.ContainsFunc(p.Tasks, func(t project.Task) bool { return !t.EarliestDay.IsZero() }) ||
		slices.ContainsFunc(p.Resources, func(person project.Resource) bool {
			return slices.ContainsFunc(person.Away, func(away project.Period) bool { return !away.FirstDay.IsZero() })
		})
	switch {
	case !p.Start.IsZero():
	case !first.IsZero():
		p.Start = first
		r.notes.Add(0, "the project starts with its first task, and the tasks' own dates are planned afresh", first.Format(time.DateOnly))
	case dated:
		p.Start = notation.NextMonday()
		r.notes.Add(0, "there are dates but no start date, so the project starts next Monday", p.Start.Format(time.DateOnly))
	}
	p.Redate()
}

func (r *reader) check() {
	for _, problem := range r.p.Problems() {
		switch {
		case problem.Task >= 0:
			r.fail(r.Tasks.Sheet, r.taskLines[problem.Task], &problem)
		case problem.Resource >= 0 && problem.Resource < r.listed:
			r.fail(r.People.Sheet, r.personLines[problem.Resource], &problem)
		case problem.Field == "Tasks":
			r.fail(r.Tasks.Sheet, r.Tasks.Heading.Line, &problem)
		default:
			r.fail(cmp.Or(r.Terms, r.Tasks.Sheet), r.Tasks.Heading.Line, &problem)
		}
	}
}

// readSchedule reads back the schedule of our own exports.
func (r *reader) readSchedule() []project.Schedule {
	s := project.Schedule{Name: "As imported"}
	for _, row := range r.rows {
		if cell := r.Tasks.cell(row.Row, "start-hour"); cell != "" && !row.summary {
			start, err := notation.Whole(cell, "the start hour")
			r.fail(r.Tasks.Sheet, row.Line, err)
			s.Assignments = append(s.Assignments, project.Assignment{Task: r.p.Tasks[row.from].ID, Resource: row.person, Start: start})
		}
	}
	if s.Assignments == nil {
		return nil
	}
	if missing := len(r.p.Tasks) - len(s.Assignments); missing > 0 {
		r.notes.Add(0, "the table's schedule has no start hour for "+words.Count(missing, "task", "tasks"), "")
	}
	return []project.Schedule{s}
}
