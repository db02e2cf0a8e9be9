package anneal

import "skillplan/solver/internal/model"

// A move is judged three times, each dearer and more exact than the last: by the
// loads and the cost, by the hours free at the places it changes, and by timing it.

// step tries one random move.
func (w *Walker) step() {
	t := w.pickTask()
	switch kind := w.random.below(100); {
	case kind < 20:
		w.tryReassign(t)
	// No order of the tasks cures an overrun that comes of the loads alone.
	case kind < 22 || kind < 30 && (w.overrun == 0 || w.overrun > w.overload):
		w.tryReorder(t)
	case kind < 55:
		w.trySwap(t, w.pickPartner(t, w.list, w.tasks[t].place, w.nearby))
	case kind < 80:
		w.trySwap(t, w.pickPartner(t, w.byHours, w.tasks[t].rank, w.alike))
	default:
		w.tryTrio(t, w.pickPartner(t, w.list, w.tasks[t].place, w.far))
	}
}

// pickTask draws many of its tasks from those that hold up the late ones.
func (w *Walker) pickTask() int {
	if w.overrun > 0 && w.random.below(100) < 60 {
		return w.pickLate()
	}
	return w.byHours[w.random.below(len(w.byHours))]
}

func (w *Walker) pickLate() int {
	if w.lateAge > len(w.byHours)/4 {
		w.late, w.lateAge = w.late[:0], 0
		for _, t := range w.byHours {
			if w.lateness(t) > 0 {
				w.late = append(w.late, t)
			}
		}
	}
	if len(w.late) == 0 {
		return w.byHours[w.random.below(len(w.byHours))]
	}
	return w.late[w.random.below(len(w.late))]
}

// pickPartner draws, from within reach of centre, a task that could swap people with t.
func (w *Walker) pickPartner(t int, tasks []int, centre, reach int) int {
	const tries = 6
	k := &w.tasks[t]
	first := max(0, centre-reach)
	span := min(len(tasks), centre+reach+1) - first
	for range tries {
		other := tasks[first+w.random.below(span)]
		o := &w.tasks[other]
		// One branch that the processor may guess wrong, in place of three.
		if (k.able>>(o.who&63))&(o.able>>(k.who&63))&1 != 0 && o.who != k.who && w.p.Can(k.class, o.who) && w.p.Can(o.class, k.who) {
			return other
		}
	}
	return w.none
}

func (w *Walker) tryReassign(t int) {
	people := w.p.Classes[w.tasks[t].class]
	w.tryGive(t, people[w.random.below(len(people))])
}

func (w *Walker) tryGive(t, person int) {
	k := &w.tasks[t]
	m := transfer{from: k.who, to: person, hours: k.hours, changes: w.changeOf(t, person)}
	if m.to == m.from || !w.price(&m) {
		return
	}
	first, last := w.window(t)
	around := k.place
	if w.random.below(2) == 0 {
		from := max(first, k.place-w.far)
		around = from + w.random.below(min(last, k.place+w.far)-from+1)
	}
	// Of three turns in the new queue, the one that adds least lateness.
	place, least := -1, model.Never
	middle := w.turn(m.to, around)
	for _, turn := range [...]int{middle, middle + 1, middle - 1} {
		if turn < 0 || turn > len(w.queues[m.to]) {
			continue
		}
		prev, next := w.around(m.to, turn)
		to := w.placeBetween(t, prev, next)
		if to < first || to > last {
			continue
		}
		free, wanted := w.tasks[prev].end, w.latestStart(next)
		added := max(0, max(k.ready, free)+k.hours-min(k.needed, wanted)) - max(0, free-wanted)
		if added < least && w.p.Calendars != nil {
			end, late := w.fitAfter(t, m.to, free)
			added = max(late, w.past(m.to, end, wanted)) - w.past(m.to, free, wanted)
		}
		if added < least {
			place, least = to, added
		}
	}
	if place >= 0 && w.overrun+least-w.stake(t) <= m.limit {
		w.tryRelocate(t, place, &m)
	}
}

// placeBetween returns the nearest place that lists the task after prev and before next.
func (w *Walker) placeBetween(t, prev, next int) int {
	place := w.tasks[t].place
	if prev != w.none && w.tasks[prev].place > place {
		return w.tasks[prev].place
	}
	if next != w.none && w.tasks[next].place < place {
		return w.tasks[next].place
	}
	return place
}

// tryReorder moves the task a few turns in its own person's queue.
func (w *Walker) tryReorder(t int) {
	k := &w.tasks[t]
	first, last := w.window(t)
	const mostTurns = 5
	draw := w.random.below(2 * mostTurns)
	place, other := k.place, t
	for range draw/2 + 1 {
		if draw%2 == 0 {
			other = w.tasks[other].prev
		} else {
			other = w.tasks[other].next
		}
		if other == w.none || w.tasks[other].place < first || w.tasks[other].place > last {
			break
		}
		place = w.tasks[other].place
	}
	m := transfer{from: k.who, to: k.who}
	if place == k.place || !w.price(&m) {
		return
	}
	if w.overrun+w.addedLateness(t, t, place) <= m.limit {
		w.tryRelocate(t, place, &m)
	}
}

func (w *Walker) tryRelocate(t, place int, m *transfer) {
	k := &w.tasks[t]
	old := *k
	w.relocate(t, m.to, place)
	w.touch(t)
	w.touch(old.next)
	w.touch(k.next)
	if !w.retime(m, t, t, t) {
		w.relocate(t, old.who, old.place)
		return
	}
	w.touch(t)
	w.touch(old.prev)
	w.touch(k.prev)
	w.accept(m)
}

// trySwap swaps the tasks' people, and their places where the links allow.
func (w *Walker) trySwap(a, b int) {
	if b == w.none {
		return
	}
	ka, kb := &w.tasks[a], &w.tasks[b]
	m := transfer{from: ka.who, to: kb.who, hours: ka.hours - kb.hours, changes: w.changeOf(a, kb.who) + w.changeOf(b, ka.who)}
	if !w.price(&m) {
		return
	}
	room := m.limit - w.overrun
	places := w.addedLateness(a, b, ka.place)+w.addedLateness(b, a, kb.place) <= room &&
		w.allows(a, kb.place) && w.allows(b, ka.place)
	if !places && w.addedLateness(a, b, kb.place)+w.addedLateness(b, a, ka.place) > room {
		return
	}
	prevA, nextA, prevB, nextB := ka.prev, ka.next, kb.prev, kb.next
	w.exchange(a, b, places)
	for _, t := range [...]int{a, b, nextA, nextB, ka.next, kb.next} {
		w.touch(t)
	}
	if !w.retime(&m, a, b, b) {
		w.exchange(a, b, places)
		return
	}
	for _, t := range [...]int{a, b, prevA, prevB, ka.prev, kb.prev} {
		w.touch(t)
	}
	w.accept(&m)
}

func (w *Walker) allows(t, place int) bool {
	first, last := w.window(t)
	return first <= place && place <= last
}
