package bound

import (
	"slices"

	"skillplan/solver/internal/model"
)

// Tasks × tasks × groups that each of the quadratic bounds may spend.
const strongEffort = 60_000_000

// Strengthen runs the slower bounds, in order of their cost, and stops early when
// the bound reaches enough: the duration of a known plan.
func (d *Duration) Strengthen(enough int) {
	done := func() bool { return d.Duration >= enough || d.stopped() }
	for _, step := range []func(done func() bool){d.findGroups, d.raiseWindows, d.findGroups, d.cutBothEnds, d.crowd} {
		if !done() {
			step(done)
		}
	}
	if d.p.Calendars != nil && !done() {
		d.countAbsences()
	}
	if !done() {
		d.packWhole(done)
	}
}

// findGroups asks the flow who is overloaded by the tasks that start late, by
// those with much to follow, and by those that are both.
func (d *Duration) findGroups(done func() bool) {
	p, w := d.p, d.Windows
	cuts := 8
	if p.Tasks() > 5000 {
		cuts = 2
	}
	classHours := make([]int, len(p.Classes))
	for _, head := range quantiles(d.byHead, w.Head, cuts) {
		for _, tail := range quantiles(d.byTail, w.Tail, cuts) {
			if done() {
				return
			}
			clear(classHours)
			for t, class := range p.Class {
				if w.Head[t] >= head && w.Tail[t] >= tail && len(p.Classes[class]) > 0 {
					classHours[class] += p.Hours[t]
				}
			}
			d.tryOverloaded(classHours)
		}
	}
}

// quantiles returns up to count distinct values, evenly spread over tasks that
// are sorted by falling value, the least first.
func quantiles(sorted, value []int, count int) []int {
	var values []int
	for i := range count {
		values = append(values, value[sorted[len(sorted)-1-i*len(sorted)/count]])
	}
	return slices.Compact(values)
}

// affordable returns the groups that fit the effort, busiest first.
func (d *Duration) affordable() []*group {
	classHours := d.p.ClassHours()
	hours, tasks := map[*group]int{}, map[*group]int{}
	for _, g := range d.groups.list {
		for class, owned := range g.owns {
			if owned {
				hours[g] += classHours[class]
			}
		}
		d.own = g.own(d.p, d.p.Order, d.own[:0])
		tasks[g] = len(d.own)
	}
	list := slices.Clone(d.groups.list)
	slices.SortStableFunc(list, func(a, b *group) int { return hours[b]/len(b.people) - hours[a]/len(a.people) })
	effort := 0
	for i, g := range list {
		if effort += tasks[g] * d.p.Tasks(); effort > strongEffort {
			return list[:i]
		}
	}
	return list
}

// raiseWindows treats the ancestors of each task as a project of their own, whose
// bound is a head for the task; and likewise its descendants for its tail.
func (d *Duration) raiseWindows(done func() bool) {
	p, w, groups := d.p, d.Windows.Clone(), d.affordable()
	if len(groups) == 0 {
		return
	}
	backward := slices.Clone(p.Order)
	slices.Reverse(backward)
	d.raise(w.Head, p.Order, p.Before, groups, done)
	d.raise(w.Tail, backward, p.After, groups, done)
	p.Spread(w)
	d.setWindows(w)
	for _, g := range d.groups.list {
		// Even with the bound reached, a later group may be the tighter one.
		if !d.stopped() {
			d.try(g)
		}
	}
	for t, hours := range p.Hours {
		if bound := w.Head[t] + hours + w.Tail[t]; bound > d.Duration {
			d.Witness = Witness{Duration: bound, Reason: Squeeze, Tasks: []int{t}, Hours: hours, From: w.Head[t], To: w.Tail[t]}
		}
	}
}

// raise is written for heads; tails are the same with time reversed.
func (d *Duration) raise(head, order []int, before [][]model.Arc, groups []*group, done func() bool) {
	const unrelated = -model.Never
	hours := d.p.Hours
	gap := make([]int, len(order)) // least time from a task's end to the start of the one in hand
	var ancestors []int
	for place, t := range order {
		if done() {
			return
		}
		if len(before[t]) == 0 {
			continue
		}
		for _, u := range order[:place] {
			gap[u] = unrelated
		}
		for _, arc := range before[t] {
			gap[arc.Task] = max(gap[arc.Task], arc.Lag)
			head[t] = max(head[t], head[arc.Task]+hours[arc.Task]+arc.Lag)
		}
		ancestors = ancestors[:0]
		for _, u := range slices.Backward(order[:place]) {
			if gap[u] == unrelated {
				continue
			}
			if gap[u] >= 0 {
				ancestors = append(ancestors, u)
			}
			for _, arc := range before[u] {
				gap[arc.Task] = max(gap[arc.Task], arc.Lag+hours[u]+gap[u])
			}
		}
		for _, sorted := range [][]int{falling(ancestors, head), falling(ancestors, gap)} {
			for _, g := range groups {
				if d.own = g.own(d.p, sorted, d.own[:0]); len(d.own) > len(g.people) {
					bound, _ := d.sharing.sweep(len(g.people), d.own, head, hours, gap)
					head[t] = max(head[t], bound)
				}
			}
		}
	}
}

// cutBothEnds tries each group's tasks that have both a long head and a long tail.
func (d *Duration) cutBothEnds(done func() bool) {
	head := d.Windows.Head
	for _, g := range d.affordable() {
		tasks := g.own(d.p, d.byTail, nil)
		for len(tasks) > len(g.people) && !done() {
			least := model.Never
			for _, t := range tasks {
				least = min(least, head[t])
			}
			tasks = slices.DeleteFunc(tasks, func(t int) bool { return head[t] == least })
			d.tryTasks(g, tasks)
		}
	}
}
