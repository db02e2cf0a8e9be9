package cli

import (
	"fmt"
	"math"

	"github.com/spf13/cobra"

	"skillplan/format"
	"skillplan/internal/risk"
	"skillplan/project"
	"skillplan/render"
	"skillplan/solver"
	"skillplan/validator"
)

type riskJSON struct {
	Duration float64        `json:"duration"`
	P50      *float64       `json:"p50"`
	P80      *float64       `json:"p80"`
	P95      *float64       `json:"p95"`
	Chance   *float64       `json:"chance,omitempty"`
	Due      []dueJSON      `json:"due"`
	Tasks    []criticalJSON `json:"tasks"`
	Spread   [2]float64     `json:"spread"`
	Runs     int            `json:"runs"`
	Seed     int64          `json:"seed"`
	Warnings []string       `json:"warnings"`
}

type dueJSON struct {
	Task   int     `json:"task"`
	Chance float64 `json:"chance"`
}

type criticalJSON struct {
	Task  int     `json:"task"`
	Share float64 `json:"critical_share"`
}

type riskFlags struct {
	reportFlags
	options  risk.Options
	deadline deadline
}

func riskCommand() *cobra.Command {
	f := riskFlags{options: risk.Usual}
	cmd := &cobra.Command{
		Use:   "risk PROJECT [SCHEDULE] [-o FILE]",
		Short: "Say what date is safe to promise",
		Long: `Play a schedule through many times, each task taking a time within its range, and report
the dates with a 50%, 80% and 95% chance, the chance of meeting the deadline and each due
date, and the tasks that most often hold up the end. A project with no schedule is solved first.`,
		Example: "  skillplan risk shop.skillplan Agreed --deadline 2027-02-05",
		Args:    files(2),
		RunE:    f.run,
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.Var(flagValue(&f.deadline, parseDeadline, ""), "deadline", "give the chance of ending within so many `HOURS`, or by the end of a date (default the project's own)")
	flags.Var(flagValue(&f.options.Runs, positive(parseWhole[int]), ""), "runs", "play it through `N` times (default 10000, or fewer above 2000 tasks)")
	flags.Var(flagValue(&f.options.Seed, parseWhole[int64], "1"), "seed", "start the random numbers from `N`")
	f.define(cmd)
	return cmd
}

func (f *riskFlags) run(cmd *cobra.Command, args []string) error {
	if err := f.check(cmd, args); err != nil {
		return err
	}
	doc, err := open(cmd, args)
	if err != nil {
		return err
	}
	if len(doc.Schedules) == 0 {
		if err := solveFirst(cmd, doc, f.options.Seed); err != nil {
			return err
		}
	}
	if f.deadline.hours < float64(project.Forever/60) {
		fitMinutes(doc, int(math.Round(f.deadline.hours*60)))
	}
	if f.options.Deadline, err = f.deadline.in(doc.Project); err != nil {
		return err
	}
	forecast, err := simulate(cmd, doc, f.options)
	if err != nil {
		return err
	}
	chart := render.Plan{Project: doc.Project, Schedule: lastSchedule(doc)}
	return f.deliver(cmd, doc, forecast.Page(), chart, func() any { return riskForScripts(doc, forecast, f.options.Seed) })
}

// solveFirst limits the search by count, so that the same seed still gives the same figures.
func solveFirst(cmd *cobra.Command, doc *format.Document, seed int64) error {
	result, err := solver.Solve(cmd.Context(), doc.Project, solver.Options{Seed: seed, Workers: 1, Evaluations: 300_000})
	switch {
	case err != nil:
		return err
	case result.Schedule != nil:
		doc.Schedules = append(doc.Schedules, *result.Schedule)
	case result.Nearest != nil:
		doc.Schedules = append(doc.Schedules, *result.Nearest.Schedule)
	default:
		fmt.Fprintln(cmd.ErrOrStderr(), "No schedule was found.", result.Explanation.Text)
		return errNo
	}
	addWarnings(cmd, doc, "the project has no schedule, so these figures are for the best that a short search finds")
	return nil
}

// simulate plays the document's last schedule through.
func simulate(cmd *cobra.Command, doc *format.Document, o risk.Options) (*risk.Forecast, error) {
	if report := validator.Check(doc.Project, lastSchedule(doc)); !report.Workable() {
		printViolations(cmd.ErrOrStderr(), report)
		fmt.Fprintln(cmd.ErrOrStderr(), "A schedule that breaks the rules has no likely dates; 'skillplan solve' makes one that keeps them.")
		return nil, errNo
	}
	return risk.Simulate(cmd.Context(), doc.Project, lastSchedule(doc), o)
}

func riskFlag(cmd *cobra.Command, wanted *bool) {
	cmd.Flags().BoolVar(wanted, "risk", false, "add the date by which the project is 80% likely to end")
}

// percentileForScripts is nil if too few runs end.
func percentileForScripts(f *risk.Forecast, percent int) *float64 {
	if minutes, ends := f.Minutes(percent); ends {
		return new(hoursOf(&project.Project{Step: 1}, minutes))
	}
	return nil
}

func riskForScripts(doc *format.Document, f *risk.Forecast, seed int64) riskJSON {
	out := riskJSON{
		Duration: hoursOf(doc.Project, f.Planned), P50: percentileForScripts(f, 50), P80: percentileForScripts(f, 80), P95: percentileForScripts(f, 95),
		Due: []dueJSON{}, Tasks: []criticalJSON{}, Spread: f.Spread(), Runs: f.Runs(), Seed: seed, Warnings: list(doc.Warnings),
	}
	if f.Deadline > 0 {
		out.Chance = new(f.Chance(f.Deadline))
	}
	for _, due := range f.Due {
		out.Due = append(out.Due, dueJSON{due.Task.ID, due.Share})
	}
	for _, critical := range f.Critical {
		out.Tasks = append(out.Tasks, criticalJSON{critical.Task.ID, critical.Share})
	}
	return out
}
