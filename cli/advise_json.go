package cli

import (
	"skillplan/internal/advice"
	"skillplan/project"
	"skillplan/solver"
)

type adviseJSON struct {
	*planJSON
	Advice   []optionJSON `json:"advice"`
	Futile   []futileJSON `json:"no_gain"`
	Notes    []string     `json:"notes"`
	Complete bool         `json:"complete"`
	Warnings []string     `json:"warnings"`
}

type planJSON struct {
	figures
	Lateness float64       `json:"lateness"`
	Finish   string        `json:"finish,omitempty"`
	Status   solver.Status `json:"status"`
}

// optionJSON has the first of its changes at the top level.
type optionJSON struct {
	changeJSON
	planJSON
	Proved   bool         `json:"proved"`
	Short    bool         `json:"misses_limits,omitempty"`
	Together []changeJSON `json:"together,omitempty"`
	Equal    []changeJSON `json:"equal,omitempty"`
}

type changeJSON struct {
	Kind     advice.Kind `json:"kind"`
	Text     string      `json:"text"`
	Resource int         `json:"resource,omitempty"`
	Skill    string      `json:"skill,omitempty"`
	Level    *int        `json:"level,omitempty"`
	Tasks    []int       `json:"tasks,omitempty"`
}

type futileJSON struct {
	Kind   advice.Kind `json:"kind"`
	Proved bool        `json:"proved"`
}

func adviceForScripts(p *project.Project, r *advice.Report, warnings []string) adviseJSON {
	plan := func(plan *advice.Plan) planJSON {
		return planJSON{figures{hoursOf(p, plan.Duration), plan.Cost}, hoursOf(p, plan.Lateness), finishForScripts(p, plan.Duration), plan.Status}
	}
	out := adviseJSON{Advice: []optionJSON{}, Futile: []futileJSON{}, Notes: list(r.Notes), Complete: !r.Cut, Warnings: list(warnings)}
	if r.Present != nil {
		out.planJSON = new(plan(r.Present))
	}
	for _, o := range r.Options {
		changes := changesForAdvice(o.Changes)
		option := optionJSON{changeJSON: changes[0], planJSON: plan(&o.Plan), Proved: o.Proved, Short: o.Short, Equal: changesForAdvice(o.Equal)}
		if option.Text = o.Text(); len(changes) > 1 {
			option.Together = changes
		}
		out.Advice = append(out.Advice, option)
	}
	for _, f := range r.Futile {
		out.Futile = append(out.Futile, futileJSON(f))
	}
	return out
}

func changesForAdvice(changes []*advice.Change) (all []changeJSON) {
	for _, c := range changes {
		change := changeJSON{Kind: c.Kind, Text: c.Clause, Resource: c.Resource, Skill: c.Skill, Tasks: c.Tasks}
		if c.Skill != "" {
			change.Level = &c.Level
		}
		all = append(all, change)
	}
	return all
}
