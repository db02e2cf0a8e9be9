package sequence

import (
	"cmp"
	"slices"
)

// knot is the part [from, to) of Order.sorted whose tasks wait for each other in a
// circle. A valid schedule can have one: with a lead, or a link to its finish, a task
// may come before its predecessor in a person's day.
type knot struct {
	from, to int
	rounds   int // after which its times are taken never to settle
}

// Without absences, a knot settles in one round for each wait that runs against its order.
const spareRounds = 100

// sort finds the order and the knots, by Tarjan's search for strongly connected components.
func (o *Order) sort() {
	o.sorted, o.knots = make([]int, 0, len(o.tasks)), nil
	sorted := len(o.tasks) + 1
	depth := make([]int, len(o.tasks)) // in stack, from 1; 0 is unseen
	var stack []int
	var visit func(t int) int
	visit = func(t int) (lowest int) {
		if depth[t] != 0 {
			return depth[t]
		}
		stack = append(stack, t)
		own := len(stack)
		depth[t], lowest = own, own
		for i := range o.tasks[t].waits {
			if w := &o.tasks[t].waits[i]; !w.fixed {
				lowest = min(lowest, visit(w.from))
			}
		}
		if lowest < own {
			return lowest
		}
		for _, member := range stack[own-1:] {
			depth[member] = sorted
		}
		o.addSorted(stack[own-1:])
		stack = stack[:own-1]
		return sorted
	}
	for t := range o.tasks {
		if o.tasks[t].open {
			visit(t)
		}
	}
}

func (o *Order) addSorted(tasks []int) {
	if len(tasks) > 1 {
		slices.SortFunc(tasks, o.compareStarts)
		k := knot{from: len(o.sorted), to: len(o.sorted) + len(tasks), rounds: spareRounds}
		for _, t := range tasks {
			for _, w := range o.tasks[t].waits {
				if o.compareStarts(w.from, t) > 0 {
					k.rounds++
				}
			}
		}
		o.knots = append(o.knots, k)
	}
	o.sorted = append(o.sorted, tasks...)
}

func (o *Order) compareStarts(a, b int) int {
	return cmp.Or(o.planned.start[a]-o.planned.start[b], a-b)
}
