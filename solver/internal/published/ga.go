package published

import "skillplan/solver/internal/runcontrol"

// ga is the library's generational genetic algorithm. The genome gives each task a
// person, and the greedy builder supplies the times.
var ga = method{runcontrol.Method{
	Name:    "ga",
	Title:   "Genetic algorithm",
	Summary: "Genetic algorithm over who does each task, timed by the greedy builder",
	Source:  libraryPaper,
	Goals:   scalarGoals,
	Params: []runcontrol.Param{
		populationParam(100), generationsParam(1000),
		operatorParam("initialisation", initialisations, "all random, or with the cheapest assignment among them"),
		operatorParam("selection", selections, "how parents are chosen"), tournamentParam(5),
		operatorParam("crossover", crossovers, "how two parents are mixed"), crossoverRateParam(0.9),
		operatorParam("mutation", mutations, "draw a new person, or swap with another task's"), mutationRateParam(0.01),
		builderParam,
	},
}, runGA}

func runGA(s *search) {
	size, contestants := s.params.Int("population"), s.params.Int("tournament")
	initialise, choose := pick(initialisations, s.params["initialisation"]), pick(selections, s.params["selection"])
	breeder := s.breeder(pick(crossovers, s.params["crossover"]), pick(mutations, s.params["mutation"]))

	var now population
	for len(now.genomes) < size && !s.stopped() {
		g := initialise(s, len(now.genomes))
		now.add(g, s.evaluate(g))
	}
	for generation := s.budget("generations"); generation > 0 && !s.stopped(); generation-- {
		var next population
		for len(next.genomes) < size && !s.stopped() {
			mother, father := choose(s.random, now.scores, contestants), choose(s.random, now.scores, contestants)
			for _, child := range breeder.children(now.genomes[mother], now.genomes[father]) {
				if len(next.genomes) < size && !s.stopped() {
					next.add(child, s.evaluate(child))
				}
			}
		}
		now = next
	}
}

type population struct {
	genomes []genome
	scores  []float64
}

func (p *population) add(g genome, score float64) {
	p.genomes, p.scores = append(p.genomes, g), append(p.scores, score)
}
