package published

import (
	"math/rand/v2"

	"skillplan/solver/internal/runcontrol"
)

func priorityParams(population, tournament int) []runcontrol.Param {
	return []runcontrol.Param{
		populationParam(population),
		runcontrol.Integer("births", 20_000, 1, 1_000_000_000, "individuals made in all"),
		tournamentParam(tournament), crossoverRateParam(0.9),
		runcontrol.Number("swaps", 2, 0, 1000, "mean number of swap mutations in each list of priorities"),
	}
}

var eaR = method{runcontrol.Method{
	Name:    "ea-r",
	Title:   "Evolved people order",
	Summary: "Evolves the people's priorities; tasks keep the project's order",
	Source:  coevolutionPaper,
	Goals:   durationGoals,
	Params:  priorityParams(200, 10),
}, func(s *search) { newEvolution(s).evolve(false, true) }}

var eaT = method{runcontrol.Method{
	Name:    "ea-t",
	Title:   "Evolved task order",
	Summary: "Evolves the tasks' priorities; people keep one random order",
	Source:  coevolutionPaper,
	Goals:   durationGoals,
	Params:  priorityParams(200, 10),
}, func(s *search) { newEvolution(s).evolve(true, false) }}

var eaRT = method{runcontrol.Method{
	Name:    "ea-rt",
	Title:   "Both orders evolved",
	Summary: "Evolves the priorities of tasks and of people in one genome",
	Source:  coevolutionPaper,
	Goals:   durationGoals,
	Params:  priorityParams(200, 10),
}, func(s *search) { newEvolution(s).evolve(true, true) }}

// priorities are two lists, the highest priority first.
type priorities struct{ tasks, people []int }

// evolution is what the coevolution paper's four methods share.
type evolution struct {
	*search
	generator            *scheduleGenerator
	size, contestants    int
	birthsLeft           int
	crossoverRate, swaps float64
}

func newEvolution(s *search) *evolution {
	return &evolution{
		search: s, generator: newScheduleGenerator(s.p),
		size: s.params.Int("population"), contestants: s.params.Int("tournament"), birthsLeft: s.budget("births"),
		crossoverRate: s.params.Float("crossover-rate"), swaps: s.params.Float("swaps"),
	}
}

// birth counts a new individual, and reports false when there may be no more.
func (e *evolution) birth() bool {
	e.birthsLeft--
	return e.birthsLeft >= 0 && !e.stopped()
}

func (e *evolution) fitness(p priorities) float64 {
	e.generator.generate(e.plan, p.tasks, p.people)
	return e.score()
}

// evolve runs one population in which the chosen lists vary.
func (e *evolution) evolve(tasks, people bool) {
	individual := priorities{make([]int, e.p.Tasks()), e.random.Perm(e.p.People())}
	for t := range individual.tasks {
		individual.tasks[t] = t
	}
	var parents []priorities
	var parentScores []float64
	for {
		var born []priorities
		var scores []float64
		for range e.size {
			if !e.birth() {
				return
			}
			var mother, father priorities
			if parents != nil {
				mother, father = parents[tournament(e.random, parentScores, e.contestants)], parents[tournament(e.random, parentScores, e.contestants)]
			}
			if tasks {
				individual.tasks = e.child(mother.tasks, father.tasks, e.p.Tasks())
			}
			if people {
				individual.people = e.child(mother.people, father.people, e.p.People())
			}
			born, scores = append(born, individual), append(scores, e.fitness(individual))
		}
		parents, parentScores = born, scores
	}
}

// child crosses and mutates two lists or, with no parents, draws one.
func (e *evolution) child(mother, father []int, length int) []int {
	if len(mother) == 0 {
		return e.random.Perm(length)
	}
	cut := length
	if e.random.Float64() < e.crossoverRate {
		cut = e.random.IntN(length)
	}
	child := crossLists(mother, father, cut)
	swapAtRandom(e.random, child, min(1, e.swaps/float64(length)))
	return child
}

// crossLists is one-point crossover on the vectors of priorities: the items before
// the cut get their priority from the mother, and the others from the father. Of
// two with the same priority, the mother's comes first.
func crossLists(mother, father []int, cut int) []int {
	child := make([]int, 0, len(mother))
	for rank := range mother {
		if mother[rank] < cut {
			child = append(child, mother[rank])
		}
		if father[rank] >= cut {
			child = append(child, father[rank])
		}
	}
	return child
}

func swapAtRandom(random *rand.Rand, list []int, chance float64) {
	eachWithChance(random, len(list), chance, func(i int) {
		j := random.IntN(len(list))
		list[i], list[j] = list[j], list[i]
	})
}
