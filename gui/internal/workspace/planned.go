package workspace

import (
	"errors"
	"slices"
	"strings"
	"time"

	"skillplan/internal/tracking"
	"skillplan/internal/wording/dates"
	"skillplan/project"
)

// News is what has been heard of a task; the selected schedule supplies the rest.
type News = tracking.News

// Today is the day by the computer's clock, as the project's dates are kept.
var Today = func() time.Time {
	year, month, day := time.Now().Date()
	return time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
}

// plan is what the selected schedule made of a task before the edit, or nil.
func (d *Draft) plan(task int) *tracking.Plan {
	place, old := d.was[task]
	if !old || d.from.Selected == nil {
		return nil
	}
	if d.planned == nil {
		d.planned = d.from.Project.PlacementsByTask(&d.from.Selected.Schedule)
	}
	return tracking.PlanOf(d.from.Project, d.planned[place])
}

// Report records news of a task. News without dates is never taken to be from the future.
func (d *Draft) Report(task *project.Task, news News) error {
	undated, wasDone := !news.Start.Given && !news.Finish.Given, task.Done()
	if undated && !d.Status.Given && !d.Start.IsZero() && Today().After(d.Start) {
		if d.SetStatus(project.On(Today())) == nil {
			d.Notice(statusMoved + "today.")
		} else {
			d.Status = project.Moment{} // some progress is later still
		}
	}
	if rest := news.RestOfEstimate(task); rest.Given && untouched(task) {
		news.Remaining = rest
	}
	d.keepUp(task, news)
	before := *task
	if err := d.Recorder.Report(task, news); err != nil {
		return err
	}
	d.ImplySpent(task)
	d.remark(d.KeepSpent(task, &before, news))
	if !undated {
		d.remark(d.FollowDates(task, before.Progress, news), d.OutOfOrder(task))
	}
	planned, finish := d.plan(task.ID), task.Progress.Finish.Step
	if task.Done() && !wasDone && !news.Finish.Given && planned != nil && finish < planned.Finish && len(d.Notices) == 0 {
		d.Notice("%s is taken to have ended %s. If it was another day, type that as its actual finish.", task.Title(), dates.Of(d.Project).At(finish, true))
	}
	d.remark(d.Fit(task, before.Progress, news))
	if !undated {
		if twice := d.Doubled(task); twice != "" {
			d.Notice("%s", twice)
		}
	}
	return nil
}

// untouched reports whether nothing is known of how far a task has got, so that its first time spent comes out of its duration.
func untouched(task *project.Task) bool { return task.Spent() == 0 && task.Remaining() == task.Hours }

// remark adds to the last notice, as several would interrupt the user with a dialog.
func (d *Draft) remark(sentences ...string) {
	if last := len(d.Notices) - 1; last >= 0 {
		sentences, d.Notices = append(d.Notices[last:], sentences...), d.Notices[:last]
	}
	if line := strings.Join(slices.DeleteFunc(sentences, func(s string) bool { return s == "" }), " "); line != "" {
		d.Notice("%s", line)
	}
}

// AsPlannedUpTo moves the status date, and records that all went as the selected schedule says until then.
// Progress that is already recorded stays.
func (d *Draft) AsPlannedUpTo(status project.Moment) error {
	if d.from.Selected == nil {
		return errors.New("there is no schedule to go by; solve the project first")
	}
	return d.FollowPlanUpTo(status, d.from.Selected.Schedule.Name)
}

// FreezeBaseline makes the selected schedule the baseline, in place of any other, and names it so.
func (w *Workspace) FreezeBaseline() error {
	switch plan := w.state.Selected; {
	case plan == nil:
		return errors.New("there is no schedule to freeze; solve the project first")
	case !plan.Report.Valid() && plan.OutOfDate():
		return errors.New("“" + plan.Schedule.Name + "” is out of date; solve again, or choose another schedule")
	case !plan.Report.Valid():
		return errors.New("“" + plan.Schedule.Name + "” breaks the rules; solve again, or choose another schedule")
	default:
		w.setBaseline(plan)
		return nil
	}
}

// DropBaseline removes the baseline.
func (w *Workspace) DropBaseline() { w.setBaseline(nil) }

// setBaseline freezes a plan, if there is one. No other is left with the baseline's name.
func (w *Workspace) setBaseline(plan *Kept) {
	state, p := w.state, *w.state.Project
	name := tracking.BaselineName(&p)
	for i, other := range w.state.Kept {
		if other != plan && (other.IsBaseline || plan != nil && other.Schedule.Name == name) {
			state = state.renamed(i, state.freeName("Former "+strings.TrimPrefix(tracking.TheBaseline(&p), "the ")))
		}
	}
	if p.Baseline = (project.Baseline{}); plan != nil {
		state = state.renamed(slices.Index(state.Kept, plan), name)
		p.Baseline = p.Freeze(&state.Selected.Schedule)
	}
	w.Replace(state.edited(&p))
}
