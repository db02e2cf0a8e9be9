package anneal

import "skillplan/solver/internal/model"

// transfer is hours of work passing from one person to another.
type transfer struct {
	from, to, hours int
	cost            float64
	overload        int
	changes         int // of hands, against an earlier plan
	limit           int // the most overrun with which the move is accepted
}

// price works out the transfer, and reports false when that alone rules it out.
func (w *Walker) price(m *transfer) bool { return w.priceWith(m, w.allowance()) }

// allowance draws how much worse, in hours of overrun, a move may make things.
func (w *Walker) allowance() float64 { return w.temperature * w.random.exponential() }

func (w *Walker) priceWith(m *transfer, allowance float64) bool {
	if m.from != m.to {
		from, to := -w.spare(m.from), -w.spare(m.to)
		m.overload = max(0, from-m.hours) + max(0, to+m.hours) - max(0, from) - max(0, to)
		m.cost = float64(m.hours) * (w.p.Rate[m.to] - w.p.Rate[m.from])
		// Only a single task's move can leave someone with no work, or be their first.
		if w.load[m.from] == m.hours {
			m.cost -= w.p.Deployment[m.from]
		}
		if w.load[m.to] == 0 {
			m.cost += w.p.Deployment[m.to]
		}
	}
	// The limit is not negative when it matters, so the conversion rounds down.
	limit := float64(w.overrun) + allowance - m.cost*w.hoursPerCost
	if s := w.steadier; s != nil {
		limit -= s.charge(m)
		s.limit = limit
	}
	m.limit = int(min(limit, model.Never))
	return limit >= float64(w.overload+m.overload)
}

// The most tasks that a move may pass in a queue.
const maxBetween = 8

// addedLateness estimates what happens to a queue when the task out leaves it and
// in joins it at a place. Only the tasks between the two are timed.
func (w *Walker) addedLateness(out, in, place int) int {
	if w.p.Calendars != nil {
		return w.addedAroundAbsences(out, in, place)
	}
	leaving, joining := &w.tasks[out], &w.tasks[in]
	before, after := w.lateness(out), 0
	prev, next := leaving.prev, leaving.next
	time, between := w.tasks[prev].end, 0
	if place < leaving.place {
		first := out
		for ; prev != w.none && w.tasks[prev].place >= place; between++ {
			if first, prev = prev, w.tasks[prev].prev; between == maxBetween {
				return model.Never
			}
		}
		time = max(w.tasks[prev].end, joining.ready) + joining.hours
		after = time - joining.needed
		for t := first; t != out; t = w.tasks[t].next {
			k := &w.tasks[t]
			time = max(time, k.ready) + k.hours
			before, after = max(before, w.lateness(t)), max(after, time-k.needed)
		}
	} else {
		for ; next != w.none && w.tasks[next].place <= place; between++ {
			if between == maxBetween {
				return model.Never
			}
			k := &w.tasks[next]
			time = max(time, k.ready) + k.hours
			before, after = max(before, w.lateness(next)), max(after, time-k.needed)
			next = k.next
		}
		time = max(time, joining.ready) + joining.hours
		after = max(after, time-joining.needed)
	}
	return max(0, after, time-w.latestStart(next)) - before
}

// accept completes a move that retime has passed, once its tasks are touched again.
func (w *Walker) accept(m *transfer) {
	w.retimeBackward()
	w.load[m.from] -= m.hours
	w.load[m.to] += m.hours
	w.overload += m.overload
	w.cost += m.cost
	w.unkempt++
	w.lateAge += len(w.undo)
}
