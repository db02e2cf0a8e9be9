package published

import (
	"slices"

	"skillplan/solver/internal/model"
	"skillplan/solver/internal/runcontrol"
)

var grasp = method{runcontrol.Method{
	Name:    "grasp",
	Title:   "Randomised greedy",
	Summary: "Many randomised greedy builds, each improved by local search",
	Source:  "Feo and Resende's GRASP, in its textbook form",
	Goals:   scalarGoals,
	Params: []runcontrol.Param{
		runcontrol.Integer("iterations", 100, 1, 1_000_000_000, "builds"),
		runcontrol.Number("alpha", 0.1, 0, 1, "how far from the best a candidate may be: 0 is greedy, 1 random"),
		runcontrol.Integer("patience", 500, 0, 1_000_000_000, "neighbours tried in vain, after which a local search ends"),
	},
}, runGRASP}

func runGRASP(s *search) {
	alpha, patience := s.params.Float("alpha"), s.params.Int("patience")
	for iteration := s.budget("iterations"); iteration > 0 && !s.stopped(); iteration-- {
		g := s.construct(alpha)
		score := s.evaluate(g)
		for failures := 0; failures < patience && !s.stopped(); failures++ {
			undo := s.neighbour(g).apply(g)
			switch tried := s.evaluate(g); {
			case tried < score:
				score, failures = tried, -1
			case tried > score:
				undo.apply(g)
			}
		}
	}
}

// construct takes the tasks in the builder's order, and draws each one's person
// from those whose finish and cost are within alpha of the best.
func (s *search) construct(alpha float64) genome {
	p, g, free := s.p, make(genome, s.p.Tasks()), make([]int, s.p.People())
	var values []float64
	for _, t := range s.builder.list {
		people := p.Capable(t)
		ready, readyFinish := p.Ready(s.plan, t)
		if len(people) == 0 {
			p.Place(s.plan, t, model.Nobody, free)
			continue
		}
		values = values[:0]
		for _, r := range people {
			_, finish := p.Fit(t, r, max(ready, free[r]), readyFinish)
			values = append(values, s.timeWeight*float64(finish)+s.costWeight*float64(p.Hours[t])*p.Rate[r])
		}
		candidates := restricted(values, alpha)
		g[t] = candidates[s.random.IntN(len(candidates))]
		p.Place(s.plan, t, people[g[t]], free)
	}
	return g
}

// restricted lists the places of the values within alpha of the way from least to most.
func restricted(values []float64, alpha float64) (places []int) {
	least, most := slices.Min(values), slices.Max(values)
	for i, value := range values {
		if value-least <= alpha*(most-least) {
			places = append(places, i)
		}
	}
	return places
}
