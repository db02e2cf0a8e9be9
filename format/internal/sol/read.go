// Package sol reads and writes iMOPSE's schedule files.
package sol

import (
	"errors"
	"fmt"
	"strings"
	"unicode"

	"skillplan/format/internal/text"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// lastHour keeps sums of hours far from overflowing, and exact in JSON.
const lastHour = 1_000_000_000_000_000

// heading is where the rows start, and how they count.
type heading struct {
	line    int
	fromOne bool // written by the C++ iMOPSE
}

// findHeading passes over any title. Rows with no heading at all are taken too,
// and then from the first line, so that a damaged row cannot pass for a title.
func findHeading(content string) (h heading, found bool) {
	for line := range text.Lines(content) {
		words := strings.FieldsFunc(strings.ToLower(line.Text), isGap)
		switch {
		case len(words) == 0:
		case strings.HasPrefix(line.Text, "Instance name;"):
			h.fromOne = true
		case words[0] == "time" && strings.Contains(line.Text, ";"):
			return heading{line.Number, true}, true
		case words[0] == "hour" && (len(words) == 1 || strings.HasPrefix(words[1], "resource")):
			return heading{line.Number, h.fromOne}, true
		case line.StartsWithNumber() && len(words) > 1:
			if _, err := readRow(nil, words[:2], heading{}); err == nil {
				return heading{}, true
			}
		}
	}
	return h, false
}

func isGap(r rune) bool { return r == ';' || unicode.IsSpace(r) }

// Recognises reports whether the text is a schedule.
func Recognises(content string) bool {
	_, found := findHeading(content)
	return found
}

// Read returns the schedule as the file gives it: whether it suits p is the
// validator's to say. An error is a *text.Remark.
func Read(content string, p *project.Project) (*project.Schedule, []*text.Remark, error) {
	h, _ := findHeading(content)
	var s project.Schedule
	var last text.Line
	var warnings []*text.Remark
	for line := range text.Lines(content) {
		last = line
		if line.Number <= h.line || line.IsComment() {
			continue
		}
		words := strings.FieldsFunc(line.Text, isGap)
		var err error
		if s.Assignments, err = readRow(s.Assignments, words, h); err == nil && line.Open && len(words) == 1 {
			err = errors.New("the hour has no assignments")
		}
		if err != nil && line.Open {
			return nil, nil, text.At(line.Number, "%v; the file seems to be cut off here", err)
		} else if err != nil {
			return nil, nil, text.At(line.Number, "%v", err)
		}
	}
	if last.Open && len(s.Assignments) < len(p.Tasks) {
		warnings = append(warnings, text.At(last.Number, "the file stops in this row, after %d assignments for %d tasks; it may be cut off", len(s.Assignments), len(p.Tasks)))
	}
	if h.fromOne {
		warnings = append(warnings, text.At(0, "this layout counts hours from 1, so every start is moved one hour earlier"))
	} else if firstHour(&s) == 1 {
		duration := p.Duration(&s)
		warnings = append(warnings, text.At(0, "the first hour is 1; if the file counts hours from 1, the duration is %d rather than %d", duration-1, duration))
	}
	return &s, warnings, nil
}

func readRow(assignments []project.Assignment, words []string, h heading) ([]project.Assignment, error) {
	if len(words) == 0 {
		return assignments, nil
	}
	hour, err := notation.Whole(words[0], "the hour")
	switch {
	case err != nil:
		return nil, err
	case int64(hour) > lastHour:
		return nil, fmt.Errorf("the hour is %d, which is far too large", hour)
	case h.fromOne && hour == 0:
		return nil, errors.New("the hour is 0, but a file with this heading counts hours from 1")
	case h.fromOne:
		hour--
	}
	for _, pair := range words[1:] {
		person, task, _ := strings.Cut(strings.TrimSuffix(pair, ","), "-")
		if h.fromOne {
			task, _, _ = strings.Cut(task, "-") // its duration and predecessors may follow
		}
		if person == "" || task == "" {
			return nil, fmt.Errorf("%s is not a resource's id and a task's id, such as 3-12", notation.Quote(pair))
		}
		a := project.Assignment{Start: hour}
		if a.Resource, err = notation.Whole(person, "a resource's id"); err != nil {
			return nil, err
		}
		if a.Task, err = notation.Whole(task, "a task's id"); err != nil {
			return nil, err
		}
		assignments = append(assignments, a)
	}
	return assignments, nil
}

func firstHour(s *project.Schedule) int {
	first := 0
	for i, a := range s.Assignments {
		if i == 0 || a.Start < first {
			first = a.Start
		}
	}
	return first
}
