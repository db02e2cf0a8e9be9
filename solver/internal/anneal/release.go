package anneal

import (
	"slices"

	"skillplan/solver/internal/model"
)

// Release hands all of one person's tasks to others. Single moves cannot do that:
// the deployment cost is saved by the last of them only. Half of the time, someone
// who had no work is brought in instead.
func (w *Walker) Release() {
	var working, idle []int
	for r, hours := range w.load {
		if hours == 0 {
			idle = append(idle, r)
		} else if w.p.Deployment[r] > 0 {
			working = append(working, r)
		}
	}
	if len(working) == 0 {
		return
	}
	leaver, newcomer := working[w.random.below(len(working))], model.Nobody
	if rival := working[w.random.below(len(working))]; w.load[rival] < w.load[leaver] {
		leaver = rival
	}
	if len(idle) > 0 && w.random.below(2) == 0 {
		newcomer = idle[w.random.below(len(idle))]
	}
	for _, t := range slices.Clone(w.queues[leaver]) {
		heir := leaver
		for _, r := range w.p.Capable(t) {
			if r != leaver && (w.load[r] > 0 || r == newcomer) && (heir == leaver || w.spare(r) > w.spare(heir)) {
				heir = r
			}
		}
		w.load[leaver] -= w.tasks[t].hours
		w.load[heir] += w.tasks[t].hours
		w.relocate(t, heir, w.tasks[t].place)
	}
	w.Aim(w.target)
}

func (w *Walker) spare(person int) int { return w.room[person] - w.load[person] }
