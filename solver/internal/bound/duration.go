// Package bound proves how short and how cheap a project can possibly be.
package bound

import (
	"slices"

	"skillplan/solver/internal/model"
)

// Duration holds the best bound on duration found so far, whatever the cost.
type Duration struct {
	Witness
	// Windows hold in every schedule. They are replaced, never changed.
	Windows model.Windows

	p       *model.Problem
	stopped func() bool
	groups  groups
	flow    *flow
	sharing sharing

	byHead, byTail []int
	own            []int
}

// Tasks × groups beyond which the quick bound leaves further skills to the flow.
const quickEffort = 4_000_000

// NewDuration computes the quick bounds: the critical path, and the work of
// everybody, of the most overloaded people, and of each skill's holders.
func NewDuration(p *model.Problem, stopped func() bool) *Duration {
	d := &Duration{p: p, stopped: stopped, flow: newFlow(p)}
	d.criticalPath()
	d.setWindows(p.Windows)
	everybody := make([]int, p.People())
	for r := range everybody {
		everybody[r] = r
	}
	d.try(d.groups.add(p, everybody))
	d.tryOverloaded(p.ClassHours())
	for _, people := range p.Classes {
		if len(d.groups.list)*max(p.Tasks(), len(p.Classes)) > quickEffort || stopped() {
			break
		}
		d.try(d.groups.add(p, people))
	}
	if p.Calendars != nil {
		d.countAbsences()
	}
	return d
}

func (d *Duration) setWindows(w model.Windows) {
	d.Windows = w
	d.byHead, d.byTail = falling(d.p.Order, w.Head), falling(d.p.Order, w.Tail)
}

func (d *Duration) criticalPath() {
	d.Witness = Witness{Duration: d.p.Chain.Duration, Reason: Chain, Tasks: d.p.Chain.Tasks}
	for _, t := range d.Tasks {
		d.Hours += d.p.Hours[t]
	}
}

// try bounds the duration by the group's latest-starting tasks, and by those
// with most to follow.
func (d *Duration) try(g *group) {
	if g == nil {
		return
	}
	for _, sorted := range [][]int{d.byHead, d.byTail} {
		d.own = g.own(d.p, sorted, d.own[:0])
		d.tryTasks(g, d.own)
	}
}

func (d *Duration) tryTasks(g *group, tasks []int) {
	bound, count := d.sharing.sweep(len(g.people), tasks, d.Windows.Head, d.p.Hours, d.Windows.Tail)
	if bound < d.Duration || count == 0 {
		return
	}
	w := Witness{Duration: bound, Reason: Work, People: g.people}
	for _, t := range tasks[:count] {
		w.Hours += d.p.Hours[t]
	}
	// One task says nothing of a group, so any other argument of the kind is better.
	if bound > d.Duration || d.Reason == Work && count > 1 && (len(d.Tasks) == 1 || w.tighter(&d.Witness)) {
		d.Witness = w
		d.Tasks = slices.Clone(tasks[:count])
	}
}

// tryOverloaded finds the people with the most hours each of work that only they
// can do, and tries them and the looser groups met on the way.
func (d *Duration) tryOverloaded(classHours []int) {
	for room := 0; !d.stopped(); {
		d.flow.reset(classHours)
		for r := range d.p.People() {
			d.flow.fill(r, room)
		}
		people := d.flow.overloaded()
		if len(people) == 0 {
			return
		}
		d.try(d.groups.add(d.p, people))
		left := 0
		for _, hours := range d.flow.left {
			left += hours
		}
		room += ceilDiv(left, len(people))
	}
}
