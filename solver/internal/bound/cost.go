package bound

import (
	"cmp"
	"math"
	"slices"

	"skillplan/solver/internal/model"
)

// splitCost bounds the cost of the work for a deadline by letting tasks be split
// and ignoring their order. Filling the cheapest person first is then optimal, as
// the loads that people can take form a polymatroid.
type splitCost struct {
	p          *model.Problem
	flow       *flow
	classHours []int
	cheapest   []int // people, by rising rate
	waits      []int // hours at the two ends in which each person has nothing to do
	known      map[int]float64
}

func newSplitCost(p *model.Problem, f *flow, w model.Windows) *splitCost {
	c := &splitCost{p: p, flow: f, classHours: p.ClassHours(), waits: make([]int, p.People()), known: map[int]float64{}}
	classHead := slices.Repeat([]int{model.Never}, len(p.Classes))
	classTail := slices.Clone(classHead)
	for t, class := range p.Class {
		classHead[class], classTail[class] = min(classHead[class], w.Head[t]), min(classTail[class], w.Tail[t])
	}
	for r := range p.People() {
		head, tail := model.Never, model.Never
		for _, a := range f.ofPerson[r] {
			class := f.arcs[a].class
			head, tail = min(head, classHead[class]), min(tail, classTail[class])
		}
		c.waits[r] = head + tail
		c.cheapest = append(c.cheapest, r)
	}
	slices.SortStableFunc(c.cheapest, func(a, b int) int { return cmp.Compare(p.Rate[a], p.Rate[b]) })
	return c
}

// within returns the bound, which is +Inf when the work does not fit.
func (c *splitCost) within(deadline int) float64 {
	cost, known := c.known[deadline]
	if !known {
		cost = c.solve(deadline)
		c.known[deadline] = cost
	}
	return cost
}

func (c *splitCost) solve(deadline int) float64 {
	c.flow.reset(c.classHours)
	cost := 0.0
	for _, r := range c.cheapest {
		cost += c.p.Rate[r] * float64(c.flow.fill(r, deadline-c.waits[r]))
	}
	if slices.ContainsFunc(c.flow.left, func(hours int) bool { return hours > 0 }) {
		return math.Inf(1)
	}
	return cost
}

// shares returns the hours of each class that each of its people gets in the
// cheapest split.
func (c *splitCost) shares(deadline int) [][]int {
	c.solve(deadline)
	shares := make([][]int, len(c.p.Classes))
	for _, arc := range c.flow.arcs {
		shares[arc.class] = append(shares[arc.class], arc.hours)
	}
	return shares
}
