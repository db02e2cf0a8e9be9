package published

import "math/rand/v2"

// tree is a supervisor's genotype. An inner node cuts its stretch of the task list
// in two, and a leaf holds the decision for all of its stretch. Trees are never
// changed, so children share their parents' branches.
type tree struct {
	left, right *tree // nil in a leaf
	cut         int   // the first place of the right part
	decision    int
}

// stretch is the places [from, to) of the task list, and the levels left below it.
type stretch struct{ from, to, height int }

func (s stretch) parts(cut int) (left, right stretch) {
	return stretch{s.from, cut, s.height - 1}, stretch{cut, s.to, s.height - 1}
}

func (s stretch) divisible() bool { return s.to-s.from > 1 && s.height > 0 }

func (s stretch) randomCut(random *rand.Rand) int { return s.from + 1 + random.IntN(s.to-s.from-1) }

// grow makes a random tree. A node is a leaf with a chance of one in the levels left.
func grow(random *rand.Rand, s stretch, choices int) *tree {
	if !s.divisible() || random.IntN(s.height+1) == 0 {
		return &tree{decision: random.IntN(choices)}
	}
	cut := s.randomCut(random)
	left, right := s.parts(cut)
	return &tree{left: grow(random, left, choices), right: grow(random, right, choices), cut: cut}
}

// join makes an inner node, or one leaf of two that say the same.
func join(left, right *tree, cut int) *tree {
	if left.left == nil && right.left == nil && left.decision == right.decision {
		return left
	}
	return &tree{left: left, right: right, cut: cut}
}

// repair fits the tree to a stretch. A node that cuts outside the stretch is
// replaced by the child that covers it, and one that is too deep by its larger child.
func (t *tree) repair(s stretch) *tree {
	switch {
	case t.left == nil:
		return t
	case t.cut >= s.to, s.height == 0 && t.cut-s.from >= s.to-t.cut:
		return t.left.repair(s)
	case t.cut <= s.from, s.height == 0:
		return t.right.repair(s)
	}
	left, right := s.parts(t.cut)
	return join(t.left.repair(left), t.right.repair(right), t.cut)
}

// replace goes down towards a random place, and puts what change returns in the
// place of one node on the way: the leaf at the end, or with some chance an earlier one.
func (t *tree) replace(random *rand.Rand, s stretch, chance float64, change func(*tree, stretch) *tree) *tree {
	if t.left == nil {
		return change(t, s)
	}
	left, right := s.parts(t.cut)
	child, part := t.left, left
	if s.from+random.IntN(s.to-s.from) >= t.cut {
		child, part = t.right, right
	}
	if random.Float64() < chance {
		child = change(child, part)
	} else {
		child = child.replace(random, part, chance, change)
	}
	if part == left {
		return join(child, t.right, t.cut)
	}
	return join(t.left, child, t.cut)
}

// cross grafts the father's decisions for one of the tree's stretches onto it.
func (t *tree) cross(random *rand.Rand, father *tree, whole stretch) *tree {
	return t.replace(random, whole, 0.4, func(_ *tree, s stretch) *tree { return father.repair(s) })
}

// mutate grows a branch anew, gives a leaf another decision, or divides a leaf.
func (t *tree) mutate(random *rand.Rand, whole stretch, choices int) *tree {
	return t.replace(random, whole, 0.05, func(old *tree, s stretch) *tree {
		leaf := &tree{decision: random.IntN(choices)}
		switch {
		case old.left != nil:
			return grow(random, s, choices)
		case !s.divisible() || random.IntN(3) == 0:
			return leaf
		case random.IntN(2) == 0:
			return join(old, leaf, s.randomCut(random))
		}
		return join(leaf, old, s.randomCut(random))
	})
}

// spell writes out the decision for each place.
func (t *tree) spell(decisions genome, s stretch) {
	if t.left == nil {
		for place := s.from; place < s.to; place++ {
			decisions[place] = t.decision
		}
		return
	}
	left, right := s.parts(t.cut)
	t.left.spell(decisions, left)
	t.right.spell(decisions, right)
}
