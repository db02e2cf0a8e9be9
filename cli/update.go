package cli

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"skillplan/format"
	"skillplan/internal/merge"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

type updateFlags struct {
	options        merge.Options
	away           []string
	output         string
	dryRun, asJSON bool
}

type updateJSON struct {
	Added    []int    `json:"added"`
	Changed  []int    `json:"changed"`
	Missing  []int    `json:"missing"`
	Notices  []string `json:"notices"`
	Warnings []string `json:"warnings"`
}

func updateCommand() *cobra.Command {
	var f updateFlags
	cmd := &cobra.Command{
		Use:   "update PROJECT [TABLE_OR_PLAN] -o FILE",
		Short: "Bring a project up to date from this week's table or export",
		Long: `Merge a table or a plan into the project, matching tasks by id, label or name.
Skills, rates and whatever the file lacks stay. A table needs only an ID or a Name, and any of
Status, % complete, Actual start, Actual finish and Remaining. Whoever the last schedule gave
a task to is taken to have done it. The flags about importing apply to TABLE_OR_PLAN.`,
		Example: `  skillplan update week-1.skillplan progress.csv --status-date 2027-01-11 -o week-2.skillplan
  skillplan update week-1.skillplan --status-date 2027-01-11 --as-planned --away Tester=2027-01-12 -o week-2.skillplan`,
		Args: files(2),
		RunE: f.run,
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	outputFlag(cmd, &f.output, "the .skillplan, .xlsx or .xml `FILE` to write")
	flags.Var(flagValue(&f.options.Status, parseMoment, ""), "status-date", "the `DATE`, or hour, from which the rest is planned: its beginning, unless it has a time")
	flags.BoolVar(&f.options.AsPlanned, "as-planned", false, "tasks of which there is no news went as planned, up to the status date")
	flags.StringArrayVar(&f.away, "away", nil, "add an absence, as `NAME=DATE` or NAME=FROM..TO; may be repeated")
	flags.BoolVar(&f.options.DeleteMissing, "delete-missing", false, "delete the tasks that the file lacks")
	flags.BoolVar(&f.dryRun, "dry-run", false, "only show what would change")
	jsonFlag(cmd, &f.asJSON)
	return cmd
}

func parseMoment(s string) (project.Moment, error) {
	m, err := notation.Moment(s, notation.UnknownOrder)
	if err == nil && !m.Given {
		err = errors.New("it must be a date, such as 2027-01-31, or a working hour")
	}
	return m, err
}

func (f *updateFlags) run(cmd *cobra.Command, args []string) error {
	if err := f.check(cmd, args); err != nil {
		return err
	}
	doc, err := format.OpenWith(args[0], format.Options{Minutes: true})
	if err != nil {
		return err
	}
	warn(cmd, doc.Warnings...)
	if !f.options.Status.Date.IsZero() && doc.Project.Start.IsZero() {
		return fmt.Errorf("--status-date is a date, but %s has no start date; give a working hour, or add one with 'skillplan convert --start'", args[0])
	}
	if f.options.Away, err = absences(f.away, doc.Project); err != nil {
		return usageError(cmd, "--away: %v", err)
	}
	var file merge.File
	if len(args) > 1 {
		if file, err = readUpdate(cmd, args[1], doc); err != nil {
			return err
		}
	}
	outcome, err := merge.Update(doc.Project, doc.Schedules, len(doc.Schedules)-1, file, f.options)
	if fault, ok := errors.AsType[*merge.Fault](err); ok {
		return &format.Error{File: args[1], Line: fault.Line, Cause: fault.Error()}
	} else if err != nil {
		return err
	} else if err := outcome.Project.Check(); err != nil {
		return fmt.Errorf("%s cannot be updated so: %w", args[0], err)
	}
	doc.Project, doc.Schedules = outcome.Project, outcome.Schedules
	if !f.dryRun {
		addWarnings(cmd, doc, losses(f.output, doc)...)
		if err := format.Save(f.output, doc); err != nil {
			return err
		}
	}
	if f.asJSON {
		return printJSON(cmd.OutOrStdout(), updateJSON{list(outcome.Added), list(outcome.Changed), list(outcome.Missing), list(outcome.Notices), list(doc.Warnings)})
	}
	f.print(cmd, outcome, doc)
	return nil
}

func (f *updateFlags) check(cmd *cobra.Command, args []string) error {
	switch alone := len(args) == 1; {
	case alone && !f.options.Status.Given && f.away == nil:
		return usageError(cmd, "name the table or the plan to update from, or give --status-date or --away")
	case alone && f.options.DeleteMissing:
		return usageError(cmd, "--delete-missing goes with a table or a plan")
	case f.dryRun:
		return nil
	}
	return checkOutput(cmd, f.output, args, projectExtensions...)
}

func readUpdate(cmd *cobra.Command, path string, doc *format.Document) (merge.File, error) {
	o, err := importOptions(cmd)
	if err != nil {
		return merge.File{}, err
	}
	// The file's starts are last week's plan, and must not hold this week's back.
	o.FreeDates, o.Base = true, doc.Project
	read, err := format.OpenWith(path, o)
	if err != nil {
		return merge.File{}, err
	}
	addWarnings(cmd, doc, read.Warnings...)
	return merge.File{Project: read.Project, Listed: read.Listed, News: read.News}, nil
}

func absences(flags []string, p *project.Project) (map[int][]project.Period, error) {
	away := map[int][]project.Period{}
	for _, flag := range flags {
		cut := strings.LastIndexByte(flag, '=')
		if cut < 0 || strings.TrimSpace(flag[cut+1:]) == "" {
			return nil, fmt.Errorf("it takes NAME=DATE or NAME=FROM..TO, not %q", flag)
		}
		id, err := personNamed(p, flag[:cut])
		if err != nil {
			return nil, err
		}
		periods, err := notation.Absences(flag[cut+1:], notation.UnknownOrder)
		if err != nil {
			return nil, err
		}
		away[id] = append(away[id], periods...)
	}
	return away, nil
}

func (f *updateFlags) print(cmd *cobra.Command, outcome *merge.Outcome, doc *format.Document) {
	// A table of progress names few tasks, and the list of all the others would bury what changed.
	const fewMissing = 10
	page := outcome.Page()
	if len(outcome.Missing) > fewMissing && !f.options.DeleteMissing {
		page.Sections = page.Sections[:len(page.Sections)-1]
	}
	printPage(cmd.OutOrStdout(), page)
	if f.dryRun {
		cmd.Println("\nNothing was written.")
		return
	}
	cmd.Printf("\nWrote %s.\n", f.output)
	if len(doc.Schedules) > 0 && !lastIsValid(doc) {
		cmd.Printf("Its last schedule no longer fits. To replan with few changes: skillplan solve %s --like %q -o FILE\n", f.output, lastSchedule(doc).Name)
	}
}
