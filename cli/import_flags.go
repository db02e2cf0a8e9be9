package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"skillplan/format"
	"skillplan/internal/wording/notation"
)

// importFlags defines the choices about reading PROJECT, which open looks up.
func importFlags(cmd *cobra.Command) *cobra.Command {
	flags := cmd.Flags()
	flags.String("people", "", "the `FILE` of people that goes with a table of tasks")
	flags.StringArray("column", nil, "match a table's column, as `FIELD=HEADING`; may be repeated")
	flags.String("unit", "", "the `UNIT` of a table's plain durations: hours, days or weeks")
	flags.String("dates", "", "the `ORDER` of a table's dates such as 03/04/2027: day-first or month-first")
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
	o.Encoding = text("encoding")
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
