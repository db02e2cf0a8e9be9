package published

import (
	"slices"

	"skillplan/solver/internal/runcontrol"
)

// sweepable are the methods that take any weight.
var sweepable = []*method{&ga, &degr, &aco, &pso, &mPSO, &grasp, &tabu, &annealing}

var sweep = method{runcontrol.Method{
	Name:    "sweep",
	Title:   "Sweep of weights",
	Summary: "A front from one method, run once for each of some weights from 0 to 1",
	Source:  libraryPaper,
	Goals:   frontGoal,
	Params: []runcontrol.Param{
		runcontrol.Choice("method", namesOf(sweepable), "the method to run, with its default parameters"),
		runcontrol.Integer("weights", 11, 2, 1000, "evenly spaced weights, which share the time and evaluation limits"),
	},
}, runSweep}

func namesOf(methods []*method) (names []string) {
	for _, m := range methods {
		names = append(names, m.Name)
	}
	return names
}

func runSweep(s *search) {
	inner, weights := sweepable[slices.Index(namesOf(sweepable), s.params["method"])], s.params.Int("weights")
	defaults, _ := inner.Values(nil)
	for i := 0; i < weights && !s.stopped(); i++ {
		part := newSearch(s.run, defaults, float64(i)/float64(weights-1), i)
		part.from, part.until = float64(i)/float64(weights), float64(i+1)/float64(weights)
		if !part.stopped() {
			inner.run(part)
		}
	}
}
