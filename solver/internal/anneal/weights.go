package anneal

import (
	"slices"

	"skillplan/solver/internal/model"
)

// Moves for each task between two weighings; the most that a task or a person may add to
// the weight of an hour of overrun; and the weight that temperatures allow for.
const weighingMoves, mostAdded, usualWeight = 16, 200, 3

// weights make the overruns that persist count for more. Around absences, the last hour
// of one can often be cured only by putting some other task days late, which the search
// would never accept. The weight makes it do so, and the new overrun is often easier.
type weights struct {
	ofTask, ofPerson []int // what each adds
	unweighed        int   // moves since the last weighing
}

func (w *Walker) weightOf(t int) int {
	if who := w.tasks[t].who; who != model.Nobody {
		return 1 + w.ofTask[t] + w.ofPerson[who]
	}
	return 1 + w.ofTask[t]
}

// Stuck reports whether some task or person has stayed late however much it weighed.
func (w *Walker) Stuck() bool {
	heavy := func(added int) bool { return added >= mostAdded/4 }
	return slices.ContainsFunc(w.ofTask, heavy) || slices.ContainsFunc(w.ofPerson, heavy)
}

func (w *Walker) forgetWeights() {
	clear(w.ofTask)
	clear(w.ofPerson)
}

// reweigh blames an overrun at the very end on the person alone, as it would pass to
// whichever of their tasks came last.
func (w *Walker) reweigh() {
	overruns := w.scratch
	clear(overruns)
	for t := range w.list {
		k := &w.tasks[t]
		if k.who != model.Nobody {
			overruns[k.who] += k.overrun
		}
		w.weigh(&w.ofTask[t], k.overrun > 0 && (k.due < w.target || k.who == model.Nobody))
	}
	for r, overrun := range overruns {
		w.weigh(&w.ofPerson[r], overrun > 0)
	}
	w.unweighed = 0
	w.timeAll()
}

func (w *Walker) weigh(added *int, late bool) {
	switch {
	case late:
		*added = min(*added+1, mostAdded)
	case *added > 0 && w.random.below(8) == 0:
		*added -= 1 + *added/4
	}
}
