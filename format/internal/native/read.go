// Package native reads and writes the .skillplan file, which holds a whole project with its schedules.
package native

import (
	"errors"
	"slices"
	"strings"
	"time"

	"skillplan/format/internal/text"
	"skillplan/internal/fingerprint"
	"skillplan/project"
)

const (
	formatName = "skillplan"
	version    = 2 // the newest

	// farthestStart keeps sums of hours far from overflowing.
	farthestStart = 1_000_000_000_000_000
)

// Recognises reports whether the text is a JSON object, as no other format is one.
func Recognises(content string) bool { return strings.HasPrefix(strings.TrimSpace(content), "{") }

type reader struct {
	cursor
	version    int
	step       int // that the file states
	project    project.Project
	schedules  []project.Schedule
	draft      bool
	pinnedDays []pinnedDay
	fault      *text.Remark // see blame

	// Where each struct field of the project, and each task and person, stands.
	fieldLines             map[string]int
	taskLines, personLines []int
}

// Read returns a project that has passed its Check, and its schedules, which
// may break its rules. With drafts, a file that was saved with problems keeps them.
// An error is a *text.Remark.
func Read(content string, drafts bool) (*project.Project, []project.Schedule, []*text.Remark, error) {
	if err := checkSyntax(content); err != nil {
		return nil, nil, nil, err
	}
	stated, err := checkVersion(content)
	if err != nil {
		return nil, nil, nil, err
	}
	r := reader{cursor: cursor{rest: content, line: 1}, version: stated, step: 60, fieldLines: map[string]int{}}
	if r.version > 1 {
		r.project.Step = 1 // until all its times are known
	}
	r.object(r.projectMember)
	r.settleDates()
	if r.err != nil {
		return nil, nil, nil, r.err
	}
	r.settleStep()
	if problem, found := errors.AsType[*project.Problem](r.project.Check()); found && !(drafts && r.draft) {
		return nil, nil, nil, text.At(r.lineOf(problem), "%s", problem.Message)
	}
	r.settlePast()
	return &r.project, fingerprint.Standing(&r.project, r.schedules), r.warnings, nil
}

// settleStep leaves minutes for the file's own step, or a lower one that rounds nothing.
func (r *reader) settleStep() {
	if r.version > 1 {
		p, schedules := r.project.Restep(r.project.CoarsestStep(r.schedules, r.step), r.schedules)
		r.project, r.schedules = *p, schedules
	}
}

// settlePast releases the pins before the status date, and warns of progress after it.
func (r *reader) settlePast() {
	if r.version == 1 {
		return
	}
	var notes text.Notes
	index := r.project.TaskIndex()
	for _, id := range r.project.ReleasePastPins() {
		notes.Add(r.taskLines[index[id]], "a pin before the status date is released", r.project.Tasks[index[id]].Title())
	}
	for i := range r.project.Tasks {
		if t, now := &r.project.Tasks[i], r.project.Status; now.Given && max(t.Progress.Start.Step, t.Progress.Finish.Step) > now.Step {
			notes.Add(r.taskLines[i], "there is progress after the status date, which should be moved on", t.Title())
		}
	}
	r.warnings = append(r.warnings, notes.Remarks()...)
}

// blame notes what the task or person being read "has" that is wrong. The error
// waits for the end of that entry, so that it can give its name.
func (r *reader) blame(format string, args ...any) {
	if r.fault == nil {
		r.fault = text.At(r.line, format, args...)
	}
}

// failIfBlamed ends an entry that has the title.
func (r *reader) failIfBlamed(title func() string) {
	if r.fault != nil {
		r.fail(r.fault.Line, "%s has %s", title(), r.fault.Cause)
	}
}

// tooNew reports whether the key is one of those given, which a version 1 file does not know.
func (r *reader) tooNew(key string, newKeys ...string) bool {
	if r.version > 1 || !slices.Contains(newKeys, key) {
		return false
	}
	r.hint = `; it needs "version": 2`
	return true
}

// checkVersion goes first, wherever its keys stand: the rest of a newer file may mean something else.
func checkVersion(content string) (stated int, err error) {
	c := cursor{rest: content, line: 1}
	var name string
	var statedOn int
	start := c.object(func(key string) bool {
		switch key {
		case "format":
			name = c.text()
		case "version":
			stated, statedOn = c.whole(), c.line
		default:
			c.skip()
		}
		return true
	})
	switch {
	case c.err != nil:
		return 0, c.err
	case name != formatName:
		return 0, text.At(start, `this JSON is not a Skillplan project: it lacks "format": %q`, formatName)
	case stated > version:
		return 0, text.At(statedOn, "this file is from a newer version of Skillplan: its format is version %d, and this program reads up to version %d; update Skillplan to open it", stated, version)
	case stated < 1:
		return 0, text.At(max(start, statedOn), `the file needs a "version" of 1 or more`)
	}
	return stated, nil
}

func (r *reader) lineOf(problem *project.Problem) int {
	switch {
	case problem.Task >= 0:
		return r.taskLines[problem.Task]
	case problem.Resource >= 0:
		return r.personLines[problem.Resource]
	}
	return max(1, r.fieldLines[problem.Field])
}

func (r *reader) projectMember(key string) bool {
	if r.tooNew(key, "step", "status_date", "baseline", "spread") {
		return false
	}
	switch p := &r.project; key {
	case "format", "version":
		r.skip()
	case "state":
		r.draft = r.choice("complete", "draft") == 1
	case "name":
		p.Name = r.text()
	case "start":
		at := r.dateAndTime(asStart)
		p.Start, p.StartMinute = at.Truncate(24*time.Hour), 60*at.Hour()+at.Minute()
	case "step":
		if r.step = r.whole(); r.step < 1 || 60%r.step != 0 {
			r.fail(r.line, `"step" is %d; it is in minutes, and must divide 60`, r.step)
		}
	case "status_date":
		p.Status = r.moment(asStart)
		r.fieldLines["Status"] = r.line
	case "status_comment":
		p.Comment = r.text()
	case "spread":
		r.fieldLines["Spread"], p.Spread = r.line, r.spread()
	case "baseline":
		p.Baseline = r.baseline()
	case "calendar":
		r.fieldLines["Calendar"], p.Calendar = r.line, r.calendar()
	case "absences":
		p.Absences = project.AbsenceRule(r.choice(absenceRules[:]...))
	case "operating_cost":
		r.fieldLines["OperatingCost"], p.OperatingCost = r.line, r.number()
	case "deadline":
		at := r.moment(asFinish)
		r.fieldLines["Deadline"], p.DeadlineDay, p.Deadline = r.line, at.Date, at.Step
	case "currency":
		r.fieldLines["Currency"], p.Currency = r.line, r.text()
	case "budget":
		r.fieldLines["Budget"], p.Budget = r.line, r.number()
	case "resources":
		p.Resources = list(&r.cursor, r.person)
	case "tasks":
		r.fieldLines["Tasks"] = r.line
		p.Tasks = list(&r.cursor, r.task)
	case "schedules":
		r.schedules = list(&r.cursor, r.schedule)
	default:
		return false
	}
	return true
}

func (r *reader) spread() (spread [2]float64) {
	if given := list(&r.cursor, r.number); len(given) == 2 && given[1] != 0 {
		return [2]float64(given)
	}
	r.fail(r.line, `"spread" needs two factors for a task's hours, the low and the high, such as [0.8, 1.5]`)
	return spread
}
