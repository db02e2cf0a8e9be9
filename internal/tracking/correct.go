package tracking

import (
	"slices"

	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// KeepSpent keeps the time that was put in when more turns out to remain, so that a slip has its cost. A figure
// that was only implied is cut to the time that its crew has been there. It returns a remark if the task had been done,
// or a percentage has changed its length.
func (r *Recorder) KeepSpent(task, before *project.Task, news News) string {
	switch {
	case !task.UnderWay() || !before.Progress.Start.Given || news.Spent.Given || task.NeedsNobody():
		return ""
	case !news.GoesByPercent():
		r.keepSpent(task, before)
	case !before.Done() && !r.followsEstimate(task):
		return task.Title() + " now has " + r.standing(task) + "."
	}
	if !before.Done() {
		return ""
	}
	return task.Title() + " is under way again, with " + r.standing(task) + "."
}

func (r *Recorder) keepSpent(task, before *project.Task) {
	kept := before.Spent()
	if !before.Progress.Spent.Given {
		kept = max(min(kept, r.presence([]*project.Task{task})[0]), task.Spent())
	}
	if kept != task.Spent() {
		task.Progress.Spent = project.Amount{Given: true, Steps: kept}
	}
}

func (r *Recorder) standing(task *project.Task) string {
	return r.worked(task) + " spent and " + dates.Of(r.Project).Length(task.Remaining()) + " remaining"
}

func (r *Recorder) worked(task *project.Task) string {
	return dates.Of(r.Project).Length(Worked(r.Project, task))
}

// FollowDates has the time spent on a task follow the dates that news has just corrected, if it went by the
// earlier ones: those recorded before, or else those planned. It returns a remark if it did.
func (r *Recorder) FollowDates(task *project.Task, before project.Progress, news News) string {
	from, to, known := r.earlierDates(task, before, news)
	if !known || news.Spent.Given || news.GoesByPercent() || task.NeedsNobody() {
		return ""
	}
	past, was, day := &task.Progress, task.Spent(), max(notation.DayMinutes(&r.Calendar), 1)
	diary, until := r.Timing().Diary(task, placesOf(r.ResourceIndex(), past.By)...), r.Status.Step
	if task.Done() {
		until = past.Finish.Step
	}
	// An absence may have been recorded since.
	if near := func(span int) bool { return max(span-was, was-span) < day }; !near(diary.Present(from, to)) && !near(to-from) {
		return ""
	}
	more := diary.Present(past.Start.Step, until) - was
	if more > 0 && (wholeDay(news.Start) || wholeDay(news.Finish)) { // which says only how long it took at most
		more -= more % day
	}
	if more == 0 || was+more <= 0 {
		return ""
	}
	past.Spent = spent(task, was+more, max(task.Hours-task.Remaining(), 0))
	return r.spentMatches(task)
}

func (r *Recorder) earlierDates(task *project.Task, before project.Progress, news News) (from, to int, known bool) {
	planned := r.Planned(task.ID)
	switch {
	case !news.Start.Given && !news.Finish.Given:
	case before.Finish.Given:
		return before.Start.Step, before.Finish.Step, task.Done()
	case before.Start.Given && !task.Done():
		return before.Start.Step, r.Status.Step, !news.Remaining.Given
	case before.Start.Given && planned != nil:
		return before.Start.Step, planned.Finish, true
	case planned != nil && task.Done() && !news.Start.Given:
		return planned.Start, planned.Finish, task.Progress.Start.Step == planned.Start
	}
	return 0, 0, false
}

func wholeDay(m project.Moment) bool { return !m.Date.IsZero() && m.Date.Hour()+m.Date.Minute() == 0 }

// OutOfOrder remarks on a task that began before the end of one that it waits for, where either is the given one.
func (r *Recorder) OutOfOrder(task *project.Task) string {
	for i := range r.Tasks {
		for _, pair := range [][2]*project.Task{{task, &r.Tasks[i]}, {&r.Tasks[i], task}} {
			first, next := pair[0], pair[1]
			waits := func(l project.Link) bool { return l.Task == first.ID && l.Type == project.FinishToStart && l.Lag >= 0 }
			if first.Done() && next.Progress.Start.Given && slices.ContainsFunc(next.After, waits) && dayBefore(next.Progress.Start, first.Progress.Finish) {
				return next.Title() + " is recorded as starting before " + first.Title() + " ended."
			}
		}
	}
	return ""
}

// dayBefore allows for one task ending and the next starting on a day that is given without times.
func dayBefore(start, finish project.Moment) bool {
	return start.Step < finish.Step && (start.Date.IsZero() || start.Date.YearDay() != finish.Date.YearDay() || start.Date.Year() != finish.Date.Year())
}

// Doubled remarks on another task on which one of a task's crew has spent time too, if their days cannot hold both.
func (r *Recorder) Doubled(task *project.Task) string {
	until := func(t *project.Task) int {
		if t.Done() {
			return t.Progress.Finish.Step
		}
		return r.Status.Step
	}
	wholly := func(t *project.Task, id int) bool {
		seat := slices.Index(t.Progress.By, id)
		need := t.NeedOfPlace(seat)
		return seat >= 0 && need >= 0 && t.Progress.Start.Given && t.AllNeeds()[need].Share() == project.Whole
	}
	timing := r.Timing()
	for _, place := range placesOf(r.ResourceIndex(), task.Progress.By) {
		who := &r.Resources[place]
		if who.Capacity() > project.Whole || !wholly(task, who.ID) {
			continue
		}
		for i := range r.Tasks {
			other := &r.Tasks[i]
			starts := [2]int{task.Progress.Start.Step, other.Progress.Start.Step}
			if other.ID == task.ID || !wholly(other, who.ID) || starts[0] >= until(other) || starts[1] >= until(task) {
				continue
			}
			if task.Spent()+other.Spent() > timing.Diary(nil, place).Present(min(starts[0], starts[1]), max(until(task), until(other))) {
				return who.Title() + " is on " + other.Title() + " then too, so some time counts twice: correct its actual start or its Spent."
			}
		}
	}
	return ""
}
