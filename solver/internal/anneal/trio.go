package anneal

// tryTrio swaps two tasks and moves a third with one of them. Where the loads are
// nearly full, this reaches totals that no swap can.
func (w *Walker) tryTrio(a, b int) {
	const mostTried = 12
	if b == w.none || w.tasks[a].hours == w.tasks[b].hours {
		return
	}
	// The third task goes with the shorter one.
	if w.tasks[a].hours > w.tasks[b].hours {
		a, b = b, a
	}
	ka, kb := &w.tasks[a], &w.tasks[b]
	queue, allowance := w.queues[ka.who], w.allowance()
	changes := w.changeOf(a, kb.who) + w.changeOf(b, ka.who)
	turn := w.random.below(len(queue))
	for range min(len(queue), mostTried) {
		if turn++; turn == len(queue) {
			turn = 0
		}
		c := queue[turn]
		m := transfer{from: ka.who, to: kb.who, hours: ka.hours + w.tasks[c].hours - kb.hours, changes: changes + w.changeOf(c, kb.who)}
		if c != a && w.p.Can(w.tasks[c].class, kb.who) && w.priceWith(&m, allowance) {
			w.moveTrio(a, b, c, &m)
			return
		}
	}
}

func (w *Walker) moveTrio(a, b, c int, m *transfer) {
	ka, kb, kc := &w.tasks[a], &w.tasks[b], &w.tasks[c]
	old := [...]int{ka.prev, kb.prev, kc.prev, ka.next, kb.next, kc.next}
	places := w.allows(a, kb.place) && w.allows(b, ka.place)
	w.exchange(a, b, places)
	// The third follows its partner if it may, so that the two fill the gap together.
	oldPlace, place := kc.place, kc.place
	if w.allows(c, ka.place) {
		place = ka.place
	}
	w.relocate(c, m.to, place)
	for _, t := range [...]int{a, b, c, old[3], old[4], old[5], ka.next, kb.next, kc.next} {
		w.touch(t)
	}
	if !w.retime(m, a, b, c) {
		w.relocate(c, m.from, oldPlace)
		w.exchange(a, b, places)
		return
	}
	for _, t := range [...]int{a, b, c, old[0], old[1], old[2], ka.prev, kb.prev, kc.prev} {
		w.touch(t)
	}
	w.accept(m)
}
