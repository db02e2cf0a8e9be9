package cli

import (
	"errors"
	"fmt"
	"strconv"
	"time"

	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// deadline is --deadline: a last day or, when that is zero, hours.
type deadline struct {
	day   time.Time
	hours int
}

func parseDeadline(s string) (d deadline, err error) {
	if _, notNumber := strconv.ParseFloat(s, 64); notNumber == nil {
		d.hours, err = positive(parseWhole[int])(s)
	} else if d.day, err = notation.Date(s, notation.UnknownOrder); err != nil {
		err = fmt.Errorf("it must be a whole number of hours or a date, and %w", err)
	}
	return d, err
}

// in returns the deadline in the project's working hours, or 0 for none.
func (d deadline) in(p *project.Project) (int, error) {
	if d.day.IsZero() {
		return d.hours, nil
	}
	clock := p.Clock()
	if clock == nil {
		return 0, errors.New("--deadline is a date, but the project has no start date; give one with --start, or give the deadline in hours")
	}
	hours := clock.HoursBefore(d.day.AddDate(0, 0, 1))
	if hours == 0 {
		return 0, fmt.Errorf("--deadline %s comes before any work can be done: the project starts on %s", d.day.Format(time.DateOnly), p.Start.Format(time.DateOnly))
	}
	return hours, nil
}
