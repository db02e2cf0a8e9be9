package anneal

import (
	"math/bits"

	"skillplan/solver/internal/model"
)

// timing is a task's earlier times, kept so that a move can be undone.
type timing struct{ task, ready, start, end, overrun, weight int }

// timeForward times the task from those before it.
func (w *Walker) timeForward(t int) {
	k := &w.tasks[t]
	if w.p.Calendars != nil {
		w.timeAroundAbsences(t)
		return
	}
	ready := k.release
	for _, arc := range w.p.Before[t] {
		ready = max(ready, w.tasks[arc.Task].end+arc.Lag)
	}
	end := max(ready, w.tasks[k.prev].end) + k.hours
	k.ready, k.end, k.overrun = ready, min(end, k.due), max(0, end-k.due)
}

// timeBackward sets how late the task may be, from those after it.
func (w *Walker) timeBackward(t int) {
	k := &w.tasks[t]
	if w.p.Calendars != nil {
		w.timeBackAroundAbsences(t)
		return
	}
	needed := k.due
	for _, arc := range w.p.After[t] {
		needed = min(needed, w.latestStart(arc.Task)-arc.Lag)
	}
	k.needed, k.latest = needed, min(needed, w.latestStart(k.next))
	k.latestStart = k.latest - k.hours
}

func (w *Walker) latestStart(t int) int { return w.tasks[t].latestStart }

// lateness is the overrun that the task's end leads to on its worst path.
func (w *Walker) lateness(t int) int {
	k := &w.tasks[t]
	return max(k.overrun, k.end+k.overrun-k.latest)
}

// stake is that overrun, weighted.
func (w *Walker) stake(t int) int { return w.tasks[t].leverage * w.lateness(t) }

func (w *Walker) touch(t int) {
	if t != w.none {
		w.dirty.add(w.tasks[t].place)
	}
}

// retime carries the changes at the touched tasks forward, as far as they reach.
// If the overrun would pass the limit, it puts the times back and reports false.
// The move is of the tasks a, b and c, which need not differ.
func (w *Walker) retime(m *transfer, a, b, c int) bool {
	total, certain, limit := w.overrun, 0, m.limit
	view := outlook{last: w.dirty.highest(), promised: max(w.stake(a), w.stake(b), w.stake(c))}
	w.undo = w.undo[:0]
	for w.dirty.count > 0 && certain <= limit {
		t := w.list[w.dirty.takeFirst()]
		k := &w.tasks[t]
		old := timing{t, k.ready, k.start, k.end, k.overrun, k.weight}
		w.undo = append(w.undo, old)
		w.timeForward(t)
		total += k.weight*k.overrun - old.weight*old.overrun
		certain += k.weight * k.overrun
		if t == a || t == b || t == c {
			view.gain += old.weight * old.overrun
		} else if max(k.end+k.overrun, old.end+old.overrun) > k.latest && w.hopeless(&view, m, k, old.end+old.overrun) {
			certain = model.Never
		}
		if k.end == old.end && k.start == old.start {
			continue
		}
		if w.touch(k.next); w.p.Calendars != nil {
			w.touchFollowers(t, max(k.start, old.start), max(k.end, old.end))
			continue
		}
		for _, arc := range w.p.After[t] {
			if after := &w.tasks[arc.Task]; max(k.end, old.end)+arc.Lag >= after.ready {
				w.dirty.add(after.place)
			}
		}
	}
	if certain <= limit && total <= limit && (w.steadier == nil || w.steadier.passes(total)) {
		w.overrun = total
		return true
	}
	w.dirty.empty()
	for _, old := range w.undo {
		k := &w.tasks[old.task]
		k.ready, k.start, k.end, k.overrun, k.weight = old.ready, old.start, old.end, old.overrun, old.weight
	}
	return false
}

// outlook is what a move that is partly timed may still gain, in weighted hours of overrun.
type outlook struct {
	last     int // place of the last task that the move touches
	promised int // by the moved tasks, until then
	gain     int // by what has been timed
}

// hopeless takes in a task whose end, before the move or after it, leads to an overrun. It
// reports whether that will cost more than the move can gain. Most moves that are timed
// fail, and this spares them carrying their delay to the end of the plan.
func (w *Walker) hopeless(view *outlook, m *transfer, k *task, oldEnd int) bool {
	end, harmless := k.end+k.overrun, max(k.latest, oldEnd)
	if end <= harmless {
		view.gain = max(view.gain, k.leverage*(oldEnd-max(end, k.latest)))
		return false
	}
	loss := k.leverage*w.past(k.who, end, harmless) - view.gain
	if k.place < view.last {
		// The move has more changes to come, so its two people's latest finishes are out of date.
		if k.who == m.from || k.who == m.to {
			return false
		}
		loss -= view.promised
	}
	return w.overrun+loss > m.limit
}

// retimeBackward carries the changes at the touched tasks to the latest finishes.
func (w *Walker) retimeBackward() {
	for w.dirty.count > 0 {
		t := w.list[w.dirty.takeLast()]
		k := &w.tasks[t]
		old := k.latestStart
		if w.timeBackward(t); k.latestStart == old {
			continue
		}
		if w.touch(k.prev); w.p.Calendars != nil {
			w.touchLeaders(t, min(k.latestStart, old))
			continue
		}
		start := min(k.latestStart, old)
		for _, arc := range w.p.Before[t] {
			if before := &w.tasks[arc.Task]; start-arc.Lag <= before.needed {
				w.dirty.add(before.place)
			}
		}
	}
}

// placeSet is a set of list places that gives them up in order.
type placeSet struct {
	words       []uint64
	count       int
	first, last int // no word outside these is in use
}

func newPlaceSet(places int) placeSet {
	return placeSet{words: make([]uint64, places/64+1), first: model.Never}
}

func (s *placeSet) add(place int) {
	word, bit := place>>6, uint(place&63)
	s.count += int(^s.words[word] >> bit & 1)
	s.words[word] |= 1 << bit
	s.first, s.last = min(s.first, word), max(s.last, word)
}

func (s *placeSet) takeFirst() int {
	for s.words[s.first] == 0 {
		s.first++
	}
	word := s.words[s.first]
	s.words[s.first] = word & (word - 1)
	s.count--
	return s.first<<6 + bits.TrailingZeros64(word)
}

func (s *placeSet) highest() int {
	for s.words[s.last] == 0 {
		s.last--
	}
	return s.last<<6 + bits.Len64(s.words[s.last]) - 1
}

func (s *placeSet) takeLast() int {
	place := s.highest()
	s.words[s.last] &^= 1 << uint(place&63)
	s.count--
	return place
}

func (s *placeSet) empty() {
	for s.count > 0 {
		s.takeFirst()
	}
}
