package notation

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"skillplan/project"
)

// Shifts reads working times such as "09:00-13:00, 14:00-18:00".
func Shifts(s string) (shifts []project.Shift, err error) {
	minute := func(clock string) int {
		if clock = strings.TrimSpace(clock); clock == "24:00" {
			return 24 * 60
		}
		t, failed := time.Parse("15:04", clock)
		if failed != nil {
			err = fmt.Errorf("%s are no working times; write them as 09:00-13:00", Quote(s))
		}
		return 60*t.Hour() + t.Minute()
	}
	for _, piece := range List(s) {
		from, to, _ := strings.Cut(strings.ReplaceAll(piece, "–", "-"), "-")
		shifts = append(shifts, project.Shift{From: minute(from), To: minute(to)})
	}
	return shifts, err
}

// FormatShifts is the inverse of Shifts.
func FormatShifts(shifts ...project.Shift) string {
	var pieces []string
	for _, s := range shifts {
		pieces = append(pieces, fmt.Sprintf("%02d:%02d-%02d:%02d", s.From/60, s.From%60, s.To/60, s.To%60))
	}
	return strings.Join(pieces, ", ")
}

var (
	wholeDay = []project.Shift{{From: 0, To: 24 * 60}}
	weekPart = regexp.MustCompile(`^[\s,;]*(?:(\pL+)\.?(?:\s*(?:-|–|\.\.|\sto\s)\s*(\pL+)\.?)?:?|(\d\d?:\d\d\s*[-–]\s*\d\d?:\d\d))[\s,;]*`)
)

// WorkingWeek reads a person's week, such as "Mon-Wed" or "Mon, Tue; Fri 09:00-13:00".
// Times are for the days since the last times or semicolon. A day with none has all
// the project's hours, and so has a person with an empty week.
func WorkingWeek(s string) (week project.Week, err error) {
	unread := fmt.Errorf("%s is no week; write it as Mon-Wed, or Mon-Thu; Fri 09:00-13:00", Quote(s))
	var days []time.Weekday
	var shifts []project.Shift
	for rest := strings.TrimSpace(s); rest != ""; {
		part := weekPart.FindStringSubmatch(rest)
		if part == nil {
			return project.Week{}, unread
		}
		if part[3] != "" {
			more, err := Shifts(strings.ReplaceAll(part[3], " ", ""))
			if shifts = append(shifts, more...); err != nil || days == nil {
				return project.Week{}, unread
			}
		} else {
			if shifts != nil {
				days, shifts = nil, nil
			}
			more := weekdaysBetween(part[1], part[2])
			if days = append(days, more...); more == nil {
				return project.Week{}, unread
			}
		}
		for _, day := range days {
			if week[day] = slices.Clone(shifts); shifts == nil {
				week[day] = slices.Clone(wholeDay)
			}
		}
		if rest = rest[len(part[0]):]; strings.Contains(part[0], ";") {
			days, shifts = nil, nil
		}
	}
	return week, nil
}

func weekdaysBetween(first, last string) (days []time.Weekday) {
	from, known := WeekdayNamed(first)
	to := from
	if last != "" && known {
		to, known = WeekdayNamed(last)
	}
	if !known {
		return nil
	}
	for days = append(days, from); from != to; days = append(days, from) {
		from = (from + 1) % 7
	}
	return days
}

// FormatWeek is the inverse of WorkingWeek.
func FormatWeek(week project.Week) string {
	name := func(i int) string { return time.Weekday((i + 1) % 7).String()[:3] }
	shifts := func(i int) []project.Shift { return week[(i+1)%7] }
	var groups []string
	var written [7]bool
	for i := range 7 {
		if written[i] || len(shifts(i)) == 0 {
			continue
		}
		var days []string
		for from := i; from < 7; from++ {
			to := from
			for ; to < 7 && slices.Equal(shifts(to), shifts(i)); to++ {
				written[to] = true
			}
			if to-from > 2 {
				days, from = append(days, name(from)+"-"+name(to-1)), to
			} else if to > from {
				days = append(days, name(from))
			}
		}
		group := strings.Join(days, ", ")
		if !slices.Equal(shifts(i), wholeDay) {
			group += " " + FormatShifts(shifts(i)...)
		}
		groups = append(groups, group)
	}
	return strings.Join(groups, "; ")
}
