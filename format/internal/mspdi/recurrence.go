package mspdi

import "time"

// recurrence returns which days of its period an exception applies to.
func (r *reader) recurrence(line int, e *exception, first time.Time) func(time.Time) bool {
	const yearlyByDay, yearlyByPosition, monthlyByDay, monthlyByPosition, weekly = 2, 3, 4, 5, 6
	value := func(element, text string) int { return r.Whole(line, "an exception's "+element, text, 0) }
	kind, every, weekdays := value("Type", e.Type), max(value("Period", e.Period), 1), value("DaysOfWeek", e.DaysOfWeek)
	month, monthDay := time.Month(value("Month", e.Month)+1), value("MonthDay", e.MonthDay)
	item, position := value("MonthItem", e.MonthItem), value("MonthPosition", e.MonthPosition)
	return func(day time.Time) bool {
		days := int((day.Unix() - first.Unix()) / (24 * 60 * 60))
		inMonth := (12*(day.Year()-first.Year())+int(day.Month()-first.Month()))%every == 0
		switch kind {
		case yearlyByDay:
			return day.Month() == month && onDay(day, monthDay)
		case yearlyByPosition:
			return day.Month() == month && atPosition(day, item, position)
		case monthlyByDay:
			return inMonth && onDay(day, monthDay)
		case monthlyByPosition:
			return inMonth && atPosition(day, item, position)
		case weekly:
			return (days+int(first.Weekday()))/7%every == 0 && weekdays>>day.Weekday()&1 == 1
		}
		return days%every == 0
	}
}

// onDay takes a short month's last day for the days that it lacks.
func onDay(day time.Time, monthDay int) bool {
	return day.Day() == monthDay || day.Day() < monthDay && day.AddDate(0, 0, 1).Day() == 1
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
