// Package sol reads and writes iMOPSE's schedule files.
package sol

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"

	"skillplan/format/internal/text"
	"skillplan/internal/tracking"
	"skillplan/internal/wording/dates"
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
			if _, err := readRow(nil, words[:2], heading{}, 60); err == nil {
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
		if s.Assignments, err = readRow(s.Assignments, words, h, p.StepMinutes()); err == nil && line.Open && len(words) == 1 {
			err = errors.New("the hour has no assignments")
		}
		if err != nil && line.Open {
			return nil, nil, text.At(line.Number, "%v; the file seems to be cut off here", err)
		} else if err != nil {
			return nil, nil, text.At(line.Number, "%v", err)
		}
	}
	seatCrews(p, &s)
	if last.Open && len(s.Assignments) < unfinished(p) {
		warnings = append(warnings, text.At(last.Number, "the file stops in this row, after %d assignments for %d tasks; it may be cut off", len(s.Assignments), unfinished(p)))
	}
	if h.fromOne {
		warnings = append(warnings, text.At(0, "this layout counts hours from 1, so every start is moved one hour earlier"))
	} else if hour := 60 / p.StepMinutes(); firstHour(&s) == hour && p.Status.Step == 0 {
		duration, when := p.Duration(&s), dates.Of(p)
		warnings = append(warnings, text.At(0, "the first hour is 1; if the file counts hours from 1, the duration is %s rather than %s", when.Number(duration-hour), when.Number(duration)))
	}
	return &s, warnings, nil
}

func readRow(assignments []project.Assignment, words []string, h heading, step int) ([]project.Assignment, error) {
	if len(words) == 0 {
		return assignments, nil
	}
	start, err := readStart(words[0], step)
	switch hour := 60 / step; {
	case err != nil:
		return nil, err
	case h.fromOne && start < hour:
		return nil, fmt.Errorf("the hour is %s, but a file with this heading counts hours from 1", words[0])
	case h.fromOne:
		start -= hour
	}
	for _, pair := range words[1:] {
		person, task, _ := strings.Cut(strings.TrimSuffix(pair, ","), "-")
		if h.fromOne {
			task, _, _ = strings.Cut(task, "-") // its duration and predecessors may follow
		}
		if person == "" || task == "" {
			return nil, fmt.Errorf("%s is not a resource's id and a task's id, such as 3-12", notation.Quote(pair))
		}
		a := project.Assignment{Start: start}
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

// readStart takes decimals only for a project that counts in less than hours.
func readStart(word string, step int) (int, error) {
	hour, err := notation.Whole(word, "the hour")
	if err == nil && int64(hour) > lastHour {
		return 0, fmt.Errorf("the hour is %d, which is far too large", hour)
	} else if err == nil || step == 60 {
		return hour * (60 / step), err
	}
	hours, notDecimal := notation.Decimal(word, "the hour")
	if notDecimal != nil || hours < 0 || hours > lastHour {
		return 0, err
	}
	minutes := int(math.Round(60 * hours))
	if minutes%step != 0 {
		return 0, fmt.Errorf("the hour is %s, but the project's times are multiples of %d minutes", word, step)
	}
	return minutes / step, nil
}

func unfinished(p *project.Project) (count int) {
	for i := range p.Tasks {
		if !p.Tasks[i].Done() {
			count++
		}
	}
	return count
}

// seatCrews gives each member a need: by the order in the file, as far as that suits them.
func seatCrews(p *project.Project, s *project.Schedule) {
	tasks, people := p.TaskIndex(), p.ResourceIndex()
	crews := map[int][]*project.Assignment{}
	for i, a := range s.Assignments {
		if t, known := tasks[a.Task]; known && len(p.Tasks[t].Needs) > 1 {
			crews[t] = append(crews[t], &s.Assignments[i])
		}
	}
	for t, crew := range crews {
		task, members := &p.Tasks[t], make([]int, min(len(crew), p.Tasks[t].CrewSize()))
		for i := range members {
			members[i] = crew[i].Resource
		}
		seated := tracking.KeepingPlaces(task.Progress.By, tracking.Seat(p, people, task, members))
		for _, a := range crew {
			if place := slices.Index(seated, a.Resource); place >= 0 {
				a.Need = task.NeedOfPlace(place)
			}
		}
	}
}
