package mspdi

import (
	"slices"
	"time"

	"skillplan/project"
)

const minutesInDay = 24 * 60

// without returns the times that none of the cuts covers.
func without(shifts []project.Shift, cuts ...project.Shift) []project.Shift {
	for _, cut := range cuts {
		var left []project.Shift
		for _, shift := range shifts {
			for _, part := range []project.Shift{{From: shift.From, To: min(shift.To, cut.From)}, {From: max(shift.From, cut.To), To: shift.To}} {
				if part.From < part.To {
					left = append(left, part)
				}
			}
		}
		shifts = left
	}
	return shifts
}

func within(shifts, others []project.Shift) []project.Shift {
	return without(shifts, without([]project.Shift{{To: minutesInDay}}, others...)...)
}

func lengthOf(shifts []project.Shift) (minutes int) {
	for _, shift := range shifts {
		minutes += shift.To - shift.From
	}
	return minutes
}

// fitted moves working times into a day's, and keeps as much of their length as the day has.
func fitted(own, day []project.Shift) (shifts []project.Shift, moved bool) {
	if lengthOf(without(own, day...)) == 0 {
		return own, false
	}
	left := lengthOf(own)
	for _, shift := range day {
		if shift.To = min(shift.To, shift.From+left); left > 0 {
			shifts, left = append(shifts, shift), left-(shift.To-shift.From)
		}
	}
	return shifts, true
}

func sameWeek(a, b project.Week) bool { return slices.EqualFunc(a[:], b[:], slices.Equal) }

// shiftsByDate returns a function that gives the calendar's working times on a date.
func shiftsByDate(c *project.Calendar) func(time.Time) []project.Shift {
	odd := map[int64][]project.Shift{}
	for _, holiday := range c.Holidays {
		odd[dayOf(holiday).Unix()] = nil
	}
	for _, day := range c.Days {
		odd[dayOf(day.Date).Unix()] = day.Shifts
	}
	return func(date time.Time) []project.Shift {
		if shifts, isOdd := odd[date.Unix()]; isOdd {
			return shifts
		}
		return c.Shifts(date.Weekday())
	}
}
