package published

import (
	"math/bits"

	"skillplan/solver/internal/model"
)

// scheduleGenerator is the coevolution paper's scheme. It takes, again and again, the
// task of highest priority whose predecessors are placed, and gives it to the capable
// person who can start it soonest, the one of highest priority among equals.
type scheduleGenerator struct {
	p                    *model.Problem
	taskRank, personRank []int
	waiting, free        []int
	ready                []uint64 // by rank
}

func newScheduleGenerator(p *model.Problem) *scheduleGenerator {
	return &scheduleGenerator{
		p: p, taskRank: make([]int, p.Tasks()), personRank: make([]int, p.People()),
		waiting: make([]int, p.Tasks()), free: make([]int, p.People()), ready: make([]uint64, p.Tasks()/64+1),
	}
}

// generate fills and measures the plan. The two lists have the highest priority first.
func (g *scheduleGenerator) generate(plan *model.Plan, tasks, people []int) {
	p := g.p
	for rank, r := range people {
		g.personRank[r], g.free[r] = rank, 0
	}
	for rank, t := range tasks {
		if g.taskRank[t], g.waiting[t] = rank, len(p.Before[t]); g.waiting[t] == 0 {
			g.ready[rank/64] |= 1 << (rank % 64)
		}
	}
	word := 0
	for range tasks {
		for g.ready[word] == 0 {
			word++
		}
		t := tasks[word*64+bits.TrailingZeros64(g.ready[word])]
		g.ready[word] &= g.ready[word] - 1
		p.Place(plan, t, g.soonest(plan, t), g.free)
		for _, arc := range p.After[t] {
			if g.waiting[arc.Task]--; g.waiting[arc.Task] == 0 {
				rank := g.taskRank[arc.Task]
				g.ready[rank/64] |= 1 << (rank % 64)
				word = min(word, rank/64)
			}
		}
	}
	p.Measure(plan, g.free)
}

func (g *scheduleGenerator) soonest(plan *model.Plan, t int) (chosen int) {
	ready, readyFinish := g.p.Ready(plan, t)
	chosen = model.Nobody
	least, people := model.Never, g.p.People()
	for _, r := range g.p.Capable(t) {
		start := max(ready, g.free[r])
		if g.p.Calendars != nil {
			start, _ = g.p.Fit(t, r, start, readyFinish)
		}
		if key := start*people + g.personRank[r]; key < least {
			chosen, least = r, key
		}
	}
	return chosen
}
