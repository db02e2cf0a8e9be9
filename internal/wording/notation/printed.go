package notation

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// In a file, "1,200" may be a decimal comma and "5 Jan" any year. Typed into the
// window, they mean what the window means when it prints them.
var (
	grouped  = regexp.MustCompile(`(^|[^\d.,])[1-9]\d{0,2}(,\d{3})+($|[^\d,])`)
	slashed  = regexp.MustCompile(`[\d/]+( \d{4}\b)?`)
	oneMonth = regexp.MustCompile(`(?i)(^|[\s,;])(\d\d?) ?[-–] ?(\d\d?) ([a-z]{3,9}(?: \d{4}\b)?)`)
	yearless = regexp.MustCompile(`(?i)\b((?:\d{4}-\d\d-)?\d\d? [a-z]{3,9})(,? \d{4}\b)?`) // with all of a whole date, which then takes no year
)

// Ungrouped takes the commas from between the thousands of the numbers in s. A decimal comma stays.
func Ungrouped(s string) string {
	return grouped.ReplaceAllStringFunc(s, func(number string) string { return strings.ReplaceAll(number, ",", "") })
}

// Amount reads money as the window prints it, with or without the project's currency.
func Amount(s, currency, what string) (float64, error) {
	return Money(Ungrouped(strings.TrimSuffix(strings.TrimPrefix(strings.TrimSpace(s), currency), currency)), what)
}

// WithYears gives each date in s that lacks a year, as "5 Jan" and "20/1" do, the first that puts it on or
// after from. One that the order does not settle gets a year too, so that reading it says what is in doubt.
// "18-22 Jan" becomes two dates.
func WithYears(s string, from time.Time, order DateOrder) string {
	const leapEvery = 4
	withYear := func(date, between string) string {
		for year := from.Year(); year <= from.Year()+leapEvery; year++ {
			whole := date + between + strconv.Itoa(year)
			day, _ := Date(whole, order)
			if all := ReadingsOf(whole); !cmp.Or(day, all[DayFirst], all[MonthFirst]).Before(from) {
				return whole
			}
		}
		return date
	}
	s = oneMonth.ReplaceAllStringFunc(s, func(days string) string {
		month, _, _ := strings.Cut(oneMonth.FindStringSubmatch(days)[4], " ")
		if _, err := Date("1 "+month+" 2000", order); err != nil {
			return days
		}
		return oneMonth.ReplaceAllString(days, "$1$2 $4..$3 $4")
	})
	s = slashed.ReplaceAllStringFunc(s, func(date string) string {
		if strings.Count(date, "/") != 1 {
			return date
		}
		return withYear(date, "/")
	})
	return yearless.ReplaceAllStringFunc(s, func(date string) string {
		if yearless.FindStringSubmatch(date)[2] != "" {
			return date
		}
		return withYear(date, " ")
	})
}
