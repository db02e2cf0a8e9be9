package cli

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"skillplan/format"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/validator"
)

type validateJSON struct {
	Valid bool `json:"valid"`
	*figures
	*latenessJSON
	Costs      *costsJSON      `json:"costs,omitempty"`
	Tasks      []taskJSON      `json:"tasks,omitempty"`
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
	var asJSON, tasks bool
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
			if asJSON {
				err = printJSON(cmd.OutOrStdout(), reportForScripts(doc, report, tasks))
			} else {
				printReport(cmd.OutOrStdout(), doc, report, tasks)
			}
			if err == nil && !report.Valid() {
				return errNo
			}
			return err
		},
	}
	tasksFlag(cmd, &tasks)
	jsonFlag(cmd, &asJSON)
	return cmd
}

func reportForScripts(doc *format.Document, report validator.Report, tasks bool) validateJSON {
	p, s := doc.Project, lastSchedule(doc)
	out := validateJSON{Valid: report.Valid(), Violations: []violationJSON{}, Warnings: list(doc.Warnings)}
	if report.Valid() {
		out.figures, out.Costs = &figures{hoursOf(p, report.Duration), report.Cost}, new(costsJSON(p.Costs(s)))
		out.latenessJSON = &latenessJSON{hoursOf(p, report.Lateness), list(report.LateTasks)}
		if tasks {
			out.Tasks = tasksForScripts(p, s)
		}
	}
	for _, v := range report.Violations {
		out.Violations = append(out.Violations, violationJSON{v.Kind, list(v.Tasks), list(v.Resources), v.Message})
	}
	return out
}

func printReport(w io.Writer, doc *format.Document, report validator.Report, tasks bool) {
	if !report.Valid() {
		printViolations(w, report)
		return
	}
	p, s, when := doc.Project, lastSchedule(doc), dates.Of(doc.Project)
	if tasks {
		printTasks(w, p, s, true)
	}
	cost := words.Money(report.Cost, p.Currency)
	if parts := costParts(p.Costs(s), p.Currency); parts != "" {
		cost += ": " + parts
	}
	fmt.Fprintf(w, "The schedule is valid. It takes %s and costs %s.\n", when.Hours(report.Duration), cost)
	if when.Dated() {
		fmt.Fprintf(w, "It ends on %s.\n", when.Finish(report.Duration))
	}
	if report.Lateness > 0 {
		fmt.Fprintf(w, "Late: %s.\n", lateWords(p, report.Lateness, report.LateTasks))
	}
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
