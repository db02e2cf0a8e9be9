package published

import (
	"math"

	"skillplan/solver/internal/runcontrol"
)

var tabu = method{runcontrol.Method{
	Name:    "tabu",
	Title:   "Tabu search",
	Summary: "Moves to the best of some neighbours, and leaves recently changed tasks alone",
	Source:  "Glover's tabu search, in its textbook form",
	Goals:   scalarGoals,
	Params: []runcontrol.Param{
		runcontrol.Integer("iterations", 2500, 1, 1_000_000_000, "moves made"),
		runcontrol.Integer("neighbours", 40, 1, 100_000, "neighbours tried for each move"),
		runcontrol.Integer("tenure", 10, 0, 100_000, "moves for which a changed task stays as it is, unless that bars a new best"),
	},
}, runTabu}

func runTabu(s *search) {
	neighbours, tenure, iterations := s.params.Int("neighbours"), s.params.Int("tenure"), s.budget("iterations")
	g := s.randomGenome()
	best, freeAt := s.evaluate(g), make([]int, len(g))
	for iteration := 0; iteration < iterations && !s.stopped(); iteration++ {
		var chosen change
		least := math.Inf(1)
		for i := 0; i < neighbours && !s.stopped(); i++ {
			c := s.neighbour(g)
			undo := c.apply(g)
			score := s.evaluate(g)
			undo.apply(g)
			if score < least && (score < best || !c.barred(freeAt, iteration)) {
				chosen, least = c, score
			}
		}
		if !math.IsInf(least, 1) {
			chosen.apply(g)
			best = min(best, least)
			freeAt[chosen.tasks[0]], freeAt[chosen.tasks[1]] = iteration+1+tenure, iteration+1+tenure
		}
	}
}

func (c change) barred(freeAt []int, iteration int) bool {
	return max(freeAt[c.tasks[0]], freeAt[c.tasks[1]]) > iteration
}
