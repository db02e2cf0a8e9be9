package anneal

import "skillplan/solver/internal/model"

// Where people have absences, a pause may part a task's start from its end by more than
// its hours. Both are then kept, and the links are followed as the user gave them.

func (w *Walker) timeAroundAbsences(t int) {
	k := &w.tasks[t]
	ready, readyFinish := k.release, 0
	for _, link := range w.p.Links[t] {
		start, finish := link.Push(w.tasks[link.Task].start, w.tasks[link.Task].end)
		ready, readyFinish = max(ready, start), max(readyFinish, finish)
	}
	start, end := w.p.Fit(t, k.who, max(ready, w.tasks[k.prev].end), readyFinish)
	k.overrun = max(w.past(k.who, end, k.due), w.past(k.who, start+1, w.lastStarts[t]+1))
	if k.overrun > 0 {
		k.weight = w.weightOf(t)
	}
	k.ready, k.start, k.end = max(ready, readyFinish-k.hours), min(start, w.lastStarts[t]), min(end, k.due)
}

func (w *Walker) timeBackAroundAbsences(t int) {
	k := &w.tasks[t]
	start, finish := w.lastStarts[t], k.due
	k.leverage = w.weightOf(t)
	for _, link := range w.p.Followers[t] {
		after := &w.tasks[link.Task]
		lastStart, lastFinish := link.Pull(after.latestStart, after.latest)
		if min(lastStart+k.hours, lastFinish) < min(start+k.hours, finish) {
			k.leverage = after.leverage
		}
		start, finish = min(start, lastStart), min(finish, lastFinish)
	}
	if w.latestStart(k.next) < min(start+k.hours, finish) {
		k.leverage = w.tasks[k.next].leverage
	}
	k.needed, w.neededStarts[t] = finish, start
	k.latestStart, k.latest = w.p.FitBy(t, k.who, start, min(finish, w.latestStart(k.next)))
}

// touchFollowers touches the successors that the task may hold, or may have held, with such times.
func (w *Walker) touchFollowers(t, start, end int) {
	for _, link := range w.p.Followers[t] {
		after := &w.tasks[link.Task]
		if least, _ := link.Push(start, end); least >= after.ready || w.waitsToFinish[link.Task] {
			w.dirty.add(after.place)
		}
	}
}

// touchLeaders is touchFollowers with time reversed.
func (w *Walker) touchLeaders(t, latestStart int) {
	for _, link := range w.p.Links[t] {
		if before := &w.tasks[link.Task]; link.FromStart || link.ToFinish || latestStart-link.Lag <= before.needed {
			w.dirty.add(before.place)
		}
	}
}

// fitAfter estimates the task's end if the person takes it once they are free, and by
// how much that is later than its links allow.
func (w *Walker) fitAfter(t, person, free int) (end, late int) {
	k := &w.tasks[t]
	start, end := w.p.Fit(t, person, max(k.ready, free), 0)
	return end, max(w.past(person, end, k.needed), w.past(person, start+1, w.neededStarts[t]+1))
}

// addedAroundAbsences is addedLateness where there are absences.
func (w *Walker) addedAroundAbsences(out, in, place int) int {
	leaving := &w.tasks[out]
	prev, next, between := leaving.prev, leaving.next, 0
	for ; prev != w.none && w.tasks[prev].place >= place && between <= maxBetween; between++ {
		prev = w.tasks[prev].prev
	}
	for ; next != w.none && w.tasks[next].place <= place && between <= maxBetween; between++ {
		next = w.tasks[next].next
	}
	if between > maxBetween {
		return model.Never
	}
	time, before, after := w.tasks[prev].end, w.lateness(out), 0
	take := func(t int) {
		end, late := w.fitAfter(t, leaving.who, time)
		time, after = min(end, w.tasks[t].due), max(after, late)
	}
	first := leaving.next
	if place < leaving.place {
		take(in)
		for first = out; w.tasks[first].prev != prev; {
			first = w.tasks[first].prev
		}
	}
	for t := first; between > 0; t, between = w.tasks[t].next, between-1 {
		take(t)
		before = max(before, w.lateness(t))
	}
	if place >= leaving.place {
		take(in)
	}
	return max(after, w.past(leaving.who, time, w.latestStart(next))) - leaving.leverage*before
}

// past counts the hours that the person works between a limit and a later end. An
// overrun is counted so, as a task that an absence splits may be only an hour from ending before it.
func (w *Walker) past(person, end, limit int) int {
	if end <= limit || person == model.Nobody {
		return max(0, end-limit)
	}
	return w.p.Room(person, limit, end)
}
