package generator

import (
	"maps"
	"slices"

	"skillplan/project"
)

// link joins distinct pairs of tasks, each pair as likely as any other. The
// lower id is the predecessor, so there is no cycle.
func (g generator) link(tasks []project.Task) {
	// Pairs are numbered by successor, then predecessor: place t has the t numbers from pairsOf(t) on.
	t := 0
	for _, pair := range g.sample(g.Links, pairsOf(len(tasks))) {
		for pair >= pairsOf(t+1) {
			t++
		}
		tasks[t].After = append(tasks[t].After, project.Link{Task: tasks[pair-pairsOf(t)].ID})
	}
}

// sample returns count distinct numbers below limit, ascending. It is Floyd's
// algorithm, which draws just count times however near count is to limit.
func (g generator) sample(count, limit int) []int {
	chosen := make(map[int]bool, count)
	for top := limit - count; top < limit; top++ {
		n := g.random.IntN(top + 1)
		if chosen[n] {
			n = top
		}
		chosen[n] = true
	}
	return slices.Sorted(maps.Keys(chosen))
}
