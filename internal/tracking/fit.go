package tracking

import (
	"sort"

	"skillplan/internal/wording/dates"
	"skillplan/project"
)

// FitSpent cuts the time spent on a task to what its dates have room for, when its finish has just been
// chosen for it. What was recorded as put in before that stays. It returns a remark if it did.
func (r *Recorder) FitSpent(task *project.Task, before project.Progress) string {
	if task.NeedsNobody() || task.Elapsed {
		return ""
	}
	room := max(r.presence([]*project.Task{task})[0], before.Spent.Steps)
	if room == 0 || room >= task.Spent() {
		return ""
	}
	task.Progress.Spent = spent(task, room, task.Hours)
	return r.spentMatches(room)
}

func (r *Recorder) spentMatches(minutes int) string {
	return "Spent is now " + dates.Of(r.Project).Length(minutes) + ", to match the dates."
}

// FitStart moves back the start that has just been chosen for a task under way, until the time
// spent fits before the status date. It returns a remark if that time did not fit.
func (r *Recorder) FitStart(task *project.Task) string {
	if task.NeedsNobody() || task.Elapsed || !r.Status.Given {
		return ""
	}
	past, speaker := &task.Progress, dates.Of(r.Project)
	diary := r.Timing().Diary(task, placesOf(r.ResourceIndex(), past.By)...)
	tooLate := func(start int) bool { return diary.Present(start, r.Status.Step) < task.Spent() }
	switch {
	case !tooLate(past.Start.Step):
		return ""
	case tooLate(0):
		past.Start = r.MomentAt(0, false)
		return task.Title() + " is taken to have begun with the project, which still leaves no room for " + speaker.Length(task.Spent()) + " spent. Correct its Spent or the status date."
	}
	past.Start = r.MomentAt(sort.Search(past.Start.Step, tooLate)-1, false)
	return task.Title() + " is taken to have begun " + speaker.At(past.Start.Step, false) + ", going by the " + speaker.Length(task.Spent()) + " spent. If it was another day, type that as its actual start."
}
