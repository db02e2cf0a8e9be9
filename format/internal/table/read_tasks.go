package table

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// bareUnit is what a number with no unit means, and whether the table or the user says so.
func (r *reader) bareUnit() (unit notation.Unit, stated bool) {
	heading := r.Tasks.heading("duration")
	if r.Unit != nil {
		return *r.Unit, true
	} else if unit, named := unitIn(heading); named {
		return unit, true
	} else if slices.Contains([]string{"work", "effort", "estimate"}, plain(heading)) {
		return notation.Hour, false
	}
	return notation.Day, false
}

func (r *reader) readTasks() {
	t := r.Tasks
	numbered := !slices.ContainsFunc(r.rows, func(row *row) bool {
		id, err := notation.Whole(t.cell(row.Row, "id"), "")
		return !row.summary && (err != nil || id == 0)
	})
	for i, row := range r.rows {
		if row.summary {
			continue
		}
		task := project.Task{ID: i + 1, Name: row.name, Label: t.cell(row.Row, "label"), Group: slices.Clone(row.group)}
		if numbered {
			task.ID, _ = notation.Whole(t.cell(row.Row, "id"), "")
		} else if t.has("id") {
			task.ID, task.Label = len(r.p.Tasks)+1, t.cell(row.Row, "id")
		}
		task.Hours = r.length(row, &task)
		r.readNeeds(row, &task)
		if cell := t.typed(t.cell(row.Row, "earliest")); strings.HasSuffix(cell, "h") {
			var err error
			task.EarliestStart, err = notation.Whole(strings.TrimSuffix(cell, "h"), "the earliest start")
			r.fail(t.Sheet, row.Line, err)
		} else {
			task.EarliestDay = r.date(t.Sheet, row.Line, cell)
		}
		r.p.Tasks, r.taskLines = append(r.p.Tasks, task), append(r.taskLines, row.Line)
	}
	if len(r.p.Resources) == 0 {
		r.notes.Add(0, "there are no people, so the tasks need nobody; add a table of people to plan who does them", "")
		for i := range r.p.Tasks {
			r.p.Tasks[i].People = []int{}
		}
	}
}

func (r *reader) length(row *row, task *project.Task) int {
	t := r.Tasks
	cell, finish := t.cell(row.Row, "duration"), r.date(t.Sheet, row.Line, t.cell(row.Row, "finish"))
	switch {
	case cell != "":
	case plain(t.cell(row.Row, "type")) == "milestone":
		return 0
	case row.start.IsZero() || finish.IsZero():
		r.notes.Add(row.Line, "tasks with no duration became milestones", task.Title())
		return 0
	case finish.Before(row.start):
		r.fail(t.Sheet, row.Line, errors.New(task.Title()+" finishes before it starts"))
		return 0
	default:
		r.notes.Add(row.Line, "tasks with no duration take the working days from their start to their finish", task.Title())
		if clock := (&project.Project{Start: row.start, Calendar: r.p.Calendar}).Clock(); clock != nil {
			return clock.FirstHourFrom(finish.AddDate(0, 0, 1))
		}
	}
	unit, stated := r.bareUnit()
	hours, wasBare, err := notation.Duration(cell, unit, &r.p.Calendar)
	r.fail(t.Sheet, row.Line, err)
	if wasBare && !stated && hours > 0 {
		taken := "hours"
		if unit == notation.Day {
			taken = "days of " + strconv.FormatFloat(r.p.Calendar.DayHours(), 'f', -1, 64) + " hours"
		}
		r.notes.Add(t.Heading.Line, "plain numbers under "+notation.Quote(t.heading("duration"))+" are taken as "+taken, "")
	}
	whole, rounded := notation.WholeHours(hours)
	if rounded {
		r.notes.Add(row.Line, "durations are rounded to a tenth, then up to whole hours", task.Title())
		whole = max(whole, 1)
	}
	return whole
}

func (r *reader) readNeeds(row *row, task *project.Task) {
	t := r.Tasks
	name, level := t.cell(row.Row, "skill"), t.cell(row.Row, "level")
	var err error
	if level != "" {
		task.Level, err = notation.Whole(level, "the level")
	} else {
		name, task.Level, err = notation.Skill(name)
	}
	r.fail(t.Sheet, row.Line, err)
	task.Skill = r.skill(name)

	assignees := r.named(t.cell(row.Row, "assignee"), task, row.Line)
	if len(assignees) > 0 {
		row.person = assignees[0]
	}
	// Our own exports say who can do a task apart from who does it in their schedule.
	switch whoCan := t.cell(row.Row, "who-can"); {
	case !t.has("who-can"):
		if task.People = assignees; len(assignees) > 1 {
			r.notes.Add(row.Line, "a task with several people goes to one of them", task.Title())
		}
	case strings.EqualFold(whoCan, nobody):
		task.People = []int{}
	case whoCan != "" && !strings.EqualFold(whoCan, anybody):
		task.People = r.named(whoCan, task, row.Line)
	}
}

const nobody, anybody = "nobody", "anybody"
