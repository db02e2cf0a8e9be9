package cli

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"skillplan/internal/words"
	"skillplan/validator"
)

type validateJSON struct {
	Valid bool `json:"valid"`
	*figures
	Violations []violationJSON `json:"violations"`
	Warnings   []string        `json:"warnings"`
}

type violationJSON struct {
	Kind      validator.Kind `json:"kind"`
	Tasks     []int          `json:"tasks"`
	Resources []int          `json:"resources"`
	Message   string         `json:"message"`
}

func validateCommand() *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use:     "validate PROJECT [SCHEDULE]",
		Short:   "Check that a schedule keeps every rule",
		Example: "  skillplan validate shop.def shop.sol",
		Args:    files(2),
		RunE: func(cmd *cobra.Command, args []string) error {
			doc, err := openScheduled(cmd, args)
			if err != nil {
				return err
			}
			report := validator.Check(doc.Project, &doc.Schedules[0])
			if asJSON {
				err = printJSON(cmd.OutOrStdout(), reportForScripts(report, doc.Warnings))
			} else {
				printReport(cmd.OutOrStdout(), report)
			}
			if err == nil && !report.Valid() {
				return errNo
			}
			return err
		},
	}
	jsonFlag(cmd, &asJSON)
	return cmd
}

func reportForScripts(report validator.Report, warnings []string) validateJSON {
	out := validateJSON{Valid: report.Valid(), Violations: []violationJSON{}, Warnings: list(warnings)}
	if report.Valid() {
		out.figures = &figures{report.Duration, report.Cost}
	}
	for _, v := range report.Violations {
		out.Violations = append(out.Violations, violationJSON{v.Kind, list(v.Tasks), list(v.Resources), v.Message})
	}
	return out
}

func printReport(w io.Writer, report validator.Report) {
	if report.Valid() {
		fmt.Fprintf(w, "The schedule is valid. It takes %s and costs %s.\n", words.Hours(report.Duration), words.Money(report.Cost))
		return
	}
	fmt.Fprintln(w, invalidVerdict(report)+":")
	rows := table(w)
	for _, v := range report.Violations {
		fmt.Fprintf(rows, "  %s\t%s\n", v.Kind, v.Message)
	}
	rows.Flush()
}

func invalidVerdict(report validator.Report) string {
	return "The schedule is invalid, with " + words.Count(len(report.Violations), "violation", "violations")
}
