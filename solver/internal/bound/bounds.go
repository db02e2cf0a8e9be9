package bound

import (
	"math"
	"slices"
	"sort"

	"skillplan/internal/money"
	"skillplan/solver/internal/model"
)

// Bounds is all that has been proved of one problem, by argument or by search.
// It is for one goroutine at a time.
type Bounds struct {
	Argued *Duration

	p        *model.Problem
	split    *splitCost
	searched []fact
}

// fact says that every plan within the deadline costs at least so much.
type fact struct {
	deadline int
	cost     float64
}

// New computes the quick bounds. They stay true, only weaker, when stopped early.
func New(p *model.Problem, stopped func() bool) *Bounds {
	return &Bounds{p: p, Argued: NewDuration(p, stopped)}
}

// Strengthen runs the slower bounds on duration, until it reaches enough.
func (b *Bounds) Strengthen(enough int) {
	b.Argued.Strengthen(enough)
	b.split = nil
}

// Record notes what a search has proved: no plan within the deadline costs less
// than cost. With +Inf, there is no such plan at all.
func (b *Bounds) Record(deadline int, cost float64) {
	if b.recorded(deadline) >= cost {
		return
	}
	b.searched = slices.DeleteFunc(b.searched, func(f fact) bool { return f.deadline <= deadline && f.cost <= cost })
	b.searched = append(b.searched, fact{deadline, cost})
}

func (b *Bounds) recorded(deadline int) float64 {
	cost := 0.0
	for _, f := range b.searched {
		if f.deadline >= deadline {
			cost = max(cost, f.cost)
		}
	}
	return cost
}

func (b *Bounds) splitCost() *splitCost {
	if b.split == nil {
		b.split = newSplitCost(b.p, b.Argued.flow, b.Argued.Windows)
	}
	return b.split
}

// Duration bounds the duration of the plans within the budget. It is model.Never
// when there are none.
func (b *Bounds) Duration(budget float64) int {
	least := b.Argued.Duration
	for _, f := range b.searched {
		if math.IsInf(f.cost, 1) || money.Below(budget, f.cost) {
			least = max(least, min(f.deadline+1, model.Never))
		}
	}
	if math.IsInf(budget, 1) || least == model.Never {
		return least
	}
	if money.Below(budget, b.Cost(model.Never)) {
		return model.Never
	}
	return least + sort.Search(max(0, b.p.Horizon()-least), func(more int) bool {
		return !money.Below(budget, b.Cost(least+more))
	})
}

// Cost bounds the cost of the plans within the deadline. It is +Inf when there
// are none.
func (b *Bounds) Cost(deadline int) float64 {
	if deadline < b.Argued.Duration {
		return math.Inf(1)
	}
	deadline = min(deadline, b.p.Horizon())
	if b.p.Operating == 0 {
		return b.costBetween(0, deadline)
	}
	least, _ := b.leastOver(model.Objective{CostWeight: 1}, min(b.Argued.Duration, deadline), deadline)
	return least.Cost
}

// costBetween bounds the cost of the plans whose duration is in a range.
func (b *Bounds) costBetween(from, to int) float64 {
	return max(b.splitCost().within(to)+b.p.Operating*float64(from), b.recorded(to))
}

// Shares returns the hours of each class that each of its people would get if
// tasks could be split to meet the deadline at least cost.
func (b *Bounds) Shares(deadline int) [][]int {
	c := b.splitCost()
	c.solve(deadline, c.classHours, 0, nil)
	return c.shares()
}

// SharesOfRest is Shares for a plan that has got as far as now, with so many hours of each
// class left and each person busy until free. It puts the deadline off until they fit.
func (b *Bounds) SharesOfRest(deadline int, classHours []int, now int, free []int) (shares [][]int, fits int) {
	c := b.splitCost()
	for least := 1; math.IsInf(c.solve(deadline, classHours, now, free), 1) && deadline < b.p.Horizon() && !b.Argued.stopped(); least += least/2 + 1 {
		left := 0
		for _, hours := range c.flow.left {
			left += hours
		}
		deadline += max(least, left/len(c.flow.overloaded()))
	}
	return c.shares(), deadline
}

// Value bounds the objective, and returns a duration at which the bound is about
// reached. The bound is Impossible when no plan keeps to the deadline and the budget.
func (b *Bounds) Value(o model.Objective) (least model.Figures, duration int) {
	shortest, longest := b.Duration(o.Budget), min(o.Deadline, b.p.Horizon())
	switch {
	case shortest > longest:
		return model.Figures{Cost: math.Inf(1)}, shortest
	case o.CostWeight == 0:
		return model.Figures{Duration: shortest}, shortest
	case o.TimeWeight == 0 && b.p.Operating == 0:
		return model.Figures{Cost: b.Cost(longest)}, longest
	}
	return b.leastOver(o, shortest, longest)
}

// leastOver bounds the objective over the durations from shortest to longest, by
// splitting the most promising range of them.
func (b *Bounds) leastOver(o model.Objective, shortest, longest int) (least model.Figures, duration int) {
	type span struct {
		from, to int
		least    model.Figures
	}
	between := func(from, to int) span {
		return span{from, to, model.Figures{Duration: from, Cost: b.costBetween(from, to)}}
	}
	const maxSplits = 300
	spans := []span{between(shortest, longest)}
	for splits := 0; ; splits++ {
		best := 0
		for i := range spans {
			if gain := o.Gain(spans[i].least, spans[best].least); gain > 0 || gain == 0 && spans[i].from < spans[best].from {
				best = i
			}
		}
		s := spans[best]
		middle := (s.from + s.to) / 2
		if s.from == s.to || s.least.Impossible() || splits == maxSplits {
			return s.least, middle
		}
		spans[best] = between(s.from, middle)
		spans = append(spans, between(middle+1, s.to))
	}
}
