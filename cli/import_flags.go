package cli

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"skillplan/format"
	"skillplan/internal/wording/notation"
)

// importFlags defines the choices about reading PROJECT, which open looks up.
func importFlags(cmd *cobra.Command) *cobra.Command {
	flags := cmd.Flags()
	flags.String("people", "", "the `FILE` of people that goes with a table of tasks")
	flags.String("sheet", "", "the `NAME` of the workbook's sheet that holds the tasks, if the guess is wrong")
	flags.StringArray("column", nil, "match a table's column, as `FIELD=HEADING`; may be repeated")
	flags.String("unit", "", "the `UNIT` of a table's plain durations: seconds, minutes, hours, days, weeks or months")
	flags.String("dates", "", "the `ORDER` of a table's dates such as 03/04/27: day-first, month-first or year-first")
	flags.String("default-duration", "", "the `DURATION`, such as 4h, of a table's tasks that have none (default 1d)")
	flags.Bool("skip-faults", false, "leave out a table's cells that cannot be read, rather than stop")
	flags.String("start", "", "start the project on this `DATE`, whatever its file says")
	flags.Bool("pool-groups", false, "let people who share a Group in Microsoft Project, or a role in GanttProject, do each other's tasks")
	flags.Bool("free-dates", false, "plan an imported file's tasks afresh, even before the starts that it gives them")
	flags.Bool("capacities", false, "keep a PSPLIB file's resources, as pools of equipment")
	flags.String("encoding", "", "the `NAME` of a text file's encoding, such as windows-1250, if the guess is wrong")
	return cmd
}

// importOptions gives the zero value for a command without importFlags.
func importOptions(cmd *cobra.Command) (o format.Options, err error) {
	flags := cmd.Flags()
	if flags.Lookup("people") == nil {
		return o, nil
	}
	text := func(name string) string { return flags.Lookup(name).Value.String() }
	o = format.Options{People: text("people"), Unit: text("unit"), Dates: text("dates"), PoolGroups: text("pool-groups") == "true", Columns: map[string]string{}}
	o.Minutes, o.FreeDates = true, text("free-dates") == "true"
	o.Capacities = text("capacities") == "true"
	o.DefaultDuration, o.SkipFaults = text("default-duration"), text("skip-faults") == "true"
	o.Encoding, o.Sheet = text("encoding"), text("sheet")
	columns, _ := flags.GetStringArray("column")
	for _, column := range columns {
		field, heading, found := strings.Cut(column, "=")
		if !found {
			return o, usageError(cmd, "--column takes FIELD=HEADING, not %q", column)
		}
		o.Columns[strings.ToLower(strings.TrimSpace(field))] = heading
	}
	if text("start") != "" {
		if o.Start, err = notation.Date(text("start"), notation.UnknownOrder); err != nil {
			return o, usageError(cmd, "--start: %v", err)
		}
	}
	return o, nil
}

var helpfulFlags = map[string]string{
	"Columns":    "--column FIELD=HEADING matches a column",
	"Dates":      "--dates day-first or --dates month-first says which",
	"People":     "--people FILE adds them to a table of tasks",
	"SkipFaults": "--skip-faults leaves out what cannot be read",
}

// withHelpfulFlag adds to a file's refusal the flag that would help, if the command has it.
func withHelpfulFlag(cmd *cobra.Command, err error) error {
	if refusal, ok := errors.AsType[*format.Error](err); ok && refusal.Choice != "" && cmd.Flags().Lookup("people") != nil {
		return fmt.Errorf("%w\n%s", err, helpfulFlags[refusal.Choice])
	}
	return err
}
