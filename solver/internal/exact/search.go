// Package exact is a branch and bound that learns from its dead ends.
//
// It branches on who does a task and on which of two tasks comes first, and
// carries each choice to the earliest and latest starts of all the tasks. When a
// branch fails it works out which few facts were to blame and keeps a clause that
// forbids them together (lazy clause generation), which cuts off every other
// branch that shares them. Running out of branches is the proof.
package exact

import (
	"fmt"
	"math"
	"math/bits"

	"skillplan/internal/money"
	"skillplan/solver/internal/learning"
	"skillplan/solver/internal/model"
)

// Search looks for ever better plans until it has proved that there is none.
type Search struct {
	// Best is the plan to beat: the last one found or given, or nil.
	Best *model.Plan

	*learning.Engine
	p         *model.Problem
	objective model.Objective
	limits    [2]limit // the budget, and beating Best
	guide     *model.Plan
	tails     []int

	duration int32
	start    []int32
	finish   []point
	taskAt   []int32    // by variable / 2, for the starts and finishes
	deployed []int32    // by person; 0 for those who cost nothing to bring in
	options  [][]option // by task, cheapest first
	offered  [][]option // by person
	optionAt []*option  // by variable
	pairs    []pair

	chosen      []*option // by task; stale unless its variable holds
	unchecked   []bool    // people whose tasks have changed
	unfitted    []int     // tasks with no person whose window or options have changed
	isUnfitted  []bool
	longest     int // duration of the plans that are still sought
	given, open []span
	scratch     []learning.Literal

	restarts, conflictsLeft, tidyAt int
}

// Hours and choices past which the search is not worth its memory.
const maxHorizon, maxOptions = learning.Largest, 500_000

// Check returns why the problem is too large to state, or nil.
func Check(p *model.Problem) error {
	options := 0
	for t := range p.Hours {
		options += len(p.Capable(t))
	}
	switch {
	case options > maxOptions:
		return fmt.Errorf("more than %d ways to pair a task with a person", maxOptions)
	case p.Horizon() > maxHorizon:
		return fmt.Errorf("a project that could take more than %d hours", maxHorizon)
	}
	return nil
}

// New prepares the search of a problem that passes Check. It looks first near guide,
// which need not keep to the objective's limits.
func New(p *model.Problem, w model.Windows, o model.Objective, guide *model.Plan) *Search {
	s := &Search{
		Engine: learning.NewEngine(), p: p, objective: o, guide: guide, tails: w.Tail, tidyAt: 2000,
		chosen: make([]*option, p.Tasks()), unchecked: make([]bool, p.People()),
		isUnfitted: make([]bool, p.Tasks()), longest: o.Deadline,
	}
	s.limits = [2]limit{
		{p.Operating, 1, o.Budget * (1 + money.Tolerance)},
		{o.TimeWeight + o.CostWeight*p.Operating, o.CostWeight, math.Inf(1)},
	}
	s.encode(w)
	for t := range p.Hours {
		s.refit(t)
	}
	return s
}

// Beat limits the search to plans better than this one, which the objective allows.
func (s *Search) Beat(plan *model.Plan) {
	s.Backtrack(0)
	s.Best, s.guide, s.conflictsLeft = plan, plan, 0
	if s.objective.CostWeight == 0 {
		s.Limit(plan.Duration - 1)
		return
	}
	// The tolerance is for the money alone; the sum may be off by its last few bits.
	const lastBits = 0x1p-49
	value := s.objective.Value(plan.Duration, plan.Cost*(1-2*money.Tolerance))
	s.limits[1].most = value*(1-lastBits) - math.SmallestNonzeroFloat64
}

// Limit leaves out the plans that take longer.
func (s *Search) Limit(longest int) {
	if longest < s.longest {
		s.longest = longest
		s.Backtrack(0)
		s.Require(learning.AtMost(s.duration, min(longest, maxHorizon)))
	}
}

// Know tells the search a proved bound on the duration.
func (s *Search) Know(shortest int) {
	if shortest > s.Proved(s.duration) {
		s.Backtrack(0)
		s.Require(learning.AtLeast(s.duration, min(shortest, maxHorizon+1)))
	}
}

// Done reports whether it is proved that no allowed plan beats Best or, without
// one, that no plan is allowed.
func (s *Search) Done() bool { return s.Refuted }

// Bound is a proved bound on the duration of the plans within the budget, for an
// objective that gives cost no weight.
func (s *Search) Bound() int {
	if s.Refuted {
		return s.longest + 1
	}
	return min(s.Proved(s.duration), s.longest+1)
}

// Run searches for about the given effort, in steps of about the time of an
// annealing move, and returns the effort used.
func (s *Search) Run(effort int, interrupted func() bool) int {
	const stepsPerEffort = 2
	s.Effort = 0
	for !s.Refuted && s.Effort < effort*stepsPerEffort && !interrupted() {
		switch {
		case !s.propagate():
			s.Learn()
			s.conflictsLeft--
		case s.conflictsLeft <= 0:
			s.restart()
		case !s.branch():
			s.conclude()
		}
	}
	return min(effort, s.Effort/stepsPerEffort+1)
}

// restart drops the decisions but not what was learnt, so that the search begins
// again with the choices that have proved to matter.
func (s *Search) restart() {
	if s.Depth() > 0 {
		s.Backtrack(0)
		return
	}
	if s.Clauses() > s.tidyAt+4*s.Edges() {
		s.Tidy()
		s.tidyAt = max(s.tidyAt+300, s.Clauses()+1000-4*s.Edges())
	}
	s.restarts++
	s.conflictsLeft = 50 << bits.TrailingZeros(uint(s.restarts))
	s.follow(s.guide)
}

// branch makes the next decision, and reports false when none is left.
func (s *Search) branch() bool {
	// Some of the time it aims low, which raises the bound even if the gap never closes.
	if shortest, longest := s.Least(s.duration), s.Most(s.duration); s.Depth() == 0 &&
		s.objective.CostWeight == 0 && shortest < longest && s.restarts%4 == 1 {
		s.Decide(learning.AtMost(s.duration, shortest+(longest-shortest)/4))
		return true
	}
	return s.Branch()
}

// conclude deals with a full set of choices: it is a plan, unless tasks collide
// that nothing has yet kept apart.
func (s *Search) conclude() {
	plan := s.decode()
	s.Effort += 8 * s.p.Tasks()
	collisions := s.collisions(plan)
	if len(collisions) == 0 {
		s.p.Measure(plan, make([]int, s.p.People()))
		// In the core of a larger problem, the tails reach past the last finish.
		for t, tail := range s.tails {
			plan.Duration = max(plan.Duration, s.p.Finish(plan, t)+tail)
		}
		s.Beat(plan)
		return
	}
	s.Backtrack(0)
	for _, tasks := range collisions {
		s.separate(tasks[0], tasks[1])
	}
	s.follow(s.guide)
}
