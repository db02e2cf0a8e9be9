package cli

import (
	"fmt"
	"strconv"

	"github.com/spf13/cobra"

	"skillplan/format"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/validator"
)

type baselineJSON struct {
	figures
	Warnings []string `json:"warnings"`
}

type baselineFlags struct {
	output string
	asJSON bool
}

func baselineCommand() *cobra.Command {
	var f baselineFlags
	cmd := &cobra.Command{
		Use:   "baseline PROJECT [SCHEDULE] -o FILE",
		Short: "Freeze the agreed schedule",
		Long: `Write the project with a schedule frozen as its baseline, which no later edit changes.
'skillplan status' compares with it.`,
		Example: "  skillplan baseline shop.skillplan Agreed -o agreed.skillplan",
		Args:    files(2),
		RunE:    f.run,
	}
	outputFlag(cmd, &f.output, "the .skillplan, .xlsx or .xml `FILE` to write")
	jsonFlag(cmd, &f.asJSON)
	return cmd
}

func (f *baselineFlags) run(cmd *cobra.Command, args []string) error {
	if err := checkOutput(cmd, f.output, args, projectExtensions...); err != nil {
		return err
	}
	doc, err := openScheduled(cmd, args)
	if err != nil {
		return err
	}
	p, s := doc.Project, lastSchedule(doc)
	if report := validator.Check(p, s); !report.Valid() {
		printViolations(cmd.ErrOrStderr(), report)
		fmt.Fprintln(cmd.ErrOrStderr(), "Only a valid schedule can be the baseline; 'skillplan solve' makes one.")
		return errNo
	}
	if !p.Baseline.IsZero() {
		addWarnings(cmd, doc, "this replaces the baseline "+strconv.Quote(p.Baseline.Name))
	}
	p.Baseline = p.Freeze(s)
	addWarnings(cmd, doc, losses(f.output, doc)...)
	if err := format.Save(f.output, doc); err != nil {
		return err
	}
	if f.asJSON {
		return printJSON(cmd.OutOrStdout(), baselineJSON{figures{hoursOf(p, p.Baseline.End.Step), p.Baseline.Cost}, list(doc.Warnings)})
	}
	cmd.Printf("Wrote %s, with the baseline %q: %s, at a cost of %s.\n", f.output, s.Name, dates.Of(p).Duration(p.Baseline.End.Step), words.Money(p.Baseline.Cost, p.Currency))
	return nil
}
