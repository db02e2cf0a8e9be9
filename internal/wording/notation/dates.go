package notation

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"skillplan/project"
)

// DateOrder says how to read a date such as 03/04/2027.
type DateOrder int

// The orders.
const (
	UnknownOrder DateOrder = iota
	DayFirst
	MonthFirst
)

// OrderNamed reads "day-first", "month-first", or "" for UnknownOrder.
func OrderNamed(name string) (order DateOrder, found bool) {
	order, found = map[string]DateOrder{"": UnknownOrder, "day-first": DayFirst, "month-first": MonthFirst}[name]
	return order, found
}

// Date reads a day, and ignores a time after it. With UnknownOrder, one that could
// be either of two days is an error.
func Date(s string, order DateOrder) (time.Time, error) {
	dayFirst, monthFirst := readings(s)
	switch {
	case order == DayFirst && !dayFirst.IsZero(), order == UnknownOrder && monthFirst.IsZero() && !dayFirst.IsZero():
		return dayFirst, nil
	case order == MonthFirst && !monthFirst.IsZero(), order == UnknownOrder && !monthFirst.IsZero() && (dayFirst.IsZero() || dayFirst.Equal(monthFirst)):
		return monthFirst, nil
	case order == UnknownOrder && !dayFirst.IsZero():
		return time.Time{}, fmt.Errorf("the date %s could be %s or %s; write it as %s, or say which comes first",
			Quote(s), dayFirst.Format("2 January"), monthFirst.Format("2 January"), dayFirst.Format(time.DateOnly))
	case !dayFirst.IsZero() || !monthFirst.IsZero():
		return time.Time{}, fmt.Errorf("the date %s has its day and month the other way round from the other dates", Quote(s))
	}
	return time.Time{}, fmt.Errorf("%s is no date; write it as 2027-01-31", Quote(s))
}

// OrderShown returns the order that a date proves, as 31/01/2027 does.
func OrderShown(s string) DateOrder {
	switch dayFirst, monthFirst := readings(s); {
	case monthFirst.IsZero() && !dayFirst.IsZero():
		return DayFirst
	case dayFirst.IsZero() && !monthFirst.IsZero():
		return MonthFirst
	}
	return UnknownOrder
}

// readings gives the zero time for an order that makes no date of s.
func readings(s string) (dayFirst, monthFirst time.Time) {
	s = strings.TrimSpace(s)
	if first, rest, cut := strings.Cut(s, " "); cut && isWeekday(strings.TrimSuffix(first, ",")) {
		s = rest
	}
	for _, layout := range []string{"2 Jan 2006", "2 January 2006", "Jan 2, 2006", "January 2, 2006", "Jan 2 2006", "January 2 2006", "2-Jan-2006", "2-Jan-06"} {
		if day, err := time.Parse(layout, s); err == nil {
			return day, day
		}
	}
	var parts [3]string
	for i := range parts {
		if parts[i], s = cutWhile(s, isDigit); i < 2 {
			if s == "" || !strings.ContainsRune("-/.", rune(s[0])) {
				return
			}
			s = s[1:]
		}
	}
	switch {
	case s != "" && !strings.Contains(s, ":"):
	case len(parts[0]) == 4:
		day := dateOf(parts[0], parts[1], parts[2])
		return day, day
	case len(parts[2]) == 2:
		return dateOf("20"+parts[2], parts[1], parts[0]), dateOf("20"+parts[2], parts[0], parts[1])
	case len(parts[2]) == 4:
		return dateOf(parts[2], parts[1], parts[0]), dateOf(parts[2], parts[0], parts[1])
	}
	return
}

func isWeekday(word string) bool {
	for day := range time.Weekday(7) {
		if strings.EqualFold(word, day.String()) || strings.EqualFold(word, day.String()[:3]) {
			return true
		}
	}
	return false
}

func dateOf(year, month, day string) time.Time {
	date, err := time.Parse("2006-1-2", year+"-"+month+"-"+day)
	if err != nil || date.Year() < 1000 {
		return time.Time{}
	}
	return date
}

// Periods reads absences such as "2027-01-11..2027-01-15, 2027-02-01, 200..216". A
// range of dates includes its last day, and one of hours excludes its end.
func Periods(s string, order DateOrder) (periods []project.Period, err error) {
	for _, piece := range List(s) {
		from, to := Ends(piece)
		var period project.Period
		if period.From, err = strconv.Atoi(from); err == nil && from != piece {
			period.To, err = Whole(to, "the end of an absence")
		} else if period.FirstDay, err = Date(from, order); err == nil {
			period.From = 0
			period.LastDay, err = Date(to, order)
		}
		if err != nil {
			return nil, err
		}
		periods = append(periods, period)
	}
	return periods, nil
}

// Ends splits a range. One value is both of its ends.
func Ends(s string) (from, to string) {
	for _, between := range []string{"..", " to ", " - ", "–"} {
		if from, to, cut := strings.Cut(s, between); cut {
			return strings.TrimSpace(from), strings.TrimSpace(to)
		}
	}
	return s, s
}

// FormatPeriods is the inverse of Periods.
func FormatPeriods(periods []project.Period) string {
	var pieces []string
	for _, p := range periods {
		switch {
		case p.FirstDay.IsZero():
			pieces = append(pieces, fmt.Sprintf("%d..%d", p.From, p.To))
		case p.FirstDay.Equal(p.LastDay):
			pieces = append(pieces, p.FirstDay.Format(time.DateOnly))
		default:
			pieces = append(pieces, p.FirstDay.Format(time.DateOnly)+".."+p.LastDay.Format(time.DateOnly))
		}
	}
	return strings.Join(pieces, ", ")
}

// Shifts reads working times such as "09:00-13:00, 14:00-18:00".
func Shifts(s string) (shifts []project.Shift, err error) {
	minute := func(clock string) int {
		if clock = strings.TrimSpace(clock); clock == "24:00" {
			return 24 * 60
		}
		t, failed := time.Parse("15:04", clock)
		if failed != nil {
			err = fmt.Errorf("%s are no working times; write them as 09:00-13:00", Quote(s))
		}
		return 60*t.Hour() + t.Minute()
	}
	for _, piece := range List(s) {
		from, to, _ := strings.Cut(strings.ReplaceAll(piece, "–", "-"), "-")
		shifts = append(shifts, project.Shift{From: minute(from), To: minute(to)})
	}
	return shifts, err
}

// FormatShifts is the inverse of Shifts.
func FormatShifts(shifts ...project.Shift) string {
	var pieces []string
	for _, s := range shifts {
		pieces = append(pieces, fmt.Sprintf("%02d:%02d-%02d:%02d", s.From/60, s.From%60, s.To/60, s.To%60))
	}
	return strings.Join(pieces, ", ")
}

// NextMonday is the start date for a project that needs one and has none.
func NextMonday() time.Time {
	year, month, day := time.Now().Date()
	today := time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
	return today.AddDate(0, 0, 7-(int(today.Weekday())+6)%7)
}
