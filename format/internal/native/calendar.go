package native

import (
	"slices"
	"strings"
	"time"

	"skillplan/internal/wording/notation"
	"skillplan/project"
)

var weekdays = [...]string{"sun", "mon", "tue", "wed", "thu", "fri", "sat"}

func (r *reader) calendar() (c project.Calendar) {
	r.object(func(key string) bool {
		if r.tooNew(key, "days") {
			return false
		}
		switch key {
		case "holidays":
			c.Holidays = list(&r.cursor, r.date)
		case "week":
			c.Week = r.week()
		case "days":
			r.object(func(date string) bool {
				r.key = "days"
				c.Days = append(c.Days, project.Day{Date: r.dateOf(date), Shifts: r.shifts()})
				return true
			})
		default:
			return false
		}
		return true
	})
	return c
}

func (r *reader) week() (week project.Week) {
	line := r.object(func(name string) bool {
		for day := range weekdays {
			if len(name) >= 3 && strings.HasPrefix(strings.ToLower(time.Weekday(day).String()), strings.ToLower(name)) {
				week[day] = r.shifts()
				return true
			}
		}
		r.fail(r.line, "%s is no day of the week; write mon, tue and so on", notation.Quote(name))
		return false
	})
	if week.IsZero() {
		r.fail(line, "the week has no working hours")
	}
	return week
}

func (r *reader) shifts() []project.Shift {
	shifts, err := notation.Shifts(strings.Join(list(&r.cursor, r.text), ","))
	if err != nil {
		r.fail(r.line, "%v", err)
	}
	return shifts
}

func (w *writer) calendar(c project.Calendar) (o object) {
	onLines := func(key string, members object) {
		if members != nil {
			o.add(key, "{\n    "+strings.Join(members, ",\n    ")+"\n  }")
		}
	}
	onLines("week", weekJSON(c.Week))
	addRows(&o, "holidays", c.Holidays, "  ", func(day time.Time) string { return quote(day.Format(time.DateOnly)) })
	onLines("days", w.newer(daysJSON(c.Days)))
	return o
}

func weekJSON(week project.Week) (o object) {
	for i := range weekdays {
		if day := (i + 1) % 7; len(week[day]) > 0 {
			o.add(weekdays[day], shiftsJSON(week[day]))
		}
	}
	return o
}

// daysJSON keeps the last of a repeated date, as the clock does.
func daysJSON(days []project.Day) (o object) {
	seen := map[string]bool{}
	for _, day := range slices.Backward(days) {
		if date := day.Date.Format(time.DateOnly); !seen[date] {
			seen[date] = true
			o.add(date, shiftsJSON(day.Shifts))
		}
	}
	slices.Reverse(o)
	return o
}

func shiftsJSON(shifts []project.Shift) string {
	return "[" + join(shifts, ", ", func(s project.Shift) string { return quote(notation.FormatShifts(s)) }) + "]"
}
