package tracking

import (
	"sort"

	"skillplan/internal/wording/dates"
	"skillplan/project"
)

// Fit has what was filled in for a task agree with its dates, once news of it has been reported: the time
// spent if it is now done, or its start if it has now begun. It returns a remark if anything changed.
func (r *Recorder) Fit(task *project.Task, before project.Progress, news News) string {
	switch {
	case task.NeedsNobody() || task.Elapsed:
	case task.Done() && !before.Finish.Given && !news.Finish.Given && !news.Spent.Given:
		return r.fitSpent(task, before)
	case task.UnderWay() && !before.Start.Given && !news.Start.Given && r.Status.Given:
		return r.fitStart(task)
	}
	return ""
}

// fitSpent cuts the time spent on a task to what its dates have room for, when its finish has just been
// chosen for it. What was recorded as put in before that stays.
func (r *Recorder) fitSpent(task *project.Task, before project.Progress) string {
	room := max(r.presence([]*project.Task{task})[0], before.Spent.Steps)
	if room == 0 || room >= task.Spent() {
		return ""
	}
	task.Progress.Spent = spent(task, room, task.Hours)
	return r.spentMatches(task)
}

func (r *Recorder) spentMatches(task *project.Task) string {
	return task.Title() + " now has " + r.worked(task) + " spent, to match its dates."
}

// fitStart moves back the start that has just been chosen for a task under way, until the time
// spent fits before the status date.
func (r *Recorder) fitStart(task *project.Task) string {
	past, speaker := &task.Progress, dates.Of(r.Project)
	diary := r.Timing().Diary(task, placesOf(r.ResourceIndex(), past.By)...)
	tooLate := func(start int) bool { return diary.Present(start, r.Status.Step) < task.Spent() }
	switch {
	case !tooLate(past.Start.Step):
		return ""
	case tooLate(0):
		past.Start = r.MomentAt(0, false)
		return task.Title() + " is taken to have begun with the project, which still leaves no room for " + r.worked(task) + " spent. Correct its Spent or the status date."
	}
	past.Start = r.MomentAt(sort.Search(past.Start.Step, tooLate)-1, false)
	return task.Title() + " is taken to have begun " + speaker.At(past.Start.Step, false) + ", going by the " + r.worked(task) + " spent. If it was another day, type that as its actual start."
}

// SpentBy is the first status date that leaves a task under way room for the time spent on it.
func (r *Recorder) SpentBy(task *project.Task) int {
	start := task.Progress.Start.Step
	if end := r.Timing().Diary(task, placesOf(r.ResourceIndex(), task.Progress.By)...).Finish(start, task.Spent()); end < project.Forever {
		return end
	}
	return start
}
