package project

import (
	"maps"
	"slices"
	"sort"
	"time"
)

// Clock turns a project's steps into dates and back, by its start and calendar.
// Its methods call a step an hour, which by default it is.
type Clock struct {
	start  time.Time
	step   int        // minutes
	shifts [7][]Shift // by days since the start, modulo 7
	before [8]int     // working minutes in the week's days before each

	odd                 []int     // days since the start that differ from the week, ascending
	oddShifts           [][]Shift // of each
	lost                []int     // working minutes that the odd days before each lack, and all of them
	leastLost, mostLost int       // of those
}

// The last day that a Clock can name, in days from its start.
const lastDay = 100_000_000

// Clock returns the project's clock, or nil when it has no start date or its
// calendar is at fault.
func (p *Project) Clock() *Clock {
	if p.Start.IsZero() || p.Calendar.check() != "" {
		return nil
	}
	c := &Clock{start: p.Start.Truncate(24 * time.Hour), step: p.StepMinutes()}
	for day := range 7 {
		c.shifts[day] = p.Calendar.Shifts(c.weekday(day))
	}
	odd := map[int][]Shift{}
	for _, holiday := range p.Calendar.Holidays {
		if !holiday.Before(c.start) {
			odd[c.dayOf(holiday)] = nil
		}
	}
	for _, day := range p.Calendar.Days {
		if !day.Date.Before(c.start) {
			odd[c.dayOf(day.Date)] = day.Shifts
		}
	}
	if p.StartMinute > 0 {
		first, isOdd := odd[0]
		if !isOdd {
			first = c.shifts[0]
		}
		odd[0] = common(first, []Shift{{p.StartMinute, minutesInDay}})
	}
	c.odd = slices.Sorted(maps.Keys(odd))
	for _, day := range c.odd {
		c.oddShifts = append(c.oddShifts, odd[day])
	}
	c.addUp()
	return c
}

// within returns the clock of the times that are in the week too.
func (c *Clock) within(week *Week) *Clock {
	own := &Clock{start: c.start, step: c.step, odd: c.odd}
	for day, shifts := range c.shifts {
		own.shifts[day] = common(shifts, week[c.weekday(day)])
	}
	for i, day := range c.odd {
		own.oddShifts = append(own.oddShifts, common(c.oddShifts[i], week[c.weekday(day)]))
	}
	own.addUp()
	return own
}

func (c *Clock) addUp() {
	for day, shifts := range c.shifts {
		c.before[day+1] = c.before[day] + minutesUntil(shifts, minutesInDay)
	}
	c.lost = []int{0}
	for i, day := range c.odd {
		c.lost = append(c.lost, c.lost[i]+c.before[day%7+1]-c.before[day%7]-minutesUntil(c.oddShifts[i], minutesInDay))
	}
	c.leastLost, c.mostLost = slices.Min(c.lost), slices.Max(c.lost)
}

func (c *Clock) weekday(day int) time.Weekday { return (c.start.Weekday() + time.Weekday(day%7)) % 7 }

func (c *Clock) dayOf(t time.Time) int { return int((t.Unix() - c.start.Unix()) / (60 * minutesInDay)) }

func (c *Clock) shiftsOf(day int) []Shift {
	if i, isOdd := slices.BinarySearch(c.odd, day); isOdd {
		return c.oddShifts[i]
	}
	return c.shifts[day%7]
}

func (c *Clock) eachKindOfDay(visit func(time.Weekday, []Shift)) {
	for day, shifts := range c.shifts {
		visit(c.weekday(day), shifts)
	}
	for i, day := range c.odd {
		visit(c.weekday(day), c.oddShifts[i])
	}
}

func (c *Clock) minutesBeforeDay(day int) int {
	return day/7*c.before[7] + c.before[day%7] - c.lost[sort.SearchInts(c.odd, day)]
}

// minutesAt counts the working minutes before a time of a day.
func (c *Clock) minutesAt(day, minute int) int {
	return c.minutesBeforeDay(day) + minutesUntil(c.shiftsOf(day), minute)
}

func (c *Clock) minutesBefore(t time.Time) int {
	if t.Before(c.start) {
		return 0
	}
	return c.minutesAt(c.dayOf(t), t.Hour()*60+t.Minute())
}

// locate is when a working minute begins, counting those from 0. The day is lastDay
// for one that never comes.
func (c *Clock) locate(working int) (day, minute int) {
	first, end := 0, lastDay
	if week := c.before[7]; week > 0 && working >= 0 && working/week < lastDay/8 { // whole weeks lead to within a few days
		first, end = max(7*((working+c.leastLost)/week)-8, 0), min(7*((working+c.mostLost)/week)+7, lastDay)
	}
	day = first + sort.Search(end-first, func(later int) bool { return c.minutesBeforeDay(first+later+1) > working })
	working -= c.minutesBeforeDay(day)
	for _, shift := range c.shiftsOf(day) {
		if working < shift.To-shift.From {
			return day, shift.From + working
		}
		working -= shift.To - shift.From
	}
	return day, 0
}

func (c *Clock) timeOf(working int) time.Time {
	day, minute := c.locate(working)
	return c.start.AddDate(0, 0, day).Add(time.Duration(minute) * time.Minute)
}

// Start is when work that starts at the hour begins: a morning rather than the
// evening before.
func (c *Clock) Start(hour int) time.Time { return c.timeOf(c.step * max(hour, 0)) }

// Finish is when work that finishes at the hour ends: an evening rather than the
// morning after.
func (c *Clock) Finish(hour int) time.Time {
	if hour <= 0 {
		return c.Start(0)
	}
	return c.timeOf(c.step*hour - 1).Add(time.Minute)
}

// HoursBefore counts the whole working hours that are over by t.
func (c *Clock) HoursBefore(t time.Time) int { return c.minutesBefore(t) / c.step }

// FirstHourFrom is the first working hour that begins at t or later.
func (c *Clock) FirstHourFrom(t time.Time) int { return (c.minutesBefore(t) + c.step - 1) / c.step }

// EndOf is the hour that a date means as a deadline, a due date or a finish: the end
// of that day, unless it has a time of day.
func (c *Clock) EndOf(date time.Time) int { return c.HoursBefore(endOf(date)) }

func endOf(date time.Time) time.Time {
	if date.Hour() == 0 && date.Minute() == 0 {
		return date.AddDate(0, 0, 1)
	}
	return date
}

// afterElapsed is the first hour that is so many steps of clock time after t.
func (c *Clock) afterElapsed(t time.Time, steps int) int {
	minutes := steps * c.step
	return c.FirstHourFrom(t.AddDate(0, 0, minutes/minutesInDay).Add(time.Duration(minutes%minutesInDay) * time.Minute))
}
