package native

import (
	"strings"
	"time"

	"skillplan/internal/wording/notation"
	"skillplan/project"
)

var weekdays = [...]string{"sun", "mon", "tue", "wed", "thu", "fri", "sat"}

// moment is a point in time: a day or, when that is zero, a working hour.
type moment struct {
	day  time.Time
	hour int
}

func (r *reader) moment() moment {
	if r.peek() == '"' {
		return moment{day: r.date()}
	}
	return moment{hour: r.whole()}
}

func (r *reader) date() time.Time {
	value := r.text()
	day, err := time.Parse(time.DateOnly, value)
	if err != nil || day.IsZero() {
		r.fail(r.line, "%q is %s, which is no date; write it as 2027-01-31", r.key, notation.Quote(value))
	}
	return day
}

// pinnedDay is a pin's start that was given as a date. The model keeps only its hour,
// which is known once the calendar has been read.
type pinnedDay struct {
	task, line int
	day        time.Time
}

func (r *reader) settleDates() {
	clock := r.project.Clock()
	for _, pin := range r.pinnedDays {
		if clock == nil {
			r.fail(pin.line, "a pin's start is given as a date, but the project has no start date")
		} else if pin.task < len(r.project.Tasks) {
			r.project.Tasks[pin.task].Pin.Start = clock.FirstHourFrom(pin.day)
		}
	}
	r.project.Redate()
}

func (r *reader) calendar() (c project.Calendar) {
	r.object(func(key string) bool {
		switch key {
		case "holidays":
			c.Holidays = list(&r.cursor, r.date)
		case "week":
			working := false
			line := r.object(func(name string) bool {
				for day := range weekdays {
					if len(name) >= 3 && strings.HasPrefix(strings.ToLower(time.Weekday(day).String()), strings.ToLower(name)) {
						var err error
						if c.Week[day], err = notation.Shifts(strings.Join(list(&r.cursor, r.text), ",")); err != nil {
							r.fail(r.line, "%v", err)
						}
						working = working || c.Week[day] != nil
						return true
					}
				}
				r.fail(r.line, "%s is no day of the week; write mon, tue and so on", notation.Quote(name))
				return false
			})
			if !working {
				r.fail(line, "the week has no working hours")
			}
		default:
			return false
		}
		return true
	})
	return c
}

func (o *object) date(key string, day time.Time) {
	if !day.IsZero() {
		o.text(key, day.Format(time.DateOnly))
	}
}

// moment writes the day if there is one, and else any hour but 0.
func (o *object) moment(key string, day time.Time, hour int) {
	if o.date(key, day); day.IsZero() {
		o.unlessZero(key, hour)
	}
}

func calendarJSON(c project.Calendar) (o object) {
	var week object
	for i := range weekdays {
		if day := (i + 1) % 7; len(c.Week[day]) > 0 {
			week.add(weekdays[day], "["+join(c.Week[day], ", ", func(s project.Shift) string { return quote(notation.FormatShifts(s)) })+"]")
		}
	}
	if week != nil {
		o.add("week", "{\n    "+strings.Join(week, ",\n    ")+"\n  }")
	}
	addRows(&o, "holidays", c.Holidays, "  ", func(day time.Time) string { return quote(day.Format(time.DateOnly)) })
	return o
}
