package cli

import (
	"cmp"
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"skillplan/internal/sequence"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

func tasksFlag(cmd *cobra.Command, wanted *bool) {
	cmd.Flags().BoolVar(wanted, "tasks", false, "list each task with its crew, its times and its slack")
}

type taskJSON struct {
	Task      int     `json:"task"`
	Resources []int   `json:"resources"`
	Start     float64 `json:"start"`
	Finish    float64 `json:"finish"`
	Slack     float64 `json:"slack"`
	Critical  bool    `json:"critical"`
}

func tasksForScripts(p *project.Project, s *project.Schedule) (tasks []taskJSON) {
	slack := sequence.SlackOf(p, s)
	for t, placed := range p.PlacementsByTask(s) {
		tasks = append(tasks, taskJSON{placed.Task, list(slices.Sorted(slices.Values(placed.Resources()))),
			hoursOf(p, placed.Start), hoursOf(p, placed.Finish), hoursOf(p, slack[t].Steps), slack[t].Critical})
	}
	return tasks
}

// printTasks lists a valid schedule by start.
func printTasks(w io.Writer, p *project.Project, s *project.Schedule, withSlack bool) {
	placements := p.Placements(s)
	slices.SortFunc(placements, func(a, b project.Placement) int {
		return cmp.Or(cmp.Compare(a.Start, b.Start), slices.Compare(a.Resources(), b.Resources()), cmp.Compare(a.Task, b.Task))
	})
	rows, when, heading := table(w), dates.Of(p), "Start\tFinish\tWho\tWhat"
	var slack []sequence.Slack
	if withSlack {
		slack, heading = sequence.SlackOf(p, s), "Start\tFinish\tSlack\tWho\tWhat"
	}
	fmt.Fprintln(rows, heading)
	for _, placed := range placements {
		start, finish := when.Number(placed.Start), when.Number(placed.Finish)
		if when.Dated() {
			if start, finish = when.Start(placed.Start), when.Finish(placed.Finish); placed.Start == placed.Finish {
				start = finish
			}
		}
		fmt.Fprintf(rows, "%s\t%s\t", start, finish)
		switch {
		case !withSlack:
		case placed.Done:
			fmt.Fprint(rows, "\t")
		case slack[placed.Place].Critical:
			fmt.Fprint(rows, "critical\t")
		default:
			fmt.Fprint(rows, when.Length(slack[placed.Place].Steps), "\t")
		}
		fmt.Fprintf(rows, "%s\t%s%s\n", crewOf(p, &placed), p.Tasks[placed.Place].Title(), remark(p, when, &placed))
	}
	fmt.Fprintln(rows)
	rows.Flush()
}

func crewOf(p *project.Project, placed *project.Placement) string {
	var who string
	for i, m := range placed.Crew {
		if i > 0 {
			who += " + "
		}
		who += p.Resources[m.Place].Title()
	}
	return cmp.Or(who, "nobody")
}

func remark(p *project.Project, when dates.Speaker, placed *project.Placement) (text string) {
	if placed.Done {
		return " (done)"
	} else if p.Tasks[placed.Place].UnderWay() {
		text = " (the rest)"
	}
	if placed.Late > 0 {
		text += " (" + when.Length(placed.Late) + " late)"
	}
	return text
}

type latenessJSON struct {
	Lateness  float64 `json:"lateness"`
	LateTasks []int   `json:"late_tasks"`
}

// lateWords is "2 tasks, by 5 hours in all: Pour and Paint".
func lateWords(p *project.Project, lateness int, ids []int) string {
	const most = 5
	var titles []string
	index := p.TaskIndex()
	for _, id := range ids[:min(len(ids), most)] {
		titles = append(titles, p.Tasks[index[id]].Title())
	}
	by, names := dates.Of(p).Length(lateness), words.List(titles)
	if len(ids) == 1 {
		return names + ", by " + by
	} else if len(ids) > most {
		names = words.Some(titles, len(ids))
	}
	return fmt.Sprintf("%s, by %s in all: %s", words.Count(len(ids), "task", "tasks"), by, names)
}
