package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"skillplan/format"
	"skillplan/internal/advice"
	"skillplan/internal/wording/words"
	"skillplan/project"
	"skillplan/solver"
)

type adviseFlags struct {
	options  solver.Options
	deadline deadline
	like     string
	without  []*advice.Change
	apply    int
	output   string
	asJSON   bool
}

func adviseCommand() *cobra.Command {
	f := adviseFlags{options: solver.Options{Goal: solver.Fastest, Seed: 1}}
	cmd := &cobra.Command{
		Use:   "advise PROJECT [--apply N -o FILE]",
		Short: "List the changes that would help",
		Long: `List changes to the project that make it end sooner, cost less or run less late, the best first.
Every figure comes from solving the changed project. If the deadline or the budget
cannot be met, it looks for the fewest changes that meet it, up to three together.
Ctrl-C stops the search, and keeps the list so far.

Kinds:
  train    one person learns a skill, or a higher level of it
  hire     one more person, at the going rate
  equip    one more unit of a pool, or more of a part-timer's time
  absence  one leave or booking is cancelled
  link     a link or its lag is dropped
  release  somebody leaves without delaying the project`,
		Example: `  skillplan advise shop.skillplan
  skillplan advise shop.skillplan --deadline 2027-01-22 --without link
  skillplan advise shop.skillplan --apply 1 -o better.skillplan`,
		Args: files(1),
		RunE: f.run,
	}
	o, flags := &f.options, cmd.Flags()
	flags.SortFlags = false
	flags.Var(flagValue(&o.Goal, parseAdviceGoal, string(o.Goal)), "goal", "the `GOAL`: fastest or cheapest")
	limitFlags(cmd, o, &f.deadline)
	flags.StringVar(&f.like, "like", "", "keep each new plan close to this `SCHEDULE`: a file, a name in the project's file, or baseline")
	flags.Var(flagValue(&f.without, parseKinds, ""), "without", "leave out these `KINDS`, separated by commas")
	flags.Var(flagValue(&f.apply, positive(parseWhole[int]), ""), "apply", "make change number `N` of the list")
	outputFlag(cmd, &f.output, "write the changed project, with its new schedule, to this .skillplan, .xlsx or .xml `FILE`")
	flags.Var(flagValue(&o.Time, positive(parseTime), ""), "time", "end the whole search after this `TIME` (default 9s)")
	flags.Var(flagValue(&o.Seed, parseWhole[int64], "1"), "seed", "start the random numbers from `N`")
	flags.Var(flagValue(&o.Workers, parseWhole[int], ""), "workers", "search on `N` cores (default all)")
	jsonFlag(cmd, &f.asJSON)
	return cmd
}

func parseAdviceGoal(s string) (solver.Goal, error) {
	if goal := solver.Goal(s); goal == solver.Fastest || goal == solver.Duration || goal == solver.Cheapest {
		return goal, nil
	}
	return "", errors.New("advice is for the goal fastest or cheapest")
}

func parseKinds(s string) (all []*advice.Change, err error) {
	for name := range strings.SplitSeq(s, ",") {
		kind := advice.Kind(strings.TrimSpace(name))
		if !slices.Contains(advice.Kinds, kind) {
			return nil, errors.New("the kinds are train, hire, equip, absence, link and release")
		}
		all = append(all, advice.Any(kind))
	}
	return all, nil
}

func (f *adviseFlags) run(cmd *cobra.Command, args []string) error {
	if f.apply > 0 {
		if err := checkOutput(cmd, f.output, append(args, f.like), projectExtensions...); err != nil {
			return err
		}
	} else if cmd.Flags().Changed("output") {
		return usageError(cmd, "-o goes with --apply N, which says what change to write")
	}
	doc, err := open(cmd, args)
	if err != nil {
		return err
	}
	adviser, err := f.adviser(cmd, doc)
	if err != nil {
		return err
	}
	ctx, stop := untilInterrupted(cmd)
	defer stop()
	report, err := adviser.Advise(ctx, f.without, nil)
	if err != nil {
		return err
	}
	p := doc.Project
	if f.apply > 0 {
		if err := f.save(cmd, doc, report); err != nil {
			return err
		}
	}
	switch {
	case f.asJSON:
		return printJSON(cmd.OutOrStdout(), adviceForScripts(p, report, doc.Warnings))
	case f.apply > 0:
		cmd.Printf("%s\nWrote %s, with that change and the schedule %q.\n", report.Options[f.apply-1].Text(), f.output, lastSchedule(doc).Name)
	default:
		printAdvice(cmd.OutOrStdout(), report)
	}
	return nil
}

func (f *adviseFlags) adviser(cmd *cobra.Command, doc *format.Document) (_ *advice.Adviser, err error) {
	o := f.options
	if cmd.Flags().Changed("like") {
		if o.Like, err = earlier(cmd, doc, f.like); err != nil {
			return nil, err
		}
	}
	if o.Deadline, err = f.deadline.in(doc.Project); err != nil {
		return nil, err
	}
	if len(doc.Schedules) > 0 {
		o.From = cmp.Or(o.Like, new(*lastSchedule(doc)))
	}
	return advice.New(doc.Project, o)
}

// save keeps the earlier schedules, to compare with.
func (f *adviseFlags) save(cmd *cobra.Command, doc *format.Document, report *advice.Report) error {
	if f.apply > len(report.Options) {
		return fmt.Errorf("--apply %d is past the end of the list, which has %s; run it without --apply to see it", f.apply, words.Count(len(report.Options), "change", "changes"))
	}
	option := report.Options[f.apply-1]
	before, after := doc.Project.ResourceIndex(), option.Project.ResourceIndex()
	for i := range doc.Schedules {
		doc.Schedules[i].Assignments = slices.DeleteFunc(doc.Schedules[i].Assignments, func(a project.Assignment) bool {
			_, was := before[a.Resource]
			_, is := after[a.Resource]
			return was != is
		})
	}
	doc.Project, doc.Schedules = option.Project, append(doc.Schedules, *option.Schedule)
	if !lastIsValid(doc) {
		addWarnings(cmd, doc, "the schedule misses the project's own deadline or budget, which "+f.output+" still holds")
	}
	addWarnings(cmd, doc, losses(f.output, doc)...)
	return format.Save(f.output, doc)
}

func printAdvice(w io.Writer, report *advice.Report) {
	fmt.Fprintln(w, report.Heading)
	if report.Options != nil {
		fmt.Fprintln(w, report.Sought+":")
	}
	for i, o := range report.Options {
		fmt.Fprintf(w, "\n%d. %s\n   %s %s\n", i+1, o.Effect, o.Price, o.Proof)
		if o.Others != "" {
			fmt.Fprintln(w, "  ", o.Others)
		}
	}
	if report.Notes != nil {
		fmt.Fprintf(w, "\n%s\n", strings.Join(report.Notes, "\n"))
	}
}
