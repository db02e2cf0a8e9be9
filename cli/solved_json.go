package cli

import (
	"math"

	"skillplan/project"
	"skillplan/solver"
)

const scriptTime = "2006-01-02T15:04"

// finishForScripts is empty for a project with no dates.
func finishForScripts(p *project.Project, duration int) string {
	if clock := p.Clock(); clock != nil {
		return clock.Finish(duration).Format(scriptTime)
	}
	return ""
}

// figures are left out of the JSON when there is no schedule for them to describe.
type figures struct {
	Duration float64 `json:"duration"`
	Cost     float64 `json:"cost"`
}

type solveJSON struct {
	Status solver.Status `json:"status"`
	Goal   solver.Goal   `json:"goal"`
	Method string        `json:"method"`
	Seed   int64         `json:"seed"`
	*figures
	*latenessJSON
	Changes              *changesJSON    `json:"changes,omitempty"`
	Finish               string          `json:"finish,omitempty"`
	Costs                *costsJSON      `json:"costs,omitempty"`
	DurationBound        float64         `json:"duration_bound"`
	LatenessBound        float64         `json:"lateness_bound,omitempty"`
	CostBound            float64         `json:"cost_bound"`
	Explanation          string          `json:"explanation"`
	ExplanationTasks     []int           `json:"explanation_tasks"`
	ExplanationResources []int           `json:"explanation_resources"`
	Nearest              *figures        `json:"nearest,omitempty"`
	Front                []pointJSON     `json:"front,omitzero"`
	Tasks                []taskJSON      `json:"tasks,omitempty"`
	Supervisor           *supervisorJSON `json:"supervisor,omitempty"`
	Stop                 solver.Stop     `json:"stop"`
	Seconds              float64         `json:"seconds"`
	Evaluations          int64           `json:"evaluations"`
	Warnings             []string        `json:"warnings"`
}

type changesJSON struct {
	People int     `json:"people"`
	Starts int     `json:"starts"`
	Shift  float64 `json:"shift"`
}

type pointJSON struct {
	figures
	CostBound float64 `json:"cost_bound"`
	File      string  `json:"file,omitempty"`
}

func (s solved) forScripts(warnings []string) solveJSON {
	p := s.project
	out := solveJSON{
		Status: s.Status, Goal: s.Goal, Method: s.Method, Seed: s.options.Seed,
		DurationBound: hoursOf(p, s.DurationBound), LatenessBound: hoursOf(p, s.LatenessBound), CostBound: s.CostBound,
		Explanation: s.Explanation.Text, ExplanationTasks: list(s.Explanation.Tasks), ExplanationResources: list(s.Explanation.Resources),
		Supervisor: supervisorForScripts(s.Supervisor),
		Stop:       s.Stop, Seconds: math.Round(s.Elapsed.Seconds()*1e6) / 1e6, Evaluations: s.Evaluations, Warnings: list(warnings),
	}
	if s.Schedule != nil {
		out.figures, out.Costs = &figures{hoursOf(p, s.Duration), s.Cost}, new(costsJSON(p.Costs(s.Schedule)))
		out.latenessJSON = &latenessJSON{hoursOf(p, s.Lateness), list(s.LateTasks)}
		if s.tasks {
			out.Tasks = tasksForScripts(p, s.Schedule)
		}
		out.Finish = finishForScripts(p, s.Duration)
	}
	if c := s.Changes; c != nil {
		out.Changes = &changesJSON{c.People, c.Starts, hoursOf(p, c.Shift)}
	}
	if s.Nearest != nil {
		out.Nearest = &figures{hoursOf(p, s.Nearest.Duration), s.Nearest.Cost}
	}
	if s.Goal == solver.Front {
		out.Front = make([]pointJSON, len(s.Front))
	}
	for i := range out.Front {
		point := s.Front[i]
		out.Front[i] = pointJSON{figures: figures{hoursOf(p, point.Duration), point.Cost}, CostBound: point.CostBound}
		if s.output != "" && !isOwnFormat(s.output) {
			out.Front[i].File = pointFile(i)
		}
	}
	return out
}
