package mspdi

import (
	"cmp"
	"time"
)

// The days that a file's exceptions may span in all.
const mostExceptionDays = 5_000_000

// eachExceptionDay visits the days, from the project's start on, to which one of the
// calendar's exceptions applies.
func (r *reader) eachExceptionDay(c *calendar, visit func(*exception, time.Time)) {
	all := cmp.Or(c.Exceptions, &exceptions{}).Exception
	// Project writes each exception in the older form too.
	if len(all) == 0 {
		for _, day := range cmp.Or(c.WeekDays, &weekDays{}).WeekDay {
			if day.TimePeriod != nil {
				all = append(all, exception{TimePeriod: *day.TimePeriod, DayWorking: day.DayWorking, WorkingTimes: day.WorkingTimes})
			}
		}
	}
	for i := range all {
		e := &all[i]
		first, last := dayOf(r.moment(c.line, "FromDate", e.TimePeriod.FromDate)), r.moment(c.line, "ToDate", e.TimePeriod.ToDate)
		if first.IsZero() {
			continue
		}
		recurs := r.recurrence(c.line, e, first)
		for day := first; day.Before(last) || day.Equal(last) || day.Equal(first); day = day.Add(24 * time.Hour) {
			if r.daysLeft--; r.daysLeft < 0 {
				r.fail(c.line, "the calendars' exceptions span more than %d days", mostExceptionDays)
				return
			}
			if !day.Before(r.p.Start) && recurs(day) {
				visit(e, day)
			}
		}
	}
}

// recurrence returns which days of its period an exception applies to.
func (r *reader) recurrence(line int, e *exception, first time.Time) func(time.Time) bool {
	const yearlyByDay, yearlyByPosition, monthlyByDay, monthlyByPosition, weekly = 2, 3, 4, 5, 6
	value := func(element, text string) int { return r.whole(line, "an exception's "+element, text, 0) }
	kind, every, weekdays := value("Type", e.Type), max(value("Period", e.Period), 1), value("DaysOfWeek", e.DaysOfWeek)
	month, monthDay := time.Month(value("Month", e.Month)+1), value("MonthDay", e.MonthDay)
	item, position := value("MonthItem", e.MonthItem), value("MonthPosition", e.MonthPosition)
	return func(day time.Time) bool {
		days := int((day.Unix() - first.Unix()) / (24 * 60 * 60))
		inMonth := (12*(day.Year()-first.Year())+int(day.Month()-first.Month()))%every == 0
		switch kind {
		case yearlyByDay:
			return day.Month() == month && day.Day() == monthDay
		case yearlyByPosition:
			return day.Month() == month && atPosition(day, item, position)
		case monthlyByDay:
			return inMonth && day.Day() == monthDay
		case monthlyByPosition:
			return inMonth && atPosition(day, item, position)
		case weekly:
			return (days+int(first.Weekday()))/7%every == 0 && weekdays>>day.Weekday()&1 == 1
		}
		return days%every == 0
	}
}

// atPosition reports whether the day is, say, the second Tuesday of its month.
// Items are any day, a weekday, a weekend day, then Sunday to Saturday.
func atPosition(day time.Time, item, position int) bool {
	const lastPosition = 4
	counts := func(day time.Time) bool {
		weekend := day.Weekday() == time.Saturday || day.Weekday() == time.Sunday
		return item == 0 || item == 1 && !weekend || item == 2 && weekend || item == 3+int(day.Weekday())
	}
	step, passed := -1, 0
	if position == lastPosition {
		step, position = 1, 0
	}
	if !counts(day) {
		return false
	}
	for other := day.AddDate(0, 0, step); other.Month() == day.Month(); other = other.AddDate(0, 0, step) {
		if counts(other) {
			passed++
		}
	}
	return passed == position
}
