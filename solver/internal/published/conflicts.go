package published

import (
	"container/heap"

	"skillplan/solver/internal/model"
)

// conflictFixer times an ant's assignment. Every task would start as soon as its
// links allow. Of two that then overlap for one person, the one that would start
// later is shifted behind the other or, on a tie, the one defined later.
type conflictFixer struct {
	p       *model.Problem
	waiting []int // predecessors not yet timed
	wanted  []int // start by links alone
	ready   []int // a heap
	free    []int
}

func newConflictFixer(p *model.Problem) *conflictFixer {
	return &conflictFixer{p: p, waiting: make([]int, p.Tasks()), wanted: make([]int, p.Tasks()), free: make([]int, p.People())}
}

func (f *conflictFixer) time(plan *model.Plan) {
	clear(f.free)
	for t, arcs := range f.p.Before {
		if f.waiting[t] = len(arcs); len(arcs) == 0 {
			f.release(plan, t)
		}
	}
	for len(f.ready) > 0 {
		t := f.ready[0]
		heap.Pop(f)
		f.p.Place(plan, t, plan.Who[t], f.free)
		for _, arc := range f.p.After[t] {
			if f.waiting[arc.Task]--; f.waiting[arc.Task] == 0 {
				f.release(plan, arc.Task)
			}
		}
	}
	f.p.Measure(plan, f.free)
}

func (f *conflictFixer) release(plan *model.Plan, t int) {
	start, finish := f.p.Ready(plan, t)
	f.wanted[t] = max(start, finish-f.p.Hours[t])
	heap.Push(f, t)
}

func (f *conflictFixer) Len() int      { return len(f.ready) }
func (f *conflictFixer) Swap(i, j int) { f.ready[i], f.ready[j] = f.ready[j], f.ready[i] }
func (f *conflictFixer) Push(t any)    { f.ready = append(f.ready, t.(int)) }

func (f *conflictFixer) Pop() any {
	f.ready = f.ready[:len(f.ready)-1]
	return nil
}

func (f *conflictFixer) Less(i, j int) bool {
	a, b := f.ready[i], f.ready[j]
	return f.wanted[a] < f.wanted[b] || f.wanted[a] == f.wanted[b] && a < b
}
