package cli

import (
	"math"

	"skillplan/solver"
)

const scriptTime = "2006-01-02T15:04"

// figures are left out of the JSON when there is no schedule for them to describe.
type figures struct {
	Duration int     `json:"duration"`
	Cost     float64 `json:"cost"`
}

type solveJSON struct {
	Status solver.Status `json:"status"`
	Goal   solver.Goal   `json:"goal"`
	Method string        `json:"method"`
	Seed   int64         `json:"seed"`
	*figures
	Finish               string          `json:"finish,omitempty"`
	Costs                *costsJSON      `json:"costs,omitempty"`
	DurationBound        int             `json:"duration_bound"`
	CostBound            float64         `json:"cost_bound"`
	Explanation          string          `json:"explanation"`
	ExplanationTasks     []int           `json:"explanation_tasks"`
	ExplanationResources []int           `json:"explanation_resources"`
	Nearest              *figures        `json:"nearest,omitempty"`
	Front                []pointJSON     `json:"front,omitzero"`
	Supervisor           *supervisorJSON `json:"supervisor,omitempty"`
	Stop                 solver.Stop     `json:"stop"`
	Seconds              float64         `json:"seconds"`
	Evaluations          int64           `json:"evaluations"`
	Warnings             []string        `json:"warnings"`
}

type pointJSON struct {
	figures
	CostBound float64 `json:"cost_bound"`
	File      string  `json:"file,omitempty"`
}

func (s solved) forScripts(warnings []string) solveJSON {
	out := solveJSON{
		Status: s.Status, Goal: s.Goal, Method: s.Method, Seed: s.options.Seed,
		DurationBound: s.DurationBound, CostBound: s.CostBound,
		Explanation: s.Explanation.Text, ExplanationTasks: list(s.Explanation.Tasks), ExplanationResources: list(s.Explanation.Resources),
		Supervisor: supervisorForScripts(s.Supervisor),
		Stop:       s.Stop, Seconds: math.Round(s.Elapsed.Seconds()*1e6) / 1e6, Evaluations: s.Evaluations, Warnings: list(warnings),
	}
	if s.Schedule != nil {
		out.figures, out.Costs = &figures{s.Duration, s.Cost}, new(costsJSON(s.project.Costs(s.Schedule)))
		if clock := s.project.Clock(); clock != nil {
			out.Finish = clock.Finish(s.Duration).Format(scriptTime)
		}
	}
	if s.Nearest != nil {
		out.Nearest = &figures{s.Nearest.Duration, s.Nearest.Cost}
	}
	if s.Goal == solver.Front {
		out.Front = make([]pointJSON, len(s.Front))
	}
	for i := range out.Front {
		point := s.Front[i]
		out.Front[i] = pointJSON{figures: figures{point.Duration, point.Cost}, CostBound: point.CostBound}
		if s.output != "" && !isOwnFormat(s.output) {
			out.Front[i].File = pointFile(i)
		}
	}
	return out
}
