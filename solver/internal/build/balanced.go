// Package build makes whole plans in one pass.
package build

import (
	"math"
	"math/rand/v2"
	"slices"

	"skillplan/project"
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

	tail   []int
	demand []float64
	free   []int
}

// NewBalanced works out how much each person is in demand.
func NewBalanced(p *model.Problem) *Balanced {
	b := &Balanced{
		p: p, tail: p.Tail, appeal: make([]float64, p.People()), classTotal: make([]float64, len(p.Classes)),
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

// Hurry has the plans feed those whom nobody can relieve. The tasks that only one person
// can do queue in the order in which they can start, and each has the rest as its tail.
func (b *Balanced) Hurry() {
	p := b.p
	windows, queued := p.Windows.Clone(), make([]int, p.People())
	for _, t := range slices.Backward(p.ListBy(slices.Clone(p.Head))) {
		if people := p.Capable(t); len(people) == 1 {
			windows.Tail[t] = max(windows.Tail[t], queued[people[0]])
			queued[people[0]] += p.Hours[t]
		}
	}
	p.Spread(windows)
	b.tail = windows.Tail
}

// Build fills and measures the plan. Noise, as a share of the mean task, shakes
// the order of the tasks; sparing, from 0 to 1, weighs a person's coming work.
func (b *Balanced) Build(plan *model.Plan, random *rand.Rand, noise, sparing float64) {
	copy(b.demand, b.expected)
	clear(b.free)
	for _, t := range b.list(plan.Start, random, noise) {
		if !b.placeSimply(plan, t) {
			b.place(plan, t, sparing)
		}
	}
	b.finish(plan)
}

// list orders the tasks by their latest starts. It overwrites key.
func (b *Balanced) list(key []int, random *rand.Rand, noise float64) []int {
	p := b.p
	shake := noise * float64(p.TotalHours) / float64(p.Tasks())
	end := max(p.Chain.Duration, p.TotalHours/max(p.People(), 1))
	if p.Calendars != nil {
		p.Limits(end, b.tail, key, make([]int, len(key)))
	}
	for t := range key {
		if p.Calendars == nil {
			key[t] = min(end-b.tail[t], p.Due(t)) - p.Hours[t]
		}
		key[t] = 8*key[t] + int(8*shake*random.Float64())
	}
	return p.ListBy(key)
}

func (b *Balanced) finish(plan *model.Plan) {
	if b.p.Timed != nil {
		// The fixed tasks were taken to start on time, which timing puts to the test.
		b.p.Time(plan, b.p.List(plan), b.free)
	}
	b.p.Measure(plan, b.free)
}

// placeSimply places a task that leaves nothing to choose, and reports whether it was one.
func (b *Balanced) placeSimply(plan *model.Plan, t int) bool {
	switch people := b.p.Capable(t); {
	case len(people) == 0:
		b.p.Place(plan, t, model.Nobody, nil)
	case b.p.Fixed(t):
		plan.Who[t], plan.Start[t] = people[0], b.p.PinnedStart(t)
		b.demand[people[0]] -= float64(b.p.Hours[t])
	default:
		return false
	}
	return true
}

func (b *Balanced) place(plan *model.Plan, t int, sparing float64) {
	p := b.p
	ready, readyFinish := p.Ready(plan, t)
	share := float64(p.Hours[t]) / b.classTotal[p.Class[t]]
	least, end := math.Inf(1), 0
	for _, r := range p.Capable(t) {
		b.demand[r] -= share * b.appeal[r]
		var held []project.Period
		if p.Held != nil {
			held = p.Held[r]
		}
		start, finish, _ := firstGap(p, t, r, max(ready, b.free[r]), readyFinish, held)
		if score := b.score(t, r, finish, start-b.free[r], sparing); score < least {
			least, plan.Who[t], plan.Start[t], end = score, r, start, finish
		}
	}
	b.free[plan.Who[t]] = end
}

// score prefers, of those who can finish as soon, the one who would idle least.
func (b *Balanced) score(t, person, finish, idle int, sparing float64) float64 {
	return float64(finish) + sparing*b.demand[person] + float64(idle)/64 + 1000*float64(max(0, finish-b.p.Due(t)))
}
