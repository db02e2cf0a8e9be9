package bound

import (
	"slices"
	"sort"

	"skillplan/solver/internal/model"
)

// countAbsences bounds the duration by the hours that people really have. The flow
// adds the groups that only their absences overload.
func (d *Duration) countAbsences() {
	for _, g := range d.groups.list {
		d.tryRoom(g)
	}
	for !d.stopped() {
		d.flow.reset(d.p.ClassHours())
		for r := range d.p.People() {
			d.flow.fill(r, d.p.Room(r, 0, d.Duration))
		}
		g := d.groups.add(d.p, d.flow.overloaded())
		if g == nil {
			return
		}
		d.tryRoom(g)
	}
}

// tryRoom finds the least duration that leaves the group room for its tasks, and
// for those that start late.
func (d *Duration) tryRoom(g *group) {
	tasks, head := g.own(d.p, d.byHead, nil), d.Windows.Head
	if len(tasks) == 0 || d.stopped() {
		return
	}
	for _, from := range quantiles(tasks, head, 8) {
		late := tasks[:sort.Search(len(tasks), func(i int) bool { return head[tasks[i]] < from })]
		hours, tail := 0, model.Never
		for _, t := range late {
			hours, tail = hours+d.p.Hours[t], min(tail, d.Windows.Tail[t])
		}
		fits := func(more int) bool { return d.room(g.people, from, d.Duration+more-tail) >= hours }
		if !fits(0) {
			duration := d.Duration + sort.Search(max(d.p.Horizon()-d.Duration, 1), fits)
			d.Witness = Witness{Duration: duration, Reason: Booked, Tasks: slices.Clone(late), People: g.people, Hours: hours}
		}
	}
}

// room is the hours that the people can work in [from, to).
func (d *Duration) room(people []int, from, to int) (hours int) {
	for _, r := range people {
		hours += d.p.Room(r, from, to)
	}
	return hours
}
