package cli

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"skillplan/format"
	"skillplan/project"
	"skillplan/solver"
)

type solveFlags struct {
	options solver.Options
	params  []string
	output  string
	asJSON  bool
}

func solveCommand() *cobra.Command {
	f := solveFlags{options: solver.Options{Goal: solver.Fastest, Seed: 1}}
	cmd := &cobra.Command{
		Use:   "solve PROJECT [-o FILE]",
		Short: "Find the best schedule",
		Long: `Find the best schedule for a goal, and say how sure that is.
Ctrl-C stops the search, and keeps the best schedule so far.

Goals:
  fastest   finish soonest; then as cheaply as that allows
  duration  finish soonest, whatever it costs
  cheapest  cost least; then as soon as that allows
  weighted  a mix of duration and cost, set by --weight
  front     the whole trade-off between the two; -o names a folder`,
		Example: `  skillplan solve shop.def -o shop.sol
  skillplan solve shop.def --goal cheapest --deadline 400
  skillplan solve shop.def --goal front -o options`,
		Args: files(1),
		RunE: f.run,
	}
	o, flags := &f.options, cmd.Flags()
	flags.SortFlags = false
	outputFlag(cmd, &f.output, "write the schedule to this .sol `FILE` instead of printing it")
	flags.Var(flagValue(&o.Goal, parseGoal, string(o.Goal)), "goal", "the `GOAL`, from the list above")
	flags.Var(flagValue(&o.Deadline, positive(parseWhole[int]), ""), "deadline", "finish within so many `HOURS`")
	flags.Var(flagValue(&o.Budget, positive(parseNumber), ""), "budget", "cost no more than this `AMOUNT`")
	flags.Var(flagValue(&o.Weight, parseNumber, "0.5"), "weight", "the `SHARE` of duration in the goal weighted, from 0 to 1")
	flags.StringVar(&o.Method, "method", "auto", "a `NAME` from 'skillplan methods'")
	flags.StringArrayVar(&f.params, "param", nil, "set one of the method's parameters, as `K=V`; may be repeated")
	flags.Var(flagValue(&o.Time, positive(parseTime), ""), "time", "search for at most this `TIME`: 5s, 200ms or plain seconds")
	flags.Var(flagValue(&o.Evaluations, positive(parseWhole[int64]), ""), "evaluations", "try at most `N` schedules")
	flags.Var(flagValue(&o.Seed, parseWhole[int64], "1"), "seed", "start the random numbers from `N`")
	flags.Var(flagValue(&o.Workers, parseWhole[int], ""), "workers", "search on `N` cores (default all)")
	jsonFlag(cmd, &f.asJSON)
	return cmd
}

func parseGoal(s string) (solver.Goal, error) {
	goals := []solver.Goal{solver.Fastest, solver.Duration, solver.Cheapest, solver.Weighted, solver.Front}
	if !slices.Contains(goals, solver.Goal(s)) {
		return "", fmt.Errorf("the goals are %s", goalNames(goals))
	}
	return solver.Goal(s), nil
}

func (f *solveFlags) run(cmd *cobra.Command, args []string) error {
	if err := f.check(cmd, args); err != nil {
		return err
	}
	began := time.Now()
	doc, err := open(cmd, args)
	if err != nil {
		return err
	}
	// The limit is on the user's wait, of which reading a large file is a part.
	f.options.Time -= min(time.Since(began), f.options.Time/2)

	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop) // so that a second Ctrl-C ends the program
	progress := progressLine{w: cmd.ErrOrStderr()}
	if isTerminal(progress.w) {
		f.options.Progress = progress.show
	}
	result, err := solver.Solve(ctx, doc.Project, f.options)
	progress.clear()
	if err != nil {
		return err
	}

	answer := solved{Result: result, project: doc.Project, options: f.options}
	if result.Schedule != nil && f.output != "" {
		answer.output = f.output
		if f.options.Goal == solver.Front {
			err = saveFront(f.output, doc.Project, result.Front)
		} else {
			err = saveSchedule(f.output, doc.Project, result.Schedule)
		}
		if err != nil {
			return err
		}
	}
	if f.asJSON {
		err = printJSON(cmd.OutOrStdout(), answer.forScripts(doc.Warnings))
	} else {
		answer.print(cmd.OutOrStdout())
	}
	if err == nil && result.Schedule == nil {
		return errNo
	}
	return err
}

// check settles the flags that depend on each other, and tries the output.
func (f *solveFlags) check(cmd *cobra.Command, inputs []string) error {
	o, given := &f.options, cmd.Flags().Changed
	switch {
	case !given("weight") && o.Goal == solver.Weighted:
		o.Weight = 0.5
	case given("weight") && !given("goal"):
		o.Goal = solver.Weighted
	case given("weight") && o.Goal != solver.Weighted:
		return usageError(cmd, "--weight goes with --goal weighted, not %s", o.Goal)
	}
	o.Params = map[string]string{}
	for _, param := range f.params {
		name, value, found := strings.Cut(param, "=")
		if !found || name == "" {
			return usageError(cmd, "--param takes NAME=VALUE, not %q", param)
		}
		o.Params[name] = value
	}
	switch {
	case !given("output"):
		return nil
	case o.Goal == solver.Front:
		return checkFrontFolder(f.output, inputs)
	}
	return checkOutput(cmd, f.output, inputs, ".sol")
}

func saveSchedule(path string, p *project.Project, s *project.Schedule) error {
	return format.Save(path, &format.Document{Project: p, Schedules: []project.Schedule{*s}})
}
