package mspdi

import (
	"strings"
	"time"

	"skillplan/project"
)

// The types of constraint.
const (
	asSoonAsPossible = iota
	asLateAsPossible
	mustStartOn
	mustFinishOn
	startNoEarlierThan
	startNoLaterThan
	finishNoEarlierThan
	finishNoLaterThan
)

// exactly is a time that must not be taken for a whole day.
func (r *reader) exactly(moment time.Time) project.Moment {
	if minuteOf(moment) == 0 && r.clock.Start(r.clock.HoursBefore(moment)).Equal(moment) {
		return project.At(r.clock.HoursBefore(moment))
	}
	return project.On(moment)
}

// asStart is a plain date where that means the same.
func (r *reader) asStart(moment time.Time) project.Moment {
	m := project.Moment{Given: true, Step: r.clock.HoursBefore(moment), Date: moment.Truncate(time.Minute)}
	if r.clock.HoursBefore(dayOf(moment)) == m.Step {
		m.Date = dayOf(moment)
	}
	return m
}

// asFinish is the same for a finish. A midnight is the end of work that runs up to it;
// where none does, it is a writer's way to give a whole day.
func (r *reader) asFinish(moment time.Time) project.Moment {
	date := moment.Truncate(time.Minute)
	if step := r.clock.HoursBefore(date); minuteOf(date) == 0 && (r.own || step > 0 && r.clock.Finish(step).Equal(date)) {
		date = date.AddDate(0, 0, -1)
	} else if r.clock.EndOf(dayOf(date)) == step {
		date = dayOf(date)
	}
	return project.Moment{Given: true, Step: r.clock.EndOf(date), Date: date}
}

// constrain applies the constraint and the deadline of the task's own row, or of a summary above it.
func (r *reader) constrain(t *project.Task, row *row) {
	if deadline := r.date(row.line, "Deadline", row.Deadline); !deadline.IsZero() {
		tighten(t, r.asFinish(deadline))
	}
	kind, date := r.Whole(row.line, "ConstraintType", row.ConstraintType, 0), r.date(row.line, "ConstraintDate", row.ConstraintDate)
	if kind == startNoEarlierThan && row.extra.Held != "" && row.extra.Held == strings.TrimSpace(row.ConstraintDate) {
		date = r.Moment(row.line, extraAlias, row.extra.Earliest)
	}
	note := func(what string) { r.notes.Add(row.line, what, row.Row.Title) }
	if kind == asLateAsPossible {
		note(`"as late as possible" is left out`)
	}
	if kind <= asLateAsPossible || date.IsZero() || t.Progress.Start.Given && !r.own && kind != finishNoLaterThan {
		return
	}
	start, finish, diary := r.asStart(date), r.asFinish(date), r.timing.Diary(t)
	switch {
	case kind == startNoEarlierThan:
		delay(t, start)
	case kind == finishNoLaterThan:
		tighten(t, finish)
	case row.Row.Summary || kind > finishNoLaterThan:
		note("other constraints than an earliest start and a latest finish are left out of summaries")
	case kind == mustStartOn || kind == startNoLaterThan:
		if tighten(t, r.asFinish(r.clock.Finish(diary.Finish(start.Step, t.Hours)))); kind == mustStartOn {
			delay(t, start)
		}
		note(`"must start on" and "start no later than" give a due date, by which the task ends if it starts in time`)
	default:
		if delay(t, project.At(finish.Step-t.Hours)); kind == mustFinishOn {
			tighten(t, finish)
		}
		note(`"must finish on" and "finish no earlier than" give an earliest start, from which the task ends on that date`)
	}
}

func delay(t *project.Task, start project.Moment) {
	if start.Step > t.EarliestStart {
		if t.EarliestStart, t.EarliestDay = start.Step, start.Date; minuteOf(start.Date) != 0 {
			t.EarliestDay = time.Time{} // it starts within that day
		}
	}
}

func tighten(t *project.Task, due project.Moment) {
	if !t.Due.Given || due.Step < t.Due.Step {
		t.Due = due
	}
}
