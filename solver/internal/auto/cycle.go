package auto

import (
	"math"
	"math/bits"

	"skillplan/solver/internal/build"
	"skillplan/solver/internal/model"
)

// The shortest cycles, in moves for each task.
const shortenMoves, cheapenMoves, frontMoves = 80, 400, 50

// A plan that costs this much more than its bound is a worse start than the bound's own split.
const farFromBound = 0.02

// Up to so many tasks, a project is small enough for bold cycles, and too small for Dispatch.
const smallProject = 300

// Above so many, a plan is annealed mostly at its end, and never begun afresh.
const largeProject = 1500

// keepPins sets the worker on any plan at all that keeps the pins.
func (s *search) keepPins(w *worker) {
	if w.Idle() {
		w.Adopt(s.Draft, s.p.Horizon())
		w.Shorten(s.p.Horizon(), w.nextCycle(s.p.Tasks()*shortenMoves), math.Pow(8, s.random.Float64()))
	}
}

// shorten sets the worker on beating the shortest plan, down to floor.
func (s *search) shorten(w *worker, floor int) {
	shortest := s.Archive.Plans[0]
	if !w.Idle() && !w.cheapening {
		if w.Target() >= shortest.Duration {
			w.Adopt(shortest, shortest.Duration-1)
		}
		return
	}
	// A small project gains from bold cycles: hotter, aimed straight at the bound, and
	// often from the best plan. A large one takes too long to recover from them.
	target, heat, afresh := shortest.Duration-1, 0.4*math.Pow(2, s.random.Float64()), 32
	if s.p.Tasks() <= smallProject {
		heat, afresh = math.Pow(4, s.random.Float64()*float64(min(w.cycles, 1))), 4
		if w.cycles%2 == 0 {
			target = floor
		}
	}
	switch {
	case w.cycles%afresh == 0 || w.cheapening:
		w.Adopt(shortest, target)
	case s.p.Tasks() <= largeProject && w.Stuck():
		w.Adopt(s.freshPlan(), target)
	default:
		w.Aim(target)
	}
	w.cheapening = false
	w.Shorten(floor, s.focus(w, float64(shortest.Duration), float64(floor))*shortenMoves, heat)
}

// freshPlan is one that owes nothing to the search so far.
func (s *search) freshPlan() *model.Plan {
	builder, plan := build.NewBalanced(s.p), s.p.NewPlan()
	builder.Hurry()
	builder.Packed(plan, s.random, 1, 0.1)
	return plan
}

// cheapen sets the worker on the cheapest plan within the target.
func (s *search) cheapen(w *worker, target int) {
	start := s.Archive.Within(target)
	if start == nil {
		start = s.Archive.Plans[0]
	}
	if bound := s.Bounds.Cost(target); start.Cost > (1+farFromBound)*bound && w.cycles%2 == 0 {
		start = s.fromShares(start, target)
	}
	s.beginCheapening(w, start, target)
	w.Cheapen(s.focus(w, start.Cost, s.Bounds.Cost(target))*cheapenMoves, 1)
}

// fromShares offers and returns a plan that follows the cost bound's own split.
func (s *search) fromShares(like *model.Plan, deadline int) (plan *model.Plan) {
	if s.p.Tasks() > smallProject && s.p.Timed == nil {
		plan = build.Dispatch(s.p, s.Bounds.SharesOfRest, deadline)
	} else {
		plan = build.FromShares(s.p, s.p.List(like), s.Bounds.Shares(deadline))
	}
	s.Offer(plan)
	return plan
}

// focus chooses the tasks for the worker's next cycle, and returns its length in tasks.
// A large plan that is near its bound mostly needs only its end rearranged.
func (s *search) focus(w *worker, value, bound float64) int {
	const leastFocus = 400
	if s.p.Tasks() <= largeProject {
		return w.nextCycle(s.p.Tasks())
	}
	count, length := s.p.Tasks(), w.nextCycle(1)
	if value <= (1+farFromBound)*bound {
		count = min(count, leastFocus<<(bits.Len(uint(length))/2))
	}
	w.Focus(count)
	return count * length
}

func (s *search) beginCheapening(w *worker, start *model.Plan, target int) {
	w.Adopt(start, target)
	w.cheapening = true
	if s.p.Deploys() && s.random.IntN(3) == 0 {
		w.Release()
	}
}
