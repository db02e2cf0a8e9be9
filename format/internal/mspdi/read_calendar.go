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
	lineage := r.lineage(r.plan.CalendarUID)
	r.p.Start, r.p.Calendar.Week = r.firstDay(), r.week(lineage, r.defaultWeek())
	for _, c := range lineage {
		if c.WorkWeeks != nil && len(c.WorkWeeks.WorkWeek) > 0 {
			r.notes.Add(c.line, "weeks with other working times than the usual one are left out", "")
		}
		r.eachExceptionDay(c, func(e *exception, day time.Time) {
			if !isSet(e.DayWorking) {
				r.p.Calendar.Holidays = append(r.p.Calendar.Holidays, day)
			} else if !slices.Equal(r.shifts(c, e.WorkingTimes), r.p.Calendar.Shifts(day.Weekday())) {
				r.notes.Add(c.line, "days with working times of their own follow the usual week", day.Format(time.DateOnly))
			}
		})
	}
	slices.SortFunc(r.p.Calendar.Holidays, time.Time.Compare)
	r.p.Calendar.Holidays = slices.CompactFunc(r.p.Calendar.Holidays, time.Time.Equal)
	r.clock = r.p.Clock()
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
func (r *reader) defaultWeek() (week [7][]project.Shift) {
	const usualDay, usualStart = 8 * 60, 8 * 60
	start := usualStart
	if first := r.moment(0, "StartDate", r.StartDate); first.Hour() > 0 && first.Hour() < 12 {
		start = first.Hour()*60 + first.Minute()
	}
	minutes := min(max(r.whole(0, "MinutesPerDay", r.MinutesPerDay, usualDay), 60), 24*60)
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

func (r *reader) week(lineage []*calendar, week [7][]project.Shift) [7][]project.Shift {
	for _, c := range lineage {
		for _, day := range cmp.Or(c.WeekDays, &weekDays{}).WeekDay {
			weekday := r.whole(c.line, "DayType", day.DayType, 0) - 1
			if weekday < 0 || weekday > 6 {
				continue
			}
			if shifts := r.shifts(c, day.WorkingTimes); !isSet(day.DayWorking) {
				week[weekday] = nil
			} else if len(shifts) > 0 {
				week[weekday] = shifts
			} else if week[weekday] == nil {
				week[weekday] = r.defaultWeek()[time.Monday]
			}
		}
	}
	return week
}

func (r *reader) shifts(c *calendar, times *workingTimes) (shifts []project.Shift) {
	minute := func(value string) int {
		value = strings.TrimSpace(value)
		moment := r.moment(c.line, "a working time", "2000-01-01T"+strings.Replace(value, "24:00", "00:00", 1))
		return moment.Hour()*60 + moment.Minute()
	}
	for _, span := range cmp.Or(times, &workingTimes{}).WorkingTime {
		if span.FromTime == "" || span.ToTime == "" {
			continue
		}
		shift := project.Shift{From: minute(span.FromTime), To: minute(span.ToTime)}
		if shift.To == 0 || shift.To == 24*60-1 {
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
	return shifts
}

// readAbsences takes from a person's calendar the working time that its exceptions remove.
func (r *reader) readAbsences(person *project.Resource, row resource) {
	shared := r.lineage(r.plan.CalendarUID)
	own := slices.DeleteFunc(r.lineage(row.CalendarUID), func(c *calendar) bool { return slices.Contains(shared, c) })
	if week := r.week(own, r.p.Calendar.Week); !slices.EqualFunc(week[:], r.p.Calendar.Week[:], slices.Equal) {
		r.notes.Add(row.line, "a person's own working week is left out", person.Title())
	}
	for _, c := range own {
		r.eachExceptionDay(c, func(e *exception, day time.Time) {
			last := len(person.Away) - 1
			switch {
			case r.clock == nil:
			case isSet(e.DayWorking):
				person.Away = append(person.Away, r.hoursOff(day, r.shifts(c, e.WorkingTimes), e.Name)...)
			case last >= 0 && person.Away[last].Note == e.Name && person.Away[last].LastDay.AddDate(0, 0, 1).Equal(day):
				person.Away[last].LastDay = day
			default:
				person.Away = append(person.Away, project.Period{FirstDay: day, LastDay: day, Note: e.Name})
			}
		})
	}
	(&project.Project{Start: r.p.Start, Calendar: r.p.Calendar, Resources: []project.Resource{*person}}).Redate()
}

// hoursOff returns the project's working hours on a day that lie outside the shifts.
func (r *reader) hoursOff(day time.Time, shifts []project.Shift, note string) (off []project.Period) {
	if len(shifts) == 0 {
		return nil
	}
	at := func(minute int) time.Time { return day.Add(time.Duration(minute) * time.Minute) }
	from := 0
	for _, shift := range append(shifts, project.Shift{From: 24 * 60}) {
		working := slices.ContainsFunc(r.p.Calendar.Shifts(day.Weekday()), func(s project.Shift) bool { return max(s.From, from) < min(s.To, shift.From) })
		if period := (project.Period{From: r.clock.HoursBefore(at(from)), To: r.clock.FirstHourFrom(at(shift.From)), Note: note}); working && period.From < period.To {
			off = append(off, period)
		}
		from = shift.To
	}
	return off
}
