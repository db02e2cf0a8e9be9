package list

import "slices"

// sweep moves every task in turn while the others stay, so that the plan is valid
// throughout. No task passes the end, or gets later against its due date.
type sweep struct {
	end      int
	home     bool // nor does any pass its start in the earlier schedule
	rule     crewRule
	regroups bool
	heat     float64 // by how much a regrouping may typically be worse
}

// leeway is the window in which the sweep may put the task.
func (b *board) leeway(t int, s sweep) window {
	task, w := &b.p.Tasks[t], b.windowOf(t)
	w.lastFinish = min(w.lastFinish, max(min(s.end, task.Due), b.plan.Finish[t]))
	if s.home && task.Old != nil {
		w.start = max(w.start, min(task.Old.Start, b.plan.Start[t]))
	}
	return w
}

// pushRight moves each task, last first, as late as it can go with the crew that it has.
func (b *board) pushRight(order []int32, s sweep) {
	plan := b.plan
	for _, listed := range slices.Backward(sortBy(order, plan.Finish)) {
		t, task := int(listed), &b.p.Tasks[listed]
		w := b.leeway(t, s)
		if w.start = plan.Start[t]; s.home && task.Old != nil {
			w.lastStart = min(w.lastStart, task.Old.Start)
		}
		if w.lastStart > w.start && w.lastFinish > plan.Finish[t] && !b.stop() {
			b.hold(t, -1)
			plan.Start[t], plan.Finish[t] = b.lastFit(task, plan.Crew(task), w)
			b.hold(t, 1)
		}
	}
}

// pullLeft moves each task, first first, to the best time and crew that the others leave it.
func (b *board) pullLeft(order []int32, s sweep) {
	for at, listed := range sortBy(order, b.plan.Start) {
		t := int(listed)
		if b.stop() {
			return
		}
		if w := b.leeway(t, s); w.start < b.plan.Start[t] || s.rule != sameCrew && !b.p.Tasks[t].Forced {
			b.hold(t, -1)
			b.place(t, s.rule, w) // where it was is still free
		}
		if s.regroups {
			b.regroup(order, at, s)
		}
	}
}

// spot is where a task was, so that it can be put back.
type spot struct {
	task, start, finish int
	crew                []int32
}

// regroup takes a task and a few that compete with it off the board, and puts them back in
// another order with any crews. It keeps that if they all fit and score no worse, but for the heat. The
// others are looked for around the task's place in order.
func (b *board) regroup(order []int32, at int, s sweep) {
	task := &b.p.Tasks[order[at]]
	if task.Size == 0 {
		return
	}
	clear(b.used)
	for _, o := range task.Options {
		b.used[o.Resource] = true
	}
	b.spots, b.seats = b.spots[:0], b.seats[:0]
	b.note(int(order[at]))
	reach, wanted := len(b.p.Resources)/2+2, 2+b.random.IntN(4)
	for tries := 0; tries < 24 && len(b.spots) < wanted; tries++ {
		i := at - reach + b.random.IntN(reach+reach/2)
		if i < 0 || i >= len(order) || slices.ContainsFunc(b.spots, func(own spot) bool { return own.task == int(order[i]) }) {
			continue
		}
		other := &b.p.Tasks[order[i]]
		if slices.ContainsFunc(b.plan.Crew(other), func(o int32) bool { return b.used[other.Options[o].Resource] }) {
			b.note(int(order[i]))
		}
	}
	b.effort += 8
	gain, placed := 0.0, 0
	for _, own := range b.spots {
		gain += b.worth(own.task)
		b.hold(own.task, -1)
	}
	for ; placed < len(b.spots); placed++ {
		t := b.spots[placed].task
		if !b.place(t, betterCrew, b.leeway(t, s)) {
			break
		}
		gain -= b.worth(t)
	}
	if placed == len(b.spots) && gain >= -s.heat*b.random.ExpFloat64() {
		return
	}
	for _, own := range b.spots[:placed] {
		b.hold(own.task, -1)
	}
	for _, own := range b.spots {
		b.plan.Start[own.task], b.plan.Finish[own.task] = own.start, own.finish
		copy(b.plan.Crew(&b.p.Tasks[own.task]), own.crew)
		b.hold(own.task, 1)
	}
}

func (b *board) note(t int) {
	first := len(b.seats)
	b.seats = append(b.seats, b.plan.Crew(&b.p.Tasks[t])...)
	b.spots = append(b.spots, spot{t, b.plan.Start[t], b.plan.Finish[t], b.seats[first:]})
}

// worth is the task's score, in which its finish counts by how much the end depends on it.
func (b *board) worth(t int) float64 {
	task := &b.p.Tasks[t]
	return b.score(task, b.plan.Crew(task), b.plan.Finish[t]) + b.stress[t]*float64(b.plan.Finish[t])
}
