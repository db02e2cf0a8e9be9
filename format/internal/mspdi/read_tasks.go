package mspdi

import (
	"slices"
	"strings"

	"skillplan/format/internal/outline"
	"skillplan/format/internal/settle"
	"skillplan/project"
)

func (r *reader) readTasks() {
	r.p.Tasks = slices.Grow(r.p.Tasks, len(r.rows))
	r.timing = r.p.Timing()
	roster, rowOf := r.p.Roster(), map[*outline.Row]*row{}
	for _, row := range r.rows {
		if rowOf[row.Row] = row; row.Row.Summary {
			continue
		}
		r.p.Tasks = append(r.p.Tasks, project.Task{ID: row.id, Name: strings.TrimSpace(row.Name), Group: slices.Clone(row.Row.Group)})
		r.draft.Rows = append(r.draft.Rows, settle.Row{Line: row.line})
		t := &r.p.Tasks[row.Row.From]
		r.readLength(row, t)
		if r.addCost(t, r.amount(row.line, "FixedCost", row.FixedCost)); row.assigned == nil && t.FixedCost == 0 && !r.own {
			r.addCost(t, r.amount(row.line, "Cost", row.Cost))
		}
		r.readCrew(row, t, roster)
		if !row.Row.Start.IsZero() {
			r.draft.Rows[row.Row.From].Start = r.exactly(row.Row.Start)
		}
		r.readProgress(row, t)
		r.readEstimates(row, t)
		for above := row.Row; above != nil; above = above.Parent {
			r.constrain(t, rowOf[above])
		}
	}
	r.addCost(&r.p.Tasks[0], r.amount(r.top.line, "FixedCost", r.top.FixedCost))
	for _, row := range r.rows {
		if row.Row.Summary {
			r.readSummary(row)
		}
	}
}

func (r *reader) readSummary(row *row) {
	if row.Row.From == row.Row.To {
		r.notes.Add(row.line, "summaries with no tasks under them are left out", row.Row.Title)
		return
	}
	cost := r.amount(row.line, "FixedCost", row.FixedCost)
	for _, a := range row.assigned {
		if cost += r.costOf(a); r.whose(a).place >= 0 {
			r.notes.Add(row.line, "people on a summary are left out", row.Row.Title)
		}
	}
	if r.addCost(&r.p.Tasks[row.Row.From], cost); cost > 0 {
		r.notes.Add(row.line, "a summary's own costs are a fixed cost of its first task", row.Row.Title)
	}
}

func (r *reader) readLength(row *row, t *project.Task) {
	start, finish, title := row.Row.Start, row.Row.Finish, row.Row.Title
	switch {
	case !isBlank(row.Duration):
		t.Hours = r.minutes(row.line, "Duration", row.Duration)
		t.Elapsed = (t.Hours > 0 || r.own) && isElapsed(r.Whole(row.line, "DurationFormat", row.DurationFormat, 0))
	case !start.IsZero() && finish.After(start):
		t.Hours = r.clock.HoursBefore(finish) - r.clock.HoursBefore(start)
		r.notes.Add(row.line, "tasks with no duration take the working hours from their start to their finish", title)
	case !isBlank(row.Work):
		t.Hours = r.minutes(row.line, "Work", row.Work)
		r.notes.Add(row.line, "tasks with no duration take their hours of work", title)
	case !isSet(row.Milestone):
		r.notes.Add(row.line, "tasks with no duration became milestones", title)
	}
	own := r.lineage(row.CalendarUID)
	if len(own) == 0 || t.Hours == 0 || t.Elapsed || slices.Contains(r.shared, own[len(own)-1]) {
		return
	}
	week := r.week(own, r.p.Calendar.UsualWeek())
	if t.Elapsed = row.assigned == nil && lengthOf(slices.Concat(week[:]...)) == 7*minutesInDay; t.Elapsed {
		r.notes.Add(row.line, "tasks on a calendar that never stops take elapsed time", title)
	} else {
		r.notes.Add(row.line, "a task's own calendar is left out", title)
	}
}

// readEstimates undoes what its crew's pace did to the Duration of an exported task.
func (r *reader) readEstimates(row *row, t *project.Task) {
	extra, spent := row.extra, t.Spent()
	switch {
	case extra.Shown == nil:
	case *extra.Shown == t.Hours:
		if t.Hours = extra.Minutes; t.UnderWay() {
			t.Progress.Remaining = extra.Remaining
		}
	case *extra.Shown > 0 && !t.Progress.Start.Given:
		t.Hours = r.wholeMinutes(float64(t.Hours) * float64(extra.Minutes) / float64(*extra.Shown))
	}
	if t.Progress.Start.Given && t.Spent() != spent {
		t.Progress.Spent = project.Amount{Given: true, Steps: spent}
	}
	if extra.Low != nil {
		t.Low = project.Amount{Given: true, Steps: min(*extra.Low, t.Hours)}
	}
	if extra.High != nil {
		t.High = project.Amount{Given: true, Steps: max(*extra.High, t.Hours)}
	}
}
