package tiny

import (
	"math"
	"slices"

	"skillplan/project"
)

// Costs holds, for each number of hours, the least cost of a schedule that takes
// no longer: +Inf where there is none. A longer one than the last is never cheaper.
type Costs []float64

// Within is the least cost for any deadline.
func (c Costs) Within(deadline int) float64 { return c[min(deadline, len(c)-1)] }

// Shortest is the least duration within the budget, or -1.
func (c Costs) Shortest(budget float64) int {
	return slices.IndexFunc(c, func(cost float64) bool { return cost < math.Inf(1) && cost <= budget+1e-9 })
}

// Solve tries every person and every start for every task.
func Solve(p *project.Project) Costs {
	b := brute{Project: p, order: p.Order(), index: p.TaskIndex(), start: make([]int, len(p.Tasks)), finish: make([]int, len(p.Tasks))}
	horizon := 0
	for _, task := range p.Tasks {
		horizon += task.Hours
	}
	for range p.Resources {
		b.busy = append(b.busy, make([]bool, horizon))
	}
	b.costs = slices.Repeat(Costs{math.Inf(1)}, horizon+1)
	b.who = make([]int, len(p.Tasks))
	b.assign(0, 0)
	return b.costs
}

type brute struct {
	*project.Project
	order              []int
	index              map[int]int
	who, start, finish []int
	busy               [][]bool
	costs              Costs
}

func (b *brute) assign(t int, cost float64) {
	if t == len(b.Tasks) {
		// The cost is settled, so look for ever shorter schedules until there is none.
		for limit := len(b.costs) - 1; limit >= 0; limit-- {
			if b.costs[limit] <= cost {
				continue
			}
			if b.overloaded(limit) || !b.place(0, limit) {
				return
			}
			b.costs[limit] = cost
		}
		return
	}
	for r := range b.Resources {
		if b.Resources[r].CanDo(&b.Tasks[t]) {
			b.who[t] = r
			b.assign(t+1, cost+b.Resources[r].Rate*float64(b.Tasks[t].Hours))
		}
	}
}

func (b *brute) overloaded(limit int) bool {
	load := make([]int, len(b.Resources))
	for t, r := range b.who {
		load[r] += b.Tasks[t].Hours
	}
	return slices.Max(load) > limit
}

// place reports whether the tasks from the given one on can all end by limit.
func (b *brute) place(next, limit int) bool {
	if next == len(b.order) {
		return true
	}
	t := b.order[next]
	hours, busy := b.Tasks[t].Hours, b.busy[b.who[t]]
	for start := 0; start+hours <= limit; start++ {
		b.start[t], b.finish[t] = start, start+hours
		held := busy[start:b.finish[t]]
		if slices.Contains(held, true) || !b.linksHold(t) {
			continue
		}
		fill(held, true)
		placed := b.place(next+1, limit)
		fill(held, false)
		if placed {
			return true
		}
	}
	return false
}

func (b *brute) linksHold(t int) bool {
	for _, link := range b.Tasks[t].After {
		if b.finish[b.index[link.Task]] > b.start[t] {
			return false
		}
	}
	return true
}

func fill(hours []bool, value bool) {
	for i := range hours {
		hours[i] = value
	}
}
