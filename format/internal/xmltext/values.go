package xmltext

import (
	"math"
	"strconv"
	"strings"
	"time"

	"skillplan/format/internal/text"
	"skillplan/internal/wording/notation"
)

// TimeLayout is how XML writes a date and time.
const TimeLayout = "2006-01-02T15:04:05"

// Values reads text as values. It keeps the first error, so that its methods need not return one.
type Values struct{ Err error }

// Fail keeps the first error.
func (v *Values) Fail(line int, format string, args ...any) {
	if v.Err == nil {
		v.Err = text.At(line, format, args...)
	}
}

// Number reads the value of an element or an attribute, which may be absent.
func (v *Values) Number(line int, element, value string, absent float64) float64 {
	if value = strings.TrimSpace(value); value == "" {
		return absent
	}
	number, err := strconv.ParseFloat(value, 64)
	if err != nil || !(math.Abs(number) < 1<<53) {
		v.Fail(line, "%s is %s, which is no number in range", element, notation.Quote(value))
		return absent
	}
	return number
}

// Whole is Number for a whole one.
func (v *Values) Whole(line int, element, value string, absent int) int {
	number := v.Number(line, element, value, float64(absent))
	if number != math.Trunc(number) {
		v.Fail(line, "%s is %s, which is no whole number", element, notation.Quote(value))
	}
	return int(number)
}

// Moment is the zero time when the value is absent. A time zone is ignored, as a
// plan's times are its own wall clock.
func (v *Values) Moment(line int, element, value string) time.Time {
	if value = strings.TrimSpace(value); value == "" || value == "NA" {
		return time.Time{}
	}
	for _, layout := range []string{TimeLayout, "2006-01-02T15:04", time.DateOnly} {
		if moment, err := time.Parse(layout, value[:min(len(value), len(layout))]); err == nil {
			return moment
		}
	}
	v.Fail(line, "%s is %s, which is no date", element, notation.Quote(value))
	return time.Time{}
}
