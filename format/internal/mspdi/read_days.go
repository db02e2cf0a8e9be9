package mspdi

import (
	"cmp"
	"fmt"
	"iter"
	"maps"
	"slices"
	"time"

	"skillplan/project"
)

// The days that a file's exceptions may span in all.
const mostExceptionDays = 5_000_000

// Some writers end "for ever" in the year 9999. No plan needs its days that far ahead.
const yearsAhead = 100

// special is a date on which a calendar leaves its usual week.
type special struct {
	shifts []project.Shift
	name   string
	usual  bool // it is to be worked, and gives no times
	weekly bool // it comes of a work week, not of an exception
}

// specialDays yields the dates in order, from the project's start on, on which the calendars
// leave their week. An exception wins over a work week, a later calendar over an
// earlier one, and a single date over a rule that recurs.
func (r *reader) specialDays(lineage []*calendar) iter.Seq2[time.Time, special] {
	days := map[int64]*special{}
	for _, c := range lineage {
		for i := 0; c.WorkWeeks != nil && i < len(c.WorkWeeks.WorkWeek); i++ {
			w := &c.WorkWeeks.WorkWeek[i]
			week := r.weekdays(c, slices.Concat(w.WeekDay, w.WeekDays.WeekDay))
			r.daysLeft -= len(w.WeekDay) + len(w.WeekDays.WeekDay)
			r.eachDay(c, w.TimePeriod, func(day time.Time) {
				if changed, listed := week[day.Weekday()]; listed {
					changed.name, changed.weekly = w.Name, true
					days[day.Unix()] = &changed
				}
			})
		}
	}
	for _, c := range lineage {
		for _, e := range r.exceptionsOf(c) {
			changed := r.specialOf(c, e.DayWorking, e.WorkingTimes)
			changed.name = e.Name
			recurs := r.recurrence(c.line, &e, dayOf(r.Moment(c.line, "FromDate", e.TimePeriod.FromDate)))
			r.eachDay(c, e.TimePeriod, func(day time.Time) {
				if recurs(day) {
					days[day.Unix()] = &changed
				}
			})
		}
	}
	return func(yield func(time.Time, special) bool) {
		for _, date := range slices.Sorted(maps.Keys(days)) {
			if !yield(time.Unix(date, 0).UTC(), *days[date]) {
				return
			}
		}
	}
}

// exceptionsOf lists those that recur first, and single dates last.
func (r *reader) exceptionsOf(c *calendar) []exception {
	all := slices.Clone(cmp.Or(c.Exceptions, &exceptions{}).Exception)
	// Project writes each exception in the older form too.
	if len(all) == 0 {
		for _, day := range cmp.Or(c.WeekDays, &weekDays{}).WeekDay {
			if day.TimePeriod != nil {
				all = append(all, exception{TimePeriod: *day.TimePeriod, DayWorking: day.DayWorking, WorkingTimes: day.WorkingTimes})
			}
		}
	}
	var ranks [3][]exception
	for _, e := range all {
		rank := 1
		if from, to := r.Moment(c.line, "FromDate", e.TimePeriod.FromDate), r.Moment(c.line, "ToDate", e.TimePeriod.ToDate); !dayOf(to).After(from) {
			rank = 2
		} else if r.Whole(c.line, "an exception's Type", e.Type, 1) > 1 {
			rank = 0
		}
		ranks[rank] = append(ranks[rank], e)
	}
	return slices.Concat(ranks[:]...)
}

// eachDay visits the days of a period, from the project's start on.
func (r *reader) eachDay(c *calendar, period timePeriod, visit func(time.Time)) {
	first, last := dayOf(r.Moment(c.line, "FromDate", period.FromDate)), r.Moment(c.line, "ToDate", period.ToDate)
	if horizon := r.p.Start.AddDate(yearsAhead, 0, 0); last.After(horizon) && first.Before(horizon) {
		last = horizon
		r.notes.Add(c.line, fmt.Sprintf("a calendar's exceptions are read for %d years from the start", yearsAhead), "")
	}
	day := first
	if r.daysLeft--; first.IsZero() {
		last = first
	} else if day.Before(r.p.Start) {
		day = r.p.Start
	}
	if days := (last.Unix() - day.Unix()) / (24 * 60 * 60); days > 0 {
		r.daysLeft -= int(days)
	}
	if r.daysLeft < 0 {
		r.Fail(c.line, "the calendars' exceptions span more than %d days", mostExceptionDays)
		return
	}
	for ; !first.IsZero() && (!day.After(last) || day.Equal(first)); day = day.Add(24 * time.Hour) {
		visit(day)
	}
}
