package tracking

import "skillplan/project"

// Reestimate brings the progress of a task in step with its new duration. The model would count
// the difference as time spent, but a new estimate changes what remains. It returns a remark if
// the task has begun.
func (r *Recorder) Reestimate(task, before *project.Task) string {
	switch {
	case task.Hours == before.Hours || !task.Progress.Start.Given:
		return ""
	case task.Done():
		return r.fitToDates(task, before)
	}
	past, exact := task.Progress, float64(task.Hours)-WorkDone(r.Project, before)
	if exact >= 1 {
		past.Remaining = nearly(exact)
	}
	past.Spent = spent(task, before.Spent(), max(task.Hours-past.Remaining, 0))
	r.record(task, past)
	if exact < 1 {
		return task.Title() + " has taken that long already, so it still has " + r.standing(task) + "."
	}
	return task.Title() + " now has " + r.standing(task) + "."
}

// fitToDates lets the time spent on a finished task follow its duration only as far as its dates have room.
func (r *Recorder) fitToDates(task, before *project.Task) string {
	if task.NeedsNobody() {
		return ""
	}
	if room := max(r.presence([]*project.Task{task})[0], before.Spent()); task.Spent() > room {
		task.Progress.Spent = spent(task, room, task.Hours)
	}
	if task.Spent() != before.Spent() && task.Spent() == task.Hours {
		return ""
	}
	return task.Title() + " is done, and has " + r.worked(task) + " spent. Its dates and its Spent are on the Progress page."
}
