package bound

import (
	"math"
	"slices"

	"skillplan/solver/internal/team/model"
)

// Put any rent on each resource's time. Every plan then pays at least what each task's
// cheapest crew would, and at most the rent of all the time that there is. That holds
// whatever the speeds and crews (Lagrangian relaxation); the work here is to find rents
// for which it says most.

// reach is when a resource could be at work.
type reach struct {
	head, tail int  // the least among its tasks
	needed     bool // by some task, whatever its crew
}

func (b *Bounds) findReach() {
	windows := map[*model.Staffing]reach{}
	for t := range b.p.Tasks {
		task := &b.p.Tasks[t]
		w, known := windows[task.Staffing]
		if !known {
			w = reach{head: task.Head, tail: task.Tail}
		}
		windows[task.Staffing] = reach{head: min(w.head, task.Head), tail: min(w.tail, task.Tail)}
	}
	b.reach = slices.Repeat([]reach{{head: model.Never, tail: model.Never}}, len(b.p.Resources))
	for st, w := range windows {
		for _, o := range st.Options {
			r, opening := &b.reach[o.Resource], st.Openings[o.Opening]
			*r = reach{min(r.head, w.head), min(r.tail, w.tail), r.needed || opening.End-opening.First == opening.Count || o.Resource == st.Member}
		}
	}
}

// rooms is the percent × steps that each resource has in a plan of that duration.
func (b *Bounds) rooms(duration int) []float64 {
	rooms := make([]float64, len(b.reach))
	for r, reach := range b.reach {
		rooms[r] = float64(b.p.Resources[r].Capacity) * float64(b.p.Resources[r].Room(reach.head, duration-reach.tail))
	}
	return rooms
}

// pay adds up the tasks' cheapest crews, and sets what those use of each resource.
func (b *Bounds) pay(wages float64, rents, used []float64) (sum float64) {
	clear(used)
	for t := range b.p.Tasks {
		task := &b.p.Tasks[t]
		sum += b.pricer.Cheapest(task, wages, rents)
		length := float64(task.Length(b.pricer.Crew))
		for _, o := range b.pricer.Crew {
			used[task.Options[o].Resource] += float64(task.Options[o].Units) * length
		}
	}
	return sum
}

// rounds is how often the rents can be adjusted in some tens of milliseconds, or 0 where
// no task has a choice.
func (b *Bounds) rounds() int {
	effort, choice := 1, false
	for t := range b.p.Tasks {
		task := &b.p.Tasks[t]
		effort, choice = effort+len(task.Options)*len(task.Lengths), choice || !task.Forced
	}
	if !choice {
		return 0
	}
	return min(10_000_000/effort, 20+effort/2, 400)
}

// A sum of many terms may be off by this share.
const noise = 1e-10

// priceTime raises the rents of the resources that are asked for more than they have.
func (b *Bounds) priceTime() {
	rounds := b.rounds()
	if rounds < 8 {
		return
	}
	rents, used := slices.Repeat([]float64{1}, len(b.reach)), make([]float64, len(b.reach))
	rooms, tightest := b.rooms(b.Argued.Duration), 0.0
	for round := 0; round < rounds && !b.stopped() && b.Argued.Duration <= b.p.Horizon; round++ {
		owed := b.pay(0, rents, used) * (1 - noise)
		if owed > dot(rents, rooms) {
			duration := model.First(b.Argued.Duration, b.p.Horizon+1, func(end int) bool { return owed <= dot(rents, b.rooms(end)) })
			b.Argued, rooms, tightest = b.shared(duration, rents), b.rooms(duration), 0
		}
		share := owed / dot(rents, rooms)
		if !(share > 0) {
			return
		}
		if share > tightest {
			tightest, b.Scarcity = share, slices.Clone(rents)
		}
		pace, sum := 0.3*math.Pow(0.01, float64(round)/float64(rounds)), 0.0
		for r := range rents {
			rents[r] = max(rents[r]*math.Exp(pace*min(used[r]/(rooms[r]*share+1)-1, 2)), 1e-9)
			sum += rents[r]
		}
		for r := range rents {
			rents[r] *= float64(len(rents)) / sum
		}
	}
	for r := range b.Scarcity {
		b.Scarcity[r] /= 100
	}
}

// shared names the resources that have a rent worth the name, and the tasks that use them.
func (b *Bounds) shared(duration int, rents []float64) Witness {
	w := Witness{Duration: duration, Reason: Shared}
	scarce := func(r int) bool { return rents[r] > slices.Max(rents)/20 && b.reach[r].head < model.Never }
	inside := make([]bool, len(rents))
	for r := range rents {
		if inside[r] = scarce(r); inside[r] {
			w.Resources = append(w.Resources, r)
		}
	}
	for t := range b.p.Tasks {
		if slices.ContainsFunc(b.p.Tasks[t].Options, func(o model.Option) bool { return inside[o.Resource] }) {
			w.Tasks = append(w.Tasks, t)
		}
	}
	return w
}

// PriceCost bounds the cost of the plans within a deadline, of which one costs about
// known. It returns the rents that say most: what each resource's time is worth.
func (b *Bounds) PriceCost(deadline int, known float64) (best []float64) {
	p, rounds := b.p, b.rounds()
	rooms, n := b.rooms(min(deadline, p.Horizon)), len(b.reach)
	// A deployment cost is spread over all the time that its resource could work, which
	// never overstates it.
	fixed, spread := p.BaseCost+p.Operating*float64(b.Argued.Duration), make([]float64, n)
	for r := range spread {
		if b.reach[r].needed {
			fixed += p.Resources[r].Deployment
		} else if rooms[r] > 0 {
			spread[r] = p.Resources[r].Deployment / rooms[r]
		}
	}
	rents, prices, used := make([]float64, n), make([]float64, n), make([]float64, n)
	most, pace := 0.0, 1.0
	for round := 0; round < rounds && !b.stopped(); round++ {
		for r := range prices {
			prices[r] = rents[r] + spread[r]
		}
		bound := fixed + b.pay(1, prices, used) - dot(rents, rooms)*(1+noise)
		if bound > most {
			most, best = bound, slices.Clone(rents)
		} else {
			pace *= math.Pow(0.002, 1/float64(rounds))
		}
		steepness := 0.0
		for r := range used {
			if used[r] -= rooms[r]; used[r] > 0 || rents[r] > 0 {
				steepness += used[r] * used[r]
			}
		}
		if steepness == 0 {
			break
		}
		for r := range rents {
			rents[r] = max(rents[r]+pace*max(known-bound, known/1000)*used[r]/steepness, 0)
		}
	}
	b.Record(model.Unlimited().With(model.Duration, float64(deadline)), model.Cost, most)
	return best
}

func dot(a, b []float64) (sum float64) {
	for i := range a {
		sum += a[i] * b[i]
	}
	return sum
}
