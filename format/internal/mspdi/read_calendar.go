package mspdi

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"skillplan/project"
)

func (r *reader) readCalendar() {
	r.calendars = map[string]*calendar{}
	for i := range r.Calendars {
		r.calendars[strings.TrimSpace(r.Calendars[i].UID)] = &r.Calendars[i]
	}
	if r.calendars[strings.TrimSpace(r.plan.CalendarUID)] == nil && len(r.Calendars) > 0 {
		r.plan.CalendarUID = r.Calendars[0].UID
	}
	first, c := r.firstMoment(), &r.p.Calendar
	r.shared = r.lineage(r.plan.CalendarUID)
	r.p.Start, c.Week = dayOf(first), r.week(r.shared, r.defaultWeek())
	for date, day := range r.specialDays(r.shared) {
		usual := c.Shifts(date.Weekday())
		if day.usual {
			day.shifts = r.fullDay(usual)
		}
		switch {
		case day.shifts == nil && (usual != nil || !day.weekly):
			c.Holidays = append(c.Holidays, date)
		case !slices.Equal(day.shifts, usual):
			c.Days = append(c.Days, project.Day{Date: date, Shifts: day.shifts})
		}
	}
	if r.clock = r.p.Clock(); r.clock == nil {
		r.Fail(0, "the plan starts on %s, which is too early", first.Format(time.DateOnly))
	} else if r.clock.HoursBefore(first) > 0 {
		r.p.StartMinute = minuteOf(first)
		r.clock = r.p.Clock()
	}
}

// fullDay is for a day that is to be worked, and gives no times.
func (r *reader) fullDay(usual []project.Shift) []project.Shift {
	for day := time.Monday; usual == nil && day <= time.Saturday; day++ {
		usual = r.p.Calendar.Shifts(day)
	}
	return slices.Clone(usual)
}

// lineage lists a calendar after those that it is based on.
func (r *reader) lineage(uid string) (calendars []*calendar) {
	const longest = 8
	for c := r.calendars[strings.TrimSpace(uid)]; c != nil && !slices.Contains(calendars, c) && len(calendars) < longest; {
		calendars, c = slices.Insert(calendars, 0, c), r.calendars[strings.TrimSpace(c.BaseCalendarUID)]
	}
	return calendars
}

// defaultWeek is for the days that no calendar speaks of.
func (r *reader) defaultWeek() (week project.Week) {
	const usualDay, usualStart = 8 * 60, 8 * 60
	start := usualStart
	if first := r.Moment(0, "StartDate", r.StartDate); first.Hour() > 0 && first.Hour() < 12 {
		start = first.Hour()*60 + first.Minute()
	}
	minutes := min(max(r.Whole(0, "MinutesPerDay", r.MinutesPerDay, usualDay), 60), 24*60)
	day := []project.Shift{{From: start, To: start + 4*60}, {From: start + 5*60, To: start + 60 + minutes}}
	if minutes <= 4*60 || start+60+minutes > 24*60 {
		start = min(start, 24*60-minutes)
		day = []project.Shift{{From: start, To: start + minutes}}
	}
	for weekday := time.Monday; weekday <= time.Friday; weekday++ {
		week[weekday] = slices.Clone(day)
	}
	return week
}

func (r *reader) week(lineage []*calendar, week project.Week) project.Week {
	for _, c := range lineage {
		if c.week == nil {
			c.week = r.weekdays(c, cmp.Or(c.WeekDays, &weekDays{}).WeekDay)
		}
		for weekday, day := range c.week {
			if !day.usual {
				week[weekday] = day.shifts
			} else if week[weekday] == nil {
				week[weekday] = r.defaultWeek()[time.Monday]
			}
		}
	}
	return week
}

// weekdays has the days of the week that are listed.
func (r *reader) weekdays(c *calendar, days []weekDay) map[time.Weekday]special {
	week := map[time.Weekday]special{}
	for _, day := range days {
		if weekday := r.Whole(c.line, "DayType", day.DayType, 0) - 1; weekday >= 0 && weekday <= 6 {
			week[time.Weekday(weekday)] = r.specialOf(c, day.DayWorking, day.WorkingTimes)
		}
	}
	return week
}

func (r *reader) specialOf(c *calendar, working string, times *workingTimes) special {
	if !isSet(working) {
		return special{}
	}
	shifts := r.shifts(c, times)
	return special{shifts: shifts, usual: shifts == nil}
}

func (r *reader) shifts(c *calendar, times *workingTimes) (shifts []project.Shift) {
	minute := func(value string) int {
		value = strings.TrimSpace(value)
		moment := r.Moment(c.line, "a working time", "2000-01-01T"+strings.Replace(value, "24:00", "00:00", 1))
		return minuteOf(moment)
	}
	for _, span := range cmp.Or(times, &workingTimes{}).WorkingTime {
		if r.daysLeft--; span.FromTime == "" || span.ToTime == "" {
			continue
		}
		shift := project.Shift{From: minute(span.FromTime), To: minute(span.ToTime)}
		if shift.To == 0 || shift.To == 24*60-1 && !r.own {
			shift.To = 24 * 60
		}
		if shift.To < shift.From { // a night shift: its two parts count on the same day
			shifts, shift.To = append(shifts, project.Shift{To: shift.To}), 24*60
		}
		if shift.To > shift.From {
			shifts = append(shifts, shift)
		}
	}
	slices.SortFunc(shifts, func(a, b project.Shift) int { return a.From - b.From })
	merged := shifts[:0]
	for _, shift := range shifts {
		if last := len(merged) - 1; last >= 0 && shift.From < merged[last].To {
			merged[last].To = max(merged[last].To, shift.To)
		} else {
			merged = append(merged, shift)
		}
	}
	return merged
}
