package cli

import (
	"errors"
	"fmt"
	"strconv"
	"time"

	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// deadline is --deadline: a date or, when that is zero, hours.
type deadline struct {
	day   time.Time
	hours float64
}

func parseDeadline(s string) (d deadline, err error) {
	if _, notNumber := strconv.ParseFloat(s, 64); notNumber == nil {
		d.hours, err = positive(parseNumber)(s)
	} else if d.day, err = notation.DateTime(s, notation.UnknownOrder); err != nil {
		err = fmt.Errorf("it must be a number of hours or a date, and %w", err)
	}
	return d, err
}

// in returns the deadline in the project's steps, or 0 for none.
func (d deadline) in(p *project.Project) (int, error) {
	const beyondAnySchedule = 1e15 // hours
	if d.day.IsZero() {
		steps := p.StepsWithin(min(d.hours, beyondAnySchedule))
		if steps == 0 && d.hours > 0 {
			return 0, fmt.Errorf("--deadline %v comes before any work can be done", d.hours)
		}
		return steps, nil
	}
	clock := p.Clock()
	if clock == nil {
		return 0, errors.New("--deadline is a date, but the project has no start date; give one with --start, or give the deadline in hours")
	}
	steps := clock.EndOf(d.day)
	if steps == 0 {
		return 0, fmt.Errorf("--deadline %s comes before any work can be done: the project starts on %s", notation.FormatDate(d.day), p.Start.Format(time.DateOnly))
	}
	return steps, nil
}
