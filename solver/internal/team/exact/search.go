// Package exact is the team search's branch and bound, on the learning engine.
//
// Its variables are each task's start, and how many of each opening's places go to each
// pool of resources that are alike. It branches on whatever has lately been part of
// conflicts. Running out of branches is the proof.
package exact

import (
	"math"
	"math/bits"

	"skillplan/internal/money"
	"skillplan/solver/internal/learning"
	"skillplan/solver/internal/team/model"
)

// Search looks for plans within its limits that are ever better by one criterion, until
// it has proved that there is none.
type Search struct {
	// Best is the plan to beat: the last one found or given, or nil.
	Best *model.Plan

	*learning.Engine
	p               *model.Problem
	criterion       model.Criterion
	limits          model.Figures
	guide, followed *model.Plan

	horizon, likely int
	one             int32 // the constant
	tasks           []task
	pools           []pool
	poolOf          []int
	pairs           []pair
	totals          [model.Criteria]total
	budget          *budget // nil when money does not matter

	scratch []learning.Literal
	crew    []int32

	restarts, conflictsLeft, tidyAt int
}

// total is a criterion that counts something: a variable, and what is added to it.
type total struct {
	variable int32
	base     int
}

// Past so many ways to give a task a resource, the search is not worth its memory.
const maxOptions = 500_000

// Fits reports whether the problem can be stated within the limits.
func Fits(p *model.Problem, limits model.Figures) bool {
	options := 0
	for t := range p.Tasks {
		options += 1 + len(p.Tasks[t].Options)
	}
	for _, c := range [...]model.Criterion{model.Lateness, model.Shift} {
		if !math.IsInf(limits[c], 1) && limits[c] > learning.Largest {
			return false
		}
	}
	return options <= maxOptions && min(p.Horizon, limits.Steps(model.Duration)) < learning.Largest
}

// New prepares the search of a problem that Fits. Unless the criterion is Duration, the
// limits must include it. The search looks first near guide, which may be any plan.
func New(p *model.Problem, c model.Criterion, limits model.Figures, guide *model.Plan) *Search {
	s := &Search{Engine: learning.NewEngine(), p: p, criterion: c, limits: limits, guide: guide, tidyAt: firstTidy}
	s.horizon = min(p.Horizon, limits.Steps(model.Duration))
	s.likely = min(s.horizon, guide.Figures.Steps(model.Duration)*5/4+8)
	s.encode()
	s.tidyAt += s.Clauses()
	return s
}

// Beat limits the search to plans better than this one, which keeps to the limits.
func (s *Search) Beat(plan *model.Plan) {
	s.Backtrack(0)
	s.Best, s.guide, s.conflictsLeft = plan, plan, 0
	if value := plan.Figures[s.criterion]; s.criterion.Whole() {
		total := s.totals[s.criterion]
		s.Require(s.atMost(total.variable, int(value)-1-total.base))
	} else {
		s.budget.lower(s.criterion, value*(1-2*money.Tolerance)-math.SmallestNonzeroFloat64)
	}
}

// Know tells the search a proved bound on the duration.
func (s *Search) Know(shortest int) {
	if duration := s.totals[model.Duration].variable; shortest > s.Proved(duration) {
		s.Backtrack(0)
		s.Require(s.atLeast(duration, shortest))
	}
}

// Bound is what is proved of the criterion, for the plans within the limits. It is +Inf
// if there are none.
func (s *Search) Bound() float64 {
	bound := math.Inf(1)
	if s.Best != nil {
		bound = s.Best.Figures[s.criterion]
	}
	switch total := s.totals[s.criterion]; {
	case s.Refuted:
		return bound
	case s.criterion.Whole():
		return min(bound, float64(s.Proved(total.variable)+total.base))
	}
	return 0
}

// Steps of the engine that take about as long as an annealing move, which is one evaluation.
const effortPerEvaluation = 4

// Run searches for about so many evaluations, and returns how many it used.
func (s *Search) Run(evaluations int, stop func() bool) int {
	const betweenLooks = 20_000 // at the clock
	for s.Effort = 0; !s.Refuted && s.Effort < evaluations*effortPerEvaluation && !stop(); {
		switch {
		case !s.Propagate(s.Effort + betweenLooks):
			s.Learn()
			s.conflictsLeft--
		case !s.Settled():
		case s.conflictsLeft <= 0:
			s.restart()
		case !s.aimLow() && !s.Branch() && !s.fixFirst() && !s.staffFirst():
			s.Beat(s.decode())
		}
	}
	return min(evaluations, s.Effort/effortPerEvaluation+1)
}

// The clauses that are learnt before any is forgotten, and the conflicts in the shortest restart.
const firstTidy, shortestRestart = 2000, 50

// Going back to the best plan finds better ones, but sets a proof back.
const restartsPerFollow, restartsPerLowAim = 3, 8

// restart drops the decisions but not what was learnt, so that the search begins
// again with the choices that have proved to matter.
func (s *Search) restart() {
	if s.Depth() > 0 {
		s.Backtrack(0)
		return
	}
	if s.Clauses() > s.tidyAt {
		s.Tidy()
		s.tidyAt = max(s.tidyAt+300, s.Clauses()+1000)
	}
	s.restarts++
	s.conflictsLeft = shortestRestart << bits.TrailingZeros(uint(s.restarts))
	if s.restarts%restartsPerFollow == 0 || s.guide != s.followed {
		s.followed = s.guide
		s.follow(s.guide)
	}
}

// aimLow has some restarts ask for much more than a gain of one, which raises the bound
// even if the gap never closes.
func (s *Search) aimLow() bool {
	if s.Depth() > 0 || !s.criterion.Whole() || s.restarts%restartsPerLowAim != 1 || s.Best == nil {
		return false
	}
	v := s.totals[s.criterion].variable
	least, most := s.Least(v), s.Most(v)
	if least < most {
		s.Decide(learning.AtMost(v, least+(most-least)/4))
	}
	return least < most
}

// fixFirst starts the open task that can start first, and reports false when none is open.
// Times come before people, as the groups' capacities nearly always leave a way to name them.
func (s *Search) fixFirst() bool {
	var first *task
	for t := range s.tasks {
		if task := &s.tasks[t]; s.Least(task.start) < s.Most(task.start) && (first == nil || s.Least(task.start) < s.Least(first.start)) {
			first = task
		}
	}
	s.Effort += len(s.tasks) / 4
	switch {
	case first == nil:
		return false
	// Without its crew, a task's length is not known.
	case (first.Dated || first.Shortest() < first.Longest()) && s.fillSeat(first):
	case s.totals[model.Shift].variable != 0 && s.Preferred(first.start) > s.Least(first.start):
		s.Decide(learning.AtLeast(first.start, s.Preferred(first.start)))
	default:
		s.Decide(learning.AtMost(first.start, s.Least(first.start)))
	}
	return true
}

// staffFirst fills a seat of the first task that has one open, and reports false when none has.
func (s *Search) staffFirst() bool {
	var first *task
	for t := range s.tasks {
		if task := &s.tasks[t]; (first == nil || s.Least(task.start) < s.Least(first.start)) && s.openSeat(task) != nil {
			first = task
		}
	}
	s.Effort += len(s.tasks) / 2
	return first != nil && s.fillSeat(first)
}

func (s *Search) fillSeat(t *task) bool {
	seat := s.openSeat(t)
	if seat != nil {
		s.Decide(learning.AtLeast(seat.variable, max(s.Preferred(seat.variable), s.Least(seat.variable)+1)))
	}
	return seat != nil
}

// openSeat returns a seat that is undecided, and one that is wanted if there is any; or nil.
func (s *Search) openSeat(t *task) (open *seat) {
	for i := 0; i < len(t.seats) && !t.Forced; i++ {
		switch seat := &t.seats[i]; {
		case s.Least(seat.variable) == s.Most(seat.variable):
		case s.Preferred(seat.variable) > s.Least(seat.variable):
			return seat
		case open == nil:
			open = seat
		}
	}
	return open
}

// atLeast and atMost keep a value that is far out of range from overflowing.
func (s *Search) atLeast(v int32, value int) learning.Literal {
	return learning.AtLeast(v, min(max(value, -learning.Largest), learning.Largest+1))
}

func (s *Search) atMost(v int32, value int) learning.Literal { return s.atLeast(v, value+1).Not() }
