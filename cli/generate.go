package cli

import (
	"errors"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"skillplan/format"
	"skillplan/generator"
	"skillplan/internal/words"
)

type generateFlags struct {
	options generator.Options
	output  string
}

func generateCommand() *cobra.Command {
	f := generateFlags{options: generator.Defaults()}
	cmd := &cobra.Command{
		Use:     "generate -o FILE",
		Short:   "Make a random project",
		Long:    "Make a random project that can be solved. The same flags give the same project.",
		Example: "  skillplan generate -o test.def --tasks 200 --links 150 --resources 10 --duration 4-16 --assign",
		Args:    files(0),
		RunE:    f.run,
	}
	o, flags := &f.options, cmd.Flags()
	number := func(n *int) *value[int] { return flagValue(n, parseWhole[int], strconv.Itoa(*n)) }
	flags.SortFlags = false
	outputFlag(cmd, &f.output, "write the project to this .def `FILE`")
	flags.Var(number(&o.Tasks), "tasks", "make `N` tasks")
	flags.Var(number(&o.Resources), "resources", "make `N` people")
	flags.Var(number(&o.Links), "links", "make `N` links; unless given, at most one for every two tasks")
	flags.Var(number(&o.SkillTypes), "skill-types", "make `N` skills")
	flags.Var(rangeValue(&o.Duration, parseWhole[int]), "duration", "the `RANGE` of a task's hours")
	flags.Var(rangeValue(&o.Rate, parseNumber), "rate", "the `RANGE` of hourly rates")
	flags.Var(rangeValue(&o.Overtime, parseNumber), "overtime", "the `RANGE` of overtime rates")
	flags.Var(rangeValue(&o.Skills, parseWhole[int]), "skills", "the `RANGE` of how many skills a person holds")
	flags.Var(rangeValue(&o.Levels, parseWhole[int]), "levels", "the `RANGE` of skill levels")
	flags.BoolVar(&o.Assign, "assign", false, "also write a valid schedule, as a .sol file beside the project")
	flags.Var(flagValue(&o.Seed, parseWhole[int64], fmt.Sprint(o.Seed)), "seed", "start the random numbers from `N`")
	return cmd
}

func (f *generateFlags) run(cmd *cobra.Command, _ []string) error {
	if err := checkOutput(cmd, f.output, nil, ".def"); err != nil {
		return err
	}
	scheduleFile := strings.TrimSuffix(f.output, filepath.Ext(f.output)) + ".sol"
	if f.options.Assign {
		if err := checkWritable(scheduleFile); err != nil {
			return err
		}
	}
	if o := &f.options; !cmd.Flags().Changed("links") {
		// A small project has no room for the default.
		o.Links = max(0, min(o.Links, o.Tasks-o.Tasks/2, o.Tasks-1))
	}
	p, schedule, err := generator.Generate(f.options)
	if refusal, ok := errors.AsType[*generator.OptionError](err); ok {
		return fmt.Errorf("--%s: %w", strings.ToLower(strings.Replace(refusal.Field, "SkillTypes", "skill-types", 1)), err)
	} else if err != nil {
		return err
	}

	doc := &format.Document{Project: p}
	if cmd.Flags().Changed("overtime") {
		warn(cmd, losses(f.output, doc)...)
	}
	if err := format.Save(f.output, doc); err != nil {
		return err
	}
	cmd.Printf("Wrote %s: %s, %s, %s.\n", f.output,
		words.Count(len(p.Tasks), "task", "tasks"), words.Count(len(p.Resources), "person", "people"), words.Count(f.options.Links, "link", "links"))
	if schedule == nil {
		return nil
	}
	if err := saveSchedule(scheduleFile, p, schedule); err != nil {
		return err
	}
	cmd.Printf("Wrote %s: a valid schedule of %s that costs %s.\n", scheduleFile, words.Hours(p.Duration(schedule)), words.Money(p.Cost(schedule)))
	return nil
}
