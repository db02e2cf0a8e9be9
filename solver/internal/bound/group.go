package bound

import (
	"encoding/binary"
	"slices"

	"skillplan/solver/internal/model"
)

// group is some people, and the classes of tasks that nobody else can do.
type group struct {
	people []int
	owns   []bool // by class
}

// groups is a list without repeats.
type groups struct {
	list []*group
	seen map[string]bool
}

// add returns the new group, or nil when it is empty or already listed.
func (gs *groups) add(p *model.Problem, people []int) *group {
	var key []byte
	for _, r := range people {
		key = binary.AppendUvarint(key, uint64(r))
	}
	if len(people) == 0 || gs.seen[string(key)] {
		return nil
	}
	if gs.seen == nil {
		gs.seen = map[string]bool{}
	}
	gs.seen[string(key)] = true
	g := newGroup(p, people)
	gs.list = append(gs.list, g)
	return g
}

func newGroup(p *model.Problem, people []int) *group {
	member := make([]bool, p.People())
	for _, r := range people {
		member[r] = true
	}
	g := &group{people: people, owns: make([]bool, len(p.Classes))}
	for class, capable := range p.Classes {
		g.owns[class] = len(capable) > 0 && len(capable) <= len(people) &&
			!slices.ContainsFunc(capable, func(r int) bool { return !member[r] })
	}
	return g
}

// own appends the group's tasks among the given ones to into.
func (g *group) own(p *model.Problem, tasks, into []int) []int {
	for _, t := range tasks {
		if g.owns[p.Class[t]] {
			into = append(into, t)
		}
	}
	return into
}

// sharing bounds the time that some people need for a growing set of tasks.
//
// If k of them take part, each waits for the head of their first task and leaves
// the tail of their last. So k × duration ≥ the k least heads + the hours + the k
// least tails. A schedule need not use everyone, so the bound is the least over k.
type sharing struct {
	people       int
	hours        int
	heads, tails leastValues
}

func (s *sharing) reset(people int) {
	s.people, s.hours = people, 0
	s.heads = leastValues{values: s.heads.values[:0]}
	s.tails = leastValues{values: s.tails.values[:0]}
}

func (s *sharing) add(head, hours, tail int) {
	s.hours += hours
	s.heads.add(head, s.people)
	s.tails.add(tail, s.people)
}

func (s *sharing) bound() int {
	k := len(s.heads.values)
	total := s.heads.sum + s.hours + s.tails.sum
	// Each further person waits longer than the last, so the mean falls and then rises.
	for ; k > 1; k-- {
		waits := s.heads.values[k-1] + s.tails.values[k-1]
		if waits*k <= total {
			break
		}
		total -= waits
	}
	return ceilDiv(total, k)
}

// sweep returns the best bound over the beginnings of a list of tasks, and the
// length of the beginning that gives it.
func (s *sharing) sweep(people int, tasks, head, hours, tail []int) (best, count int) {
	s.reset(people)
	for i, t := range tasks {
		s.add(head[t], hours[t], tail[t])
		// The quotient for everyone is at least the bound, and needs no division.
		if s.heads.sum+s.hours+s.tails.sum <= (best-1)*len(s.heads.values) {
			continue
		}
		if bound := s.bound(); bound >= best {
			best, count = bound, i+1
		}
	}
	return best, count
}

// leastValues keeps the smallest few values that it is given, ascending.
type leastValues struct {
	values []int
	sum    int
}

func (l *leastValues) add(value, limit int) {
	if last := len(l.values) - 1; last+1 == limit {
		if value >= l.values[last] {
			return
		}
		l.sum -= l.values[last]
		l.values = l.values[:last]
	}
	place := 0 // where it mostly goes, as the tasks come sorted
	if len(l.values) > 0 && value > l.values[0] {
		place, _ = slices.BinarySearch(l.values, value+1)
	}
	l.values = append(l.values, 0)
	copy(l.values[place+1:], l.values[place:])
	l.values[place] = value
	l.sum += value
}

func ceilDiv(a, b int) int { return (a + b - 1) / b }

// falling returns the tasks sorted by falling value.
func falling(tasks, value []int) []int {
	sorted := slices.Clone(tasks)
	slices.SortFunc(sorted, func(a, b int) int {
		if value[a] != value[b] {
			return value[b] - value[a]
		}
		return a - b
	})
	return sorted
}
