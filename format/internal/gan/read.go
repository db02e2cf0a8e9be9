package gan

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"time"

	"skillplan/format/internal/outline"
	"skillplan/format/internal/settle"
	"skillplan/format/internal/text"
	"skillplan/format/internal/xmltext"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// GanttProject counts in days. Ours have the default calendar's hours.
const dayHours = 8

// Options are the user's choices about an import.
type Options struct {
	settle.Options
	// PoolRoles lets anyone with a person's role take that person's tasks.
	PoolRoles bool
}

// Import is what a file gave.
type Import struct {
	Project   *project.Project
	Schedules []project.Schedule
	Warnings  []*text.Remark
	HasRoles  bool // whether Options.PoolRoles would change anything
	LastNews  time.Time
}

// Recognises reports whether the text is XML whose root is a project that has the
// marks of GanttProject's. Many other programs have such a root.
func Recognises(content string) bool {
	root := xmltext.Root(content)
	return root.Name.Local == "project" && (strings.Contains(content, "view-date=") || strings.Contains(content, "<tasks") && !strings.Contains(content, "mrproject-version"))
}

type reader struct {
	Options
	plan
	Import
	xmltext.Values
	p     *project.Project // in minutes
	draft settle.Draft
	notes text.Notes

	rows        []*outline.Row
	tasks       []*task     // of each row
	rowByID     map[int]int // by the project's id
	people      map[int]int // places, likewise
	personLines []int
	roles       map[string]string // names, by the file's keys
	holders     map[string]int    // of each role
}

// Read reads a plan. The file's ids count from 0, so each is one higher in the project.
func Read(content string, o Options) (Import, error) {
	r := &reader{Options: o, p: &project.Project{Step: 1}, rowByID: map[int]int{}}
	if err := xmltext.Decode(content, &r.plan); err != nil {
		return Import{}, err
	}
	r.p.Name, r.draft = strings.TrimPrefix(strings.TrimSpace(r.Name), "Untitled Gantt Project"), settle.Draft{Project: r.p, Lenient: true, Notes: &r.notes}
	for _, step := range []func(){r.readOutline, r.readCalendar, r.readPeople, r.readTasks, r.readLinks, r.readBaseline, r.noteUnread} {
		if step(); r.Err != nil {
			return Import{}, r.Err
		}
	}
	r.LastNews = r.draft.LastNews()
	r.Project, r.Schedules = settle.Finish(r.draft, o.Options)
	if err := r.draft.Check(r.Project, r.personLines); err != nil {
		return Import{}, err
	}
	r.Warnings = r.notes.Remarks()
	return r.Import, nil
}

func (r *reader) id(line int, attribute, value string) int {
	return r.Whole(line, attribute, value, -1) + 1
}

func (r *reader) day(line int, attribute, value string) time.Time {
	if date, err := time.Parse("2/1/2006", value); err == nil { // as before version 2
		return date
	}
	return r.Moment(line, attribute, value).Truncate(24 * time.Hour)
}

func (r *reader) minutes(line int, attribute, days string) int {
	const longest = 1e9
	return int(math.Round(60 * dayHours * min(max(r.Number(line, attribute, days, 0), -longest), longest)))
}

// length knows that older files give a milestone one day.
func (r *reader) length(t *task) int {
	if t.Milestone == "true" {
		return 0
	}
	return r.minutes(t.line, "a task's duration", t.Days)
}

func (r *reader) readOutline() {
	r.addRows(r.Tasks, 1)
	r.Err = cmp.Or(r.Err, outline.Nest(r.rows))
	for _, row := range r.rows {
		if !row.Summary && !row.Start.IsZero() && (r.p.Start.IsZero() || row.Start.Before(r.p.Start)) {
			r.p.Start = row.Start
		}
	}
	if r.p.Start.IsZero() {
		r.p.Start = notation.NextMonday()
		r.notes.Add(0, "no task has a start, so the project starts next Monday", r.p.Start.Format(time.DateOnly))
	}
}

func (r *reader) addRows(tasks []task, level int) {
	for i := range tasks {
		t := &tasks[i]
		id := r.id(t.line, "a task's id", t.ID)
		if _, taken := r.rowByID[id]; id < 1 {
			r.Fail(t.line, "the task %s has no id from 0 up", notation.Quote(t.Name))
		} else if taken {
			r.Fail(t.line, "two tasks have the id %d", id-1)
		}
		title := (&project.Task{ID: id, Name: strings.TrimSpace(t.Name)}).Title()
		r.rowByID[id], r.tasks = len(r.rows), append(r.tasks, t)
		r.rows = append(r.rows, &outline.Row{Line: t.line, Level: level, Title: title, Start: r.day(t.line, "a task's start", t.Start)})
		r.addRows(t.Tasks, level+1)
	}
}

// noteUnread lists what the file has that a project has no place for.
func (r *reader) noteUnread() {
	anyTask := func(has func(*task) bool) bool { return slices.ContainsFunc(r.tasks, has) }
	for _, c := range []struct {
		applies bool
		what    string
	}{
		{strings.TrimSpace(r.Description) != "", "the description"},
		{anyTask(func(t *task) bool { return strings.TrimSpace(t.Notes) != "" }), "notes"},
		{anyTask(func(t *task) bool { return t.WebLink != "" }), "web links"},
		{anyTask(func(t *task) bool { return t.Priority != "" && t.Priority != "1" }), "priorities"},
		{anyTask(func(t *task) bool { return t.Custom != nil }) || slices.ContainsFunc(r.Resources, func(p resource) bool { return p.Custom != nil }), "custom columns"},
		{slices.ContainsFunc(r.Resources, func(p resource) bool { return p.Email+p.Phone != "" }), "people's contacts"},
		{len(r.Baselines) > 1, "every baseline but the last"},
	} {
		if c.applies {
			r.notes.AddAll(0, "these details are left out", c.what)
		}
	}
}
