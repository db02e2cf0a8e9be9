// Package build makes whole plans in one pass.
package build

import (
	"math"
	"math/rand/v2"
	"sort"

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
	end := max(p.Chain.Duration, p.TotalHours/max(p.People(), 1))
	key := plan.Start
	for t := range key {
		latestStart := min(end-p.Tail[t], p.Due(t)) - p.Hours[t]
		key[t] = 8*latestStart + int(8*shake*random.Float64())
	}
	copy(b.demand, b.expected)
	clear(b.free)
	for _, t := range p.ListBy(key) {
		b.place(plan, t, sparing)
	}
	if p.Timed != nil {
		// The fixed tasks were taken to start on time, which timing puts to the test.
		p.Time(plan, p.List(plan), b.free)
	}
	p.Measure(plan, b.free)
}

func (b *Balanced) place(plan *model.Plan, t int, sparing float64) {
	p, people := b.p, b.p.Capable(t)
	switch {
	case len(people) == 0:
		p.Place(plan, t, model.Nobody, nil)
		return
	case p.Fixed(t):
		plan.Who[t], plan.Start[t] = people[0], p.PinnedStart(t)
		b.demand[people[0]] -= float64(p.Hours[t])
		return
	}
	ready, readyFinish := p.Ready(plan, t)
	share := float64(p.Hours[t]) / b.classTotal[p.Class[t]]
	least, end := math.Inf(1), 0
	for _, r := range people {
		b.demand[r] -= share * b.appeal[r]
		start, finish := b.fit(t, r, max(ready, b.free[r]), readyFinish)
		// Of those who can finish as soon, the one who would idle least.
		score := float64(finish) + sparing*b.demand[r] + float64(start-b.free[r])/64
		if finish > p.Due(t) {
			score += 1000 * float64(finish-p.Due(t))
		}
		if score < least {
			least, plan.Who[t], plan.Start[t], end = score, r, start, finish
		}
	}
	b.free[plan.Who[t]] = end
}

// fit is the problem's Fit, keeping clear of the person's fixed tasks too.
func (b *Balanced) fit(t, person, from, until int) (start, finish int) {
	start, finish = b.p.Fit(t, person, from, until)
	if b.p.Held == nil {
		return start, finish
	}
	held := b.p.Held[person]
	for i := sort.Search(len(held), func(i int) bool { return held[i].To > start }); i < len(held) && held[i].From < finish; i++ {
		start, finish = b.p.Fit(t, person, max(start, held[i].To), until)
	}
	return start, finish
}
