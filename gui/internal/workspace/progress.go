package workspace

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

	"skillplan/internal/wording/dates"
	"skillplan/project"
)

// Today is the day by the computer's clock, as the project's dates are kept.
var Today = func() time.Time {
	year, month, day := time.Now().Date()
	return time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
}

// ErrUndated refuses a date in a project that has only hours.
var ErrUndated = errors.New("the project has no start date; give it one on the Calendar page, or type an hour")

// Task finds a task by its id.
func (d *Draft) Task(id int) (*project.Task, error) {
	if t := slices.IndexFunc(d.Tasks, func(task project.Task) bool { return task.ID == id }); t >= 0 {
		return &d.Tasks[t], nil
	}
	return nil, fmt.Errorf("the project has no task %d", id)
}

// dated gives a moment the minute of its date, if it has one.
func (d *Draft) dated(m project.Moment, finish bool) (project.Moment, error) {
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
	if d.Status, err = d.dated(status, false); err != nil || !status.Given {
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

// Record stores what has really happened to a task. With nobody in By, it was whoever the selected
// schedule gave it to. It refuses only what cannot be: a finish before its start, or after the status date.
func (d *Draft) Record(task *project.Task, past project.Progress) (err error) {
	if !past.Start.Given && !past.Finish.Given {
		task.Progress, d.recorded = project.Progress{}, append(d.recorded, task.ID)
		return nil
	}
	if past.Start, err = d.dated(past.Start, false); err != nil {
		return err
	}
	if past.Finish, err = d.dated(past.Finish, true); err != nil {
		return err
	}
	if !past.Start.Given {
		past.Start = d.likelyStart(task, past.Finish)
	}
	if err := d.checkPast(task, &past); err != nil {
		return err
	}
	if planned := d.plan(task); past.By == nil && planned != nil {
		past.By = planned.crew
	}
	if past.Finish.Given {
		past.Remaining = 0
	}
	task.Progress, d.recorded = past, append(d.recorded, task.ID)
	return nil
}

func (d *Draft) checkPast(task *project.Task, past *project.Progress) error {
	start, finish := past.Start, past.Finish
	// Two days off in a row are the same minute of work, so the dates count too.
	if finish.Given && (finish.Step < start.Step || !finish.Date.IsZero() && finish.Date.Before(start.Date.Truncate(24*time.Hour))) {
		return fmt.Errorf("%s would finish before it starts, %s", task.Title(), dates.Of(d.Project).At(start.Step, false))
	}
	if d.Status.Given && latest(past) > d.Status.Step {
		verb := "finish"
		if start.Step > d.Status.Step {
			verb = "start"
		}
		return fmt.Errorf("%s would %s after the status date, %s; move that on first", task.Title(), verb, dates.Of(d.Project).Start(d.Status.Step))
	}
	if !finish.Given && !task.NeedsNobody() && len(past.By) > task.CrewSize() {
		return fmt.Errorf("%s has a crew of %d, so %d can't be doing it; change its Who first", task.Title(), task.CrewSize(), len(past.By))
	}
	return nil
}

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
	if today, err := d.dated(project.On(Today()), false); err == nil && today.Step >= last && !Today().Before(d.Start) {
		d.Status = today
	}
	d.Notice("The status date is now %s.", dates.Of(d.Project).Start(d.Status.Step))
}

// likelyStart is the planned start, unless that is too late for the finish.
func (d *Draft) likelyStart(task *project.Task, finish project.Moment) project.Moment {
	start := max(finish.Step-task.Hours, 0)
	if planned := d.plan(task); planned != nil && planned.start < finish.Step {
		start = planned.start
	}
	if start < finish.Step {
		return d.MomentAt(start, false)
	}
	// No time passed. The next morning would be after the finish.
	if finish.Date.Equal(finish.Date.Truncate(24*time.Hour)) && !finish.Date.IsZero() {
		evening := d.Clock().Finish(finish.Step)
		if finish.Date = finish.Date.Add(24*time.Hour - time.Minute); evening.Before(finish.Date) {
			finish.Date = evening
		}
	}
	return finish
}

// MarkDone records that a task finished as planned or, where that would be later, at the status date.
func (d *Draft) MarkDone(task *project.Task) error {
	if task.Done() {
		return nil
	}
	past, planned := task.Progress, d.plan(task)
	if planned == nil && !d.Status.Given {
		return fmt.Errorf("no schedule says when %s was done; give its real dates", task.Title())
	}
	finish := d.Status.Step
	if planned != nil && (!d.Status.Given || planned.finish <= finish) {
		finish = max(planned.finish, past.Start.Step)
	}
	if past.Finish = d.MomentAt(finish, true); finish == past.Start.Step && past.Start.Date.After(past.Finish.Date) {
		past.Finish.Date = past.Start.Date
	}
	if planned != nil {
		past.Spent = spent(task, task.Spent()+planned.length, task.Hours)
	} else if past.Spent.Given {
		past.Spent.Steps += past.Remaining
	}
	return d.Record(task, past)
}

// spent says the time put in, where it is not what the model would take it to be: a half-timer's is twice that.
func spent(task *project.Task, minutes, usual int) project.Amount {
	if minutes == usual || task.NeedsNobody() {
		return project.Amount{}
	}
	return project.Amount{Given: true, Steps: minutes}
}

// MarkStarted records that a task is under way: since its planned start or, where that would be later,
// the status date. What remains is what the plan leaves after the status date, or else all of it.
func (d *Draft) MarkStarted(task *project.Task) error {
	if task.UnderWay() {
		return nil
	}
	planned := d.plan(task)
	start := d.Status.Step
	if planned != nil && (!d.Status.Given || planned.start < start) {
		start = planned.start
	}
	past := project.Progress{Start: cmp.Or(task.Progress.Start, d.MomentAt(start, false)), Remaining: task.Hours, By: task.Progress.By}
	if planned != nil && planned.start < d.Status.Step && d.Status.Step < planned.finish && !task.Done() {
		past.Remaining, past.Spent = d.remainder(task, planned)
	}
	return d.Record(task, past)
}

// MarkNotStarted forgets a task's progress.
func (d *Draft) MarkNotStarted(task *project.Task) error { return d.Record(task, project.Progress{}) }
