package bound

import (
	"cmp"
	"math"
	"slices"

	"skillplan/solver/internal/model"
)

// splitCost bounds the cost of the work for a deadline by letting tasks be split
// and ignoring their order. Filling the cheapest person first is then optimal, as
// the loads that people can take form a polymatroid. A deployment cost is spread
// over all the hours that the person could work, which never overstates it.
type splitCost struct {
	p          *model.Problem
	flow       *flow
	classHours []int
	divisor    int // of all the tasks' hours, and so of every load
	reach      []reach
	cheapest   []int // people, by rising price
	known      map[int]float64
}

// reach is what one person could take on.
type reach struct {
	margin
	hours int // of all their tasks
	room  int // for the deadline in hand
	price float64
}

func newSplitCost(p *model.Problem, f *flow, w model.Windows) *splitCost {
	c := &splitCost{p: p, flow: f, classHours: p.ClassHours(), divisor: p.Divisor(), known: map[int]float64{}}
	for r, margin := range margins(p, p.Order, w) {
		person := reach{margin: margin}
		for _, a := range f.ofPerson[r] {
			person.hours += c.classHours[f.arcs[a].class]
		}
		c.reach, c.cheapest = append(c.reach, person), append(c.cheapest, r)
	}
	return c
}

// within returns the bound, which is +Inf when the work does not fit.
func (c *splitCost) within(deadline int) float64 {
	cost, known := c.known[deadline]
	if !known {
		cost = c.solve(deadline, c.classHours, 0, nil)
		c.known[deadline] = cost
	}
	return cost
}

// solve splits the hours from now on. Where a plan is under way, free has the hour until
// which each person has worked.
func (c *splitCost) solve(deadline int, classHours []int, now int, free []int) float64 {
	for r := range c.reach {
		person := &c.reach[r]
		margin, deployment := person.margin, c.p.Deployment[r]
		if margin.head = max(margin.head, now); free != nil && free[r] > 0 {
			margin.head, deployment = max(margin.head, free[r]), 0
		}
		person.room = min(person.hours, margin.room(c.p, r, deadline)/c.divisor*c.divisor)
		person.price = c.p.Rate[r] + deployment/float64(max(person.room, 1))
	}
	slices.SortFunc(c.cheapest, func(a, b int) int { return cmp.Or(cmp.Compare(c.reach[a].price, c.reach[b].price), a-b) })
	c.flow.reset(classHours)
	cost := 0.0
	for _, r := range c.cheapest {
		cost += c.reach[r].price * float64(c.flow.fill(r, c.reach[r].room))
	}
	if slices.ContainsFunc(c.flow.left, func(hours int) bool { return hours > 0 }) {
		return math.Inf(1)
	}
	return cost
}

// shares returns the hours of each class that each of its people got in the last split.
func (c *splitCost) shares() [][]int {
	shares := make([][]int, len(c.p.Classes))
	for _, arc := range c.flow.arcs {
		shares[arc.class] = append(shares[arc.class], arc.hours)
	}
	return shares
}
