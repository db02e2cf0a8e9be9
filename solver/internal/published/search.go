// Package published holds the methods of the papers, as the papers give them.
// None of them uses the default method's search.
package published

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"time"

	"skillplan/internal/objective"
	"skillplan/solver/internal/model"
	"skillplan/solver/internal/runcontrol"
)

// The papers.
const (
	libraryPaper     = "Myszkowski et al., the iMOPSE library paper"
	antPaper         = "Myszkowski et al., Hybrid ant colony optimization in solving MS-RCPSP"
	coevolutionPaper = "Myszkowski, Laszczyk and Kalinowski, Co-evolutionary algorithm solving MS-RCPSP"
	swarmPaper       = "The M-PSO paper, on particle swarms with migration for MS-RCPSP"
)

var (
	durationGoals = []runcontrol.Kind{runcontrol.Fastest, runcontrol.Duration}
	scalarGoals   = []runcontrol.Kind{runcontrol.Fastest, runcontrol.Duration, runcontrol.Cheapest, runcontrol.Weighted}
	frontGoal     = []runcontrol.Kind{runcontrol.Front}
)

// Methods lists the published methods.
func Methods() []*runcontrol.Method {
	var methods []*runcontrol.Method
	for _, m := range []*method{
		&greedy, &rules, &ga, &aco, &hantco, &eaR, &eaT, &eaRT, &coRT, &pso, &mPSO,
		&degr, &grasp, &tabu, &annealing, &nsga2, &ntga2, &sweep, &sTree, &rTree, &sVec, &rVec,
	} {
		declared := m.Method
		declared.Search = func(run *runcontrol.Run) { m.run(newSearch(run, run.Params, run.Goal.Weight, 0)) }
		declared.Refuses = pinnedStarts
		methods = append(methods, &declared)
	}
	return methods
}

// pinnedStarts is beyond the papers' builders, which never look ahead.
func pinnedStarts(p *model.Problem) error {
	if p.Timed != nil {
		return fmt.Errorf("a task pinned to an hour, as %s is", p.Source.Tasks[p.Timed[0]].Title())
	}
	return nil
}

// method is a declaration with a search that sweep can also run.
type method struct {
	runcontrol.Method
	run func(*search)
}

// search is what every published method works with.
type search struct {
	run    *runcontrol.Run
	p      *model.Problem
	params runcontrol.Values
	random *rand.Rand

	weight                 float64 // of duration against cost
	timeWeight, costWeight float64
	penalty                float64 // more than any score within the limits
	from, until            float64 // this search's share of the run's limits

	plan    *model.Plan // the last one evaluated
	builder *builder
}

func newSearch(run *runcontrol.Run, params runcontrol.Values, weight float64, stream int) *search {
	p := run.Problem
	s := &search{run: run, p: p, params: params, random: run.Random(stream), weight: weight, until: 1, plan: p.NewPlan()}
	s.timeWeight, s.costWeight = objective.Weights(p.Source, weight)
	s.penalty = 1 + s.timeWeight*float64(p.Horizon()) + s.costWeight*p.MostCost()
	s.builder = newBuilder(p, params["builder"] == "backward")
	return s
}

// spent is the share of the user's limits that the run has used.
func (s *search) spent() float64 {
	spent := s.run.Spent()
	if s.run.Evaluations > 0 && s.run.Time > 0 {
		spent = max(spent, float64(time.Since(s.run.Began))/float64(s.run.Time))
	}
	return spent
}

func (s *search) stopped() bool {
	return s.run.Stopped() || s.until < 1 && s.run.Best != nil && s.spent() >= s.until
}

// budget returns a parameter that says how long to run. A limit from the user
// takes the place of the paper's budget, unless the user has set that too.
func (s *search) budget(name string) int {
	if s.run.Unlimited || s.run.Given[name] {
		return s.params.Int(name)
	}
	return math.MaxInt
}

// score evaluates s.plan, which is timed and measured. Less is better: the papers'
// normalised objective, or for a plan past the deadline or the budget, how far past.
func (s *search) score() float64 {
	s.run.Evaluated(s.plan)
	duration, cost, goal := s.plan.Duration, s.plan.Cost, s.run.Goal
	if goal.Allows(duration, cost) {
		return s.timeWeight*float64(duration) + s.costWeight*cost
	}
	return s.penalty * (max(1, float64(duration)/float64(goal.Deadline)) + max(1, cost/goal.Budget))
}

// genome picks for each task one of its capable people, by their place among them.
type genome []int

// choices is the number of values that a task's gene can take.
func (s *search) choices(task int) int { return max(1, len(s.p.Capable(task))) }

func (s *search) randomGenome() genome {
	g := make(genome, s.p.Tasks())
	for t := range g {
		g[t] = s.random.IntN(s.choices(t))
	}
	return g
}

// genomeOf is the inverse of assign.
func (s *search) genomeOf(who []int) genome {
	g := make(genome, len(who))
	for t, r := range who {
		g[t] = max(0, slices.Index(s.p.Capable(t), r))
	}
	return g
}

func (s *search) assign(g genome) {
	for t, gene := range g {
		s.plan.Who[t] = model.Nobody
		if people := s.p.Capable(t); len(people) > 0 {
			s.plan.Who[t] = people[gene]
		}
	}
}

// evaluate times the genome with the greedy builder, and scores it.
func (s *search) evaluate(g genome) float64 {
	s.assign(g)
	s.builder.time(s.plan)
	return s.score()
}

func populationParam(size int) runcontrol.Param {
	return runcontrol.Integer("population", size, 4, 10_000, "individuals in a generation")
}

func generationsParam(count int) runcontrol.Param {
	return runcontrol.Integer("generations", count, 1, 1_000_000_000, "generations after the first")
}

func tournamentParam(size int) runcontrol.Param {
	return runcontrol.Integer("tournament", size, 1, 10_000, "individuals drawn for each tournament")
}

func crossoverRateParam(rate float64) runcontrol.Param {
	return runcontrol.Number("crossover-rate", rate, 0, 1, "chance that two parents are crossed")
}

func mutationRateParam(rate float64) runcontrol.Param {
	return runcontrol.Number("mutation-rate", rate, 0, 1, "chance that a gene mutates")
}
