package cli

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"skillplan/format"
	"skillplan/internal/wording/dates"
	"skillplan/project"
	"skillplan/solver"
)

type solveFlags struct {
	options  solver.Options
	deadline deadline
	params   []string
	like     string
	name     string
	output   string
	tasks    bool
	asJSON   bool
}

func solveCommand() *cobra.Command {
	var f solveFlags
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
  front     the whole trade-off between the two; -o names a folder or a .skillplan file
  steady    replan, changing as little as possible of --like, or else of the last schedule

Every goal first misses the tasks' due dates by as little as possible.`,
		Example: `  skillplan solve shop.def -o shop.sol
  skillplan solve shop.def --goal cheapest --deadline 400
  skillplan solve shop.def --goal front -o options
  skillplan solve week-2.skillplan --like Agreed -o replanned.skillplan`,
		Args: files(1),
		RunE: f.run,
	}
	o, flags := &f.options, cmd.Flags()
	flags.SortFlags = false
	outputFlag(cmd, &f.output, "write the schedule to this .sol `FILE`, or with its project as .skillplan, .xml, .xlsx, .csv, .tsv or .ics")
	goalFlags(cmd, o, &f.deadline, "the list above")
	flags.StringVar(&f.like, "like", "", "among the best schedules, stay closest to this `SCHEDULE`: a file, a name in the project's file, or baseline")
	flags.StringVar(&f.name, "name", "", "the `NAME` of the new schedule in a .skillplan file")
	flags.StringVar(&o.Method, "method", "auto", "a `NAME` from 'skillplan methods'")
	flags.StringArrayVar(&f.params, "param", nil, "set one of the method's parameters, as `K=V`; may be repeated")
	effortFlags(cmd, o, "start the random numbers from `N`", "search on `N` cores (default all)")
	tasksFlag(cmd, &f.tasks)
	jsonFlag(cmd, &f.asJSON)
	return cmd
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
	if err := f.settleSchedules(cmd, doc, args[0]); err != nil {
		return err
	}
	if f.options.Deadline, err = f.deadline.in(doc.Project); err != nil {
		return err
	}
	f.options.Deadline, f.options.Budget = cmp.Or(f.options.Deadline, doc.Project.Deadline), cmp.Or(f.options.Budget, doc.Project.Budget)
	// The limit is on the user's wait, of which reading a large file is a part.
	f.options.Time -= min(time.Since(began), f.options.Time/2)

	ctx, stop := untilInterrupted(cmd)
	defer stop()
	progress := progressLine{w: cmd.ErrOrStderr(), when: dates.Of(doc.Project), currency: doc.Project.Currency}
	if isTerminal(progress.w) {
		f.options.Progress = progress.show
	}
	result, err := solver.Solve(ctx, doc.Project, f.options)
	progress.clear()
	if err != nil {
		return err
	}

	answer := solved{Result: result, project: doc.Project, options: f.options, tasks: f.tasks}
	if result.Schedule != nil && f.output != "" {
		answer.output = f.output
		if err := f.save(cmd, doc, result); err != nil {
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
	if err := settleWeight(cmd, o); err != nil {
		return err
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
	case given("like") && o.Goal == solver.Front:
		return usageError(cmd, "--like does not go with --goal front")
	case given("name") && (!isOwnFormat(f.output) || o.Goal == solver.Front):
		return usageError(cmd, "--name goes with -o FILE.skillplan, and any goal but front")
	case !given("output"):
		return nil
	case o.Goal == solver.Front && !isOwnFormat(f.output):
		return checkFrontFolder(f.output, inputs)
	}
	return checkOutput(cmd, f.output, append(inputs, f.like), scheduleExtensions...)
}

// settleSchedules finds the schedule to stay close to, and sees that the new one's name is free.
func (f *solveFlags) settleSchedules(cmd *cobra.Command, doc *format.Document, path string) (err error) {
	switch {
	case f.name != "" && named(doc.Schedules, f.name) >= 0:
		return fmt.Errorf("--name: %s already has a schedule called %q", path, f.name)
	case cmd.Flags().Changed("like"):
		f.options.Like, err = earlier(cmd, doc, f.like)
	case f.options.Goal == solver.Steady && len(doc.Schedules) == 0:
		return usageError(cmd, "--goal steady needs a schedule to stay close to, and %s holds none; name one with --like", path)
	case f.options.Goal == solver.Steady:
		f.options.Like = lastSchedule(doc)
	}
	return err
}

func (f *solveFlags) save(cmd *cobra.Command, doc *format.Document, result *solver.Result) error {
	switch {
	case isOwnFormat(f.output):
		addSchedules(doc, result, f.name)
		if !lastIsValid(doc) {
			addWarnings(cmd, doc, "the schedule keeps the limits given here, but not the project's own deadline or budget, which "+f.output+" still holds")
		}
		return format.Save(f.output, doc)
	case result.Goal == solver.Front:
		return saveFront(f.output, doc.Project, result.Front)
	}
	addWarnings(cmd, doc, losses(f.output, &format.Document{Project: doc.Project, Schedules: []project.Schedule{*result.Schedule}})...)
	if err := saveSchedule(f.output, doc.Project, result.Schedule); err != nil {
		return err
	}
	addWarnings(cmd, doc, format.SizeWarnings(f.output)...)
	return nil
}

// addSchedules puts the result's own schedule last, where the other commands look.
func addSchedules(doc *format.Document, result *solver.Result, name string) {
	add := func(s project.Schedule) {
		s.Name, s.Method = cmp.Or(name, fmt.Sprintf("%s, %s", result.Goal, dates.Of(doc.Project).Hours(doc.Project.Duration(&s)))), result.Method
		doc.Schedules = append(doc.Schedules, s)
	}
	for i := len(result.Front) - 1; i > 0; i-- {
		add(*result.Front[i].Schedule)
	}
	add(*result.Schedule)
}

func saveSchedule(path string, p *project.Project, s *project.Schedule) error {
	return format.Save(path, &format.Document{Project: p, Schedules: []project.Schedule{*s}})
}
