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
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

type generateFlags struct {
	options generator.Options
	output  string

	shared  bool
	from    string
	sharing generator.ShareOptions
}

func generateCommand() *cobra.Command {
	f := generateFlags{options: generator.Defaults(), sharing: generator.ShareDefaults()}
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
	outputFlag(cmd, &f.output, "write the project to this .skillplan, .def, .xml (Microsoft Project) or .xlsx `FILE`")
	flags.Var(number(&o.Tasks), "tasks", "make `N` tasks")
	flags.Var(number(&o.Resources), "resources", "make `N` people")
	flags.Var(number(&o.Links), "links", "make `N` links; unless given, at most one for every two tasks")
	flags.Var(number(&o.SkillTypes), "skill-types", "make `N` skills")
	flags.Var(rangeValue(&o.Duration, parseWhole[int]), "duration", "the `RANGE` of a task's hours")
	flags.Var(rangeValue(&o.Rate, parseNumber), "rate", "the `RANGE` of hourly rates")
	flags.Var(rangeValue(&o.Overtime, parseNumber), "overtime", "the `RANGE` of overtime rates")
	flags.Var(rangeValue(&o.Skills, parseWhole[int]), "skills", "the `RANGE` of how many skills a person holds")
	flags.Var(rangeValue(&o.Levels, parseWhole[int]), "levels", "the `RANGE` of skill levels")
	flags.Var(number(&o.Crews), "crews", "make `N` of the tasks need several people")
	flags.Var(rangeValue(&o.CrewSize, parseWhole[int]), "crew-size", "with --crews, the `RANGE` of how many")
	flags.Var(number(&o.Equipment), "equipment", "make `N` kinds of equipment")
	flags.Var(rangeValue(&o.EquipmentUnits, parseWhole[int]), "equipment-units", "with --equipment, the `RANGE` of how many there are of a kind")
	flags.Var(number(&o.EquipmentTasks), "equipment-tasks", "with --equipment, make `N` of the tasks need some")
	flags.BoolVar(&o.Assign, "assign", false, "also write a valid schedule, in the same file, or as a .sol beside a .def")
	flags.Var(flagValue(&o.Seed, parseWhole[int64], fmt.Sprint(o.Seed)), "seed", "start the random numbers from `N`")
	flags.BoolVar(&f.shared, "shared", false, fmt.Sprintf("give the tasks to general-purpose people (default %d) who have other work and a deployment cost", f.sharing.People))
	flags.StringVar(&f.from, "from", "", "with --shared, take the tasks and links of this `PROJECT`")
	flags.Var(number(&f.sharing.Bookings), "bookings", "with --shared, book the people for `N` other tasks")
	flags.Var(flagValue(&f.sharing.OperatingCost, parseNumber, fmt.Sprint(f.sharing.OperatingCost)), "operating-cost", "with --shared, the `AMOUNT` that each hour of the project costs")
	return cmd
}

func (f *generateFlags) run(cmd *cobra.Command, _ []string) error {
	if err := f.check(cmd); err != nil {
		return err
	}
	scheduleFile := strings.TrimSuffix(f.output, filepath.Ext(f.output)) + ".sol"
	apart := strings.EqualFold(filepath.Ext(f.output), ".def")
	if f.options.Assign && apart {
		if err := checkWritable(scheduleFile); err != nil {
			return err
		}
	}
	p, schedule, err := f.generate(cmd)
	if refusal, ok := errors.AsType[*generator.OptionError](err); ok {
		return fmt.Errorf("--%s: %w", flagOf(refusal.Field), err)
	} else if err != nil {
		return err
	}

	doc := &format.Document{Project: p}
	if schedule != nil && !apart {
		doc.Schedules, scheduleFile = []project.Schedule{*schedule}, f.output
	}
	if cmd.Flags().Changed("overtime") || f.options.Crews > 0 || f.options.Equipment > 0 {
		warn(cmd, losses(f.output, doc)...)
	}
	if err := format.Save(f.output, doc); err != nil {
		return err
	}
	warn(cmd, format.SizeWarnings(f.output)...)
	people, equipment := p.HeadCount()
	team := words.Count(people, "person", "people")
	if equipment > 0 {
		team += ", " + words.Count(equipment, "kind", "kinds") + " of equipment"
	}
	cmd.Printf("Wrote %s: %s, %s, %s.\n", f.output, words.Count(len(p.Tasks), "task", "tasks"), team, words.Count(p.Facts().Links, "link", "links"))
	if schedule == nil {
		return nil
	}
	if scheduleFile != f.output {
		if err := saveSchedule(scheduleFile, p, schedule); err != nil {
			return err
		}
	}
	cmd.Printf("Wrote %s: a valid schedule of %s that costs %s.\n", scheduleFile, dates.Of(p).Hours(p.Duration(schedule)), words.Money(p.Cost(schedule), p.Currency))
	return nil
}

// flagOf names the flag that sets a field of the generator's options.
func flagOf(field string) string {
	return strings.ToLower(strings.NewReplacer("SkillTypes", "skill-types", "OperatingCost", "operating-cost", "People", "resources",
		"CrewSize", "crew-size", "EquipmentUnits", "equipment-units", "EquipmentTasks", "equipment-tasks").Replace(field))
}

// check refuses the flags that would have no effect, and tries the output.
func (f *generateFlags) check(cmd *cobra.Command) error {
	idle, reason := []string{"from", "bookings", "operating-cost"}, "goes with --shared"
	extensions := []string{ownExtension, ".def", ".xml", ".xlsx"}
	if f.shared {
		idle, reason = []string{"skill-types", "rate", "overtime", "skills", "levels", "crews", "equipment", "assign"}, "does not go with --shared"
		extensions = []string{ownExtension}
	}
	if f.shared && f.from != "" {
		idle, reason = append(idle, "tasks", "links", "duration"), "does not go with --shared --from"
	}
	for _, name := range idle {
		if cmd.Flags().Changed(name) {
			return usageError(cmd, "--%s %s", name, reason)
		}
	}
	for _, pair := range [][2]string{{"crew-size", "crews"}, {"equipment-units", "equipment"}, {"equipment-tasks", "equipment"}} {
		if cmd.Flags().Changed(pair[0]) && !cmd.Flags().Changed(pair[1]) {
			return usageError(cmd, "--%s goes with --%s", pair[0], pair[1])
		}
	}
	if o := f.options; o.Assign && o.Crews+o.Equipment > 0 && strings.EqualFold(filepath.Ext(f.output), ".def") {
		return usageError(cmd, "a .def file holds no crews or equipment, so the schedule of --assign would not fit it; write a .skillplan file")
	}
	return checkOutput(cmd, f.output, []string{f.from}, extensions...)
}

func (f *generateFlags) generate(cmd *cobra.Command) (*project.Project, *project.Schedule, error) {
	given := func(field string) bool { return cmd.Flags().Changed(flagOf(field)) }
	if o := &f.options; !given("Links") {
		// A small project has no room for the default.
		o.Links = max(0, min(o.Links, o.Tasks-o.Tasks/2, o.Tasks-1))
	}
	if f.options = f.options.Yield(given); !f.shared {
		return generator.Generate(f.options)
	}
	if f.sharing.Seed = f.options.Seed; cmd.Flags().Changed("resources") {
		f.sharing.People = f.options.Resources
	}
	graph, err := f.graph(cmd)
	if err != nil {
		return nil, nil, err
	}
	p, err := generator.Share(graph, f.sharing.Yield(graph, given))
	return p, nil, err
}

func (f *generateFlags) graph(cmd *cobra.Command) (*project.Project, error) {
	if f.from == "" {
		p, _, err := generator.Generate(f.options)
		return p, err
	}
	doc, err := open(cmd, []string{f.from})
	if err != nil {
		return nil, err
	}
	return doc.Project, nil
}
