// Package build makes whole plans in one pass.
package build

import (
	"math/rand/v2"

	"skillplan/solver/internal/model"
)

// Balanced builds short plans. It takes the tasks with the longest remaining path
// first, and gives each to the person who can start it soonest, sparing those
// whom the tasks still to come will need.
type Balanced struct {
	p *model.Problem
	// Each class is expected to be shared among its people in proportion to appeal.
	appeal     []float64
	classTotal []float64
	expected   []float64

	demand []float64
	free   []int
}

// NewBalanced works out how much each person is in demand.
func NewBalanced(p *model.Problem) *Balanced {
	b := &Balanced{
		p: p, appeal: make([]float64, p.People()), classTotal: make([]float64, len(p.Classes)),
		expected: make([]float64, p.People()), demand: make([]float64, p.People()), free: make([]int, p.People()),
	}
	const rounds = 24
	classHours := p.ClassHours()
	mean := float64(p.TotalHours) / float64(max(p.People(), 1))
	for round := range rounds {
		for r := range b.appeal {
			if round == 0 {
				b.appeal[r] = 1
			} else if b.expected[r] > 0 {
				b.appeal[r] *= min(max(mean/b.expected[r], 0.25), 4)
			}
			b.expected[r] = 0
		}
		for class, people := range p.Classes {
			b.classTotal[class] = 0
			for _, r := range people {
				b.classTotal[class] += b.appeal[r]
			}
			for _, r := range people {
				b.expected[r] += float64(classHours[class]) * b.appeal[r] / b.classTotal[class]
			}
		}
	}
	return b
}

// Build fills and measures the plan. Noise, as a share of the mean task, shakes
// the order of the tasks; sparing, from 0 to 1, weighs a person's coming work.
func (b *Balanced) Build(plan *model.Plan, random *rand.Rand, noise, sparing float64) {
	p := b.p
	shake := noise * float64(p.TotalHours) / float64(p.Tasks())
	key := plan.Start
	for t := range key {
		key[t] = int(8 * (shake*random.Float64() - float64(p.Hours[t]+p.Tail[t])))
	}
	copy(b.demand, b.expected)
	clear(b.free)
	for _, t := range p.ListBy(key) {
		ready := p.Ready(plan, t)
		chosen, least := model.Nobody, 0.0
		share := float64(p.Hours[t]) / b.classTotal[p.Class[t]]
		for _, r := range p.Capable(t) {
			b.demand[r] -= share * b.appeal[r]
			// Of those who can start at once, the one who would idle least.
			idle := float64(max(0, ready-b.free[r]))
			score := float64(max(ready, b.free[r])) + sparing*b.demand[r] + idle/64
			if chosen == model.Nobody || score < least {
				chosen, least = r, score
			}
		}
		p.Place(plan, t, chosen, b.free)
	}
	p.Measure(plan, b.free)
}
