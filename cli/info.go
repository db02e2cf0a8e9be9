package cli

import (
	"context"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"skillplan/format"
	"skillplan/generator"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/solver"
)

type projectInfo struct {
	Name          string             `json:"-"`
	Tasks         int                `json:"tasks"`
	Milestones    int                `json:"milestones"`
	Resources     int                `json:"resources"`
	Links         int                `json:"links"`
	SkillTypes    int                `json:"skill_types"`
	WorkHours     float64            `json:"work_hours"`
	CriticalPath  float64            `json:"critical_path"`
	DurationBound float64            `json:"duration_bound"`
	CostMin       float64            `json:"cost_min"`
	CostMax       float64            `json:"cost_max"`
	Measures      generator.Measures `json:"measures"`
	Warnings      []string           `json:"warnings"`
}

func infoCommand() *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use:     "info PROJECT",
		Short:   "Show a project's size, limits and difficulty",
		Example: "  skillplan info shop.def",
		Args:    files(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			doc, err := open(cmd, args)
			if err != nil {
				return err
			}
			info, err := describe(cmd.Context(), doc)
			if err != nil {
				return err
			}
			if asJSON {
				return printJSON(cmd.OutOrStdout(), info)
			}
			info.print(cmd.OutOrStdout(), doc)
			return nil
		},
	}
	jsonFlag(cmd, &asJSON)
	return cmd
}

func describe(ctx context.Context, doc *format.Document) (projectInfo, error) {
	// The solver works out its bounds before it searches, so the shortest search yields them.
	result, err := solver.Solve(ctx, doc.Project, solver.Options{Goal: solver.Duration, Evaluations: 1, Workers: 1})
	if err != nil {
		return projectInfo{}, err
	}
	p := doc.Project
	facts := p.Facts()
	return projectInfo{
		Name: doc.Project.Name, Tasks: facts.Tasks, Milestones: facts.Milestones, Resources: facts.Resources,
		Links: facts.Links, SkillTypes: facts.SkillTypes, WorkHours: hoursOf(p, facts.WorkHours),
		CriticalPath: hoursOf(p, facts.CriticalPath), DurationBound: hoursOf(p, result.DurationBound), CostMin: facts.CostMin, CostMax: facts.CostMax,
		Measures: generator.Measure(doc.Project), Warnings: list(doc.Warnings),
	}, nil
}

func (info projectInfo) print(w io.Writer, doc *format.Document) {
	p := doc.Project
	rows, when := table(w), dates.Of(p)
	hours := func(hours float64) string { return when.Hours(p.StepsWithin(hours)) }
	tasks := words.Number(info.Tasks)
	if info.Milestones > 0 {
		tasks += ", including " + words.Count(info.Milestones, "milestone", "milestones")
	}
	people, equipment := p.HeadCount()
	fmt.Fprintf(rows, "Project\t%s\nTasks\t%s\nPeople\t%s\n", info.Name, tasks, words.Number(people))
	if equipment > 0 {
		fmt.Fprintf(rows, "Equipment\t%s\n", words.Count(equipment, "kind", "kinds"))
	}
	fmt.Fprintf(rows, "Links\t%s\nSkills\t%s\n", words.Number(info.Links), words.Number(info.SkillTypes))
	if len(doc.Schedules) > 0 {
		fmt.Fprintf(rows, "Schedules\t%s\n", scheduleNames(doc.Schedules))
	}
	fmt.Fprintf(rows, "Work\t%s\n", hours(info.WorkHours))
	fmt.Fprintf(rows, "Critical path\t%s, with unlimited people\n", hours(info.CriticalPath))
	fmt.Fprintf(rows, "Duration\tat least %s, with these people\n", hours(info.DurationBound))
	fmt.Fprintf(rows, "Cost of work\tfrom %s to %s\n", words.Money(info.CostMin, doc.Project.Currency), words.Money(info.CostMax, doc.Project.Currency))

	fmt.Fprintln(rows, "\nDifficulty measures")
	measure := func(name string, value float64, meaning string) {
		fmt.Fprintf(rows, "  %s\t%.5f\t%s\n", name, value, meaning)
	}
	m := info.Measures
	measure("affiliation", m.Affiliation, "the share of pairs of tasks that are linked")
	measure("load", m.Load, "tasks per person")
	measure("time difference", m.TimeDifference, "the spread of the tasks' hours")
	measure("cost difference", m.CostDifference, "the spread of the rates")
	measure("universality", m.Universality, "skills per person")
	measure("variety", m.Variety, "distinct skills and levels, per person")
	measure("adjustment", m.Adjustment, "the mismatch between skills needed and held")
	rows.Flush()
}
