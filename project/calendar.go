package project

import (
	"slices"
	"time"
)

// Dates and times of day are the project's own wall clock. They are kept as
// time.Time in UTC, which has no daylight saving; a date is its midnight.

// Calendar says which hours are working hours. The zero value is Monday to Friday,
// 09:00 to 13:00 and 14:00 to 18:00.
type Calendar struct {
	Week     [7][]Shift // by time.Weekday, each day's in order; all empty is the default week
	Holidays []time.Time
	Days     []Day // these win over Week and Holidays
}

// Shift is the working minutes [From, To) of a day, counted from midnight.
type Shift struct{ From, To int }

// Day is a date with working times of its own, or with none.
type Day struct {
	Date   time.Time
	Shifts []Shift
}

// Week is working times by time.Weekday, each day's in order.
type Week [7][]Shift

const minutesInDay = 24 * 60

// IsZero reports whether the week has no working times.
func (w *Week) IsZero() bool {
	return !slices.ContainsFunc(w[:], func(shifts []Shift) bool { return len(shifts) > 0 })
}

func (w Week) clone() Week {
	for day, shifts := range w {
		w[day] = slices.Clone(shifts)
	}
	return w
}

// Shifts returns the working times of a day of the week.
func (c *Calendar) Shifts(day time.Weekday) []Shift {
	switch {
	case !(*Week)(&c.Week).IsZero():
		return c.Week[day]
	case day == time.Saturday || day == time.Sunday:
		return nil
	}
	return []Shift{{9 * 60, 13 * 60}, {14 * 60, 18 * 60}}
}

func (c *Calendar) minutes(day time.Weekday) int { return minutesUntil(c.Shifts(day), minutesInDay) }

// minutesUntil counts a day's working minutes before a time of day.
func minutesUntil(shifts []Shift, minute int) (minutes int) {
	for _, shift := range shifts {
		minutes += max(0, min(minute, shift.To)-shift.From)
	}
	return minutes
}

// common returns the times that are in both.
func common(a, b []Shift) (both []Shift) {
	for _, first := range a {
		for _, second := range b {
			if from, to := max(first.From, second.From), min(first.To, second.To); from < to {
				both = append(both, Shift{from, to})
			}
		}
	}
	return both
}

// UsualWeek spells out the calendar's week, which may be the default.
func (c *Calendar) UsualWeek() (week Week) {
	for day := range time.Weekday(7) {
		week[day] = c.Shifts(day)
	}
	return week
}

// Within returns the times that are in both weeks.
func (w Week) Within(other Week) (both Week) {
	for day := range w {
		both[day] = common(w[day], other[day])
	}
	return both
}

// WeekHours is the working time in a week with no holiday: what "1w" means.
func (c *Calendar) WeekHours() float64 {
	minutes := 0
	for day := range time.Weekday(7) {
		minutes += c.minutes(day)
	}
	return float64(minutes) / 60
}

// DayHours is the length of the longest working day: what "1d" means.
func (c *Calendar) DayHours() float64 {
	minutes := 0
	for day := range time.Weekday(7) {
		minutes = max(minutes, c.minutes(day))
	}
	return float64(minutes) / 60
}

func (c *Calendar) clone() Calendar {
	clone := Calendar{Week: Week(c.Week).clone(), Holidays: slices.Clone(c.Holidays), Days: slices.Clone(c.Days)}
	for i := range clone.Days {
		clone.Days[i].Shifts = slices.Clone(clone.Days[i].Shifts)
	}
	return clone
}

// check returns what is wrong with the working times, or "".
func (c *Calendar) check() string {
	for _, day := range c.Days {
		if fault := checkShifts(day.Shifts, day.Date.Format(time.DateOnly)); fault != "" {
			return fault
		}
	}
	return (*Week)(&c.Week).check()
}

func (w *Week) check() string {
	for day, shifts := range w {
		if fault := checkShifts(shifts, time.Weekday(day).String()); fault != "" {
			return fault
		}
	}
	return ""
}

func checkShifts(shifts []Shift, day string) string {
	end := 0
	for _, shift := range shifts {
		if shift.From < end || shift.To <= shift.From || shift.To > minutesInDay {
			return "the working times of " + day + " must each end after they start, be in order, and lie within the day"
		}
		end = shift.To
	}
	return ""
}
