package anneal

import (
	"math/rand/v2"

	"skillplan/internal/money"
	"skillplan/solver/internal/model"
)

// Steadier is a walker that keeps close to an earlier plan. Beside the overrun it
// pays for each task that has changed hands, for cost past the budget and, while it
// tidies, for each hour by which a task starts later than it did. The prices adapt,
// so that it hovers at the edge of what would be a better plan.
type Steadier struct {
	// Best is the plan within the limits that changes least: the last found or given.
	Best    *model.Plan
	Changes model.Changes

	w       *Walker
	earlier *model.Earlier
	limits  model.Objective

	strays  []int // the tasks that have changed hands, but for those that had to
	strayAt []int // by task: its place in strays, or -1
	forced  int
	delay   int
	spend   float64 // the most that the people may cost

	tidying                              bool
	changePrice, delayPrice, excessPrice float64 // in hours of overrun
	limit                                float64 // the present move's, before it is rounded
	leastDelay                           int     // on target in this cycle
	latest                               []int
}

// NewSteadier returns one that still has to be given a plan to Beat.
func NewSteadier(p *model.Problem, windows model.Windows, earlier *model.Earlier, limits model.Objective, source *rand.Rand) *Steadier {
	s := &Steadier{w: New(p, source), earlier: earlier, limits: limits, strayAt: make([]int, p.Tasks()), latest: make([]int, p.Tasks())}
	s.w.steadier, s.w.windows = s, windows
	return s
}

// Beat makes a plan within the limits the best, if it changes less.
func (s *Steadier) Beat(plan *model.Plan) {
	if changes := s.earlier.Changes(plan); s.Best == nil || changes.Fewer(s.Changes) {
		s.Best, s.Changes = plan.Clone(), changes
	}
}

// Temperatures are in scale's hours: of overrun, and for tidying of delay.
const (
	hotForHands, coldForHands = 0.25, 0.12
	hotForDelay, coldForDelay = 5, 0.5
)

// Begin starts a cycle from a measured plan. It seeks fewer changes of hands or, if
// it is to tidy, less shift with no more of them. Heat scales its first temperature.
func (s *Steadier) Begin(from *model.Plan, moves int, tidy bool, heat float64) {
	w, target := s.w, s.target(from)
	w.Adopt(from, target)
	s.spend = s.limits.Budget - w.p.Operating*float64(target)
	s.strays, s.forced, s.delay = s.strays[:0], 0, 0
	for t, who := range s.earlier.Who {
		if s.strayAt[t] = -1; who == model.Gone {
			s.forced++
		}
		s.noteHands(t)
		s.delay += s.delayOf(t, w.tasks[t].start, w.tasks[t].end)
	}
	s.tidying, s.leastDelay = tidy, model.Never
	s.changePrice, s.excessPrice, s.delayPrice = 0.2*w.hour, 1/w.rate, 0
	if !tidy {
		w.cool(heat*hotForHands*w.hour, coldForHands*w.hour, moves)
	} else {
		s.changePrice, s.delayPrice = 0, 0.05
		w.cool(heat*hotForDelay*w.hour, coldForDelay*w.hour, moves)
	}
	s.consider()
}

// target is the duration to aim at. Where time itself has a cost, that is what the
// budget leaves once the people are paid.
func (s *Steadier) target(from *model.Plan) int {
	p, last := s.w.p, 0
	for _, start := range s.earlier.Start {
		if start != model.Never {
			last = max(last, start)
		}
	}
	target := min(s.limits.Deadline, last+p.Horizon())
	if left := s.limits.Budget - from.Cost; p.Operating > 0 && left/p.Operating < float64(target-from.Duration) {
		target = min(target, max(from.Duration+int(max(left/p.Operating, -model.Never)), s.Best.Duration))
	}
	return target
}

// Idle reports whether the cycle is over.
func (s *Steadier) Idle() bool { return s.w.Idle() }

// Halt ends the cycle.
func (s *Steadier) Halt() { s.w.Halt() }

// Walk goes on with the cycle for at most so many moves, and returns how many it made.
func (s *Steadier) Walk(moves int, interrupted func() bool) (made int) {
	w := s.w
	for made < moves && !w.Idle() && !interrupted() {
		if w.temperature = w.warmth; s.tidying {
			w.temperature *= s.delayPrice
		}
		for end := min(made+batch, moves); made < end; made++ {
			s.step()
			s.consider()
		}
		w.batchesLeft--
		w.warmth *= w.cooling
		s.adjustPrices()
		if w.unkempt++; w.unkempt > len(w.list)/2 {
			w.time()
			w.sortList()
		}
	}
	return made
}

func (s *Steadier) changed() int { return s.forced + len(s.strays) }

// consider keeps the state if it is a better plan.
func (s *Steadier) consider() {
	w := s.w
	if w.overrun > 0 || money.Below(s.spend*(1+costDrift), w.cost) {
		return
	}
	if changed := s.changed(); changed > s.Changes.Tasks || changed == s.Changes.Tasks && s.delay >= s.leastDelay {
		return
	}
	s.leastDelay, w.cost = s.delay, w.p.LoadCost(w.load)
	for t := range w.plan.Who {
		w.plan.Who[t] = w.tasks[t].who
	}
	s.earlier.Settle(w.plan, w.list, w.target, w.scratch, s.latest)
	if w.plan.Missed == 0 && s.limits.Allows(w.plan.Duration, w.plan.Cost) {
		s.Beat(w.plan)
	}
}

// costDrift is the share by which many additions may have put the walker's cost off.
const costDrift = 1e-9

func (s *Steadier) adjustPrices() {
	w := s.w
	const factor = 1.02
	nudge := func(price *float64, up bool, least, most float64) {
		if up {
			*price = min(*price*factor, most)
		} else {
			*price = max(*price/factor, least)
		}
	}
	nudge(&s.excessPrice, w.cost > s.spend*(1+costDrift), 0.01/w.rate, 1000/w.rate)
	if s.tidying {
		nudge(&s.delayPrice, w.overrun == 0, 0.002, 0.5)
	} else {
		nudge(&s.changePrice, s.changed() >= s.Changes.Tasks, 0.01*w.hour, 4*w.hour)
	}
}
