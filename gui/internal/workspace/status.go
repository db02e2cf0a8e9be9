package workspace

import (
	"errors"
	"fmt"
	"time"

	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// Today is the day by the computer's clock, as the project's dates are kept.
var Today = func() time.Time {
	year, month, day := time.Now().Date()
	return time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
}

// ErrUndated refuses a date in a project that has only hours.
var ErrUndated = errors.New("the project has no start date; give it one on the Calendar page, or type an hour")

// Dated gives a moment the minute of its date, if it has one.
func (d *Draft) Dated(m project.Moment, finish bool) (project.Moment, error) {
	if m.Date.IsZero() {
		return m, nil
	}
	clock := d.Clock()
	if clock == nil {
		return m, ErrUndated
	}
	if m.Step = clock.FirstHourFrom(m.Date); finish {
		m.Step = clock.EndOf(m.Date)
	}
	return m, nil
}

// SetStatus moves the status date, or with the zero value removes it. It cannot go before recorded progress.
func (d *Draft) SetStatus(status project.Moment) (err error) {
	if d.Status, err = d.Dated(status, false); err != nil || !status.Given {
		return err
	}
	for i := range d.Tasks {
		if task := &d.Tasks[i]; latest(&task.Progress) > d.Status.Step {
			return fmt.Errorf("%s has progress up to %s, which would be after the status date", task.Title(), dates.Of(d.Project).Finish(latest(&task.Progress)))
		}
	}
	return nil
}

func latest(past *project.Progress) int { return max(past.Start.Step, past.Finish.Step) }

// beginStatus gives a project its first status date, without which what remains could be planned in the past.
func (d *Draft) beginStatus() {
	last := -1
	for i := range d.Tasks {
		if past := &d.Tasks[i].Progress; past.Start.Given {
			last = max(last, latest(past))
		}
	}
	if last < 0 || d.Status.Given {
		return
	}
	d.Status = d.MomentAt(last, false)
	if today, err := d.Dated(project.On(Today()), false); err == nil && today.Step >= last && !Today().Before(d.Start) {
		d.Status = today
	}
	d.Notice("The status date is now %s.", dates.Of(d.Project).Start(d.Status.Step))
}

// releasePins frees the tasks that are pinned before the status date.
func (d *Draft) releasePins() {
	const named = 5
	released := d.ReleasePastPins()
	if len(released) == 0 {
		return
	}
	var titles []string
	index := d.TaskIndex()
	for _, id := range released[:min(len(released), named)] {
		titles = append(titles, d.Tasks[index[id]].Title())
	}
	d.Notice("Released %s that fell before the status date: %s.", words.Count(len(released), "pin", "pins"), words.Some(titles, len(released)))
}
