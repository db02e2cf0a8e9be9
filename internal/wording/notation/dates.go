package notation

import (
	"cmp"
	"fmt"
	"math/bits"
	"strings"
	"time"

	"skillplan/internal/wording/language"
)

// DateOrder says how to read a date such as 03/04/27.
type DateOrder int

// The orders.
const (
	UnknownOrder DateOrder = iota
	DayFirst
	MonthFirst
	YearFirst

	inDoubt DateOrder = 4
)

// InDoubt is the order for those dates alone that could be read in two ways.
func (o DateOrder) InDoubt() DateOrder { return o | inDoubt }

// OrderNamed reads "day-first", "month-first", "year-first", or "" for UnknownOrder.
func OrderNamed(name string) (order DateOrder, found bool) {
	order, found = map[string]DateOrder{"": UnknownOrder, "day-first": DayFirst, "month-first": MonthFirst, "year-first": YearFirst}[name]
	return order, found
}

// Readings are what a text means in each order: the zero time where it makes no date.
type Readings [YearFirst + 1]time.Time

// TwoWaysError is a date that needs an order to be read.
type TwoWaysError struct {
	error
	Readings Readings
}

// Date is DateTime without the time.
func Date(s string, order DateOrder) (time.Time, error) {
	date, err := DateTime(s, order)
	return date.Truncate(24 * time.Hour), err
}

// DateTime reads a date in any language, with its time of day if it has one. The time
// is the wall clock's, whatever its zone, and 24:00 is the day's last minute. With
// UnknownOrder, a date that could be either of two days is an error.
func DateTime(s string, order DateOrder) (time.Time, error) {
	all := ReadingsOf(s)
	dayFirst, monthFirst := all[DayFirst], all[MonthFirst]
	if order&inDoubt != 0 {
		order = cmp.Or(all.shown(), order&^inDoubt)
	}
	if order == UnknownOrder && dayFirst.Equal(monthFirst) && !dayFirst.IsZero() {
		order = DayFirst
	} else if order == UnknownOrder {
		order = all.shown()
	}
	switch {
	case !all[order].IsZero():
		return all[order], nil
	case all == Readings{}:
		return time.Time{}, fmt.Errorf("%s is no date; write it as 2027-01-31", Quote(s))
	case order == UnknownOrder:
		return time.Time{}, TwoWaysError{fmt.Errorf("the date %s could be %s or %s; write it as %s",
			Quote(s), dayFirst.Format("2 January"), monthFirst.Format("2 January"), dayFirst.Format(time.DateOnly)), all}
	}
	return time.Time{}, fmt.Errorf("the date %s has its day and month the other way round from the other dates", Quote(s))
}

// OrderShown returns the order that a date proves, as 31/01/2027 does.
func OrderShown(s string) DateOrder { return ReadingsOf(s).shown() }

// shown puts a year of two digits first only where nothing else will do.
func (r Readings) shown() DateOrder {
	switch day, month := !r[DayFirst].IsZero(), !r[MonthFirst].IsZero(); {
	case day && !month:
		return DayFirst
	case month && !day:
		return MonthFirst
	case !day && !r[YearFirst].IsZero():
		return YearFirst
	}
	return UnknownOrder
}

var weekdaysNamed = language.Lookup(func(l *language.Language) []string { return l.Weekdays[:] }, 2)

// WeekdayNamed finds the day that a word such as "Mon" names.
func WeekdayNamed(word string) (time.Weekday, bool) {
	days := weekdaysNamed(word)
	return time.Weekday(bits.TrailingZeros(days)), bits.OnesCount(days) == 1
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
