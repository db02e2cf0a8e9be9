package exact

import (
	"slices"

	"skillplan/solver/internal/learning"
	"skillplan/solver/internal/team/model"
)

// pair is the choice of which of two tasks comes first. Clauses about order hold at any
// time, where those about starts hold at one.
type pair struct {
	first, second int
	before        int32
	after, beside int32 // 0 if the two can never overlap
}

// Beyond so many, pairs slow the search more than they help it.
const mostPairedTasks, mostPairClauses = 250, 60_000

func (s *Search) encodePairs(groups []model.Group) {
	if len(s.tasks) > mostPairedTasks {
		return
	}
	follows := s.p.Follows()
	var optional [][2]int
	clauses := 0
	for b := range s.tasks {
		for a := range b {
			first, second := &s.tasks[a], &s.tasks[b]
			switch {
			case follows(a, b) || first.Longest() == 0 || second.Longest() == 0:
			case s.last(first.finish) <= s.Least(second.start) || s.last(second.finish) <= s.Least(first.start):
			case slices.ContainsFunc(groups, func(g model.Group) bool { return g.Demand(first.Task)+g.Demand(second.Task) > g.Capacity }):
				v := s.NewOpen(0, 1, 1)
				s.pairs = append(s.pairs, pair{first: a, second: b, before: v})
				s.order(learning.Yes(v), first.finish, second.end(false), 0)
				s.order(learning.Yes(v).Not(), second.finish, first.end(false), 0)
			default:
				before := clauses
				if s.eachClash(first, second, func(_, _ learning.Literal) { clauses++ }); clauses > before {
					optional = append(optional, [2]int{a, b})
				}
			}
		}
	}
	if clauses <= mostPairClauses {
		for _, tasks := range optional {
			s.separate(tasks[0], tasks[1])
		}
	}
}

// eachClash visits the pairs of choices that keep two tasks from overlapping.
func (s *Search) eachClash(first, second *task, visit func(a, b learning.Literal)) {
	others := second.members
	for _, a := range first.members {
		for len(others) > 0 && others[0].pool < a.pool {
			others = others[1:]
		}
		if len(others) == 0 || others[0].pool != a.pool {
			continue
		}
		for n, b := 1, others[0]; n <= s.Most(a.variable); n++ {
			if tooMany := max((s.pools[a.pool].capacity-n*a.units)/b.units+1, 1); tooMany <= s.Most(b.variable) {
				visit(learning.AtLeast(a.variable, n), learning.AtLeast(b.variable, tooMany))
			}
		}
	}
}

// separate says that two tasks overlap only if their crews let them.
func (s *Search) separate(a, b int) {
	first, second := &s.tasks[a], &s.tasks[b]
	added := pair{a, b, s.NewOpen(0, 1, 1), s.NewOpen(0, 1, 1), s.NewOpen(0, 1, 1)}
	s.pairs = append(s.pairs, added)
	before, after, beside := learning.Yes(added.before), learning.Yes(added.after), learning.Yes(added.beside)
	s.AddClause(before, after, beside)
	s.AddClause(before.Not(), after.Not())
	s.AddClause(before.Not(), beside.Not())
	s.AddClause(after.Not(), beside.Not())
	s.order(before, first.finish, second.end(false), 0)
	s.order(after, second.finish, first.end(false), 0)
	s.eachClash(first, second, func(a, b learning.Literal) { s.AddClause(beside.Not(), a.Not(), b.Not()) })
}

func (p pair) follow(s *Search, plan *model.Plan) {
	prefer := func(v int32, yes bool) {
		if s.Prefer(v, 0); yes {
			s.Prefer(v, 1)
		}
	}
	before, after := plan.Finish[p.first] <= plan.Start[p.second], plan.Finish[p.second] <= plan.Start[p.first]
	if prefer(p.before, before); p.after != 0 {
		prefer(p.after, after)
		prefer(p.beside, !before && !after)
	}
}
