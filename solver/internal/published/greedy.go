package published

import (
	"skillplan/solver/internal/build"
	"skillplan/solver/internal/runcontrol"
)

// greedy is the iMOPSE library's baseline.
var greedy = method{runcontrol.Method{
	Name:    "greedy",
	Title:   "Greedy",
	Summary: "One pass: the cheapest person for cost, a random one for duration, then the earliest start",
	Source:  libraryPaper,
	Goals:   []runcontrol.Kind{runcontrol.Fastest, runcontrol.Duration, runcontrol.Cheapest},
	Params:  []runcontrol.Param{builderParam},
}, func(s *search) {
	if s.weight == 0 {
		s.evaluate(s.cheapestGenome())
	} else {
		s.evaluate(s.randomGenome())
	}
}}

func (s *search) cheapestGenome() genome {
	build.Cheapest(s.p, s.plan.Who)
	return s.genomeOf(s.plan.Who)
}
