package mspdi

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"

	"skillplan/project"
)

func (w *writer) writeCalendar() {
	c := calendar{UID: "1", Name: "Standard", IsBaseCalendar: "1", BaseCalendarUID: "-1", WeekDays: daysOf(w.p.Calendar.UsualWeek())}
	names := map[time.Time]string{}
	for _, holiday := range w.p.Calendar.Holidays {
		names[dayOf(holiday).UTC()] = "Holiday"
	}
	for _, day := range w.p.Calendar.Days {
		names[dayOf(day.Date).UTC()] = "Special day"
	}
	for _, day := range slices.SortedFunc(maps.Keys(names), time.Time.Compare) {
		c.except(day, day, names[day], w.shiftsOn(day))
	}
	w.Calendars = append(w.Calendars, c)
}

func daysOf(week project.Week) *weekDays {
	days := &weekDays{}
	for day, shifts := range week {
		working, times := timesOf(shifts)
		days.WeekDay = append(days.WeekDay, weekDay{DayType: strconv.Itoa(day + 1), DayWorking: working, WorkingTimes: times})
	}
	return days
}

func timesOf(shifts []project.Shift) (working string, times *workingTimes) {
	if len(shifts) == 0 {
		return "0", nil
	}
	times = &workingTimes{}
	for _, shift := range shifts {
		times.WorkingTime = append(times.WorkingTime, workingTime{timeOfDay(shift.From), timeOfDay(shift.To)})
	}
	return "1", times
}

func (c *calendar) except(first, last time.Time, name string, shifts []project.Shift) {
	if c.Exceptions == nil {
		c.Exceptions = &exceptions{}
	}
	e := exception{
		EnteredByOccurrences: "0", Occurrences: "1", Name: name, Type: "1",
		TimePeriod: timePeriod{first.Format(timeLayout), last.Add(24*time.Hour - time.Minute).Format(timeLayout)},
	}
	e.DayWorking, e.WorkingTimes = timesOf(shifts)
	c.Exceptions.Exception = append(c.Exceptions.Exception, e)
}

// writeOwnCalendar gives the person a calendar, and returns its UID. The days at the two
// ends of an absence keep the working times that it leaves.
func (w *writer) writeOwnCalendar(person *project.Resource, absences []project.Period) string {
	c := calendar{UID: strconv.Itoa(len(w.Calendars) + 1), Name: person.Title(), IsBaseCalendar: "0", BaseCalendarUID: "1"}
	parts := map[time.Time]*special{}
	part := func(day time.Time, note string) *special {
		if parts[day] == nil {
			if parts[day] = (&special{name: note, shifts: w.shiftsOn(day)}); !person.Week.IsZero() {
				parts[day].shifts = within(parts[day].shifts, person.Week[day.Weekday()])
			}
		}
		return parts[day]
	}
	for _, away := range absences {
		from, to := w.clock.Start(away.From), w.clock.Finish(away.To)
		w.tooLate = w.tooLate || to.Year() > 9999
		first, last := dayOf(from), dayOf(to.Add(-time.Minute))
		for _, day := range []time.Time{first, last} {
			end := part(day, away.Note)
			end.shifts = without(end.shifts, project.Shift{From: int(from.Sub(day).Minutes()), To: int(to.Sub(day).Minutes())})
		}
		if second, lastButOne := first.AddDate(0, 0, 1), last.AddDate(0, 0, -1); !second.After(lastButOne) {
			c.except(second, lastButOne, away.Note, nil)
		}
	}
	if !person.Week.IsZero() {
		c.WeekDays = daysOf(w.p.Calendar.UsualWeek().Within(person.Week))
		// In Project, a special day of the project's would win over the person's week.
		for _, day := range w.p.Calendar.Days {
			step := w.clock.HoursBefore(day.Date)
			if len(day.Shifts) > 0 && !slices.ContainsFunc(absences, func(away project.Period) bool { return away.From <= step && step < away.To }) {
				part(dayOf(day.Date), "Special day")
			}
		}
	}
	for day, left := range parts {
		c.except(day, day, left.name, left.shifts)
	}
	if c.Exceptions != nil {
		slices.SortFunc(c.Exceptions.Exception, func(a, b exception) int { return strings.Compare(a.TimePeriod.FromDate, b.TimePeriod.FromDate) })
	}
	w.Calendars = append(w.Calendars, c)
	return c.UID
}
