package exact

import (
	"slices"

	"skillplan/solver/internal/learning"
)

// span is a task's window, for one person's option.
type span struct {
	option
	from, to, hours int
}

// checkOverload looks for a period in which the tasks given to the person cannot
// all fit, and rules out further tasks that would make it so. Clauses could work
// that out only by trying every order.
func (s *Search) checkOverload(person int) bool {
	given, open := s.given[:0], s.open[:0]
	longest := 0
	for _, o := range s.offered[person] {
		if s.Broken(learning.Yes(o.variable)) {
			continue
		}
		hours := s.p.Hours[o.task]
		window := span{o, s.Least(s.start[o.task]), s.last(s.finish[o.task]), hours}
		if s.Holds(learning.Yes(o.variable)) {
			given = append(given, window)
		} else {
			open, longest = append(open, window), max(longest, hours)
		}
	}
	s.given, s.open = given, open
	s.Effort += (len(s.offered[person]) + len(given)*len(given)) / 8
	slices.SortFunc(given, func(a, b span) int { return a.to - b.to })
	for _, first := range given {
		work := 0
		for _, last := range given {
			if last.from < first.from {
				continue
			}
			work += last.hours
			room := s.p.Room(person, first.from, last.to) - work
			if room < 0 {
				s.Conflict = s.confine(s.Conflict[:0], given, first.from, last.to, -room-1)
				return false
			}
			if room >= longest {
				continue
			}
			s.Effort += len(open) / 8
			for _, o := range open {
				from, to := min(first.from, o.from), max(last.to, o.to)
				if excess := work + o.hours - s.p.Room(person, from, to); excess > 0 && !s.Broken(learning.Yes(o.variable)) {
					s.scratch = s.confine(s.scratch[:0], given, from, to, excess-1)
					s.scratch = append(s.scratch, learning.AtLeast(s.start[o.task], from), s.finish[o.task].by(to+excess-1))
					s.Assert(learning.Yes(o.variable).Not(), s.Because(s.scratch...))
				}
			}
		}
	}
	return true
}

// confine appends the literals that keep tasks within a period, which may be
// longer by spare without changing the argument.
func (s *Search) confine(into []learning.Literal, given []span, from, to, spare int) []learning.Literal {
	for _, g := range given {
		if g.from >= from && g.to <= to {
			into = append(into, learning.Yes(g.variable), learning.AtLeast(s.start[g.task], from), s.finish[g.task].by(to+spare))
		}
	}
	return into
}
