package bruteforce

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
	n := len(p.Tasks)
	b := brute{Project: p, order: p.Order(), index: p.TaskIndex(), who: make([]int, n), start: make([]int, n), finish: make([]int, n)}
	// Later than any date in a tiny project, and then room to do everything in turn.
	horizon := 18
	for _, task := range p.Tasks {
		horizon += task.Hours
		for _, link := range task.After {
			horizon += max(0, link.Lag)
		}
	}
	// One more row stands for nobody, who is never busy or away.
	for r := range len(p.Resources) + 1 {
		b.busy, b.away = append(b.busy, make([]bool, horizon)), append(b.away, make([]bool, horizon))
		if r < len(p.Resources) {
			for _, period := range p.Resources[r].Away {
				fill(b.away[r][period.From:period.To], true)
			}
		}
	}
	b.costs = slices.Repeat(Costs{math.Inf(1)}, horizon+1)
	b.assign(0)
	return b.costs
}

type brute struct {
	*project.Project
	order              []int
	index              map[int]int
	who, start, finish []int
	busy, away         [][]bool
	costs              Costs
}

func (b *brute) assign(t int) {
	if t == len(b.Tasks) {
		b.time()
		return
	}
	task := &b.Tasks[t]
	pinnedElsewhere := func(r project.Resource) bool { return task.Pin.Resource != 0 && task.Pin.Resource != r.ID }
	for r, person := range b.Resources {
		if person.CanDo(task) && !pinnedElsewhere(person) {
			if b.who[t] = r; task.NeedsNobody() {
				b.who[t] = len(b.Resources)
				b.assign(t + 1)
				return
			}
			b.assign(t + 1)
		}
	}
	if task.NeedsNobody() && task.Pin.Resource == 0 {
		b.who[t] = len(b.Resources)
		b.assign(t + 1)
	}
}

// time finds the shortest schedule with the people as chosen, if it could be of use.
func (b *brute) time() {
	load := make([]int, len(b.Resources)+1)
	for t, r := range b.who {
		load[r] += b.Tasks[t].Hours
	}
	cost, shortest := 0.0, 0
	for r, person := range b.Resources {
		if shortest = max(shortest, load[r]); load[r] > 0 {
			cost += person.DeploymentCost + person.Rate*float64(load[r])
		}
	}
	for limit := shortest; limit < len(b.costs); limit++ {
		total := cost + b.OperatingCost*float64(limit)
		if b.costs[limit] <= total {
			return
		}
		if b.place(0, limit) {
			for later := limit; later < len(b.costs); later++ {
				b.costs[later] = min(b.costs[later], total)
			}
			return
		}
	}
}

// place reports whether the tasks from the given one on can all end by limit.
func (b *brute) place(next, limit int) bool {
	if next == len(b.order) {
		return true
	}
	t := b.order[next]
	task := &b.Tasks[t]
	for start := task.EarliestStart; start+task.Hours <= limit; start++ {
		if task.Pin.Timed && start != task.Pin.Start || !b.work(t, start, limit) || !b.linksHold(t) {
			continue
		}
		var held []bool
		if !task.NeedsNobody() {
			held = b.busy[b.who[t]][start:b.finish[t]]
		}
		if slices.Contains(held, true) {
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

// work steps through the task hour by hour, and reports whether it can end by limit.
func (b *brute) work(t, start, limit int) bool {
	hour, away := start, b.away[b.who[t]]
	for left := b.Tasks[t].Hours; left > 0; hour++ {
		switch {
		case hour == limit, away[hour] && (hour == start || b.Absences == project.Avoid):
			return false
		case !away[hour]:
			left--
		}
	}
	b.start[t], b.finish[t] = start, hour
	return true
}

func (b *brute) linksHold(t int) bool {
	for _, link := range b.Tasks[t].After {
		before := b.index[link.Task]
		gap := [...]int{
			project.FinishToStart:  b.start[t] - b.finish[before],
			project.StartToStart:   b.start[t] - b.start[before],
			project.FinishToFinish: b.finish[t] - b.finish[before],
			project.StartToFinish:  b.finish[t] - b.start[before],
		}[link.Type]
		if gap < link.Lag {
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
