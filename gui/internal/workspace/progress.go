package workspace

import (
	"cmp"
	"fmt"
	"time"

	"skillplan/internal/wording/dates"
	"skillplan/project"
)

// News is what has been heard of a task that has begun. Whatever it leaves out stays as it was
// recorded, or else is as the selected schedule planned it, but no later than the status date.
type News struct {
	Done             bool // else it is under way, unless it has a Finish or nothing remains
	Start, Finish    project.Moment
	Remaining, Spent project.Amount
	By               []int
}

// Report records news of a task. Reality that broke the plan is accepted. It refuses only what
// cannot be: a finish before its start, or progress after the status date.
func (d *Draft) Report(task *project.Task, news News) (err error) {
	past, planned := task.Progress, d.plan(task)
	if past.Start, err = d.Dated(cmp.Or(news.Start, past.Start), false); err != nil {
		return err
	}
	if past.Finish, err = d.Dated(cmp.Or(news.Finish, past.Finish), true); err != nil {
		return err
	}
	if news.Done || news.Finish.Given || news.Remaining == (project.Amount{Given: true}) {
		err = d.finish(task, &past, planned)
	} else {
		d.begin(task, &past, planned, news.Remaining)
	}
	if past.Spent = cmp.Or(news.Spent, past.Spent); news.By != nil {
		past.By = news.By
	}
	if len(past.By) == 0 && planned != nil {
		past.By = planned.crew
	}
	if err = cmp.Or(err, d.checkPast(task, &past)); err == nil {
		d.record(task, past)
	}
	return err
}

// MarkNotStarted forgets a task's progress.
func (d *Draft) MarkNotStarted(task *project.Task) { d.record(task, project.Progress{}) }

func (d *Draft) record(task *project.Task, past project.Progress) {
	past.By = orNil(past.By)
	task.Progress, d.recorded = past, append(d.recorded, task.ID)
}

// begin fills in the progress of a task under way.
func (d *Draft) begin(task *project.Task, past *project.Progress, planned *plan, remaining project.Amount) {
	now := d.Status.Step
	if !past.Start.Given {
		start := now
		if planned != nil && (!d.Status.Given || planned.start < now) {
			start = planned.start
		}
		past.Start = d.MomentAt(start, false)
	}
	switch past.Finish = (project.Moment{}); {
	case remaining.Given && task.Done():
		past.Remaining, past.Spent = remaining.Steps, project.Amount{}
	case remaining.Given:
		past.Remaining = remaining.Steps
	case task.UnderWay():
	case planned != nil && planned.start == past.Start.Step && planned.start < now && now < planned.finish:
		past.Remaining, past.Spent = d.remainder(task, planned)
	default:
		past.Remaining, past.Spent = task.Hours, project.Amount{}
	}
}

// finish fills in the progress of a task that is done.
func (d *Draft) finish(task *project.Task, past *project.Progress, planned *plan) error {
	if !past.Finish.Given {
		if planned == nil && !d.Status.Given {
			return fmt.Errorf("no schedule says when %s was done; give its real finish", task.Title())
		}
		finish := d.Status.Step
		if planned != nil && (!d.Status.Given || past.Start.Step <= planned.finish && planned.finish < finish) {
			finish = planned.finish
		}
		if past.Finish = d.MomentAt(max(finish, past.Start.Step), true); past.Finish.Step == past.Start.Step && past.Start.Given {
			past.Start = d.noSooner(past.Finish)
		}
	}
	if !past.Start.Given {
		past.Start = d.likelyStart(task, past.Finish)
	}
	if planned != nil && !task.Done() {
		past.Spent = spent(task, task.Spent()+planned.length, task.Hours)
	} else if past.Spent.Given {
		past.Spent.Steps += past.Remaining
	}
	past.Remaining = 0
	return nil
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
	return d.noSooner(finish)
}

// noSooner is the start of what took no time. The next morning would be after the finish.
func (d *Draft) noSooner(finish project.Moment) project.Moment {
	if finish.Date.Equal(finish.Date.Truncate(24*time.Hour)) && !finish.Date.IsZero() {
		evening := d.Clock().Finish(finish.Step)
		if finish.Date = finish.Date.Add(24*time.Hour - time.Minute); evening.Before(finish.Date) {
			finish.Date = evening
		}
	}
	return finish
}

// spent says the time put in, where it is not what the model would take it to be: a half-timer's is twice that.
func spent(task *project.Task, minutes, usual int) project.Amount {
	if minutes == usual || task.NeedsNobody() {
		return project.Amount{}
	}
	return project.Amount{Given: true, Steps: minutes}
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
