package mspdi

import (
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"strings"
	"time"

	"skillplan/format/internal/text"
	"skillplan/project"
)

// Options are the user's choices about an import.
type Options struct {
	// PoolGroups lets anyone in a person's Group take that person's tasks.
	PoolGroups bool
}

// Import is what a file gave.
type Import struct {
	Project   *project.Project
	Schedules []project.Schedule // the file's own, if it has one
	Warnings  []*text.Remark
	HasGroups bool // whether Options.PoolGroups would change anything
}

// Recognises reports whether the text is XML whose root is a Project.
func Recognises(content string) bool {
	if !strings.HasPrefix(strings.TrimSpace(content), "<") {
		return false
	}
	for decoder := newDecoder(content); ; {
		token, err := decoder.RawToken()
		if root, isElement := token.(xml.StartElement); isElement || err != nil {
			return root.Name.Local == "Project"
		}
	}
}

func newDecoder(content string) *xml.Decoder {
	decoder := xml.NewDecoder(strings.NewReader(content))
	// The text is decoded already, whatever its declaration says.
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	return decoder
}

type reader struct {
	Options
	plan
	Import
	p     *project.Project
	clock *project.Clock
	err   error
	notes text.Notes

	calendars map[string]*calendar
	daysLeft  int // of exceptions, that may still be looked at
	people    map[int]*person
	rows      []*row

	taskLines, personLines []int
}

// Read reads a plan.
func Read(content string, o Options) (Import, error) {
	r := &reader{Options: o, p: &project.Project{}, daysLeft: mostExceptionDays}
	decoder := newDecoder(content)
	if err := decoder.Decode(&r.plan); err != nil {
		line, _ := decoder.InputPos()
		if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok && strings.Contains(syntax.Msg, "EOF") {
			return Import{}, text.At(line, "the file is cut off: it ends in the middle of the plan")
		} else if ok {
			return Import{}, text.At(syntax.Line, "the XML is broken: %s", syntax.Msg)
		}
		return Import{}, text.At(line, "the XML cannot be read: %v", err)
	}
	r.p.Name = strings.TrimSpace(cmp.Or(r.Title, strings.TrimSuffix(strings.TrimSuffix(r.Name, ".xml"), ".mpp")))
	for _, step := range []func(){r.readOutline, r.readCalendar, r.readPeople, r.readTasks, r.readLinks, r.readSchedule} {
		if step(); r.err != nil {
			return Import{}, r.err
		}
	}
	if problems := r.p.Problems(); len(problems) > 0 {
		return Import{}, text.At(r.lineOf(problems[0]), "%s", problems[0].Message)
	}
	r.Project, r.Warnings = r.p, r.notes.Remarks()
	return r.Import, nil
}

func (r *reader) lineOf(problem project.Problem) int {
	switch {
	case problem.Task >= 0:
		return r.taskLines[problem.Task]
	case problem.Resource >= 0:
		return r.personLines[problem.Resource]
	}
	return 0
}

// firstDay is the plan's start, or that of an earlier task.
func (r *reader) firstDay() time.Time {
	first := r.moment(0, "StartDate", r.StartDate)
	for _, row := range r.rows {
		if !row.start.IsZero() && !row.summary && (first.IsZero() || row.start.Before(first)) {
			first = row.start
		}
	}
	return dayOf(first)
}

// readSchedule keeps the file's own dates and people, so that the user can see what solving changes.
func (r *reader) readSchedule() {
	s := project.Schedule{Name: "As imported"}
	for _, row := range r.rows {
		if !row.summary && !row.start.IsZero() {
			s.Assignments = append(s.Assignments, project.Assignment{Task: row.id, Resource: row.person, Start: r.clock.HoursBefore(row.start)})
		}
	}
	if len(s.Assignments) == len(r.p.Tasks) {
		r.Schedules = []project.Schedule{s}
	} else if len(s.Assignments) > 0 {
		r.notes.Add(0, "the file's own schedule is left out, as some tasks have no start", "")
	}
}
