package advice

import (
	"cmp"
	"slices"
)

// after lists the changes that could follow a trial's own, and counts those at the front,
// which bear on its witness or on the tasks that hold its end.
func (s *search) after(t *trial) (changes []*Change, relevant int) {
	witness, chain := t.witness(), map[int]bool{}
	if t.plan != nil {
		chain = holding(t.changes.applied(s.project), t.plan.Schedule)
	}
	argued := map[int]bool{}
	for _, id := range witness.Tasks {
		chain[id], argued[id] = true, true
	}
	changes = slices.DeleteFunc(slices.Clone(s.singles), func(c *Change) bool { return c.Kind == Link })
	changes = slices.DeleteFunc(append(changes, s.allowed(unlinkings(s.project, chain))...), func(c *Change) bool { return !t.changes.admits(c) })
	const onWitness, onChain, elsewhere = 0, 1, 2
	bearing := map[*Change]int{}
	for _, c := range changes {
		switch {
		case slices.ContainsFunc(c.Tasks, func(id int) bool { return argued[id] }), c.Tasks == nil && slices.Contains(witness.Resources, c.Resource):
			bearing[c] = onWitness
		case c.Tasks == nil, slices.ContainsFunc(c.Tasks, func(id int) bool { return chain[id] }):
			bearing[c] = onChain
		default:
			bearing[c] = elsewhere
		}
		relevant += count(bearing[c] != elsewhere)
	}
	// Each topic has its turn before any has a second, so that a short search tries some of everything.
	slices.SortStableFunc(changes, func(a, b *Change) int {
		return cmp.Or(bearing[a]-bearing[b], a.rung-b.rung, a.distance-b.distance)
	})
	turn, turns := map[*Change]int{}, map[Kind]int{}
	for _, c := range changes {
		turn[c] = turns[c.Kind]
		turns[c.Kind]++
	}
	slices.SortStableFunc(changes, func(a, b *Change) int {
		return cmp.Or(count(bearing[a] == elsewhere)-count(bearing[b] == elsewhere), turn[a]-turn[b])
	})
	return changes, relevant
}
