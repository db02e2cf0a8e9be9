package notation

import (
	"regexp"
	"strconv"
	"strings"
	"time"
)

// In a file, "1,200" may be a decimal comma and "5 Jan" any year. Typed into the
// window, they mean what the window means when it prints them.
var (
	grouped  = regexp.MustCompile(`(^|[^\d.,])[1-9]\d{0,2}(,\d{3})+($|[^\d,])`)
	yearless = regexp.MustCompile(`(?i)\b(\d\d? [a-z]{3,9})(,? \d{4}\b)?`)
)

// Ungrouped takes the commas from between the thousands of the numbers in s. A decimal comma stays.
func Ungrouped(s string) string {
	return grouped.ReplaceAllStringFunc(s, func(number string) string { return strings.ReplaceAll(number, ",", "") })
}

// Amount reads money as the window prints it, with or without the project's currency.
func Amount(s, currency, what string) (float64, error) {
	return Money(Ungrouped(strings.TrimSuffix(strings.TrimPrefix(strings.TrimSpace(s), currency), currency)), what)
}

// WithYears gives each date in s that lacks a year, as "5 Jan" does, the first that puts it on or after from.
func WithYears(s string, from time.Time) string {
	const leapEvery = 4
	return yearless.ReplaceAllStringFunc(s, func(date string) string {
		for year := from.Year(); yearless.FindStringSubmatch(date)[2] == "" && year <= from.Year()+leapEvery; year++ {
			whole := date + " " + strconv.Itoa(year)
			if day, err := Date(whole, UnknownOrder); err == nil && !day.Before(from) {
				return whole
			}
		}
		return date
	})
}
