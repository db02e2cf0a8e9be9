package table

import (
	"cmp"
	"maps"
	"slices"
	"time"

	"skillplan/internal/wording/notation"
	"skillplan/project"
)

const oneDay = 24 * time.Hour

// inferCalendar takes from the tasks' dates what the table does not say of its calendar.
func (r *reader) inferCalendar() {
	r.startClock()
	if r.own || r.err != nil {
		return
	}
	var dated []*row
	for _, row := range r.rows {
		if !row.start.Date.IsZero() && !row.finish.Date.IsZero() && !row.finish.Date.Before(row.start.Date) {
			dated = append(dated, row)
		}
	}
	r.inferExclusive(dated)
	r.inferSubtracted(dated)
	if r.terms == nil && r.Base == nil {
		r.inferHours(dated)
		r.inferWeekends(dated)
		r.startClock()
	}
	r.inferUnit(dated)
}

func (r *reader) startClock() {
	r.clock = (&project.Project{Step: 1, Start: time.Date(1000, 1, 1, 0, 0, 0, 0, time.UTC), Calendar: r.p.Calendar}).Clock()
	if r.clock == nil {
		r.refuse(cmp.Or(r.terms, r.Tasks.Sheet), 0, r.calendarFault(), "")
	}
}

func (r *reader) calendarFault() error {
	return (&project.Project{Calendar: r.p.Calendar, Tasks: []project.Task{{ID: 1}}}).Check()
}

func minuteOf(t time.Time) int { return 60*t.Hour() + t.Minute() }

func commonest(counts map[int]int) (value int) {
	for _, v := range slices.Sorted(maps.Keys(counts)) {
		if counts[v] > counts[value] {
			value = v
		}
	}
	return value
}

// inferHours gives the day the times at which most tasks start and finish, if they are eight hours and a break apart.
func (r *reader) inferHours(dated []*row) {
	const half = 4 * 60
	starts, finishes := map[int]int{}, map[int]int{}
	for _, row := range dated {
		starts[minuteOf(row.start.Date)]++
		finishes[minuteOf(row.finish.Date)]++
	}
	from, to := commonest(starts), commonest(finishes)
	shifts := []project.Shift{{From: from, To: from + half}, {From: to - half, To: to}}
	if from == 0 || to-from < 2*half || to-from > 2*half+120 || slices.Equal(shifts, r.p.Calendar.Shifts(time.Monday)) {
		return
	}
	for day := time.Monday; day <= time.Friday; day++ {
		r.p.Calendar.Week[day] = slices.Clone(shifts)
	}
	r.notes.Add(0, "working times are taken from the tasks' own", notation.FormatShifts(shifts...))
}

// inferWeekends is for plans whose durations count every day, and for tasks on days off.
func (r *reader) inferWeekends(dated []*row) {
	everyDay, weekdays, lengths := 0, 0, 0
	usual := r.p.Calendar.Shifts(time.Monday)
	for _, row := range dated {
		unit, stated := r.statedUnit("duration")
		if !stated {
			unit = notation.Day
		}
		hours, _, err := notation.Duration(r.Tasks.cell(row.Row, "duration"), unit, &r.p.Calendar)
		if err != nil || unit != notation.Day || r.subtracted {
			continue
		}
		lengths++
		first, last := row.start.Date.Truncate(oneDay), row.finish.Date.Truncate(oneDay)
		days, all, working := hours/8, float64(last.Sub(first)/oneDay+1), float64(r.clock.EndOf(last)-r.clock.HoursBefore(first))/480
		switch {
		case all == working:
		case days == working || days == working-1:
			weekdays++
		case days == all || days == all-1:
			everyDay++
		}
	}
	if everyDay > 2*weekdays && everyDay >= min(2, lengths) {
		for day := range r.p.Calendar.Week {
			r.p.Calendar.Week[day] = slices.Clone(usual)
		}
		r.notes.Add(0, "the durations count weekends, so every day of the week is a working day", "")
		return
	}
	worked := map[time.Time]bool{}
	for _, row := range dated {
		first, last := row.start.Date.Truncate(oneDay), row.finish.Date.Truncate(oneDay)
		for day := first; lengths == 0 && !r.tool.planner && !row.milestone && !day.After(last) && r.clock.EndOf(last) == r.clock.HoursBefore(first); day = day.Add(oneDay) {
			worked[day] = true
		}
	}
	for _, day := range slices.SortedFunc(maps.Keys(worked), time.Time.Compare) {
		r.p.Calendar.Days = append(r.p.Calendar.Days, project.Day{Date: day, Shifts: slices.Clone(usual)})
		r.notes.Add(0, "days off on which a whole task falls become working days", day.Format(time.DateOnly))
	}
}

// inferExclusive spots the plans in which a task starts on the date that the one before ends.
func (r *reader) inferExclusive(dated []*row) {
	touching := 0
	for i, row := range dated {
		if minuteOf(row.finish.Date) != 0 || row.start == row.finish && !row.milestone {
			return
		} else if i > 0 && row.start == dated[i-1].finish {
			touching++
		}
	}
	if r.exclusive = touching >= 2 && 2*touching >= len(dated) && !r.Tasks.has("duration"); r.exclusive {
		r.notes.Add(0, "tasks start on the dates that others end, so a finish is taken as the morning of its day", "")
	}
}

// inferSubtracted spots durations that are a finish less a start, where that would make
// milestones of several one-day tasks, in a plan whose tasks start on the day after others end.
func (r *reader) inferSubtracted(dated []*row) {
	if unit, stated := r.statedUnit("duration"); r.tool.source != "" || r.Unit != nil || r.Base != nil || stated && unit != notation.Day {
		return
	}
	short, none, following := 0, 0, 0
	for i, row := range dated {
		if days, err := notation.Whole(r.Tasks.cell(row.Row, "duration"), ""); err == nil && row.start.Date.AddDate(0, 0, days).Equal(row.finish.Date) {
			if short++; days == 0 && !row.milestone {
				none++
			}
		}
		if i > 0 && row.start.Date.Equal(dated[i-1].finish.Date.Add(oneDay)) {
			following++
		}
	}
	if r.subtracted = 10*short >= 9*len(dated) && none >= 2 && 3*following >= len(dated); r.subtracted {
		r.notes.Add(0, "the durations are each finish less its start, which leaves out a day, so the dates count in their place", "")
	}
}

// between is the working time from a start to a finish. It is negative if they are the wrong way round.
func (r *reader) between(start, finish project.Moment) (minutes int, known bool) {
	switch {
	case !start.Given || !finish.Given || start.Date.IsZero() != finish.Date.IsZero():
		return 0, false
	case start.Date.IsZero():
		return finish.Step - start.Step, true
	case finish.Date.Before(start.Date.Truncate(oneDay)):
		return -1, true
	case r.exclusive:
		return r.clock.HoursBefore(finish.Date) - r.clock.HoursBefore(start.Date), true
	}
	return r.clock.EndOf(finish.Date) - r.clock.HoursBefore(start.Date), true
}

// before is the start of work that ends at the finish.
func (r *reader) before(finish project.Moment, minutes int) project.Moment {
	if finish.Date.IsZero() {
		return project.At(max(finish.Step-minutes, 0))
	} else if minutes == 0 {
		return finish
	}
	return r.startAt(r.clock.EndOf(finish.Date) - minutes)
}

// startAt is a mere date if the minute is its day's first.
func (r *reader) startAt(minute int) project.Moment {
	date := r.clock.Start(minute)
	if day := date.Truncate(oneDay); r.clock.HoursBefore(day) == minute {
		date = day
	}
	return project.On(date)
}

// after is the finish of work that begins at the start.
func (r *reader) after(start project.Moment, minutes int) project.Moment {
	if start.Date.IsZero() {
		return project.At(start.Step + minutes)
	} else if minutes == 0 {
		return start
	}
	end := r.clock.HoursBefore(start.Date) + minutes
	date := r.clock.Finish(end)
	if day := date.Add(-time.Minute).Truncate(oneDay); r.clock.EndOf(day) == end {
		date = day
	}
	return project.On(date)
}
