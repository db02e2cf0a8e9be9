package exact

import (
	"slices"

	"skillplan/solver/internal/learning"
	"skillplan/solver/internal/team/model"
)

// load looks for a period in which the work given to one person cannot all fit, and rules
// out further work that would make it so. Clauses could work that out only by trying
// every order.
type load struct {
	*capacity
	resource    *model.Resource
	work        []int // by use: the least units × steps
	given, open []span
}

type span struct{ use, from, to int }

func (s *Search) addLoadRule(c *capacity, resources []int) {
	l := &load{capacity: c, resource: &s.p.Resources[resources[0]]}
	whole := 0
	for _, u := range c.uses {
		pace := len(u.task.Lengths) - 1
		for _, seat := range u.task.seats {
			if seat.Resource == resources[0] {
				pace = min(pace, seat.Pace)
			}
		}
		if l.work = append(l.work, u.units*u.task.Lengths[max(pace, u.task.Quickest)]); u.units == c.most {
			whole++
		}
	}
	// Where tasks share a capacity, the argument seldom bites and is not worth its time.
	if len(resources) == 1 && 2*whole > len(c.uses) {
		c.watch(s.AddRule(l.check, true))
	}
}

func (l *load) room(from, to int) int { return l.most * l.resource.Room(from, to) }

func (l *load) check() bool {
	l.given, l.open = l.given[:0], l.open[:0]
	largest := 0
	for i, u := range l.uses {
		if window := (span{i, l.Least(u.start), l.last(u.finish)}); l.Least(u.amount) > 0 {
			l.given = append(l.given, window)
		} else if l.Most(u.amount) > 0 {
			l.open, largest = append(l.open, window), max(largest, l.work[i])
		}
	}
	l.Effort += (len(l.uses) + len(l.given)*len(l.given)) / 4
	slices.SortFunc(l.given, func(a, b span) int { return a.to - b.to })
	for _, first := range l.given {
		work := 0
		for _, last := range l.given {
			if last.from < first.from {
				continue
			}
			work += l.work[last.use]
			room := l.room(first.from, last.to) - work
			if room < 0 {
				l.confine(first.from, last.to, (-room-1)/l.most)
				return l.Fail(l.scratch...)
			}
			if room < largest {
				l.exclude(first.from, last.to, work)
			}
		}
	}
	return true
}

// exclude rules out the open uses that do not fit beside so much work in a period.
func (l *load) exclude(first, last, work int) {
	l.Effort += len(l.open) / 4
	for _, o := range l.open {
		u, from, to := &l.uses[o.use], min(first, o.from), max(last, o.to)
		if excess := work + l.work[o.use] - l.room(from, to); excess > 0 && l.Most(u.amount) > 0 {
			spare := (excess - 1) / l.most
			l.confine(from, to, spare)
			l.assert(learning.Yes(u.amount).Not(), learning.AtLeast(u.start, from), l.by(u.finish, to+spare))
		}
	}
}

// confine puts in scratch the literals that keep work within a period, which may be
// longer by spare without changing the argument.
func (l *load) confine(from, to, spare int) {
	l.scratch = l.scratch[:0]
	for _, g := range l.given {
		if u := &l.uses[g.use]; g.from >= from && g.to <= to {
			l.scratch = append(l.scratch, learning.Yes(u.amount), learning.AtLeast(u.start, from), l.by(u.finish, to+spare))
		}
	}
}
