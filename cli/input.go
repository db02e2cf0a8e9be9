package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"skillplan/format"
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
// named comes last.
func open(cmd *cobra.Command, args []string) (*format.Document, error) {
	o, err := importOptions(cmd)
	if err != nil {
		return nil, err
	}
	o.Minutes = true
	doc, err := format.OpenWith(args[0], o)
	if err != nil {
		return nil, err
	}
	if len(args) > 1 {
		if err := choose(doc, args[1]); err != nil {
			return nil, err
		}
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
