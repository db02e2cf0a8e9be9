package mspdi

import (
	"cmp"
	"strings"
	"time"

	"skillplan/format/internal/settle"
	"skillplan/format/internal/text"
	"skillplan/format/internal/xmltext"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// Options are the user's choices about an import.
type Options struct {
	settle.Options
	// PoolGroups lets anyone in a person's Group take that person's tasks.
	PoolGroups bool
}

// Import is what a file gave.
type Import struct {
	Project   *project.Project
	Schedules []project.Schedule // the file's own, if it has one
	Warnings  []*text.Remark
	HasGroups bool // whether Options.PoolGroups would change anything
	LastNews  time.Time
}

// Recognises reports whether the text is XML whose root is a Project.
func Recognises(content string) bool { return xmltext.Root(content).Name.Local == "Project" }

type reader struct {
	Options
	plan
	Import
	xmltext.Values
	p      *project.Project // in minutes
	draft  settle.Draft
	clock  *project.Clock
	timing *project.Timing
	notes  text.Notes

	own, hasExtras bool // Skillplan wrote the file; and in a release that writes extras
	undated        bool
	calendars      map[string]*calendar
	shared         []*calendar // the lineage of the project's
	daysLeft       int         // of exceptions, that may still be looked at
	people         map[int]*person
	held           map[string]bool // skills
	top            *task           // the row of the whole project; never nil
	rows           []*row
	byID           map[int]*row
	personLines    []int
}

// Read reads a plan.
func Read(content string, o Options) (Import, error) {
	r := &reader{Options: o, p: &project.Project{Step: 1}, daysLeft: mostExceptionDays, top: &task{}}
	if err := xmltext.Decode(content, &r.plan); err != nil {
		return Import{}, err
	}
	r.own, r.hasExtras = r.hasField(taskPeopleField, taskPeopleAlias), r.hasField(taskExtraField, extraAlias)
	r.draft = settle.Draft{Project: r.p, Own: r.own, Lenient: true, Notes: &r.notes}
	r.p.Name = strings.TrimSpace(cmp.Or(r.Title, strings.TrimSuffix(strings.TrimSuffix(r.Name, ".xml"), ".mpp")))
	r.p.Currency = currencyOf(strings.TrimSpace(r.CurrencySymbol), strings.TrimSpace(r.CurrencyCode))
	for _, step := range []func(){r.readOutline, r.readCalendar, r.readPeople, r.readAssignments, r.readTasks, r.readLinks, r.readStatus, r.readBaseline, r.noteUnread} {
		if step(); r.Err != nil {
			return Import{}, r.Err
		}
	}
	r.release()
	r.LastNews = r.draft.LastNews()
	r.Project, r.Schedules = settle.Finish(r.draft, o.Options)
	if r.undated {
		r.dropStart()
	}
	if err := r.draft.Check(r.Project, r.personLines); err != nil {
		return Import{}, err
	}
	r.noteMovedFinishes()
	r.Warnings = r.notes.Remarks()
	return r.Import, nil
}

// release lets go of the file's elements, which take several times the memory of the project.
func (r *reader) release() {
	r.plan, r.people, r.byID = plan{}, nil, nil
	for _, kept := range r.rows {
		*kept = row{Row: kept.Row}
	}
}

// firstMoment is the plan's start, or that of an earlier task. A file with neither is
// read as if it began next Monday.
func (r *reader) firstMoment() time.Time {
	first := r.Moment(0, "StartDate", r.StartDate)
	for _, row := range r.rows {
		for _, start := range []time.Time{row.Row.Start, r.date(row.line, "ActualStart", row.ActualStart)} {
			if !start.IsZero() && !row.Row.Summary && (first.IsZero() || start.Before(first)) {
				first = start
			}
		}
	}
	if r.undated = first.IsZero(); r.undated {
		return notation.NextMonday()
	}
	return first
}

// dropStart leaves a file that has no start without one, unless something in it needs dates.
func (r *reader) dropStart() {
	start := r.Project.Start
	if r.Project.Start = (time.Time{}); r.Project.Check() != nil {
		r.Project.Start = start
		r.notes.Add(0, "there are dates but no start date, so the project starts next Monday", start.Format(time.DateOnly))
	}
}

// noteMovedFinishes points to where Project's rules and ours come out differently.
func (r *reader) noteMovedFinishes() {
	if r.Schedules == nil || r.own {
		return
	}
	clock, placed := r.Project.Clock(), r.Project.PlacementsByTask(&r.Schedules[0])
	day := r.Project.StepsWithin(r.Project.Calendar.DayHours())
	for _, row := range r.rows {
		if row.Row.Summary || row.Row.Start.IsZero() || row.Row.Finish.IsZero() || placed[row.Row.From].Done {
			continue
		}
		if moved := placed[row.Row.From].Finish - clock.HoursBefore(row.Row.Finish); max(moved, -moved) >= day {
			r.notes.Add(row.Row.Line, "some tasks keep their duration but end on another day than in the file, as after a split or on a calendar of their own", row.Row.Title)
		}
	}
}
