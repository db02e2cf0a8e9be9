package auto

import (
	"math"

	"skillplan/solver/internal/anneal"
	"skillplan/solver/internal/build"
	"skillplan/solver/internal/model"
)

// front is the search for the trade-off curve: the search for cost over many
// deadlines, each starting from its neighbour's plan, all feeding one archive.
type front struct {
	*search
	deadlines []int // still to try in this pass, the next one last
	passes    int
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

	f := &front{search: s}
	for _, w := range s.workers {
		w.restart()
	}
	for !s.Stopped() && f.plan() {
		s.round(f)
	}
}

// plan lists the deadlines of the next pass once the last is done, and reports
// whether there are any: none are left when the whole curve is proved.
func (f *front) plan() bool {
	if len(f.deadlines) > 0 {
		return true
	}
	shortest := max(f.Bounds.Duration(f.Goal.Budget), f.Archive.Plans[0].Duration-1)
	longest := min(f.Goal.Deadline, f.p.Horizon())
	if last := f.Archive.Within(longest); !model.Below(f.Bounds.Cost(longest), last.Cost) {
		longest = last.Duration - 1
	}
	// Coarse passes come first, so that a curve is there whenever the run stops.
	points := min(16<<min(2*f.passes, 16), f.Archive.Limit)
	stride := max(1, (longest-shortest+points)/points)
	for deadline := shortest + f.random.IntN(stride); deadline <= longest; deadline += stride {
		f.deadlines = append(f.deadlines, deadline)
	}
	f.passes++
	f.random.Shuffle(len(f.deadlines), func(i, j int) { f.deadlines[i], f.deadlines[j] = f.deadlines[j], f.deadlines[i] })
	return !f.FrontProved()
}

// gap is the share by which the best plan within the deadline costs more than its bound.
func (f *front) gap(deadline int) float64 {
	plan, bound := f.Archive.Within(deadline), f.Bounds.Cost(deadline)
	switch {
	case math.IsInf(bound, 1):
		return 0
	case plan == nil:
		return 1
	case !model.Below(bound, plan.Cost):
		return 0
	}
	return 1 - bound/plan.Cost
}

func (f *front) direct(w *worker) {
	if !w.Idle() {
		return
	}
	deadline := f.Archive.Plans[0].Duration
	for len(f.deadlines) > 0 {
		deadline, f.deadlines = f.deadlines[len(f.deadlines)-1], f.deadlines[:len(f.deadlines)-1]
		// The wider the gap, the likelier a deadline gets another cycle.
		if gap := f.gap(deadline); gap > f.random.Float64()*0.002/float64(f.passes) {
			break
		}
	}
	start := f.Archive.Within(deadline)
	if start == nil {
		start = f.Archive.Plans[0]
	} else if f.gap(deadline) > 0.02 && f.passes < 3 {
		start = build.FromShares(f.p, f.p.List(start), f.Bounds.Shares(deadline))
		f.Offer(start)
	}
	w.Adopt(start, deadline)
	w.cheapening = true
	w.Cheapen(f.p.Tasks()*anneal.Tune.FrontCycle*min(f.passes, 8), 1)
}
