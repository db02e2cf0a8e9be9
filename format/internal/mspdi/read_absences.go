package mspdi

import (
	"slices"
	"strings"
	"time"

	"skillplan/internal/wording/notation"
	"skillplan/project"
)

const outsideHours = "working times outside the project's are moved into them, or left out where they do not fit"

// readOwnCalendar takes a person's week from their calendar, and their absences from
// the working time that its exceptions remove.
func (r *reader) readOwnCalendar(person *project.Resource, row *resource, extra personExtra, shiftsOn func(time.Time) []project.Shift) {
	own := slices.DeleteFunc(r.lineage(row.CalendarUID), func(c *calendar) bool { return slices.Contains(r.shared, c) })
	usual := r.p.Calendar.UsualWeek()
	fit := func(shifts, day []project.Shift) []project.Shift {
		shifts, moved := fitted(shifts, day)
		if moved {
			r.notes.Add(row.line, outsideHours, person.Title())
		}
		return shifts
	}
	week := r.week(own, usual)
	for day := range week {
		week[day] = slices.Clone(fit(week[day], usual[day]))
	}
	if whole, err := notation.WorkingWeek(extra.Week); extra.Week != "" && err == nil && sameWeek(usual.Within(whole), week) {
		person.Week = whole
	} else if week.IsZero() {
		r.notes.Add(row.line, "a person's own week is left out where it has none of the project's days", person.Title())
	} else if !sameWeek(week, usual) {
		person.Week = week
	}
	for date, day := range r.specialDays(own) {
		open := shiftsOn(date)
		if !person.Week.IsZero() {
			open = within(open, person.Week[date.Weekday()])
		}
		switch last := len(person.Away) - 1; {
		case day.usual:
		case day.shifts != nil:
			for _, off := range without(open, fit(day.shifts, open)...) {
				r.addHoursOff(person, date, off, day.name)
			}
		case last >= 0 && person.Away[last].Note == day.name && person.Away[last].LastDay.AddDate(0, 0, 1).Equal(date):
			person.Away[last].LastDay = date
		case open != nil || !day.weekly && shiftsOn(date) == nil:
			person.Away = append(person.Away, project.Period{FirstDay: date, LastDay: date, Note: day.name})
		}
	}
}

func (r *reader) addHoursOff(person *project.Resource, date time.Time, off project.Shift, note string) {
	from, to := r.clock.HoursBefore(at(date, off.From)), r.clock.HoursBefore(at(date, off.To))
	if last := len(person.Away) - 1; last >= 0 && person.Away[last].LastDay.IsZero() && person.Away[last].To == from && person.Away[last].Note == note {
		person.Away[last].To = to
	} else if from < to {
		person.Away = append(person.Away, project.Period{From: from, To: to, Note: note})
	}
}

// Project's dates run from 1984 to 2049 or 2149, and its ends mean "always".
func isOpenEnd(date time.Time) bool {
	return date.IsZero() || date.Month() == time.December && date.Day() == 31 && (date.Year() == 2049 || date.Year() >= 2149)
}

// readAvailability makes absences of the times outside a person's periods, and
// returns the most units of any period, or 0.
func (r *reader) readAvailability(person *project.Resource, row *resource) (units float64) {
	periods := []availabilityPeriod{{row.AvailableFrom, row.AvailableTo, ""}}
	if row.AvailabilityPeriods != nil && len(row.AvailabilityPeriods.AvailabilityPeriod) > 0 {
		periods = slices.Clone(row.AvailabilityPeriods.AvailabilityPeriod)
	} else if row.Start != "" && row.AvailableFrom == row.Start {
		return 0 // some converters put the span of the person's work here
	}
	slices.SortStableFunc(periods, func(a, b availabilityPeriod) int { return strings.Compare(a.AvailableFrom, b.AvailableFrom) })
	var since time.Time // the end of the periods so far; zero before the first that counts
	for _, period := range periods {
		from, to := r.Moment(row.line, "AvailableFrom", period.AvailableFrom), r.date(row.line, "AvailableTo", period.AvailableTo)
		share, endless := r.Number(row.line, "AvailableUnits", period.AvailableUnits, -1), isOpenEnd(to)
		if minuteOf(to) == 0 || minuteOf(to) == minutesInDay-1 {
			to = dayOf(to).AddDate(0, 0, 1)
		}
		if share == 0 || !endless && !to.After(r.p.Start) {
			continue
		}
		if units > 0 && share > 0 && share != units {
			r.notes.Add(row.line, "units that change over time are taken at their highest", person.Title())
		}
		if units = max(units, share); r.clock.HoursBefore(from) > r.clock.HoursBefore(since) {
			person.Away = append(person.Away, r.absence(since, from))
		}
		if endless {
			return units
		} else if to.After(since) {
			since = to
		}
	}
	gone := r.absence(since, time.Time{})
	gone.To = project.Forever
	person.Away = append(person.Away, gone)
	return units
}

// absence is in whole days where it can be. Either end may be zero.
func (r *reader) absence(from, to time.Time) (away project.Period) {
	away.From, away.To = r.clock.HoursBefore(from), r.clock.HoursBefore(to)
	first, last := dayOf(from), dayOf(to)
	if r.clock.HoursBefore(first) != away.From {
		first = first.AddDate(0, 0, 1)
	}
	if r.clock.HoursBefore(first) != away.From || r.clock.HoursBefore(last) != away.To {
		return away
	}
	if away.FirstDay = first; !to.IsZero() {
		away.LastDay = last.AddDate(0, 0, -1)
	}
	return away
}
