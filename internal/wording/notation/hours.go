// Package notation reads and writes values as people type them: numbers,
// durations, links, dates, absences and skills. Files and the window share it.
package notation

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"

	"skillplan/project"
)

// Unit is a unit of working time.
type Unit int

// The units. The length of a day and of a week is the calendar's.
const (
	Hour Unit = iota
	Day
	Week
	Minute
)

// UnitNamed finds the unit that a word such as "d" or "Hours" names.
func UnitNamed(word string) (Unit, bool) {
	switch strings.ToLower(word) {
	case "h", "hr", "hrs", "hour", "hours", "heure", "heures", "std", "stunden", "horas":
		return Hour, true
	case "d", "dy", "day", "days", "j", "jour", "jours", "t", "tag", "tage", "dias", "días":
		return Day, true
	case "w", "wk", "wks", "week", "weeks", "semaine", "semaines", "woche", "wochen":
		return Week, true
	case "min", "mins", "minute", "minutes": // "m" alone may be months
		return Minute, true
	}
	return Hour, false
}

func (u Unit) hours(c *project.Calendar) float64 {
	return [...]float64{Hour: 1, Day: c.DayHours(), Week: c.WeekHours(), Minute: 1.0 / 60}[u]
}

// Duration reads "3d", "4 hours", "1w 2d" or "7:30" as working hours. A number with
// no unit is in the bare unit, which is reported.
func Duration(s string, bare Unit, c *project.Calendar) (hours float64, wasBare bool, err error) {
	unread := fmt.Errorf("%s is no duration; write it as 4h, 3d or 1w", Quote(s))
	rest := strings.TrimSuffix(strings.TrimSpace(s), "?") // Project's mark of an estimate
	if h, m, clock := strings.Cut(rest, ":"); clock {
		whole, errH := strconv.ParseUint(h, 10, 32)
		minutes, errM := strconv.ParseUint(strings.TrimSuffix(m, ":00"), 10, 8)
		if errH != nil || errM != nil || minutes > 59 {
			return 0, false, unread
		}
		return float64(whole) + float64(minutes)/60, false, nil
	}
	if strings.HasPrefix(rest, "-") {
		return 0, false, fmt.Errorf("the duration %s is negative", Quote(s))
	}
	for first := true; first || rest != ""; first = false {
		var digits, word string
		digits, rest = cutWhile(rest, func(r rune) bool { return isDigit(r) || r == '.' || r == ',' })
		word, rest = cutWhile(rest, unicode.IsLetter)
		unit, known := UnitNamed(word)
		if wasBare = word == "" && first && rest == ""; wasBare {
			unit = bare
		} else if !known {
			return 0, false, unread
		}
		if digits == "" {
			return 0, false, unread
		}
		amount, err := Decimal(digits, "the duration")
		if err != nil {
			return 0, false, err
		}
		hours += amount * unit.hours(c)
	}
	if hours > 1e12 {
		return 0, false, fmt.Errorf("the duration %s is far too long", Quote(s))
	}
	return hours, wasBare, nil
}

func cutWhile(s string, keep func(rune) bool) (front, rest string) {
	rest = strings.TrimLeftFunc(s, keep)
	return s[:len(s)-len(rest)], strings.TrimSpace(rest)
}

// WholeHours rounds to a tenth and then up, so that a stray minute adds no hour.
// It reports whether that changed anything.
func WholeHours(hours float64) (whole int, rounded bool) {
	up := math.Ceil(math.Round(min(max(hours, -1e15), 1e15)*10) / 10)
	return int(up), math.Abs(up-hours) > 1e-6
}

// FormatDuration writes whole days as days, and anything else as hours.
func FormatDuration(hours int, c *project.Calendar) string {
	if days := float64(hours) / c.DayHours(); hours != 0 && days == math.Trunc(days) {
		return strconv.Itoa(int(days)) + "d"
	}
	return strconv.Itoa(hours) + "h"
}
