package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"skillplan/format"
	"skillplan/project"
	"skillplan/validator"
)

// files accepts a project's file and what may follow it, up to most in all.
func files(most int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		switch {
		case len(args) > most:
			return usageError(cmd, "%q is one argument too many", args[most])
		case len(args) == 0 && most > 0:
			return usageError(cmd, "name the project's file")
		}
		return nil
	}
}

// open reads PROJECT [SCHEDULE] and prints their warnings. A schedule that is
// named comes after any in the project's file.
func open(cmd *cobra.Command, args []string) (*format.Document, error) {
	o, err := importOptions(cmd)
	if err != nil {
		return nil, err
	}
	doc, err := format.OpenWith(args[0], o)
	if err != nil {
		return nil, err
	}
	if len(args) > 1 {
		schedule, warnings, err := format.OpenSchedule(args[1], doc.Project)
		if err != nil {
			return nil, err
		}
		doc.Schedules = append(doc.Schedules, *schedule)
		doc.Warnings = append(doc.Warnings, warnings...)
	}
	warn(cmd, doc.Warnings...)
	return doc, nil
}

// openScheduled is open for the commands that cannot do without a schedule.
func openScheduled(cmd *cobra.Command, args []string) (*format.Document, error) {
	doc, err := open(cmd, args)
	if err == nil && len(doc.Schedules) == 0 {
		return nil, usageError(cmd, "%s holds no schedule; name a .sol file after it ('skillplan solve' makes one)", args[0])
	}
	return doc, err
}

// lastSchedule is the one that a command works on.
func lastSchedule(doc *format.Document) *project.Schedule {
	return &doc.Schedules[len(doc.Schedules)-1]
}

func lastIsValid(doc *format.Document) bool {
	return validator.Check(doc.Project, lastSchedule(doc)).Valid()
}

// addWarnings prints the warnings, and keeps them for the JSON.
func addWarnings(cmd *cobra.Command, doc *format.Document, warnings ...string) {
	warn(cmd, warnings...)
	doc.Warnings = append(doc.Warnings, warnings...)
}

func warn(cmd *cobra.Command, warnings ...string) {
	for _, warning := range warnings {
		fmt.Fprintln(cmd.ErrOrStderr(), "warning:", warning)
	}
}
