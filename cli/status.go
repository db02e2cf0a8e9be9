package cli

import (
	"github.com/spf13/cobra"

	"skillplan/internal/report"
	"skillplan/internal/risk"
	"skillplan/project"
	"skillplan/render"
)

type statusJSON struct {
	Done       int `json:"done"`
	UnderWay   int `json:"under_way"`
	NotStarted int `json:"not_started"`
	*figures
	Finish string   `json:"finish,omitempty"`
	P80    *float64 `json:"p80,omitempty"`
	*latenessJSON
	*againstBaselineJSON
	Coming   []int    `json:"coming"`
	Valid    bool     `json:"valid"`
	Warnings []string `json:"warnings"`
}

type againstBaselineJSON struct {
	Duration float64    `json:"baseline_duration"`
	Cost     float64    `json:"baseline_cost"`
	Slipped  []slipJSON `json:"slipped"`
}

type slipJSON struct {
	Task  int     `json:"task"`
	Hours float64 `json:"hours"`
}

func statusCommand() *cobra.Command {
	var f reportFlags
	var withRisk bool
	cmd := &cobra.Command{
		Use:   "status PROJECT [SCHEDULE] [-o FILE]",
		Short: "Report where a project stands",
		Long: `Report what is done, under way and late; the end and the cost against the baseline;
what has slipped; and what comes in the next two weeks.`,
		Example: "  skillplan status week-2.skillplan -o week-2.pdf",
		Args:    files(2),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := f.check(cmd, args); err != nil {
				return err
			}
			doc, err := open(cmd, args)
			if err != nil {
				return err
			}
			if len(doc.Schedules) == 0 {
				// A project that is over needs none, and any other still has its counts.
				doc.Schedules = []project.Schedule{{}}
			}
			status := report.StatusOf(doc.Project, lastSchedule(doc), lastIsValid(doc))
			chart := render.Plan{Project: doc.Project, Schedule: lastSchedule(doc)}
			page := status.Page()
			var likely *float64
			if withRisk {
				forecast, err := simulate(cmd, doc, risk.Usual)
				if err != nil {
					return err
				}
				page.Facts, likely = append(page.Facts, forecast.Fact(risk.Promised)), percentileForScripts(forecast, risk.Promised)
			}
			return f.deliver(cmd, doc, page, chart, func() any { return statusForScripts(status, likely, doc.Warnings) })
		},
	}
	f.define(cmd)
	noCostsFlag(cmd, &f.noCosts)
	riskFlag(cmd, &withRisk)
	return cmd
}

func statusForScripts(st *report.Status, likely *float64, warnings []string) statusJSON {
	p := st.Project
	out := statusJSON{P80: likely, Coming: []int{}, Valid: st.Valid, Warnings: list(warnings)}
	if !st.LacksPlan() {
		out.figures, out.Finish = &figures{hoursOf(p, st.Duration), st.Cost}, finishForScripts(p, st.Duration)
		out.latenessJSON = &latenessJSON{hoursOf(p, st.Lateness), list(st.LateTasks)}
	}
	out.Done, out.UnderWay, out.NotStarted = st.Counts()
	for _, placed := range st.Coming {
		out.Coming = append(out.Coming, placed.Task)
	}
	if !p.Baseline.IsZero() {
		out.againstBaselineJSON = &againstBaselineJSON{hoursOf(p, p.Baseline.End.Step), p.Baseline.Cost, []slipJSON{}}
		for _, slip := range st.Slipped {
			out.Slipped = append(out.Slipped, slipJSON{slip.Task, hoursOf(p, slip.Steps)})
		}
	}
	return out
}
