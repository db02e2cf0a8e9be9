package published

import (
	"cmp"
	"math"
	"slices"

	"skillplan/solver/internal/runcontrol"
)

var antParams = []runcontrol.Param{
	runcontrol.Choice("update", []string{"elite", "all", "diff"}, "which ants leave pheromone"),
	runcontrol.Integer("ants", 12, 2, 10_000, "ants in the colony (p)"),
	runcontrol.Integer("stall", 150, 1, 1_000_000_000, "iterations without a new best, after which it stops (γ)"),
	runcontrol.Number("evaporation", 0.1, 0, 1, "share of the pheromone lost in an iteration (μ)"),
	runcontrol.Number("initial", 1.5, 0.001, 1000, "pheromone at the start"),
	runcontrol.Number("minimum", 0.05, 0.001, 1000, "least pheromone"),
	runcontrol.Number("deposit", 0.05, 0, 1000, "pheromone that an ant leaves (δ)"),
	runcontrol.Number("alpha", 1, 0, 10, "power to which pheromone is raised (α)"),
	runcontrol.Number("variety", 0.1, 0, 1, "for diff: below this variety the worst ants leave pheromone (ψ)"),
	runcontrol.Integer("worst-turns", 20, 0, 1_000_000, "for diff: turns that the worst ants start with (κ)"),
}

var aco = method{runcontrol.Method{
	Name:    "aco",
	Title:   "Ant colony",
	Summary: "Ant colony: pheromone on each pairing of a task with a person",
	Source:  antPaper,
	Goals:   scalarGoals,
	Params:  antParams,
}, func(s *search) { newColony(s).forage() }}

var hantco = method{runcontrol.Method{
	Name:    "hantco",
	Title:   "Hybrid ant colony",
	Summary: "Ant colony whose first ant follows a priority rule and leaves a strong trail",
	Source:  antPaper,
	Goals:   scalarGoals,
	Params:  append(slices.Clone(antParams), runcontrol.Number("favour", 30, 1, 1e6, "times the initial pheromone that the rule's ant leaves (σ)")),
}, func(s *search) {
	c := newColony(s)
	score := s.followRule()
	c.best = ant{s.genomeOf(s.plan.Who), score}
	c.deposit(c.best, (s.params.Float("favour")-1)*s.params.Float("initial"))
	c.forage()
}}

type ant struct {
	path  genome
	score float64
}

type colony struct {
	*search
	pheromone   [][]float64 // by task and gene
	best, worst ant         // of the whole run
	stalled     int         // iterations since best changed
	worstTurns  int
}

func newColony(s *search) *colony {
	c := &colony{search: s, best: ant{score: math.Inf(1)}, worst: ant{score: -1}, worstTurns: s.params.Int("worst-turns")}
	initial := []float64{s.params.Float("initial")}
	for t := range s.p.Tasks() {
		c.pheromone = append(c.pheromone, slices.Repeat(initial, s.choices(t)))
	}
	return c
}

func (c *colony) forage() {
	fixer, alpha := newConflictFixer(c.p), c.params.Float("alpha")
	ants := make([]ant, c.params.Int("ants"))
	for stall := c.budget("stall"); c.stalled < stall; {
		for i := range ants {
			if c.stopped() {
				return
			}
			path := c.walk(alpha)
			c.assign(path)
			fixer.time(c.plan)
			ants[i] = ant{path, c.score()}
		}
		slices.SortStableFunc(ants, func(a, b ant) int { return cmp.Compare(a.score, b.score) })
		if c.stalled++; ants[0].score < c.best.score {
			c.best, c.stalled = ants[0], 0
		}
		if last := ants[len(ants)-1]; last.score > c.worst.score {
			c.worst = last
		}
		c.evaporate()
		c.update(ants)
	}
}

// walk draws each task's person in proportion to a power of the pheromone.
func (c *colony) walk(alpha float64) genome {
	path := make(genome, len(c.pheromone))
	var powers []float64
	for t, weights := range c.pheromone {
		if alpha != 1 {
			powers = powers[:0]
			for _, amount := range weights {
				powers = append(powers, math.Pow(amount, alpha))
			}
			weights = powers
		}
		total := 0.0
		for _, weight := range weights {
			total += weight
		}
		for ball := c.random.Float64()*total - weights[0]; ball >= 0 && path[t]+1 < len(weights); ball -= weights[path[t]] {
			path[t]++
		}
	}
	return path
}

func (c *colony) evaporate() {
	kept, least := 1-c.params.Float("evaporation"), c.params.Float("minimum")
	for _, amounts := range c.pheromone {
		for i := range amounts {
			amounts[i] = max(amounts[i]*kept, least)
		}
	}
}

func (c *colony) deposit(a ant, amount float64) {
	for t, gene := range a.path {
		c.pheromone[t][gene] += amount
	}
}

// update lets some of the iteration's ants, sorted best first, leave pheromone.
func (c *colony) update(ants []ant) {
	amount, best, worst := c.params.Float("deposit"), ants[0], ants[len(ants)-1]
	switch c.params["update"] {
	case "all":
		for i, a := range ants {
			c.deposit(a, amount/float64(i+1))
		}
	case "elite":
		c.deposit(best, amount)
		c.deposit(c.best, amount)
	case "diff":
		// The paper divides by the variety and by the stall, either of which can be 0.
		const leastVariety = 0.01
		variety := 0.0
		if worst.score > 0 {
			variety = (worst.score - best.score) / worst.score
		}
		local, global := best, c.best
		if variety > c.params.Float("variety") {
			c.worstTurns++
		} else if c.worstTurns > 0 {
			c.worstTurns--
			local, global = worst, c.worst
		}
		c.deposit(local, amount/max(variety, leastVariety))
		c.deposit(global, amount/float64(max(c.stalled, 1)))
	}
}
