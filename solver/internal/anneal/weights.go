package anneal

// Moves for each task between two weighings, and the most that an hour of overrun may weigh.
const weighingMoves, heaviestWeight = 16, 200

// reweigh makes the overruns that persist count for more. Around absences, the last hour
// of one can often be cured only by putting some other task days late, which the search
// would never accept. The weight makes it do so, and the new overrun is often easier.
func (w *Walker) reweigh() {
	w.overrun, w.heaviest, w.unweighed = 0, 1, 0
	for t := range w.list {
		switch k := &w.tasks[t]; {
		case k.overrun > 0:
			k.weight = min(k.weight+1+k.weight/2, heaviestWeight)
			w.overrun, w.heaviest = w.overrun+k.weight*k.overrun, max(w.heaviest, k.weight)
		case k.weight > 1 && w.random.below(8) == 0:
			k.weight -= 1 + k.weight/4
		}
	}
}
