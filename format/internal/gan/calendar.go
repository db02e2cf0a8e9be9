package gan

import (
	"maps"
	"slices"
	"strings"
	"time"

	"skillplan/project"
)

// A date with no year recurs. It is laid down from the start until so many years after the last task's.
const yearsAhead = 10

func (r *reader) readCalendar() {
	c := &r.p.Calendar
	usual, fullDay := c.UsualWeek(), c.Shifts(time.Monday)
	week := usual
	for day := range time.Weekday(7) {
		for i := 0; r.Week != nil && i < len(r.Week.Days); i++ {
			if mark := r.Week.Days[i]; strings.EqualFold(mark.Name.Local, day.String()[:3]) && mark.Value == "1" {
				week[day] = nil
			} else if strings.EqualFold(mark.Name.Local, day.String()[:3]) {
				week[day] = slices.Clone(fullDay)
			}
		}
		if r.WeekendsWork.Value == "true" {
			week[day] = slices.Clone(fullDay)
		}
	}
	if !slices.EqualFunc(week[:], usual[:], slices.Equal) {
		c.Week = week
	}
	kinds := r.specialDates()
	for _, date := range slices.SortedFunc(maps.Keys(kinds), time.Time.Compare) {
		switch kind := kinds[date]; {
		case kind == "WORKING_DAY" && c.Shifts(date.Weekday()) == nil:
			c.Days = append(c.Days, project.Day{Date: date, Shifts: slices.Clone(fullDay)})
		case kind == "HOLIDAY" || kind == "":
			c.Holidays = append(c.Holidays, date)
		}
	}
}

// specialDates returns each one's type, from the project's start on. A single date
// wins over one that recurs.
func (r *reader) specialDates() map[time.Time]string {
	type dayOfYear struct{ month, day int }
	kinds, yearly := map[time.Time]string{}, map[dayOfYear]string{}
	add := func(year int, on dayOfYear, kind string) {
		date := time.Date(year, time.Month(on.month), on.day, 0, 0, 0, 0, time.UTC)
		if _, single := kinds[date]; !single && date.Day() == on.day && !date.Before(r.p.Start) && year <= 9999 {
			kinds[date] = kind
		}
	}
	for _, d := range r.Dates {
		on := dayOfYear{r.Whole(d.line, "a date's month", d.Month, 0), r.Whole(d.line, "a date's day", d.Day, 0)}
		switch year := r.Whole(d.line, "a date's year", d.Year, 0); {
		case on.month < 1 || on.month > 12 || on.day < 1 || on.day > 31:
			r.Fail(d.line, "the calendar has day %d of month %d, which is no date", on.day, on.month)
		case year > 1:
			add(year, on, d.Type)
		default:
			yearly[on] = d.Type
		}
	}
	last := r.p.Start.Year()
	for _, row := range r.rows {
		last = max(last, row.Start.Year())
	}
	for on, kind := range yearly {
		for year := r.p.Start.Year(); year <= min(last, r.p.Start.Year()+100)+yearsAhead; year++ {
			add(year, on, kind)
		}
	}
	return kinds
}
