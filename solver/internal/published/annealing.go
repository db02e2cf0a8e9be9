package published

import (
	"math"

	"skillplan/solver/internal/runcontrol"
)

var annealing = method{runcontrol.Method{
	Name:    "annealing",
	Title:   "Simulated annealing",
	Summary: "Simulated annealing over who does each task, with geometric cooling",
	Source:  "Kirkpatrick et al.'s simulated annealing, in its textbook form",
	Goals:   scalarGoals,
	Params: []runcontrol.Param{
		runcontrol.Integer("iterations", 100_000, 1, 1_000_000_000, "neighbours tried"),
		runcontrol.Number("hot", 0.01, 1e-9, 10, "first temperature, as a share of the present score"),
		runcontrol.Number("cold", 0.0001, 1e-9, 10, "last temperature"),
	},
}, runAnnealing}

func runAnnealing(s *search) {
	hot, cold, iterations := s.params.Float("hot"), s.params.Float("cold"), s.budget("iterations")
	g := s.randomGenome()
	score := s.evaluate(g)
	for iteration := 0; iteration < iterations && !s.stopped(); iteration++ {
		done := max(float64(iteration)/float64(iterations), (s.run.Spent()-s.from)/(s.until-s.from))
		undo := s.neighbour(g).apply(g)
		if tried := s.evaluate(g); s.random.Float64() < acceptance(score, tried, hot*math.Pow(cold/hot, done)) {
			score = tried
		} else {
			undo.apply(g)
		}
	}
}

// acceptance is Metropolis's chance of taking a step.
func acceptance(score, tried, temperature float64) float64 {
	if tried <= score {
		return 1
	}
	return math.Exp((score - tried) / (temperature * score))
}
