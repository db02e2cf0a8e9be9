package bound

import "slices"

// Give each task a weight, such that no tasks that can run side by side weigh more than
// some capacity. The weights are then one more resource, and a tighter one than any that
// the project has, as they know of all its resources and links at once. The best are the
// dual solution of the program in which tasks may be split (Mingozzi and others, 1998).

// The work on weights is given up past so many tasks, or so many steps.
const mostToWeigh, weighingEffort = 200, 10_000_000

// A whole capacity, in the weights' units. It has many divisors, as weights tend to be simple fractions.
const wholeWeight = 55_440

// Weights are by task. No tasks that can run side by side weigh more than the capacity.
type Weights struct {
	Tasks    []int
	Capacity int
}

// Weigh bounds the duration by weights, unless there are too many ways to run tasks side by side.
func (b *Bounds) Weigh() {
	if n := len(b.p.Tasks); n > mostToWeigh || n == 0 {
		return
	}
	b.sets = b.newSets()
	if b.Weights = b.weigh(0, float64(b.Argued.Duration)*0.9); b.Weights != nil {
		b.tryWeights(b.Weights[0])
	}
}

// WeighEnds adds weights for the project's later parts, which say more once the rest is done.
func (b *Bounds) WeighEnds() {
	var urgencies []int
	for t := range b.p.Tasks {
		urgencies = append(urgencies, b.p.Tasks[t].LeastSpan()+b.p.Tasks[t].Tail)
	}
	slices.Sort(urgencies)
	for fifths := 4; fifths >= 2 && b.Weights != nil; fifths-- {
		b.Weights = append(b.Weights, b.weigh(urgencies[len(urgencies)*fifths/5], 0)...)
	}
}

// weigh returns the best weights, if any make more steps than worthwhile. If urgent is not
// 0, tasks that must start so long before the end count for little.
func (b *Bounds) weigh(urgent int, worthwhile float64) (best []Weights) {
	n := len(b.p.Tasks)
	lengths := make([]float64, n)
	for t := range lengths {
		task := &b.p.Tasks[t]
		if lengths[t] = float64(task.LeastSpan()); urgent > 0 && task.LeastSpan()+task.Tail >= urgent {
			lengths[t] /= 10
		}
	}
	program, sets := newCover(lengths), b.sets
	sets.effort = 0
	for bound := 0.0; sets.effort < weighingEffort && !b.stopped(); sets.effort += n * n / 2 {
		if t := program.negative(); t >= 0 {
			program.enter([]int{t}, false)
			continue
		}
		work := 0.0
		for t, weight := range program.weights {
			sets.weights[t] = int(min(max(weight, 0), 8)*wholeWeight + 0.01)
			work += float64(sets.weights[t]) * lengths[t]
		}
		if work/wholeWeight <= worthwhile {
			break // the program's value only falls
		}
		complete := sets.search()
		if own := work / float64(max(sets.most, 1)); complete && own > bound {
			bound, best = own, []Weights{{slices.Clone(sets.weights), sets.most}}
		}
		if sets.most <= wholeWeight+n {
			break
		}
		program.enter(sets.filled(), true)
	}
	return best
}

func (b *Bounds) tryWeights(weights Weights) {
	var pieces []piece
	for t, weight := range weights.Tasks {
		if task := &b.p.Tasks[t]; weight > 0 && task.LeastSpan() > 0 {
			pieces = append(pieces, piece{t, task.Head, task.Tail, weight * task.LeastSpan()})
		}
	}
	capacity := weights.Capacity
	room := func(from, to int) float64 { return float64(capacity) * float64(max(to-from, 0)) }
	if witness, better := b.sweep(pieces, true, float64(capacity), room); better {
		witness.Reason, witness.Resources, witness.Steps = Packed, b.scarceFor(witness.Tasks), (witness.Steps+capacity-1)/capacity
		b.Argued = witness
	}
}

// sets searches for the heaviest tasks that can run side by side.
type sets struct {
	apart   []uint64
	words   int
	demands [][]int // by task and group
	free    []int   // by group
	weights []int

	chosen, heaviest []int
	most             int
	lists            []int // the candidates at each depth
	effort, until    int
}

func (b *Bounds) newSets() *sets {
	n := len(b.p.Tasks)
	s := &sets{apart: b.apart(), words: (n + 63) / 64, demands: make([][]int, n), weights: make([]int, n)}
	for _, g := range b.groups {
		s.free = append(s.free, g.Capacity)
		for t := range s.demands {
			s.demands[t] = append(s.demands[t], g.Demand(&b.p.Tasks[t]))
		}
	}
	return s
}

// search reports whether it has found the heaviest set. It settles for any that is too
// heavy, if that takes long.
func (s *sets) search() (complete bool) {
	s.most, s.lists, s.until = 0, s.lists[:0], s.effort+5000
	for t, weight := range s.weights {
		if weight > 0 {
			s.lists = append(s.lists, t)
		}
	}
	slices.SortStableFunc(s.lists, func(a, b int) int { return s.weights[b] - s.weights[a] })
	return s.extend(0, 0)
}

func (s *sets) extend(first, weight int) (complete bool) {
	if weight > s.most {
		s.most, s.heaviest = weight, append(s.heaviest[:0], s.chosen...)
	}
	end, rest := len(s.lists), 0
	for _, t := range s.lists[first:] {
		rest += s.weights[t]
	}
	for i := first; i < end && weight+rest > s.most; i++ {
		if s.effort > weighingEffort || s.effort > s.until && s.most > wholeWeight+len(s.weights) {
			return false
		}
		t := s.lists[i]
		s.take(t, 1)
		for _, other := range s.lists[i+1 : end] {
			if !s.areApart(t, other) && s.fits(other) {
				s.lists = append(s.lists, other)
			}
		}
		s.effort += 2*(end-i) + len(s.free)
		complete = s.extend(end, weight+s.weights[t])
		s.take(t, -1)
		if s.lists, rest = s.lists[:end], rest-s.weights[t]; !complete {
			return false
		}
	}
	return true
}

func (s *sets) areApart(t, other int) bool { return s.apart[t*s.words+other/64]>>(other%64)&1 == 1 }

func (s *sets) fits(t int) bool {
	for g, demand := range s.demands[t] {
		if demand > s.free[g] {
			return false
		}
	}
	return true
}

// take adds a task to the chosen or, with -1, drops the last again.
func (s *sets) take(t, sign int) {
	for g, demand := range s.demands[t] {
		s.free[g] -= sign * demand
	}
	if sign > 0 {
		s.chosen = append(s.chosen, t)
	} else {
		s.chosen = s.chosen[:len(s.chosen)-1]
	}
}

// filled returns the heaviest set, with any weightless tasks that fit beside it.
func (s *sets) filled() []int {
	for _, t := range s.heaviest {
		s.take(t, 1)
	}
	for t, weight := range s.weights {
		if weight == 0 && s.fits(t) && !slices.ContainsFunc(s.chosen, func(other int) bool { return s.areApart(t, other) }) {
			s.take(t, 1)
		}
	}
	s.heaviest = append(s.heaviest[:0], s.chosen...)
	for _, t := range slices.Backward(s.heaviest) {
		s.take(t, -1)
	}
	return s.heaviest
}
