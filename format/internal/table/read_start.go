package table

import (
	"slices"
	"time"

	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// settleStart gives a project with dates a start, and every date its minute.
func (r *reader) settleStart() {
	p := r.p
	first, why := r.firstDate(), "the project starts with the first of its dates"
	if !r.givesStarts() && !r.own {
		why = "the table has no starts, so the project's is worked out from its other dates"
	}
	if first.IsZero() && r.needsDates() {
		first, why = notation.NextMonday(), "there are dates but no start date, so the project starts next Monday"
	}
	switch {
	case !r.Options.Start.IsZero() && (first.IsZero() || r.Base != nil || !r.hasStarts()):
		p.Start = r.Options.Start
	case p.Start.IsZero() && !first.IsZero():
		p.Start = first.Truncate(oneDay)
		if r.own {
			p.StartMinute = minuteOf(first)
		}
		if r.Options.Start.IsZero() {
			r.notes.Add(0, why, p.Start.Format(time.DateOnly))
		}
	}
	p.Redate()
	if r.Base == nil && !r.own {
		r.inferStatusDate()
		r.guessPast(p.Status)
	}
}

// hasStarts is true of a table whose own schedule moves with the start that the user gives.
func (r *reader) hasStarts() bool {
	return slices.ContainsFunc(r.tasks, func(row *row) bool { return !row.start.Date.IsZero() })
}

// givesStarts also counts done rows, which have given their starts up to their progress.
func (r *reader) givesStarts() bool {
	return r.hasStarts() || slices.ContainsFunc(r.tasks, func(row *row) bool {
		return r.Tasks.cell(row.Row, "start")+r.Tasks.cell(row.Row, "actual-start") != ""
	})
}

func (r *reader) firstDate() (first time.Time) {
	consider := func(m project.Moment) {
		if !m.Date.IsZero() && (first.IsZero() || m.Date.Before(first)) {
			first = m.Date
		}
	}
	for _, row := range r.tasks {
		// Our own CSV has no start date, but an hour and a date for each task.
		if r.own && row.start.Given && row.start.Date.IsZero() && !row.shown.IsZero() {
			return r.startAt(r.clock.HoursBefore(row.shown) - row.start.Step).Date
		}
	}
	givesStarts := r.givesStarts()
	var waits map[int]int
	if !givesStarts {
		waits = r.waits()
	}
	for _, row := range r.tasks {
		task := &r.p.Tasks[row.place]
		consider(row.start)
		consider(task.Progress.Start)
		if row.guessesStart {
			consider(row.created)
		}
		if !row.start.Given && !task.Done() && !r.own && !task.Due.Date.IsZero() {
			consider(r.before(task.Due, waits[task.ID]+task.Hours))
			if !givesStarts {
				consider(row.created)
			}
		}
	}
	if r.own && !first.IsZero() {
		return first.Truncate(oneDay)
	}
	return first
}

// waits is, by id, about how many working minutes must pass before each task can begin.
// It is for guessing a start, so it counts only plain links.
func (r *reader) waits() map[int]int {
	waits, ends := map[int]int{}, map[int]int{}
	working := func(minutes int, elapsed bool) int {
		if elapsed {
			return minutes * notation.DayMinutes(&r.p.Calendar) / (24 * 60)
		}
		return minutes
	}
	for _, t := range r.p.Order() {
		task := &r.p.Tasks[t]
		for _, link := range task.After {
			if link.Type == project.FinishToStart {
				waits[task.ID] = max(waits[task.ID], ends[link.Task]+working(link.Lag, link.Elapsed))
			}
		}
		ends[task.ID] = waits[task.ID] + working(task.Remaining(), task.Elapsed)
	}
	return waits
}

func (r *reader) needsDates() bool {
	p := r.p
	return !p.DeadlineDay.IsZero() || !p.Status.Date.IsZero() || slices.ContainsFunc(p.Tasks, func(t project.Task) bool {
		return !t.EarliestDay.IsZero() || !t.Due.Date.IsZero() || t.Elapsed || slices.ContainsFunc(t.After, func(l project.Link) bool { return l.Elapsed })
	}) || slices.ContainsFunc(p.Resources, func(person project.Resource) bool {
		return !person.Week.IsZero() || slices.ContainsFunc(person.Away, func(away project.Period) bool { return !away.FirstDay.IsZero() || !away.LastDay.IsZero() })
	})
}

// inferStatusDate puts it after the last thing that is known to have happened. Where the
// table has only planned dates, it does so only if that moves none of them.
func (r *reader) inferStatusDate() {
	p, clock := r.p, r.p.Clock()
	if p.Status.Given || clock == nil {
		return
	}
	last, firstOpen := 0, project.Forever
	for _, row := range r.tasks {
		switch task := &p.Tasks[row.place]; {
		case task.Done():
			last = max(last, task.Progress.Finish.Step)
		case row.guessesStart:
		case task.UnderWay():
			last, firstOpen = max(last, task.Progress.Start.Step), min(firstOpen, task.Progress.Start.Step+task.Spent())
		case !row.start.Date.IsZero():
			firstOpen = min(firstOpen, clock.HoursBefore(row.start.Date))
		}
	}
	if !r.lastNews.IsZero() {
		last = clock.EndOf(r.lastNews.Truncate(oneDay))
	} else if last > firstOpen {
		last = 0
	}
	why := "follows the last progress"
	if changed := r.lastChange(); !changed.IsZero() && clock.HoursBefore(changed) > last {
		last, why = clock.HoursBefore(changed), "is the day of the last change"
	}
	if last <= 0 {
		return
	}
	p.Status = r.startAt(r.clock.HoursBefore(p.Start) + last)
	p.Redate()
	if r.guessedStatus = true; !r.Settling.Status.IsZero() {
		return // the user's date takes its place, once the past is worked out
	}
	r.notes.Add(0, "the status date, before which nothing more can start, "+why, notation.FormatDate(p.Status.Date))
	for _, row := range r.tasks {
		task := &p.Tasks[row.place]
		if !task.Progress.Start.Given && !row.start.Date.IsZero() && clock.HoursBefore(row.start.Date) < p.Status.Step {
			row.start, row.missed = project.Moment{}, row.start
			r.notes.Add(row.Line, "tasks that should have started by the status date are planned after it", task.Title())
		}
	}
}

// lastChange is the day on which a table that records progress was last worked on, if it says so.
func (r *reader) lastChange() (last time.Time) {
	if !slices.ContainsFunc(r.p.Tasks, func(t project.Task) bool { return t.Progress.Start.Given }) {
		return last
	}
	for _, row := range r.rows {
		if changed, _ := r.moment(r.Tasks.cell(row.Row, "updated"), "updated", false); changed.Date.After(last) {
			last = changed.Date
		}
	}
	return last.Truncate(oneDay)
}

// guessPast dates the work of which the table tells only how long it took.
func (r *reader) guessPast(status project.Moment) {
	p := r.p
	if p.Clock() == nil {
		return
	}
	for _, row := range r.tasks {
		progress := &p.Tasks[row.place].Progress
		if length := min(progress.Spent.Steps, status.Step); row.guessesFinish && length > 0 {
			progress.Finish = r.after(r.startAt(r.clock.HoursBefore(p.Start)), length)
		}
	}
	p.Redate()
	r.guessStarts(status)
}

// guessPastAgain goes by the user's status date, where that is later than the table's.
func (r *reader) guessPastAgain() {
	if r.LastNews.IsZero() || r.Settling.Status.IsZero() {
		return
	}
	if now := r.p.Clock().HoursBefore(r.Settling.Status); now > r.p.Status.Step {
		r.guessPast(project.At(now))
	}
}

// guessStarts works back from the status date, but not past a task's creation or the end of what it waited for.
func (r *reader) guessStarts(status project.Moment) {
	p, clock, places := r.p, r.p.Clock(), r.p.TaskIndex()
	for _, row := range r.tasks {
		if !row.guessesStart {
			continue
		}
		task := &p.Tasks[row.place]
		start := max(status.Step-task.Spent(), 0)
		if !row.created.Date.IsZero() {
			start = max(start, clock.HoursBefore(row.created.Date))
		}
		for _, link := range task.After {
			if place, known := places[link.Task]; known && link.Type == project.FinishToStart && p.Tasks[place].Done() {
				start = max(start, p.Tasks[place].Progress.Finish.Step)
			}
		}
		if status.Given {
			start = min(start, status.Step)
		}
		if start > 0 {
			task.Progress.Start = r.startAt(r.clock.HoursBefore(p.Start) + start)
		}
	}
	p.Redate()
}
