package merge

import (
	"errors"
	"slices"
	"time"

	"skillplan/internal/tracking"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// noToday keeps an update from depending on the day on which it is run.
var noToday time.Time

// Fault is progress that cannot be true.
type Fault struct {
	Line int // of the file; 0 if that is not known
	Err  error
}

func (f *Fault) Error() string { return f.Err.Error() }

// reestimate has what remains of a task follow a new duration, unless the file has new figures for its progress.
// A table repeats the old ones beside a duration that was changed. A whole plan's go with its duration.
func (u *updater) reestimate(isTable bool) {
	was := u.before.TaskIndex()
	for i := range u.Tasks {
		task := &u.Tasks[i]
		t, old := was[task.ID]
		if !old || !task.UnderWay() || task.Hours == u.before.Tasks[t].Hours {
			continue
		}
		before := &u.before.Tasks[t]
		if news, heard := u.news[task.ID]; heard {
			if !isTable || !u.repeats(news, before) {
				continue
			}
			news.Remaining, news.Spent, news.Percent = project.Amount{}, project.Amount{}, nil
			u.news[task.ID] = news
		}
		u.Notice("%s", u.Reestimate(task, before))
	}
}

// repeats reports whether news leaves a task under way as far along as it was.
func (u *updater) repeats(news tracking.News, before *project.Task) bool {
	return !news.Done && !news.NotStarted &&
		(!news.Remaining.Given || news.Remaining.Steps == before.Remaining()) &&
		(!news.Spent.Given || !news.Timesheet && news.Spent.Steps == before.Spent()) &&
		(news.Percent == nil || int(*news.Percent) == tracking.PercentComplete(u.before, before))
}

func (u *updater) recordProgress(o Options) error {
	if err := u.settleStatus(o.Status); err != nil {
		return err
	}
	for i := range u.Tasks {
		task := &u.Tasks[i]
		if news, heard := u.news[task.ID]; heard {
			if !news.Done && !news.Finish.Given && !task.NeedsNobody() && len(news.By) > task.CrewSize() {
				news.By = nil // a file may list all who are assigned, where the project needs one of them
			}
			before, worked := task.Progress, task.UnderWay() && task.Spent() > 0
			if err := u.Report(task, news); err != nil {
				return &Fault{news.Line, err}
			}
			if worked && slices.ContainsFunc(before.By, func(id int) bool { return !slices.Contains(task.Progress.By, id) }) {
				u.Notice("The file gives %s to other people, so all the time spent on it counts as theirs. If they took it over, hand it over on the Progress page before you update.", task.Title())
			}
			if remark := u.Fit(task, before, news); remark != "" {
				u.Notice("%s", remark)
			}
		}
	}
	follow := u.carryOver
	if o.AsPlanned {
		follow = u.followPlan
	}
	if err := follow(); err != nil {
		return err
	}
	u.noticeTasks("No news of %s that should have begun, so that work is all still to do: %s.", func(task *project.Task) bool {
		_, heard := u.news[task.ID]
		planned := u.Planned(task.ID)
		return !heard && !task.Progress.Start.Given && planned != nil && planned.Start < u.Status.Step
	})
	return nil
}

// noticeTasks words a notice with the count and the names of the chosen tasks, if there are any.
func (u *updater) noticeTasks(format string, chosen func(*project.Task) bool) (ids []int) {
	const named = 5
	var titles []string
	for i := range u.Tasks {
		if task := &u.Tasks[i]; chosen(task) {
			titles, ids = append(titles, task.Title()), append(ids, task.ID)
		}
	}
	if ids != nil {
		u.Notice(format, words.Count(len(ids), "task", "tasks"), words.Some(titles[:min(len(ids), named)], len(ids)))
	}
	return ids
}

// settleStatus takes the date that the user or the file gives, or else moves it just past the news.
func (u *updater) settleStatus(given project.Moment) (err error) {
	old := u.before.Status
	if given.Given {
		u.Status, err = u.Dated(given, false)
		return err
	} else if u.Status.Given && (!old.Given || u.Status.Step > old.Step) {
		u.Notice("The status date is now %s, as the file says.", dates.Of(u.Project).Start(u.Status.Step))
		return nil
	}
	u.Status = old
	last, index := -1, u.TaskIndex()
	for id, news := range u.news {
		last = max(last, u.impliedBy(&u.Tasks[index[id]], news))
	}
	if last > old.Step || last == 0 && !old.Given {
		u.Status = u.MomentAt(last, false)
		u.Notice("No status date was given, so it is now %s, the earliest that the progress allows.", dates.Of(u.Project).Start(last))
	}
	return nil
}

// impliedBy is the time that must have come for the news to be true, or -1.
func (u *updater) impliedBy(task *project.Task, news tracking.News) int {
	last, planned := -1, u.Planned(task.ID)
	// A date that cannot be placed is refused when the news is recorded.
	if start, err := u.Dated(news.Start, false); start.Given && err == nil {
		last = start.Step
	}
	finish, err := u.Dated(news.Finish, true)
	switch done := news.Done || news.Remaining == (project.Amount{Given: true}); {
	case news.NotStarted:
		return -1
	case finish.Given && err == nil:
		return max(last, finish.Step)
	case planned == nil || task.Done():
	case done:
		return max(last, planned.Finish)
	case !task.UnderWay() && last < 0:
		return u.timeFor(task, news, planned)
	}
	return last
}

// timeFor is when a task that began as planned can have got as far as the news says.
func (u *updater) timeFor(task *project.Task, news tracking.News, planned *tracking.Plan) int {
	trial, rehearsal := *task, tracking.Recorder{Project: new(*u.Project), Planned: u.Planned}
	rehearsal.Status = project.Moment{}
	if rehearsal.Report(&trial, news) != nil {
		return planned.Start // it is refused when it is recorded
	}
	return rehearsal.SpentBy(&trial)
}

// followPlan leaves alone the tasks of which there is news, and those that wait for one that is not done.
func (u *updater) followPlan() error {
	if u.schedule == nil {
		return errors.New("there is no schedule to go by; solve the project first")
	} else if !u.Status.Given {
		return errors.New("give the status date up to which all went as planned")
	}
	held, index, planned := map[int]bool{}, u.TaskIndex(), u.Planned
	for _, t := range u.Order() {
		task := &u.Tasks[t]
		_, held[task.ID] = u.news[task.ID]
		for _, link := range task.After {
			if before, known := index[link.Task]; known && !task.UnderWay() && (held[link.Task] || planned(link.Task) == nil) {
				past := u.Tasks[before].Progress
				held[task.ID] = held[task.ID] || !past.Finish.Given && !(link.Type.FromStart() && past.Start.Given)
			}
		}
	}
	u.Planned = func(task int) *tracking.Plan {
		if held[task] {
			return nil
		}
		return planned(task)
	}
	defer func() { u.Planned = planned }()
	return u.FollowPlanUpTo(u.Status, u.schedule.Name)
}

// carryOver has the tasks that were under way, and of which there is no news, go on from a later status date.
func (u *updater) carryOver() error {
	u.Recorded = append(u.Recorded, u.noticeTasks("No news of %s under way, so as much remains as before: %s.", func(task *project.Task) bool {
		_, heard := u.news[task.ID]
		return !heard && task.UnderWay() && u.Status.Step > u.before.Status.Step
	})...)
	return u.SetStatus(u.Status)
}
