package anneal

import (
	"math"

	"skillplan/solver/internal/model"
)

// step tries one move, mostly of a task that has changed hands or holds up a late one.
func (s *Steadier) step() {
	w := s.w
	t, kind := s.pickTask(), w.random.below(100)
	if s.tidying && kind%2 == 0 {
		w.tryReorder(t)
		return
	}
	switch {
	case kind < 25:
		w.tryReorder(t)
	case kind < 50 && s.strayAt[t] >= 0:
		s.tryReturn(t)
	case kind < 40:
		w.tryReassign(t)
	case kind < 60:
		w.trySwap(t, w.pickPartner(t, w.list, w.tasks[t].place, w.nearby))
	case kind < 92:
		w.trySwap(t, w.pickPartner(t, w.byHours, w.tasks[t].rank, w.alike))
	default:
		w.tryTrio(t, w.pickPartner(t, w.list, w.tasks[t].place, w.far))
	}
}

func (s *Steadier) pickTask() int {
	w := s.w
	switch draw := w.random.below(100); {
	case draw < 40 && len(s.strays) > 0:
		return s.strays[w.random.below(len(s.strays))]
	case draw < 90 && w.overrun > 0:
		return w.pickLate()
	}
	return w.byHours[w.random.below(len(w.byHours))]
}

// tryReturn gives a task back to its earlier person, outright or for one of theirs.
func (s *Steadier) tryReturn(t int) {
	w, home := s.w, s.earlier.Who[t]
	queue := w.queues[home]
	if len(queue) == 0 || w.random.below(4) == 0 {
		w.tryGive(t, home)
		return
	}
	// Another that has changed hands is the likelier partner, as both may then go back.
	other := queue[w.random.below(len(queue))]
	for tries := w.random.below(2) * 8; tries > 0; tries-- {
		if stray := s.strays[w.random.below(len(s.strays))]; w.tasks[stray].who == home {
			other = stray
			break
		}
	}
	if w.p.Can(w.tasks[other].class, w.tasks[t].who) {
		w.trySwap(t, other)
	}
}

// changeOf is what giving the task to the person adds to the changes of hands.
func (w *Walker) changeOf(t, person int) int {
	if w.steadier == nil {
		return 0
	}
	switch w.steadier.earlier.Who[t] {
	case person:
		return -1
	case w.tasks[t].who:
		return 1
	}
	return 0
}

// charge is the overrun that a transfer's changes and cost are worth.
func (s *Steadier) charge(m *transfer) float64 {
	if s.tidying && s.changed()+m.changes > s.Changes.Tasks {
		return math.Inf(1)
	}
	excess := max(0, s.w.cost+m.cost-s.spend) - max(0, s.w.cost-s.spend)
	return float64(m.changes)*s.changePrice + excess*s.excessPrice
}

// passes has the last word on a move that is timed, with the given overrun, and takes it in.
func (s *Steadier) passes(overrun int) bool {
	added := 0
	for _, old := range s.w.undo {
		k := &s.w.tasks[old.task]
		added += s.delayOf(old.task, k.start, k.end) - s.delayOf(old.task, old.start, old.end)
	}
	if float64(overrun)+float64(added)*s.delayPrice > s.limit {
		return false
	}
	s.delay += added
	for _, old := range s.w.undo {
		s.noteHands(old.task)
	}
	return true
}

// delayOf is how much later than before the task starts. One that could start sooner
// can mostly wait, so that is left to Settle.
func (s *Steadier) delayOf(t, start, end int) int {
	if s.w.p.Calendars == nil {
		start = end - s.w.tasks[t].hours
	}
	return max(0, start-s.earlier.Start[t])
}

// noteHands brings strays up to date with the task's person.
func (s *Steadier) noteHands(t int) {
	home, at := s.earlier.Who[t], s.strayAt[t]
	switch strayed := home != model.Nobody && home != model.Gone && home != s.w.tasks[t].who; {
	case strayed && at < 0:
		s.strayAt[t], s.strays = len(s.strays), append(s.strays, t)
	case !strayed && at >= 0:
		last := s.strays[len(s.strays)-1]
		s.strays[at], s.strayAt[last] = last, at
		s.strays, s.strayAt[t] = s.strays[:len(s.strays)-1], -1
	}
}
