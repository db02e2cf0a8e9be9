package published

import (
	"math"
	"slices"

	"skillplan/solver/internal/runcontrol"
)

var coRT = method{runcontrol.Method{
	Name:    "co-rt",
	Title:   "Coevolution",
	Summary: "Coevolution: one population of task priorities and one of people's, judged in pairs",
	Source:  coevolutionPaper,
	Goals:   durationGoals,
	Params: append(priorityParams(150, 6),
		runcontrol.Integer("cand-assign", 3, 0, 1000, "random partners that an individual is tried with, besides the last generation's best")),
}, func(s *search) { newEvolution(s).coevolve() }}

// species is one of the two populations.
type species struct {
	length int
	lists  [][]int
	scores []float64
	best   []int
}

// coevolve scores each individual by the best schedule that it makes with some
// partners from the other population.
func (e *evolution) coevolve() {
	partners := e.params.Int("cand-assign")
	both := [2]species{{length: e.p.Tasks()}, {length: e.p.People()}}
	for {
		var next [2]species
		for side := range both {
			next[side] = e.breed(both[side])
		}
		for i := range e.size {
			for side := range next {
				if !e.birth() {
					return
				}
				others := next[1-side].lists
				partner := both[1-side].best
				if partner == nil {
					partner = others[i]
				}
				score := math.Inf(1)
				for try := 0; try <= partners && !e.stopped(); try++ {
					pair := priorities{next[side].lists[i], partner}
					if side == 1 {
						pair.tasks, pair.people = pair.people, pair.tasks
					}
					score, partner = min(score, e.fitness(pair)), others[e.random.IntN(len(others))]
				}
				next[side].scores = append(next[side].scores, score)
			}
		}
		for side, s := range next {
			s.best = s.lists[slices.Index(s.scores, slices.Min(s.scores))]
			both[side] = s
		}
	}
}

func (e *evolution) breed(parents species) species {
	born := species{length: parents.length}
	parent := func() []int {
		if parents.lists == nil {
			return nil
		}
		return parents.lists[tournament(e.random, parents.scores, e.contestants)]
	}
	for range e.size {
		if len(born.lists) > 0 && e.run.Interrupted() {
			born.lists = append(born.lists, born.lists[0]) // the run is about to end
			continue
		}
		born.lists = append(born.lists, e.child(parent(), parent(), parents.length))
	}
	return born
}
