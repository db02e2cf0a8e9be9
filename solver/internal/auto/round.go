package auto

import (
	"math/bits"

	"skillplan/solver/internal/anneal"
	"skillplan/solver/internal/model"
	"skillplan/solver/internal/runcontrol"
)

// worker is one core's share of the search.
type worker struct {
	*anneal.Walker
	cycles     int  // begun in this stage
	cheapening bool // whether the present cycle seeks cost, not duration
}

func (w *worker) restart() {
	w.cycles, w.cheapening = 0, false
	w.Halt()
}

// nextCycle returns the length of the next cycle. Most are short, and ever longer
// ones come between them, as nobody knows which length the project needs.
func (w *worker) nextCycle(unit int) int {
	w.cycles++
	return unit * luby(w.cycles)
}

// luby is the sequence 1 1 2 1 1 2 4 1 …, which gives each length an equal share of the time.
func luby(i int) int {
	for i&(i+1) != 0 {
		i -= 1<<(bits.Len(uint(i))-1) - 1
	}
	return (i + 1) / 2
}

// Rounds start short, as most projects are proved in the first few.
const firstMoves, mostMoves, roundsBeforeStrongBounds = 2048, 32768, 10

// The search for a packing may take as long as a tenth of these.
const movesBeforePacking = 500_000

// round lets every worker search for a while, and collects what they find. The
// last worker does the special job instead, if there is one.
func (s *search) round(direct func(*worker), special runcontrol.Job) {
	if !s.strengthened && (s.rounds >= roundsBeforeStrongBounds || s.exactOnly || s.p.Tasks() <= tinyProject) {
		s.strengthen()
		return
	}
	if !s.packed && s.Used >= movesBeforePacking && s.Best != nil {
		s.packed = true
		s.Bounds.Argued.Pack(s.Archive.Plans[0].Duration)
		return
	}
	var jobs []runcontrol.Job
	if !s.exactOnly {
		s.hire()
	}
	for i, w := range s.workers {
		if special == nil || i < s.Workers-1 {
			direct(w)
			jobs = append(jobs, w.Walk)
		}
	}
	if special != nil {
		jobs = append(jobs, special)
	}
	used := s.SideBySide(jobs, min(firstMoves<<min(s.rounds, 16), mostMoves))
	s.rounds++
	for _, w := range s.workers {
		for _, plan := range w.Found.Plans {
			s.Offer(plan)
		}
		w.Found.Clear()
	}
	s.Count(used)
}

func (s *search) strengthen() {
	s.strengthened = true
	enough := model.Never
	if s.Best != nil {
		enough = s.Archive.Plans[0].Duration
	}
	s.Bounds.Strengthen(enough)
	for _, w := range s.workers {
		w.UseWindows(s.Bounds.Argued.Windows)
	}
}

// hire adds workers as the rounds go by.
func (s *search) hire() {
	for len(s.workers) < min(s.Workers, 1+s.rounds*s.rounds) {
		w := &worker{Walker: anneal.New(s.p, s.Random(1+len(s.workers)))}
		w.UseWindows(s.Bounds.Argued.Windows)
		s.workers = append(s.workers, w)
	}
}
