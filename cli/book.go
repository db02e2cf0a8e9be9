package cli

import (
	"fmt"
	"math"

	"github.com/spf13/cobra"

	"skillplan/format"
	"skillplan/internal/wording/words"
	"skillplan/validator"
)

type bookFlags struct {
	offset int // minutes
	output string
	asJSON bool
}

type bookJSON struct {
	Resources []int    `json:"resources"`
	Warnings  []string `json:"warnings"`
}

func bookCommand() *cobra.Command {
	var f bookFlags
	cmd := &cobra.Command{
		Use:   "book PROJECT OTHER [SCHEDULE] -o FILE",
		Short: "Book a project's people for their work in another",
		Long: `Write PROJECT with its people booked for the hours in which they work on OTHER.
The schedule is OTHER's last, unless one is named.`,
		Example: "  skillplan book shop.skillplan support.def support.sol -o booked.skillplan",
		Args:    files(3),
		RunE:    f.run,
	}
	outputFlag(cmd, &f.output, "the .skillplan `FILE` to write")
	cmd.Flags().Var(flagValue(&f.offset, parseOffset, ""), "offset", "OTHER starts so many `HOURS` after PROJECT; negative if before")
	jsonFlag(cmd, &f.asJSON)
	return cmd
}

func parseOffset(s string) (int, error) {
	const farthest = 1_000_000_000
	hours, err := parseNumber(s)
	if hours < -farthest || hours > farthest {
		return 0, fmt.Errorf("it must be from -%d to %[1]d", farthest)
	}
	return int(math.Round(60 * hours)), err
}

func (f *bookFlags) run(cmd *cobra.Command, args []string) error {
	if len(args) < 2 {
		return usageError(cmd, "name the other project's file too")
	}
	if err := checkOutput(cmd, f.output, args, ownExtension); err != nil {
		return err
	}
	doc, err := open(cmd, args[:1])
	if err != nil {
		return err
	}
	other, err := openScheduled(cmd, args[1:])
	if err != nil {
		return err
	}
	doc.Warnings = append(doc.Warnings, other.Warnings...)
	if !lastIsValid(other) {
		addWarnings(cmd, doc, "the schedule of "+args[1]+" is invalid, and is booked as it stands")
	}
	fitMinutes(doc, f.offset, other.Project.StepMinutes())
	booked, people := doc.Project.Book(other.Project, lastSchedule(other), f.offset/doc.Project.StepMinutes())
	if len(people) == 0 {
		addWarnings(cmd, doc, fmt.Sprintf("nobody in %s has work in %s from hour 0 on; people match by name, or by id when neither has one", args[0], args[1]))
	}
	if len(doc.Schedules) > 0 && lastIsValid(doc) && !validator.Check(booked, lastSchedule(doc)).Valid() {
		addWarnings(cmd, doc, "the project's last schedule does not fit the new bookings; 'skillplan solve' makes one that does")
	}
	doc.Project = booked
	if err := format.Save(f.output, doc); err != nil {
		return err
	}
	if f.asJSON {
		return printJSON(cmd.OutOrStdout(), bookJSON{list(people), list(doc.Warnings)})
	}
	cmd.Printf("Wrote %s, with %s booked for %s.\n", f.output, words.Count(len(people), "person", "people"), other.Project.Name)
	return nil
}
