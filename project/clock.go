package project

import (
	"slices"
	"sort"
	"time"
)

// Clock turns working hours into dates and back, by a project's start and calendar.
type Clock struct {
	start    time.Time
	shifts   [7][]Shift // by days since the start, modulo 7
	before   [8]int     // working minutes in the week's days before each
	holidays []int      // days since the start, ascending
	lost     []int      // working minutes in the holidays before each, and in all
}

// The last day that a Clock can name, in days from its start.
const lastDay = 100_000_000

// Clock returns the project's clock, or nil when it has no start date or its
// calendar is at fault.
func (p *Project) Clock() *Clock {
	if p.Start.IsZero() || p.Calendar.check() != "" {
		return nil
	}
	c := &Clock{start: p.Start.Truncate(24 * time.Hour), lost: []int{0}}
	for day := range 7 {
		weekday := (c.start.Weekday() + time.Weekday(day)) % 7
		c.shifts[day], c.before[day+1] = p.Calendar.Shifts(weekday), c.before[day]+p.Calendar.minutes(weekday)
	}
	for _, holiday := range p.Calendar.Holidays {
		if !holiday.Before(c.start) {
			c.holidays = append(c.holidays, c.dayOf(holiday))
		}
	}
	slices.Sort(c.holidays)
	c.holidays = slices.Compact(c.holidays)
	for i, day := range c.holidays {
		c.lost = append(c.lost, c.lost[i]+c.before[day%7+1]-c.before[day%7])
	}
	return c
}

func (c *Clock) dayOf(t time.Time) int { return int((t.Unix() - c.start.Unix()) / (60 * minutesInDay)) }

func (c *Clock) minutesBeforeDay(day int) int {
	return day/7*c.before[7] + c.before[day%7] - c.lost[sort.SearchInts(c.holidays, day)]
}

func (c *Clock) minutesBefore(t time.Time) int {
	if t.Before(c.start) {
		return 0
	}
	day, minute := c.dayOf(t), t.Hour()*60+t.Minute()
	minutes := c.minutesBeforeDay(day)
	if _, holiday := slices.BinarySearch(c.holidays, day); !holiday {
		for _, shift := range c.shifts[day%7] {
			minutes += max(0, min(minute, shift.To)-shift.From)
		}
	}
	return minutes
}

// timeOf is when a working minute begins, counting those from 0.
func (c *Clock) timeOf(minute int) time.Time {
	day := sort.Search(lastDay, func(day int) bool { return c.minutesBeforeDay(day+1) > minute })
	minute -= c.minutesBeforeDay(day)
	midnight := c.start.AddDate(0, 0, day)
	for _, shift := range c.shifts[day%7] {
		if minute < shift.To-shift.From {
			return midnight.Add(time.Duration(shift.From+minute) * time.Minute)
		}
		minute -= shift.To - shift.From
	}
	return midnight
}

// Start is when work that starts at the hour begins: a morning rather than the
// evening before.
func (c *Clock) Start(hour int) time.Time { return c.timeOf(60 * max(hour, 0)) }

// Finish is when work that finishes at the hour ends: an evening rather than the
// morning after.
func (c *Clock) Finish(hour int) time.Time {
	if hour <= 0 {
		return c.Start(0)
	}
	return c.timeOf(60*hour - 1).Add(time.Minute)
}

// HoursBefore counts the whole working hours that are over by t.
func (c *Clock) HoursBefore(t time.Time) int { return c.minutesBefore(t) / 60 }

// FirstHourFrom is the first working hour that begins at t or later.
func (c *Clock) FirstHourFrom(t time.Time) int { return (c.minutesBefore(t) + 59) / 60 }
