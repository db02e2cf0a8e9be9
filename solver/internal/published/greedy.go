// Package published holds the methods of the papers, as the papers give them.
package published

import (
	"skillplan/solver/internal/build"
	"skillplan/solver/internal/drive"
	"skillplan/solver/internal/model"
)

// Greedy is the iMOPSE library's baseline. For cost it gives each task to the
// cheapest capable person, and for duration to a random one.
var Greedy = drive.Method{
	Name:    "greedy",
	Summary: "One pass: the cheapest person for cost, a random one for duration, then the earliest start",
	Source:  "Myszkowski et al., iMOPSE: a library for bicriteria optimization in MS-RCPSP (2019)",
	Goals:   []drive.Kind{drive.Fastest, drive.Duration, drive.Cheapest},
	Params:  []drive.Param{builderParam},
	Search:  greedy,
}

func greedy(run *drive.Run) {
	p, plan := run.Problem, run.Problem.NewPlan()
	if run.Goal.Kind == drive.Cheapest {
		build.Cheapest(p, plan.Who)
	} else {
		random := run.Random(0)
		for t := range plan.Who {
			plan.Who[t] = model.Nobody
			if people := p.Capable(t); len(people) > 0 {
				plan.Who[t] = people[random.IntN(len(people))]
			}
		}
	}
	newBuilder(p, run.Params["builder"] == "backward").time(plan)
	run.Evaluated(plan)
}
