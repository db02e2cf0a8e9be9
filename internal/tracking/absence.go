package tracking

import (
	"slices"
	"sort"

	"skillplan/project"
)

// SetAway replaces a resource's periods away, and has the work that is recorded for those days follow.
func (r *Recorder) SetAway(who *project.Resource, away []project.Period) {
	var worked []*project.Task
	for i := range r.Tasks {
		if task := &r.Tasks[i]; task.Progress.Start.Given && !task.Elapsed && slices.Contains(task.Progress.By, who.ID) {
			worked = append(worked, task)
		}
	}
	if worked == nil {
		who.Away = away
		return
	}
	before := r.presence(worked)
	who.Away = away
	r.Redate()
	for i, now := range r.presence(worked) {
		switch task, lost := worked[i], before[i]-now; {
		case lost == 0:
		case task.UnderWay() && task.Spent() == lost && now == 0 && r.followsEstimate(task):
			r.MarkNotStarted(task)
			r.Notice("%s is now not started, as %s was away for all of the time spent on it.", task.Title(), who.Title())
		case task.UnderWay() && task.Spent() == before[i] && r.unspend(task, lost):
			r.Notice("%s now has %s, to match when %s was away.", task.Title(), r.standing(task), who.Title())
		case lost < 0:
		case task.Done():
			r.Notice("The absence falls within %s, which is done. Correct its Spent or its actual finish if need be.", task.Title())
		default:
			r.Notice("The absence falls within %s, whose figures don't go by its dates. Correct its Spent and Remaining if need be.", task.Title())
		}
	}
}

// presence is the time that each task's crew was there, from its real start to its finish or the status date.
func (r *Recorder) presence(tasks []*project.Task) (minutes []int) {
	timing, people := r.Timing(), r.ResourceIndex()
	for _, task := range tasks {
		past, until := &task.Progress, r.Status.Step
		if task.Done() {
			until = past.Finish.Step
		}
		minutes = append(minutes, timing.Diary(task, placesOf(people, past.By)...).Present(past.Start.Step, max(until, past.Start.Step)))
	}
	return minutes
}

// followsEstimate reports whether what is spent and what remains add up to the task's hours at its
// crew's pace. If not, somebody has said what remains, which must not be forgotten.
func (r *Recorder) followsEstimate(task *project.Task) bool {
	crew := crewOf(r.Project, task)
	over := task.Spent() + r.LengthFor(task, crew, task.Remaining()) - r.LengthFor(task, crew, task.Hours)
	return max(over, -over) < paceRounding
}

// unspend moves time from what is spent to what remains, at the crew's pace, or back if it is
// negative. It does nothing, and reports so, if nothing would remain.
func (r *Recorder) unspend(task *project.Task, minutes int) bool {
	crew := crewOf(r.Project, task)
	const fastest = 1000 // times the usual pace
	past, length := task.Progress, r.LengthFor(task, crew, task.Remaining())+minutes
	if length <= 0 {
		return false
	}
	past.Remaining = max(sort.Search(fastest*length, func(work int) bool { return r.LengthFor(task, crew, work+1) > length }), 1)
	past.Spent = spent(task, task.Spent()-minutes, max(task.Hours-past.Remaining, 0))
	r.record(task, past)
	return true
}
