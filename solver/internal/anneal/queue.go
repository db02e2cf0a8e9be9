package anneal

import "slices"

// turn returns how many of the person's tasks are listed ahead of place.
func (w *Walker) turn(person, place int) int {
	queue := w.queues[person]
	low, high := 0, len(queue)
	for low < high {
		if middle := (low + high) >> 1; w.tasks[queue[middle]].place < place {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low
}

// around returns the tasks on either side of a turn in the person's queue.
func (w *Walker) around(person, turn int) (prev, next int) {
	queue := w.queues[person]
	prev, next = w.none, w.none
	if turn > 0 {
		prev = queue[turn-1]
	}
	if turn < len(queue) {
		next = queue[turn]
	}
	return prev, next
}

// enqueue puts the task into its person's queue, where its place says.
func (w *Walker) enqueue(t int) {
	k := &w.tasks[t]
	turn := w.turn(k.who, k.place)
	k.prev, k.next = w.around(k.who, turn)
	w.queues[k.who] = slices.Insert(w.queues[k.who], turn, t)
	w.tasks[k.prev].next, w.tasks[k.next].prev = t, t
}

func (w *Walker) dequeue(t int) {
	k := &w.tasks[t]
	turn, queue := w.turn(k.who, k.place), w.queues[k.who]
	w.queues[k.who] = append(queue[:turn], queue[turn+1:]...)
	w.tasks[k.prev].next, w.tasks[k.next].prev = k.next, k.prev
}

// shift moves the task to another place in the list, and those between by one.
func (w *Walker) shift(t, to int) {
	step := 1
	if to < w.tasks[t].place {
		step = -1
	}
	for place := w.tasks[t].place; place != to; place += step {
		other := w.list[place+step]
		w.list[place], w.tasks[other].place = other, place
	}
	w.list[to], w.tasks[t].place = t, to
}

// window returns the first and the last place that the task's links allow it.
func (w *Walker) window(t int) (first, last int) {
	last = len(w.list) - 1
	for _, arc := range w.p.Before[t] {
		first = max(first, w.tasks[arc.Task].place+1)
	}
	for _, arc := range w.p.After[t] {
		last = min(last, w.tasks[arc.Task].place-1)
	}
	return first, last
}

// relocate gives the task to the person, at a place in the list.
func (w *Walker) relocate(t, person, place int) {
	w.dequeue(t)
	w.shift(t, place)
	w.tasks[t].who = person
	w.enqueue(t)
}

// exchange swaps two tasks' people, and their places too if asked. Doing it again
// undoes it.
func (w *Walker) exchange(a, b int, places bool) {
	ka, kb := &w.tasks[a], &w.tasks[b]
	w.dequeue(a)
	w.dequeue(b)
	ka.who, kb.who = kb.who, ka.who
	if places {
		ka.place, kb.place = kb.place, ka.place
		w.list[ka.place], w.list[kb.place] = a, b
	}
	w.enqueue(a)
	w.enqueue(b)
}
