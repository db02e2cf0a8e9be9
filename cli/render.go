package cli

import (
	"errors"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"skillplan/format"
	"skillplan/internal/risk"
	"skillplan/internal/wording/verdict"
	"skillplan/render"
	"skillplan/solver"
	"skillplan/validator"
)

type renderFlags struct {
	options render.Options
	output  string
	risk    bool
	noCosts bool
}

func renderCommand() *cobra.Command {
	var f renderFlags
	cmd := &cobra.Command{
		Use:   "render PROJECT [SCHEDULE] -o FILE",
		Short: "Draw a schedule as a Gantt chart",
		Long: `Draw a schedule as a Gantt chart, in the format that the file's name ends in:
.html (a report that needs no other file), .svg or .png (a picture), or .pdf (pages to print).
An invalid schedule is drawn too, marked as invalid, and the exit code is 1.`,
		Example: "  skillplan render shop.def shop.sol -o shop.html",
		Args:    files(2),
		RunE:    f.run,
	}
	outputFlag(cmd, &f.output, "the .html, .svg, .png or .pdf `FILE` to write")
	cmd.Flags().Var(flagValue(&f.options.By, parseGrouping, "resource"), "by", "what a `ROW` stands for: resource, task, or load (a person's load over time)")
	cmd.Flags().Var(flagValue(&f.options.LinksOnly, parseCritical, "slack"), "critical", "the `RULE` for critical tasks: slack (those that hold the end), or links (iMOPSE's path)")
	riskFlag(cmd, &f.risk)
	noCostsFlag(cmd, &f.noCosts)
	return cmd
}

func parseGrouping(s string) (render.Grouping, error) {
	switch s {
	case "resource":
		return render.ByResource, nil
	case "task":
		return render.ByTask, nil
	case "load":
		return render.ByLoad, nil
	}
	return 0, errors.New("it must be resource, task or load")
}

func parseCritical(s string) (linksOnly bool, err error) {
	if s != "slack" && s != "links" {
		return false, errors.New("it must be slack or links")
	}
	return s == "links", nil
}

func (f *renderFlags) run(cmd *cobra.Command, args []string) error {
	if err := checkOutput(cmd, f.output, args, ".html", ".svg", ".png", ".pdf"); err != nil {
		return err
	}
	if extension := strings.ToLower(filepath.Ext(f.output)); f.risk && !slices.Contains(pageExtensions, extension) {
		return usageError(cmd, "--risk goes with a .html or .pdf report, not a %s picture", extension)
	}
	doc, err := openScheduled(cmd, args)
	if err != nil {
		return err
	}
	plan := render.Plan{Project: doc.Project, Schedule: lastSchedule(doc), NoCosts: f.noCosts}
	report := validator.Check(plan.Project, plan.Schedule)
	if !report.Valid() {
		if plan.Status = invalidVerdict(report) + "."; !f.noCosts { // a violation or a verdict may name the budget
			plan.Explanation = report.Violations[0].Message
		}
	} else if proved := solver.Recall(plan.Project, plan.Schedule); proved != nil && !f.noCosts {
		plan.Status, plan.Explanation = verdict.Of(plan.Project, proved).Sentences(), proved.Explanation.Text
	}
	if f.risk {
		forecast, err := simulate(cmd, doc, risk.Usual)
		if err != nil {
			return err
		}
		plan.Likely = forecast.By(risk.Promised)
	}
	var warning string
	err = format.WriteFile(f.output, func(w io.Writer) (err error) {
		warning, err = render.File(w, filepath.Ext(f.output), plan, f.options)
		return err
	})
	if err != nil {
		return err
	}
	if warning != "" {
		warn(cmd, warning)
	}
	cmd.Printf("Wrote %s.\n", f.output)
	if !report.Valid() {
		printViolations(cmd.ErrOrStderr(), report)
		return errNo
	}
	return nil
}
