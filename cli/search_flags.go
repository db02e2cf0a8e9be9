package cli

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"syscall"

	"github.com/spf13/cobra"

	"skillplan/solver"
)

const defaultWeight = 0.5

// goalFlags defines what a search aims for. Goals says where the help lists them.
func goalFlags(cmd *cobra.Command, o *solver.Options, by *deadline, goals string) {
	o.Goal = solver.Fastest
	flags := cmd.Flags()
	flags.Var(flagValue(&o.Goal, parseGoal, string(o.Goal)), "goal", "the `GOAL`, from "+goals)
	limitFlags(cmd, o, by)
	flags.Var(flagValue(&o.Weight, parseNumber, fmt.Sprint(defaultWeight)), "weight", "the `SHARE` of duration in the goal weighted, from 0 to 1")
}

func limitFlags(cmd *cobra.Command, o *solver.Options, by *deadline) {
	flags := cmd.Flags()
	flags.Var(flagValue(by, parseDeadline, ""), "deadline", "finish within so many `HOURS`, or by the end of a date (default the project's own)")
	flags.Var(flagValue(&o.Budget, positive(parseNumber), ""), "budget", "cost no more than this `AMOUNT` (default the project's own)")
}

// effortFlags defines what a search may use. Seeds and workers mean more in a comparison, so their help is the caller's.
func effortFlags(cmd *cobra.Command, o *solver.Options, seedHelp, workersHelp string) {
	o.Seed = 1
	flags := cmd.Flags()
	flags.Var(flagValue(&o.Time, positive(parseTime), ""), "time", "end a search after this `TIME`: 5s, 200ms or plain seconds")
	flags.Var(flagValue(&o.Evaluations, positive(parseWhole[int64]), ""), "evaluations", "end a search after it has tried `N` schedules")
	flags.Var(flagValue(&o.Seed, parseWhole[int64], "1"), "seed", seedHelp)
	flags.Var(flagValue(&o.Workers, parseWhole[int], ""), "workers", workersHelp)
}

func parseGoal(s string) (solver.Goal, error) {
	goals := []solver.Goal{solver.Fastest, solver.Duration, solver.Cheapest, solver.Weighted, solver.Front, solver.Steady}
	if !slices.Contains(goals, solver.Goal(s)) {
		return "", fmt.Errorf("the goals are %s", goalNames(goals))
	}
	return solver.Goal(s), nil
}

// settleWeight lets --weight and --goal weighted each stand without the other.
func settleWeight(cmd *cobra.Command, o *solver.Options) error {
	switch given := cmd.Flags().Changed; {
	case !given("weight") && o.Goal == solver.Weighted:
		o.Weight = defaultWeight
	case given("weight") && !given("goal"):
		o.Goal = solver.Weighted
	case given("weight") && o.Goal != solver.Weighted:
		return usageError(cmd, "--weight goes with --goal weighted, not %s", o.Goal)
	}
	return nil
}

// untilInterrupted is cancelled by the first Ctrl-C, and lets the second end the program.
func untilInterrupted(cmd *cobra.Command) (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}
