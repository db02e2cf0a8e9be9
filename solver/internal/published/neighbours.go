package published

// change is a move to a neighbouring genome: new genes for one task, or two.
type change struct{ tasks, genes [2]int }

// neighbour draws a change: half the time a swap of two tasks' people where that
// is possible, and otherwise another person for one task.
func (s *search) neighbour(g genome) change {
	a, b := s.random.IntN(len(g)), s.random.IntN(len(g))
	if old := (change{[2]int{a, b}, [2]int{g[a], g[b]}}); s.random.IntN(2) == 0 && s.exchange(g, a, b) {
		return old.apply(g)
	}
	gene := g[a]
	if choices := s.choices(a); choices > 1 {
		gene = (gene + 1 + s.random.IntN(choices-1)) % choices
	}
	return change{[2]int{a, a}, [2]int{gene, gene}}
}

// apply makes the change, and returns the one that undoes it.
func (c change) apply(g genome) change {
	undo := change{c.tasks, [2]int{g[c.tasks[0]], g[c.tasks[1]]}}
	g[c.tasks[0]], g[c.tasks[1]] = c.genes[0], c.genes[1]
	return undo
}
