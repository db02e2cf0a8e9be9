// Package native reads and writes the .skillplan file, which holds a whole project with its schedules.
package native

import (
	"errors"
	"strings"

	"skillplan/format/internal/text"
	"skillplan/internal/fingerprint"
	"skillplan/project"
)

const (
	formatName = "skillplan"
	version    = 1

	// farthestStart keeps sums of hours far from overflowing.
	farthestStart = 1_000_000_000_000_000
)

// Recognises reports whether the text is a JSON object, as no other format is one.
func Recognises(content string) bool { return strings.HasPrefix(strings.TrimSpace(content), "{") }

type reader struct {
	cursor
	project    project.Project
	schedules  []project.Schedule
	draft      bool
	pinnedDays []pinnedDay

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
	if err := checkVersion(content); err != nil {
		return nil, nil, nil, err
	}
	r := reader{cursor: cursor{rest: content, line: 1}, fieldLines: map[string]int{}}
	r.object(r.projectMember)
	r.settleDates()
	if r.err != nil {
		return nil, nil, nil, r.err
	}
	if problem, found := errors.AsType[*project.Problem](r.project.Check()); found && !(drafts && r.draft) {
		return nil, nil, nil, text.At(r.lineOf(problem), "%s", problem.Message)
	}
	return &r.project, fingerprint.Standing(&r.project, r.schedules), r.warnings, nil
}

// checkVersion goes first, wherever its keys stand: the rest of a newer file may mean something else.
func checkVersion(content string) error {
	c := cursor{rest: content, line: 1}
	var name string
	var stated, statedOn int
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
		return c.err
	case name != formatName:
		return text.At(start, `this JSON is not a Skillplan project: it lacks "format": %q`, formatName)
	case stated > version:
		return text.At(statedOn, "this file is from a newer version of Skillplan: its format is version %d, and this program reads up to version %d; update Skillplan to open it", stated, version)
	case stated < 1:
		return text.At(max(start, statedOn), `the file needs a "version" of 1 or more`)
	}
	return nil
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
	switch p := &r.project; key {
	case "format", "version":
		r.skip()
	case "state":
		r.draft = r.choice("complete", "draft") == 1
	case "name":
		p.Name = r.text()
	case "start":
		p.Start = r.date()
	case "calendar":
		r.fieldLines["Calendar"], p.Calendar = r.line, r.calendar()
	case "absences":
		p.Absences = project.AbsenceRule(r.choice(absenceRules[:]...))
	case "operating_cost":
		r.fieldLines["OperatingCost"], p.OperatingCost = r.line, r.number()
	case "deadline":
		at := r.moment()
		r.fieldLines["Deadline"], p.DeadlineDay, p.Deadline = r.line, at.day, at.hour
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

func (r *reader) person() (p project.Resource) {
	r.personLines = append(r.personLines, r.object(func(key string) bool {
		switch key {
		case "id":
			p.ID = r.whole()
		case "name":
			p.Name = r.text()
		case "rate":
			p.Rate = r.number()
		case "overtime_rate":
			p.OvertimeRate = r.number()
		case "deployment_cost":
			p.DeploymentCost = r.number()
		case "skills":
			p.Skills = map[string]int{}
			r.object(func(skill string) bool {
				p.Skills[skill] = r.whole()
				return true
			})
		case "away":
			p.Away = list(&r.cursor, r.period)
		default:
			return false
		}
		return true
	}, "id"))
	return p
}

func (r *reader) period() (p project.Period) {
	line := r.object(func(key string) bool {
		switch key {
		case "from":
			at := r.moment()
			p.FirstDay, p.From = at.day, at.hour
		case "to":
			at := r.moment()
			p.LastDay, p.To = at.day, at.hour
		case "note":
			p.Note = r.text()
		default:
			return false
		}
		return true
	}, "from", "to")
	if p.FirstDay.IsZero() != p.LastDay.IsZero() {
		r.fail(line, "a booking has a date at one end and an hour at the other; give both in the same way")
	} else if p.To < p.From && !r.draft {
		r.fail(line, "a booking ends at hour %d, before it starts at hour %d", p.To, p.From)
	}
	return p
}

func (r *reader) task() (t project.Task) {
	r.taskLines = append(r.taskLines, r.object(func(key string) bool {
		switch key {
		case "id":
			t.ID = r.whole()
		case "name":
			t.Name = r.text()
		case "label":
			t.Label = r.text()
		case "group":
			t.Group = list(&r.cursor, r.text)
		case "hours":
			t.Hours = r.whole()
		case "skill":
			t.Skill = r.text()
		case "level":
			t.Level = r.whole()
		case "people":
			t.People = append([]int{}, list(&r.cursor, r.whole)...)
		case "after":
			t.After = list(&r.cursor, r.link)
		case "earliest_start":
			at := r.moment()
			t.EarliestDay, t.EarliestStart = at.day, at.hour
		case "pin":
			t.Pin = r.pin()
		default:
			return false
		}
		return true
	}, "id", "hours"))
	return t
}

func (r *reader) link() (l project.Link) {
	if r.atNumber() {
		return project.Link{Task: r.whole()}
	}
	r.object(func(key string) bool {
		switch key {
		case "task":
			l.Task = r.whole()
		case "type":
			l.Type = project.LinkType(r.choice("FS", "SS", "FF", "SF"))
		case "lag":
			l.Lag = r.whole()
		default:
			return false
		}
		return true
	}, "task")
	return l
}

func (r *reader) pin() (p project.Pin) {
	r.object(func(key string) bool {
		switch key {
		case "resource":
			p.Resource = r.whole()
		case "start":
			at := r.moment()
			if p.Timed, p.Start = true, at.hour; !at.day.IsZero() {
				r.pinnedDays = append(r.pinnedDays, pinnedDay{len(r.taskLines), r.line, at.day})
			}
		default:
			return false
		}
		return true
	})
	return p
}

func (r *reader) schedule() (s project.Schedule) {
	r.object(func(key string) bool {
		switch key {
		case "name":
			s.Name = r.text()
		case "method":
			s.Method = r.text()
		case "proof":
			s.Proof = r.proof()
		case "assignments":
			s.Assignments = list(&r.cursor, r.assignment)
		default:
			return false
		}
		return true
	})
	return s
}

func (r *reader) assignment() (a project.Assignment) {
	line := r.object(func(key string) bool {
		switch key {
		case "task":
			a.Task = r.whole()
		case "resource":
			a.Resource = r.whole()
		case "start":
			a.Start = r.whole()
		default:
			return false
		}
		return true
	}, "task", "start")
	if a.Start > farthestStart || a.Start < -farthestStart {
		r.fail(line, "task %d starts at hour %d, which is far too large", a.Task, a.Start)
	}
	return a
}
