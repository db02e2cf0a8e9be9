// Package auto is the default method: bounds, annealing and exact search, taking
// turns until the best plan meets its bound.
package auto

import (
	"math"
	"math/rand/v2"
	"time"

	"skillplan/solver/internal/build"
	"skillplan/solver/internal/exact"
	"skillplan/solver/internal/model"
	"skillplan/solver/internal/runcontrol"
)

// Method is the default.
var Method = runcontrol.Method{
	Name:    "auto",
	Title:   "Automatic",
	Summary: "Bounds, annealing and exact search together; stops as soon as the plan is proved best",
	Source:  "Skillplan",
	Goals:   []runcontrol.Kind{runcontrol.Fastest, runcontrol.Duration, runcontrol.Cheapest, runcontrol.Weighted, runcontrol.Front, runcontrol.Steady},
	Time:    3 * time.Second,
	Search:  func(run *runcontrol.Run) { newSearch(run).solve() },
}

// Exact is the branch and bound on its own.
var Exact = runcontrol.Method{
	Name:    "exact",
	Title:   "Exact search",
	Summary: "Branch and bound that learns from its dead ends; proves small and densely linked projects",
	Source:  "Skillplan",
	Goals:   Method.Goals,
	Time:    time.Minute,
	Search: func(run *runcontrol.Run) {
		s := newSearch(run)
		s.exactOnly = true
		s.solve()
	},
	Refuses: exact.Check,
}

// search coordinates the workers. All that they share changes between rounds only,
// so that a run with an evaluation limit repeats exactly.
type search struct {
	*runcontrol.Run
	p       *model.Problem
	random  *rand.Rand
	workers []*worker

	exactOnly    bool
	anyPlan      bool // within the limits settles a stage
	rounds       int
	strengthened bool
	packed       bool
}

func newSearch(run *runcontrol.Run) *search {
	return &search{Run: run, p: run.Problem, random: run.Random(0)}
}

// The shares of the run by which the first criterion gives way to the second, and
// the hope of keeping to the limits gives way to the nearest plan.
const firstShare, hopeShare = 0.85, 0.95

func (s *search) solve() {
	s.buildFirstPlans()
	first := s.Goal.Objective
	switch {
	case s.Impossible():
	case s.Goal.Kind == runcontrol.Front:
		s.traceFront()
	case s.Goal.Kind == runcontrol.Duration || first.TimeWeight > 0 && first.CostWeight > 0:
		s.minimise(first, 1)
	default:
		s.minimiseInTurn(first)
	}
	if !s.Found() {
		s.approach()
	}
}

// minimiseInTurn spends most of the run on duration or on cost, unless that is
// proved sooner, and the rest on the other.
func (s *search) minimiseInTurn(first model.Objective) {
	found := func() bool { return s.Best != nil && first.Allows(s.Best.Duration, s.Best.Cost) }
	proved := s.minimise(first, max(firstShare, (s.Spent()+1)/2))
	if !proved && !found() {
		proved = s.minimise(first, 1)
	}
	if !found() {
		return
	}
	second := model.Objective{TimeWeight: 1, Deadline: first.Deadline, Budget: s.Best.Cost}
	if first.CostWeight == 0 {
		second = model.Objective{CostWeight: 1, Deadline: s.Best.Duration, Budget: first.Budget}
	}
	until := 1.0
	if s.Unlimited {
		// The proof is what the user waits for; the second criterion gets about a second.
		until = min(1, s.Spent()+0.3)
	}
	if s.minimise(second, until) && !proved {
		s.minimise(first, 1)
	}
}

// approach looks for the nearest plan when the deadline or the budget cannot be met:
// the cheapest of the shortest, or else the shortest of the cheapest within the deadline.
func (s *search) approach() {
	shortest := model.Objective{TimeWeight: 1, Deadline: model.Never, Budget: math.Inf(1)}
	if s.Best == nil {
		s.minimise(shortest, 1)
	}
	if s.Best != nil && s.Best.Duration > s.Goal.Deadline {
		s.minimiseInTurn(shortest)
	}
	if s.Best != nil && s.Best.Duration <= s.Goal.Deadline && !s.Found() {
		s.minimiseInTurn(model.Objective{CostWeight: 1, Deadline: s.Goal.Deadline, Budget: math.Inf(1)})
	}
}

func (s *search) buildFirstPlans() {
	builder, plan := build.NewBalanced(s.p), s.p.NewPlan()
	for i, sparing := range []float64{1, 0.5, 0.1, 0.8} {
		if s.Stopped() || s.Goal.Kind == runcontrol.Duration && s.Found() && s.Best.Duration == s.Bounds.Argued.Duration {
			return
		}
		builder.Build(plan, s.random, float64(i/3), sparing)
		s.Evaluated(plan)
	}
	if bound := s.Bounds.Argued.Duration; !s.Stopped() && s.p.Tasks() > smallProject {
		s.fromShares(s.Guide(), bound)
		s.Count(1)
	}
	// Filling gaps is slower, and only of use where those plans are a ninth above the bound.
	const mostToPack = 3000
	for _, sparing := range []float64{0.3, 0.1, 0.5, 0.03} {
		if s.Stopped() || s.p.Tasks() > mostToPack || s.Best != nil && s.Archive.Plans[0].Duration*9 <= s.Bounds.Argued.Duration*10 {
			break
		}
		builder.Packed(plan, s.random, 0, sparing)
		s.Evaluated(plan)
	}
	if !s.Stopped() && (s.Goal.Kind != runcontrol.Duration || s.Goal.HasBudget()) {
		list := s.p.List(s.Guide())
		build.Cheapest(s.p, plan.Who)
		s.p.Time(plan, list, make([]int, s.p.People()))
		s.Evaluated(plan)
	}
}
