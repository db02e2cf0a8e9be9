package cli

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
	"skillplan/validator"
)

type validateJSON struct {
	Valid bool `json:"valid"`
	*figures
	Costs      *costsJSON      `json:"costs,omitempty"`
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
			report := validator.Check(doc.Project, lastSchedule(doc))
			costs := doc.Project.Costs(lastSchedule(doc))
			if asJSON {
				err = printJSON(cmd.OutOrStdout(), reportForScripts(report, costs, doc.Warnings))
			} else {
				printReport(cmd.OutOrStdout(), report, costs)
				if when := dates.Of(doc.Project); when.Dated() && report.Valid() {
					cmd.Printf("It ends on %s.\n", when.Finish(report.Duration))
				}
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

func reportForScripts(report validator.Report, costs project.Costs, warnings []string) validateJSON {
	out := validateJSON{Valid: report.Valid(), Violations: []violationJSON{}, Warnings: list(warnings)}
	if report.Valid() {
		out.figures, out.Costs = &figures{report.Duration, report.Cost}, new(costsJSON(costs))
	}
	for _, v := range report.Violations {
		out.Violations = append(out.Violations, violationJSON{v.Kind, list(v.Tasks), list(v.Resources), v.Message})
	}
	return out
}

func printReport(w io.Writer, report validator.Report, costs project.Costs) {
	if !report.Valid() {
		printViolations(w, report)
		return
	}
	cost := words.Money(report.Cost)
	if parts := costParts(costs); parts != "" {
		cost += ": " + parts
	}
	fmt.Fprintf(w, "The schedule is valid. It takes %s and costs %s.\n", words.Hours(report.Duration), cost)
}

func printViolations(w io.Writer, report validator.Report) {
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
