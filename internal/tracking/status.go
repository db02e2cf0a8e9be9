package tracking

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// ErrUndated refuses a date in a project that has only hours.
var ErrUndated = errors.New("the project has no start date; give it one on the Calendar page, or type an hour")

// Dated gives a moment the minute of its date, if it has one.
func (r *Recorder) Dated(m project.Moment, finish bool) (project.Moment, error) {
	if m.Date.IsZero() {
		return m, nil
	}
	clock := r.Clock()
	if clock == nil {
		return m, ErrUndated
	}
	if m.Step = clock.FirstHourFrom(m.Date); finish {
		m.Step = clock.EndOf(m.Date)
	}
	return m, nil
}

// SetStatus moves the status date, or with the zero value removes it. It cannot go before recorded progress.
func (r *Recorder) SetStatus(status project.Moment) (err error) {
	if r.Status, err = r.Dated(status, false); err != nil || !status.Given {
		return err
	}
	for i := range r.Tasks {
		if task := &r.Tasks[i]; latest(&task.Progress) > r.Status.Step {
			return fmt.Errorf("%s has progress up to %s, which would be after the status date", task.Title(), dates.Of(r.Project).Finish(latest(&task.Progress)))
		}
	}
	return nil
}

func latest(past *project.Progress) int { return max(past.Start.Step, past.Finish.Step) }

// beginStatus gives a project its first status date, without which what remains could be planned in the past.
func (r *Recorder) beginStatus(day time.Time) {
	last := -1
	for i := range r.Tasks {
		if past := &r.Tasks[i].Progress; past.Start.Given {
			last = max(last, latest(past))
		}
	}
	if last < 0 || r.Status.Given {
		return
	}
	r.Status = r.MomentAt(last, false)
	if today, err := r.Dated(project.On(day), false); err == nil && !day.IsZero() && today.Step >= last && !day.Before(r.Start) {
		r.Status = today
	}
	r.Notice("The status date is now %s.", dates.Of(r.Project).Start(r.Status.Step))
}

// ReleasePins frees the tasks that are pinned before the status date.
func (r *Recorder) ReleasePins() {
	const named = 5
	released := r.ReleasePastPins()
	if len(released) == 0 {
		return
	}
	var titles []string
	index := r.TaskIndex()
	for _, id := range released[:min(len(released), named)] {
		titles = append(titles, r.Tasks[index[id]].Title())
	}
	r.Notice("Released %s that fell before the status date: %s.", words.Count(len(released), "pin", "pins"), words.Some(titles, len(released)))
}

// HasDueDates reports whether any unfinished task has one.
func HasDueDates(p *project.Project) bool {
	return slices.ContainsFunc(p.Tasks, func(t project.Task) bool { return t.Due.Given && !t.Done() })
}
