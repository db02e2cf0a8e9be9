package notation

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"skillplan/project"
)

// FormatDate is the inverse of DateTime.
func FormatDate(date time.Time) string {
	if date.Hour() == 0 && date.Minute() == 0 {
		return date.Format(time.DateOnly)
	}
	return date.Format("2006-01-02 15:04")
}

// Moment reads a working hour such as "12.5", a date, or a date and time. Its Step
// is in minutes, and 0 for a date. An empty cell is no moment.
func Moment(s string, order DateOrder) (project.Moment, error) {
	if s = strings.TrimSpace(s); s == "" {
		return project.Moment{}, nil
	}
	if hours, err := Decimal(s, "the hour"); err == nil && (hours < 0 || hours > 1e13) {
		return project.Moment{}, fmt.Errorf("the hour %s is negative or far too large", Quote(s))
	} else if err == nil {
		whole, part := math.Modf(hours)
		return project.At(60*int(whole) + int(math.Round(60*part))), nil
	}
	date, err := DateTime(s, order)
	if err != nil {
		return project.Moment{}, err
	}
	return project.On(date), nil
}

// FormatMoment is the inverse of Moment, for one that counts steps of so many minutes.
func FormatMoment(m project.Moment, step int) string {
	switch {
	case !m.Date.IsZero():
		return FormatDate(m.Date)
	case m.Given:
		return formatHour(m.Step * step)
	}
	return ""
}

// formatHour has two decimals at most, which tell all minutes apart.
func formatHour(minutes int) string {
	if minutes%60 == 0 {
		return strconv.Itoa(minutes / 60)
	}
	return strings.TrimRight(strconv.FormatFloat(float64(minutes)/60, 'f', 2, 64), "0")
}
