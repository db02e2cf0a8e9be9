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
}

// Shift is the working minutes [From, To) of a day, counted from midnight.
type Shift struct{ From, To int }

const minutesInDay = 24 * 60

// Shifts returns the working times of a day of the week.
func (c *Calendar) Shifts(day time.Weekday) []Shift {
	switch {
	case slices.ContainsFunc(c.Week[:], func(shifts []Shift) bool { return len(shifts) > 0 }):
		return c.Week[day]
	case day == time.Saturday || day == time.Sunday:
		return nil
	}
	return []Shift{{9 * 60, 13 * 60}, {14 * 60, 18 * 60}}
}

func (c *Calendar) minutes(day time.Weekday) (minutes int) {
	for _, shift := range c.Shifts(day) {
		minutes += shift.To - shift.From
	}
	return minutes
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
	clone := Calendar{Holidays: slices.Clone(c.Holidays)}
	for day, shifts := range c.Week {
		clone.Week[day] = slices.Clone(shifts)
	}
	return clone
}

// check returns what is wrong with the week, or "".
func (c *Calendar) check() string {
	for day, shifts := range c.Week {
		end := 0
		for _, shift := range shifts {
			if shift.From < end || shift.To <= shift.From || shift.To > minutesInDay {
				return "the working times of " + time.Weekday(day).String() + " must each end after they start, be in order, and lie within the day"
			}
			end = shift.To
		}
	}
	return ""
}

// Redate works out again the hours of all that the project gives by date: its
// deadline, absences and earliest starts. Call it after changing one of those
// dates, the start or the calendar. Without a start date it does nothing.
func (p *Project) Redate() {
	clock := p.Clock()
	if clock == nil {
		return
	}
	if !p.DeadlineDay.IsZero() {
		p.Deadline = clock.HoursBefore(p.DeadlineDay.AddDate(0, 0, 1))
	}
	for t := range p.Tasks {
		if task := &p.Tasks[t]; !task.EarliestDay.IsZero() {
			task.EarliestStart = clock.FirstHourFrom(task.EarliestDay)
		}
	}
	for _, person := range p.Resources {
		for i := range person.Away {
			away := &person.Away[i]
			if away.FirstDay.IsZero() {
				continue
			}
			from, to := clock.minutesBefore(away.FirstDay), clock.minutesBefore(away.LastDay.AddDate(0, 0, 1))
			// An hour that straddles two days is lost if either of them is.
			if away.From, away.To = from/60, (to+59)/60; to <= from {
				away.To = away.From
			}
		}
	}
}
