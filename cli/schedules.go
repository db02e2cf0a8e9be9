package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"skillplan/format"
	"skillplan/internal/wording/words"
	"skillplan/project"
	"skillplan/validator"
)

// lastSchedule is the one that a command works on.
func lastSchedule(doc *format.Document) *project.Schedule {
	return &doc.Schedules[len(doc.Schedules)-1]
}

func lastIsValid(doc *format.Document) bool {
	return validator.Check(doc.Project, lastSchedule(doc)).Valid()
}

// choose makes SCHEDULE the document's last: a file, or else one of its own by name.
func choose(doc *format.Document, schedule string) error {
	if !isFile(schedule) {
		if i := named(doc.Schedules, schedule); i >= 0 {
			chosen := doc.Schedules[i]
			doc.Schedules = append(slices.Delete(doc.Schedules, i, i+1), chosen)
			return nil
		}
		if _, err := os.Stat(schedule); errors.Is(err, fs.ErrNotExist) && len(doc.Schedules) > 0 {
			return fmt.Errorf("%s: there is no such file, nor a schedule of that name; the project has %s", schedule, scheduleNames(doc.Schedules))
		}
	}
	return doc.AddSchedule(schedule)
}

// earlier reads a SCHEDULE to compare with, which may also be the baseline. The
// document keeps the schedules that it has, in their order, though its step may change.
func earlier(cmd *cobra.Command, doc *format.Document, schedule string) (*project.Schedule, error) {
	if !isFile(schedule) {
		if i := named(doc.Schedules, schedule); i >= 0 {
			return new(doc.Schedules[i]), nil
		}
	}
	if meansBaseline(doc, schedule) {
		if doc.Project.Baseline.IsZero() {
			return nil, errors.New("the project has no baseline; 'skillplan baseline' freezes one")
		}
		return doc.Project.Baseline.AsSchedule(doc.Project), nil
	}
	warned := len(doc.Warnings)
	if err := choose(doc, schedule); err != nil {
		return nil, err
	}
	warn(cmd, doc.Warnings[warned:]...)
	s := *lastSchedule(doc)
	doc.Schedules = doc.Schedules[:len(doc.Schedules)-1]
	return &s, nil
}

func meansBaseline(doc *format.Document, schedule string) bool {
	return strings.EqualFold(schedule, "baseline") && !isFile(schedule) && named(doc.Schedules, schedule) < 0
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.IsDir()
}

// named finds the last schedule with the name, in the same case if there is one; or -1.
func named(schedules []project.Schedule, name string) int {
	near := -1
	for i, s := range slices.Backward(schedules) {
		if s.Name == name {
			return i
		} else if near < 0 && strings.EqualFold(s.Name, name) {
			near = i
		}
	}
	return near
}

func scheduleNames(schedules []project.Schedule) string {
	const most = 8
	var names []string
	for _, s := range schedules[max(len(schedules)-most, 0):] {
		names = append(names, strconv.Quote(s.Name))
	}
	if len(schedules) > most {
		return words.Some(names, len(schedules))
	}
	return words.List(names)
}
