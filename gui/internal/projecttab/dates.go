package projecttab

import (
	"strings"
	"time"

	"skillplan/gui/internal/widgets"
	"skillplan/internal/wording/notation"
)

// readHourOrDay takes a number for an hour, an empty field for hour 0, and anything else for a date.
func readHourOrDay(field *widgets.Field) (hour int, day time.Time, err error) {
	if strings.Trim(strings.TrimPrefix(strings.TrimSpace(field.Text), "-"), "0123456789") == "" {
		err = readHour(field, &hour)
	} else {
		day, err = notation.Date(field.Text, notation.UnknownOrder)
	}
	return hour, day, err
}

// formatDay gives "" for no date.
func formatDay(day time.Time) string {
	if day.IsZero() {
		return ""
	}
	return day.Format(time.DateOnly)
}
