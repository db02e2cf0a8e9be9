package tracking

import (
	"cmp"
	"fmt"
	"time"

	"skillplan/internal/wording/dates"
	"skillplan/project"
)

// Report records news of a task. Reality that broke the plan is accepted. It refuses only what
// cannot be: a finish before its start, or progress after the status date.
func (r *Recorder) Report(task *project.Task, news News) (err error) {
	if news.NotStarted {
		r.MarkNotStarted(task)
		return nil
	}
	before, past, planned := *task, task.Progress, r.Planned(task.ID)
	if past.Start, err = r.Dated(cmp.Or(news.Start, past.Start), false); err != nil {
		return err
	}
	if past.Finish, err = r.Dated(cmp.Or(news.Finish, past.Finish), true); err != nil {
		return err
	}
	if news.Done || news.Finish.Given || news.Remaining == (project.Amount{Given: true}) {
		err = r.finish(task, &past, planned)
	} else {
		r.begin(task, &past, planned, news.Remaining)
	}
	if past.Spent = cmp.Or(news.Spent, past.Spent); news.By != nil {
		past.By = news.By
	}
	if len(past.By) == 0 && planned != nil {
		past.By = planned.Crew
	}
	if err = cmp.Or(err, r.checkPast(task, &past)); err != nil {
		return err
	}
	if r.record(task, past); news.Spent.Given && news.Timesheet {
		r.fromTimesheet(task, news.Spent.Steps)
	}
	if task.UnderWay() && news.GoesByPercent() {
		r.reach(task, &before, news)
	}
	return nil
}

// MarkNotStarted forgets a task's progress.
func (r *Recorder) MarkNotStarted(task *project.Task) { r.record(task, project.Progress{}) }

func (r *Recorder) record(task *project.Task, past project.Progress) {
	if len(past.By) == 0 {
		past.By = nil
	}
	task.Progress, r.Recorded = past, append(r.Recorded, task.ID)
}

// begin fills in the progress of a task under way.
func (r *Recorder) begin(task *project.Task, past *project.Progress, planned *Plan, remaining project.Amount) {
	now := r.Status.Step
	if !past.Start.Given {
		start := now
		if planned != nil && (!r.Status.Given || planned.Start < now) {
			start = planned.Start
		}
		past.Start = r.MomentAt(start, false)
	}
	switch past.Finish = (project.Moment{}); {
	case remaining.Given && task.Done():
		past.Remaining, past.Spent = remaining.Steps, project.Amount{}
	case remaining.Given:
		past.Remaining = remaining.Steps
	case task.UnderWay():
	case planned != nil && planned.Start == past.Start.Step && planned.Start < now && now < planned.Finish:
		past.Remaining, past.Spent = r.remainder(task, planned)
	default:
		past.Remaining, past.Spent = task.Hours, project.Amount{}
	}
}

// finish fills in the progress of a task that is done.
func (r *Recorder) finish(task *project.Task, past *project.Progress, planned *Plan) error {
	if !past.Finish.Given {
		if planned == nil && !r.Status.Given {
			return fmt.Errorf("no schedule says when %s was done; give its real finish", task.Title())
		}
		finish := r.Status.Step
		if planned != nil && (!r.Status.Given || past.Start.Step <= planned.Finish && planned.Finish < finish) {
			finish = planned.Finish
		}
		if past.Finish = r.MomentAt(max(finish, past.Start.Step), true); past.Finish.Step == past.Start.Step && past.Start.Given {
			past.Start = r.noSooner(past.Finish)
		}
	}
	if !past.Start.Given {
		past.Start = r.likelyStart(task, past.Finish)
	}
	if planned != nil && !task.Done() {
		past.Spent = spent(task, task.Spent()+planned.Length, task.Hours)
	} else if past.Spent.Given {
		past.Spent.Steps += past.Remaining
	}
	past.Remaining = 0
	return nil
}

// likelyStart is the planned start, unless that is too late for the finish.
func (r *Recorder) likelyStart(task *project.Task, finish project.Moment) project.Moment {
	start := finish.Step - task.Hours
	if clock := r.Clock(); task.Elapsed && clock != nil {
		start = clock.HoursBefore(clock.Finish(finish.Step).Add(-time.Duration(task.Hours) * time.Minute))
	}
	// A wait over a weekend is planned to take no working time.
	if planned := r.Planned(task.ID); planned != nil && (planned.Start < finish.Step || planned.Finish == finish.Step) {
		start = planned.Start
	}
	start = max(start, 0)
	if start < finish.Step {
		return r.MomentAt(start, false)
	}
	return r.noSooner(finish)
}

// noSooner is the start of what took no time. The next morning would be after the finish.
func (r *Recorder) noSooner(finish project.Moment) project.Moment {
	if finish.Date.Equal(finish.Date.Truncate(24*time.Hour)) && !finish.Date.IsZero() {
		evening := r.Clock().Finish(finish.Step)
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

func (r *Recorder) checkPast(task *project.Task, past *project.Progress) error {
	start, finish := past.Start, past.Finish
	// Two days off in a row are the same minute of work, so the dates count too.
	if finish.Given && (finish.Step < start.Step || !finish.Date.IsZero() && finish.Date.Before(start.Date.Truncate(24*time.Hour))) {
		return fmt.Errorf("%s would finish before it starts, %s", task.Title(), dates.Of(r.Project).At(start.Step, false))
	}
	if r.Status.Given && latest(past) > r.Status.Step {
		verb := "finish"
		if start.Step > r.Status.Step {
			verb = "start"
		}
		return fmt.Errorf("%s would %s after the status date, %s; move that on first", task.Title(), verb, dates.Of(r.Project).Start(r.Status.Step))
	}
	if !finish.Given && !task.NeedsNobody() && len(past.By) > task.CrewSize() {
		return fmt.Errorf("%s has a crew of %d, so %d can't be doing it; change its Who first", task.Title(), task.CrewSize(), len(past.By))
	}
	return nil
}
