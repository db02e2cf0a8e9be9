package list

import (
	"math"
	"slices"

	"skillplan/solver/internal/team/model"
)

// recipe says how to build a plan. The board's plan holds the crews that it speaks of.
type recipe struct {
	order   []int32 // each task after its predecessors
	crews   []crewRule
	anchors []int // if not nil, no task starts before its own
}

type crewRule uint8

const (
	anyCrew    crewRule = iota // the best that is free
	betterCrew                 // the one given, unless another is better
	sameCrew                   // the one given, unless it cannot do the task at all
)

// build lays the tasks out in order, each as early as it fits. Pinned ones go first.
func (b *board) build(r *recipe) {
	b.clear()
	plan := b.plan
	for _, t := range b.p.Pinned {
		pin := b.p.Tasks[t].Pin
		b.stranded[t] = !b.place(t, r.crews[t], window{pin, b.p.Tasks[t].Ready, pin, model.Never - 1})
	}
	for _, listed := range r.order {
		t, task := int(listed), &b.p.Tasks[listed]
		w := window{lastStart: model.Never - 1, lastFinish: model.Never - 1}
		w.start, w.finish = b.p.Earliest(task, plan.Start, plan.Finish)
		if task.Pin != model.None && !b.stranded[t] {
			plan.Missed += max(w.start-plan.Start[t], w.finish-plan.Finish[t], 0)
			continue
		}
		anchored := w
		if r.anchors != nil {
			anchored.start = max(w.start, r.anchors[t])
		}
		if b.stranded[t] = !b.place(t, r.crews[t], anchored) && (anchored == w || !b.place(t, r.crews[t], w)); b.stranded[t] {
			b.strand(t, w)
		} else if task.Pin != model.None {
			plan.Missed += plan.Start[t] - task.Pin
		}
	}
	b.measure()
}

// strand gives a time to a task whose people have all left, so that the draft can be bred.
func (b *board) strand(t int, w window) {
	task := &b.p.Tasks[t]
	start := min(w.start, b.p.Horizon)
	b.plan.Start[t], b.plan.Finish[t] = start, start+task.Shortest()
	b.plan.Missed += 1 + task.Shortest()
	crew := b.plan.Crew(task)[:0]
	for _, opening := range task.Openings {
		for o := range opening.Count {
			crew = append(crew, int32(opening.First+o))
		}
	}
}

// place puts the task at the best time in the window, and reports whether there is one.
func (b *board) place(t int, rule crewRule, w window) bool {
	task := &b.p.Tasks[t]
	crew := b.plan.Crew(task)
	start, finish := model.Never, model.Never
	if task.Forced || rule != anyCrew {
		start, finish = b.fit(task, crew, w)
	}
	if !task.Forced && (rule != sameCrew || start == model.Never) {
		rival := math.Inf(1)
		if start != model.Never {
			rival = b.score(task, crew, finish)
		}
		if ownStart, ownFinish := b.choose(task, w, rival); ownStart != model.Never {
			start, finish = ownStart, ownFinish
			copy(crew, b.best)
		}
	}
	if start == model.Never {
		return false
	}
	b.plan.Start[t], b.plan.Finish[t] = start, finish
	b.hold(t, 1)
	return true
}

// sortBy sorts tasks by time, and by their links where that is equal. They are nearly in
// order already.
func sortBy(order []int32, times []int) []int32 {
	slices.SortFunc(order, func(x, y int32) int {
		if times[x] != times[y] {
			return times[x] - times[y]
		}
		return int(x - y)
	})
	return order
}

// listBy sorts the tasks by key, holding each back until its predecessors are listed.
// It overwrites key.
func listBy(p *model.Problem, order []int32, key []int) {
	for t := range p.Tasks {
		for i := range p.Tasks[t].Before {
			key[t] = max(key[t], key[p.Tasks[t].Before[i].Task])
		}
	}
	sortBy(order, key)
}
