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
	c := calendar{UID: "1", Name: "Standard", IsBaseCalendar: "1", BaseCalendarUID: "-1", WeekDays: &weekDays{}}
	for day := range time.Weekday(7) {
		working, times := timesOf(w.p.Calendar.Shifts(day))
		c.WeekDays.WeekDay = append(c.WeekDays.WeekDay, weekDay{DayType: strconv.Itoa(int(day) + 1), DayWorking: working, WorkingTimes: times})
	}
	holidays := slices.SortedFunc(slices.Values(w.p.Calendar.Holidays), time.Time.Compare)
	for _, day := range slices.CompactFunc(holidays, time.Time.Equal) {
		c.except(day, day, "Holiday", nil)
	}
	w.Calendars = append(w.Calendars, c)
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

// writeAbsences gives the person a calendar, and returns its UID. The days at the two
// ends of an absence keep the working times that it leaves.
func (w *writer) writeAbsences(person *project.Resource) string {
	c := calendar{UID: strconv.Itoa(len(w.Calendars) + 1), Name: person.Title(), IsBaseCalendar: "0", BaseCalendarUID: "1"}
	type partDay struct {
		note   string
		shifts []project.Shift
	}
	ends := map[time.Time]*partDay{}
	for _, away := range person.Absences() {
		from, to := w.clock.Start(away.From), w.clock.Finish(away.To)
		first, last := dayOf(from), dayOf(to.Add(-time.Minute))
		for _, day := range []time.Time{first, last} {
			if ends[day] == nil {
				ends[day] = &partDay{away.Note, w.p.Calendar.Shifts(day.Weekday())}
			}
			ends[day].shifts = without(ends[day].shifts, int(from.Sub(day).Minutes()), int(to.Sub(day).Minutes()))
		}
		if second, lastButOne := first.AddDate(0, 0, 1), last.AddDate(0, 0, -1); !second.After(lastButOne) {
			c.except(second, lastButOne, away.Note, nil)
		}
	}
	for _, day := range slices.SortedFunc(maps.Keys(ends), time.Time.Compare) {
		c.except(day, day, ends[day].note, ends[day].shifts)
	}
	if c.Exceptions != nil {
		slices.SortFunc(c.Exceptions.Exception, func(a, b exception) int { return strings.Compare(a.TimePeriod.FromDate, b.TimePeriod.FromDate) })
	}
	w.Calendars = append(w.Calendars, c)
	return c.UID
}

func without(shifts []project.Shift, from, to int) (left []project.Shift) {
	for _, shift := range shifts {
		for _, part := range []project.Shift{{From: shift.From, To: min(shift.To, from)}, {From: max(shift.From, to), To: shift.To}} {
			if part.From < part.To {
				left = append(left, part)
			}
		}
	}
	return left
}
