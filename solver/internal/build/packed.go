package build

import (
	"math"
	"math/rand/v2"
	"slices"
	"sort"

	"skillplan/project"
	"skillplan/solver/internal/model"
)

// Packed builds like Balanced, but may put a task into a gap between a person's others.
// That is slower, and much better where long chains of links leave many gaps.
func (b *Balanced) Packed(plan *model.Plan, random *rand.Rand, noise, sparing float64) {
	p := b.p
	busy := make([][]project.Period, p.People())
	for r := range p.Held {
		busy[r] = slices.Clone(p.Held[r])
	}
	copy(b.demand, b.expected)
	for _, t := range b.list(plan.Start, random, noise) {
		if !b.placeSimply(plan, t) {
			b.pack(plan, t, busy, sparing)
		}
	}
	b.finish(plan)
}

func (b *Balanced) pack(plan *model.Plan, t int, busy [][]project.Period, sparing float64) {
	p := b.p
	ready, readyFinish := p.Ready(plan, t)
	share := float64(p.Hours[t]) / b.classTotal[p.Class[t]]
	least, turn, span := math.Inf(1), 0, project.Period{}
	for _, r := range p.Capable(t) {
		b.demand[r] -= share * b.appeal[r]
		start, finish, before := firstGap(p, t, r, ready, readyFinish, busy[r])
		idle := start
		if before > 0 {
			idle -= busy[r][before-1].To
		}
		if score := b.score(t, r, finish, idle, sparing); score < least {
			least, plan.Who[t], turn, span = score, r, before, project.Period{From: start, To: finish}
		}
	}
	who := plan.Who[t]
	plan.Start[t], busy[who] = span.From, slices.Insert(busy[who], turn, span)
}

// firstGap is the problem's Fit, keeping clear of the busy periods. It also returns how
// many of them come before.
func firstGap(p *model.Problem, t, person, from, until int, busy []project.Period) (start, finish, before int) {
	start, finish = p.Fit(t, person, from, until)
	before = sort.Search(len(busy), func(i int) bool { return busy[i].To > start })
	for ; before < len(busy) && busy[before].From < finish; before++ {
		start, finish = p.Fit(t, person, max(start, busy[before].To), until)
	}
	return start, finish, before
}
