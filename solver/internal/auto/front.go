package auto

import (
	"math"

	"skillplan/internal/money"
	"skillplan/solver/internal/model"
)

// front is the search for the trade-off curve: the search for cost over many
// deadlines, each starting from its neighbour's plan, all feeding one archive.
type front struct {
	*search
	tries map[int]int // cycles, by deadline
}

// traceFront settles the curve's two ends, then sweeps between them.
func (s *search) traceFront() {
	limits := s.Goal.Objective
	s.minimise(limits, 0.2)
	if !s.Found() {
		s.minimise(limits, 1)
		if !s.Found() {
			return
		}
	}
	cheapest := model.Objective{CostWeight: 1, Deadline: limits.Deadline, Budget: limits.Budget}
	s.minimise(cheapest, s.Spent()+0.03)
	s.minimise(model.Objective{TimeWeight: 1, Deadline: limits.Deadline, Budget: s.Archive.Within(limits.Deadline).Cost}, s.Spent()+0.03)

	s.sketchFront()
	s.proveFront()

	f := &front{search: s, tries: map[int]int{}}
	for _, w := range s.workers {
		w.restart()
	}
	for !s.exactOnly && !s.Stopped() && (s.rounds%16 != 0 || !s.FrontProved()) {
		s.round(f.direct, nil)
	}
}

// sketchFront builds plans along the curve from the bound's own splits, so that
// there is a curve however soon the run stops.
func (s *search) sketchFront() {
	const plans = 48
	shortest, cheapest := s.Archive.Plans[0], s.Archive.Within(s.Goal.Deadline)
	for i := 1; i < min(plans, s.Archive.Limit) && !s.Stopped(); i++ {
		share := float64(i) / float64(min(plans, s.Archive.Limit))
		deadline := shortest.Duration + int(share*share*float64(cheapest.Duration-shortest.Duration))
		s.fromShares(shortest, deadline)
		s.Count(1)
	}
}

// proveFront walks up the curve of a small project from its cheap end, proving
// each point and then asking for one hour less.
func (s *search) proveFront() {
	o := model.Objective{CostWeight: 1, Deadline: s.Goal.Deadline, Budget: s.Goal.Budget}
	each, all := 0.05, 0.6
	if s.exactOnly {
		each, all = 1, 1
	}
	for s.worthProving(o) && !s.Stopped() && s.Spent() < all {
		s.minimise(o, s.Spent()+each)
		plan := s.Archive.Within(o.Deadline)
		if plan == nil || !o.Allows(plan.Duration, plan.Cost) || plan.Duration == 0 {
			return
		}
		o.Deadline = plan.Duration - 1
	}
}

// nextDeadline draws some deadlines, more of them where the curve is steep, and
// returns the one with the widest gap for the effort that it has had.
func (f *front) nextDeadline() int {
	shortest := max(f.Bounds.Duration(f.Goal.Budget), f.Archive.Plans[0].Duration-1)
	longest := min(f.Goal.Deadline, f.p.Horizon())
	if last := f.Archive.Within(longest); money.Proved(last.Cost, f.Bounds.Cost(longest)) {
		longest = last.Duration
	} else {
		longest = min(longest, last.Duration*5/4+8)
	}
	chosen, most := longest, 0.0
	for range 16 {
		share := f.random.Float64()
		deadline := shortest + int(share*share*float64(longest-shortest+1))
		tries := float64(1 + f.tries[deadline])
		if promise := f.gap(deadline) / (tries * tries); promise > most && !f.Interrupted() {
			chosen, most = deadline, promise
		}
	}
	return chosen
}

// gap is the share by which the best plan within the deadline costs more than its bound.
func (f *front) gap(deadline int) float64 {
	plan, bound := f.Archive.Within(deadline), f.Bounds.Cost(deadline)
	switch {
	case math.IsInf(bound, 1):
		return 0
	case plan == nil:
		return 0.01
	case money.Proved(plan.Cost, bound):
		return 0
	}
	return 1 - bound/plan.Cost
}

func (f *front) direct(w *worker) {
	if !w.Idle() {
		return
	}
	deadline := f.nextDeadline()
	f.tries[deadline]++
	tries := f.tries[deadline]
	start := f.Archive.Within(deadline)
	if start == nil {
		start = f.Archive.Plans[0]
	} else if tries == 1 && f.gap(deadline) > farFromBound {
		start = f.fromShares(start, deadline)
	}
	f.beginCheapening(w, start, deadline)
	w.Focus(f.p.Tasks())
	w.Cheapen(f.p.Tasks()*frontMoves*min(tries, 16), 0.2)
}
