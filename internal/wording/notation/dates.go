package notation

import (
	"fmt"
	"strings"
	"time"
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
	_, known := WeekdayNamed(word)
	return known
}

// WeekdayNamed finds the day that a word such as "Mon" names.
func WeekdayNamed(word string) (time.Weekday, bool) {
	for day := range time.Weekday(7) {
		if strings.EqualFold(word, day.String()) || strings.EqualFold(word, day.String()[:3]) {
			return day, true
		}
	}
	return 0, false
}

func dateOf(year, month, day string) time.Time {
	date, err := time.Parse("2006-1-2", year+"-"+month+"-"+day)
	if err != nil || date.Year() < 1000 {
		return time.Time{}
	}
	return date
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

// NextMonday is the start date for a project that needs one and has none.
func NextMonday() time.Time {
	year, month, day := time.Now().Date()
	today := time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
	return today.AddDate(0, 0, 7-(int(today.Weekday())+6)%7)
}
