package cli

import (
	"github.com/spf13/cobra"

	"skillplan/format"
	"skillplan/internal/report"
	"skillplan/render"
)

type changedWorkJSON struct {
	People   []personChangesJSON `json:"people"`
	Warnings []string            `json:"warnings"`
}

type personChangesJSON struct {
	Resource int   `json:"resource"`
	Gained   []int `json:"gained"`
	Lost     []int `json:"lost"`
	Moved    []int `json:"moved"`
}

type changesFlags struct {
	reportFlags
	since string
}

func changesCommand() *cobra.Command {
	var f changesFlags
	cmd := &cobra.Command{
		Use:     "changes PROJECT [SCHEDULE] [-o FILE]",
		Short:   "List what each person has gained, lost and had moved",
		Example: "  skillplan changes week-2.skillplan --since baseline -o changes.html",
		Args:    files(2),
		RunE:    f.run,
	}
	cmd.Flags().StringVar(&f.since, "since", "", "the earlier `SCHEDULE`, or baseline (default the schedule before, or else the baseline)")
	f.define(cmd)
	noCostsFlag(cmd, &f.noCosts)
	return cmd
}

func (f *changesFlags) run(cmd *cobra.Command, args []string) error {
	if err := f.check(cmd, append(args, f.since)); err != nil {
		return err
	}
	doc, err := openScheduled(cmd, args)
	if err != nil {
		return err
	}
	changes, err := f.compare(cmd, doc, args[0])
	if err != nil {
		return err
	}
	page := changes.Page()
	if !lastIsValid(doc) {
		page.Caution = "The schedule " + changes.Later + " does not fit the project as it now is. Solve again before you send this round."
	}
	return f.deliver(cmd, doc, page, render.Plan{}, func() any { return changesForScripts(changes, doc.Warnings) })
}

func (f *changesFlags) compare(cmd *cobra.Command, doc *format.Document, path string) (*report.Changes, error) {
	hasBaseline := !doc.Project.Baseline.IsZero()
	switch count := len(doc.Schedules); {
	case f.since == "" && count > 1:
		return report.ChangesSince(doc.Project, &doc.Schedules[count-2], lastSchedule(doc)), nil
	case hasBaseline && (f.since == "" || meansBaseline(doc, f.since)):
		return report.ChangesSinceBaseline(doc.Project, lastSchedule(doc)), nil
	case f.since == "":
		return nil, usageError(cmd, "%s has one schedule and no baseline; name an earlier schedule with --since", path)
	}
	since, err := earlier(cmd, doc, f.since)
	if err != nil {
		return nil, err
	}
	return report.ChangesSince(doc.Project, since, lastSchedule(doc)), nil
}

func changesForScripts(c *report.Changes, warnings []string) changedWorkJSON {
	ids := func(changes []report.TaskChange) []int {
		ids := []int{}
		for _, change := range changes {
			ids = append(ids, change.Task)
		}
		return ids
	}
	out := changedWorkJSON{[]personChangesJSON{}, list(warnings)}
	for _, person := range c.People {
		out.People = append(out.People, personChangesJSON{person.Resource, ids(person.Gained), ids(person.Lost), ids(person.Moved)})
	}
	return out
}
