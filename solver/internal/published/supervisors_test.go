package published

import (
	"math/rand/v2"
	"testing"
)

func leaf(decision int) *tree { return &tree{decision: decision} }

func TestATreeDividesTheTaskList(t *testing.T) {
	genotype, decisions := join(leaf(1), join(leaf(2), leaf(3), 4), 2), make(genome, 6)
	genotype.spell(decisions, stretch{0, 6, 10})
	want(t, "decisions", decisions, genome{1, 1, 2, 2, 3, 3})
	want(t, "a cut outside the stretch", genotype.repair(stretch{3, 6, 10}), join(leaf(2), leaf(3), 4))
	want(t, "a node too deep", genotype.repair(stretch{0, 5, 1}), join(leaf(1), leaf(2), 2))
}

func TestOperatorsLeaveTreesThatNeedNoRepair(t *testing.T) {
	var sound func(*tree, stretch) bool
	sound = func(t *tree, s stretch) bool {
		left, right := s.parts(t.cut)
		return t.left == nil || s.height > 0 && s.from < t.cut && t.cut < s.to && sound(t.left, left) && sound(t.right, right)
	}
	random, whole := rand.New(rand.NewPCG(1, 1)), stretch{0, 40, 4}
	genotype := grow(random, whole, 5)
	for i := range 3000 {
		if genotype = genotype.cross(random, grow(random, whole, 5), whole).mutate(random, whole, 5); !sound(genotype, whole) {
			t.Fatalf("after %d steps", i)
		}
	}
}

func TestStrategies(t *testing.T) {
	// The first two tasks go to the lowest rate, who is then busy until hour 6.
	for strategy, person := range []int{1, 2, 1, 1, 2, 1} {
		s := trio(t, &sVec, nil)
		d := &developer{s.p, true, make([]int, 3), make([]int, 3)}
		d.develop(s.plan, genome{0, 0, strategy, 0})
		want(t, strategies[strategy].text, s.plan.Who, []int{1, 1, person, 0})
	}
}

func TestAPersonWhoCannotDoATaskIsReplaced(t *testing.T) {
	s := trio(t, &rTree, nil)
	d := &developer{s.p, false, make([]int, 3), make([]int, 3)}
	d.develop(s.plan, genome{1, 2, 2, 2})
	want(t, "people", s.plan.Who, []int{1, 2, 2, 0})
	described := d.describeTree(join(leaf(1), leaf(2), 1), stretch{0, 4, 10})
	want(t, "words", []string{described.Parts[0].Text, described.Parts[1].Text},
		[]string{"Task 1: Person 2", "Task 2 to Task 4 (3 tasks): Person 3, where they can"})
}
