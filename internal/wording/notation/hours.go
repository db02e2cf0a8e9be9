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
	Second
	Month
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
	case "s", "sec", "secs", "second", "seconds":
		return Second, true
	case "mo", "mon", "mons", "month", "months":
		return Month, true
	}
	return Hour, false
}

func (u Unit) hours(c *project.Calendar) float64 {
	return [...]float64{Hour: 1, Day: c.DayHours(), Week: c.WeekHours(), Minute: 1.0 / 60, Second: 1.0 / 3600, Month: 4 * c.WeekHours()}[u]
}

func (u Unit) clockHours() float64 {
	return [...]float64{Hour: 1, Day: 24, Week: 7 * 24, Minute: 1.0 / 60, Second: 1.0 / 3600, Month: 30 * 24}[u]
}

// Duration reads "3d", "4 hours", "1w 2d" or "7:30" as working hours. A number with
// no unit is in the bare unit, which is reported.
func Duration(s string, bare Unit, c *project.Calendar) (hours float64, wasBare bool, err error) {
	length, err := readLength(s, bare, c)
	if err == nil && length.elapsed {
		err = fmt.Errorf("%s is clock time, where working time is wanted; write it as 4h, 3d or 1w", Quote(s))
	}
	return length.hours, length.bare, err
}

// length is one duration as it was written.
type length struct {
	hours         float64
	unit          Unit // the last
	bare, elapsed bool
}

func (l length) minutes() int { return int(math.Round(l.hours * 60)) }

func readLength(s string, bare Unit, c *project.Calendar) (l length, err error) {
	unread := func() error { return fmt.Errorf("%s is no duration; write it as 4h, 3d or 1w", Quote(s)) }
	rest := strings.TrimSuffix(strings.TrimSpace(s), "?") // Project's mark of an estimate
	if h, m, clock := strings.Cut(rest, ":"); clock {
		whole, errH := strconv.ParseUint(h, 10, 32)
		minutes, errM := strconv.ParseUint(strings.TrimSuffix(m, ":00"), 10, 8)
		if errH != nil || errM != nil || minutes > 59 {
			return l, unread()
		}
		return length{hours: float64(whole) + float64(minutes)/60}, nil
	}
	if strings.HasPrefix(rest, "-") {
		return l, fmt.Errorf("the duration %s is negative", Quote(s))
	}
	for first := true; first || rest != ""; first = false {
		var digits, word string
		digits, rest = cutWhile(rest, func(r rune) bool { return isDigit(r) || r == '.' || r == ',' })
		word, rest = cutWhile(rest, unicode.IsLetter)
		unit, known := UnitNamed(word)
		elapsed := false
		if !known && strings.HasPrefix(strings.ToLower(word), "e") {
			unit, known = UnitNamed(word[1:])
			elapsed = true
		}
		if l.bare = word == "" && first && rest == ""; l.bare {
			unit, known = bare, true
		}
		if !known || digits == "" || !first && elapsed != l.elapsed {
			return length{}, unread()
		}
		amount, err := Decimal(digits, "the duration")
		if err != nil {
			return length{}, err
		}
		if l.unit, l.elapsed = unit, elapsed; elapsed {
			l.hours += amount * unit.clockHours()
		} else {
			l.hours += amount * unit.hours(c)
		}
	}
	if l.hours > 1e12 {
		return length{}, fmt.Errorf("the duration %s is far too long", Quote(s))
	}
	return l, nil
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

// FormatDuration is FormatMinutes for whole working hours.
func FormatDuration(hours int, c *project.Calendar) string { return FormatMinutes(60*hours, false, c) }

// FormatMinutes writes "3d", "7.5h", "1h 20min" or, for clock time, "2ed". With no
// calendar, working time is never in days.
func FormatMinutes(minutes int, elapsed bool, c *project.Calendar) string {
	if minutes < 0 {
		return "-" + FormatMinutes(-minutes, elapsed, c)
	}
	mark, day := "", 0
	if elapsed {
		mark, day = "e", 24*60
	} else if c != nil {
		day = int(math.Round(60 * c.DayHours()))
	}
	switch {
	case minutes > 0 && day > 0 && minutes%day == 0:
		return strconv.Itoa(minutes/day) + mark + "d"
	case minutes > 0 && minutes < 60:
		return strconv.Itoa(minutes) + mark + "min"
	case minutes%15 == 0:
		return formatHour(minutes) + mark + "h"
	}
	return fmt.Sprintf("%d%sh %d%[2]smin", minutes/60, mark, minutes%60)
}
