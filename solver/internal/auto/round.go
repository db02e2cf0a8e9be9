package auto

import (
	"math/bits"
	"sync"
	"sync/atomic"

	"skillplan/solver/internal/anneal"
)

// worker is one core's share of the search.
type worker struct {
	*anneal.Walker
	cycles     int  // begun in this stage
	cheapening bool // whether the present cycle seeks cost, not duration
	used       int  // evaluations in this round
}

func (w *worker) restart() {
	w.cycles, w.cheapening = 0, false
	w.Shorten(0, 0, 1)
	w.Halt()
}

// nextCycle returns the length of the next cycle. Most are short, and ever longer
// ones come between them, as nobody knows which length the project needs.
func (w *worker) nextCycle(unit int) int {
	w.cycles++
	return unit << min(bits.Len(uint(w.cycles))-1, int(anneal.Tune.A)+6)
}

// director hands out the cycles.
type director interface{ direct(*worker) }

// round lets every worker search for a while, and collects what they find.
func (s *search) round(d director) {
	const firstMoves, mostMoves, roundsBeforeStrongBounds = 2048, 32768, 12
	if s.rounds >= roundsBeforeStrongBounds && !s.strengthened {
		s.strengthened = true
		s.Bounds.Strengthen(s.Archive.Plans[0].Duration)
		for _, w := range s.workers {
			w.UseWindows(s.Bounds.Argued.Windows)
		}
		return
	}
	// The first rounds are one worker's: most projects are proved before more would pay.
	for len(s.workers) < min(s.Workers, 1+s.rounds*s.rounds) {
		w := &worker{Walker: anneal.New(s.p, s.Random(1+len(s.workers)))}
		w.UseWindows(s.Bounds.Argued.Windows)
		s.workers = append(s.workers, w)
	}
	moves := int64(min(firstMoves<<min(s.rounds, 16), mostMoves))
	s.rounds++

	var wait sync.WaitGroup
	var finished atomic.Bool
	stop := s.Interrupted
	if s.Evaluations == 0 {
		// Nothing has to repeat, so no core need wait for another.
		stop = func() bool { return finished.Load() || s.Interrupted() }
	}
	left := s.Left()
	for i, w := range s.workers {
		quota := int(min(moves, left))
		left -= int64(quota)
		d.direct(w)
		work := func() {
			w.used = w.Walk(quota, stop)
			finished.Store(true)
		}
		if i == len(s.workers)-1 {
			work()
		} else {
			wait.Go(work)
		}
	}
	wait.Wait()
	used := 0
	for _, w := range s.workers {
		for _, plan := range w.Found.Plans {
			s.Offer(plan)
		}
		used += w.used
	}
	s.Count(int64(min(max(used, 1), int(s.Left()))))
}
