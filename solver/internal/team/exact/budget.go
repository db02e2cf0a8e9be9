package exact

import (
	"math"

	"skillplan/internal/money"
	"skillplan/solver/internal/learning"
	"skillplan/solver/internal/team/model"
)

// budget limits Cost and Mix. It gives each task the cheapest crew that it can still
// have, and rules out the people and durations that the rest cannot pay for.
type budget struct {
	*Search
	rule     int32
	most     model.Figures
	deployed []int32   // by pool; 0 for one that costs nothing to bring in
	floors   []float64 // by task: its least cost before any decision
	dearest  []float64 // and a cost that it cannot exceed
	least    []float64
}

func (s *Search) newBudget() *budget {
	b := &budget{Search: s, most: s.limits, deployed: make([]int32, len(s.pools)), least: make([]float64, len(s.tasks))}
	b.most[model.Cost] *= 1 + money.Tolerance
	b.most[model.Mix] *= 1 + money.Tolerance
	b.rule = s.AddRule(b.check, true)
	s.OnRise(s.totals[model.Duration].variable, b.rule)
	for i := range s.pools {
		if b.deployment(i) > 0 {
			b.deployed[i] = s.NewOpen(0, 1, 1)
			s.OnRise(b.deployed[i], b.rule)
		}
	}
	for t := range s.tasks {
		task, rate := &s.tasks[t], 0.0
		for _, seat := range task.seats {
			s.OnChange(seat.variable, b.rule)
			rate = max(rate, seat.Rate)
		}
		s.OnRise(task.pace, b.rule)
		for _, m := range task.members {
			if v := b.deployed[m.pool]; v != 0 {
				s.AddClause(learning.Yes(m.variable).Not(), learning.Yes(v))
			}
		}
		b.floors, b.dearest = append(b.floors, b.leastCost(task, -1)), append(b.dearest, rate*float64(task.Size)*float64(task.Longest()+task.Spent))
	}
	return b
}

func (b *budget) deployment(pool int) float64 {
	return b.p.Resources[b.pools[pool].resources[0]].Deployment
}

// lower tightens a limit, before any decision is made.
func (b *budget) lower(c model.Criterion, most float64) {
	if b != nil { // nothing is encoded of a problem that is refuted at once
		b.most[c] = min(b.most[c], most)
		b.Wake(b.rule)
	}
}

// leastCost bounds the task's cost, with one more place for the given seat if that is
// not -1. It lets a resource fill two openings.
func (b *budget) leastCost(t *task, more int) float64 {
	if t.Size == 1 && more >= 0 {
		return t.soloCost(&t.seats[more])
	}
	least := math.Inf(1)
	if t.Size == 1 {
		for i := range t.seats {
			if b.Most(t.seats[i].variable) > 0 {
				least = min(least, t.soloCost(&t.seats[i]))
			}
		}
		return least
	}
	for pace := b.Least(t.pace); pace < len(t.Lengths); pace++ {
		if more < 0 || t.seats[more].Pace <= pace {
			least = min(least, b.leastRate(t, more, pace)*float64(t.Lengths[pace]+t.Spent))
		}
	}
	if math.IsNaN(least) { // no rate, for no time
		return 0
	}
	return least
}

func (t *task) soloCost(seat *seat) float64 { return seat.Rate * float64(t.Lengths[seat.Pace]+t.Spent) }

// leastRate fills the places that are left with the cheapest who keep the pace.
func (b *budget) leastRate(t *task, more, pace int) (rate float64) {
	b.Effort += len(t.seats) / 2
	for first, end := 0, 0; first < len(t.seats); first = end {
		missing := t.Openings[t.seats[first].Opening].Count
		for ; end < len(t.seats) && t.seats[end].Opening == t.seats[first].Opening; end++ {
			n := b.Least(t.seats[end].variable)
			if end == more {
				n++
			}
			missing, rate = missing-n, rate+float64(n)*t.seats[end].Rate
		}
		for i := first; i < end && missing > 0; i++ {
			if seat := &t.seats[i]; seat.Pace <= pace {
				n := b.Most(seat.variable) - b.Least(seat.variable)
				if i == more {
					n--
				}
				n = min(n, missing)
				missing, rate = missing-n, rate+float64(n)*seat.Rate
			}
		}
		if missing > 0 {
			return math.Inf(1)
		}
	}
	return rate
}

func (b *budget) check() bool {
	cost := b.p.BaseCost
	for t := range b.tasks {
		b.least[t] = b.leastCost(&b.tasks[t], -1)
		cost += b.least[t]
	}
	for pool, v := range b.deployed {
		if b.Least(v) > 0 {
			cost += b.deployment(pool)
		}
	}
	b.Effort += len(b.tasks)
	shortest := float64(b.Least(b.totals[model.Duration].variable))
	cost += b.p.Operating * shortest
	// Both limits become money to spend, and the price of a step.
	mix := b.p.Mix
	return b.spend(b.most[model.Cost], b.most[model.Cost]-cost, b.p.Operating) &&
		b.spend(b.most[model.Mix]/mix.Cost, (b.most[model.Mix]-b.p.MixOf(shortest, cost))/mix.Cost, b.p.Operating+mix.Time/mix.Cost)
}

// spend rules out whatever would add more than room to the least cost.
func (b *budget) spend(limit, room, perStep float64) bool {
	if math.IsInf(limit, 1) {
		return true
	}
	noise := 1e-9 * math.Abs(limit)
	if room < 0 {
		b.explain(perStep, -room-noise, -1)
		return b.Fail(b.scratch...)
	}
	for t := range b.tasks {
		task := &b.tasks[t]
		for i := 0; i < len(task.seats) && b.dearest[t]-b.least[t] > room; i++ {
			v := task.seats[i].variable
			if b.Least(v) == b.Most(v) {
				continue
			}
			if excess := b.leastCost(task, i) - b.least[t] - room; excess > 0 {
				b.explain(perStep, excess-noise, t)
				b.assert(learning.AtMost(v, b.Least(v)))
			}
		}
	}
	for pool, v := range b.deployed {
		if excess := b.deployment(pool) - room; excess > 0 && b.Least(v) < b.Most(v) {
			b.explain(perStep, excess-noise, -1)
			b.assert(learning.Yes(v).Not())
		}
	}
	duration := b.totals[model.Duration].variable
	// The margin keeps rounding from cutting off a duration that just fits.
	if longer := room/perStep + 1e-6; longer < float64(b.Most(duration)-b.Least(duration)) {
		b.explain(0, 0, -1)
		return b.assert(learning.AtMost(duration, b.Least(duration)+int(longer)))
	}
	return true
}

// explain puts in scratch why the least cost is what it is, but for parts that add less
// than spare in all. It gives all that is known of the chosen task's crew, unless that
// is of one member, whose cost is their own.
func (b *budget) explain(perStep, spare float64, chosen int) {
	b.scratch = b.scratch[:0]
	b.Effort += len(b.tasks)
	for t := range b.tasks {
		task := &b.tasks[t]
		if added := b.least[t] - b.floors[t]; t != chosen && (added <= 0 || added < spare) {
			spare -= max(added, 0)
		} else if t != chosen || task.Size > 1 {
			b.explainTask(task, b.least[t])
		}
	}
	for pool, v := range b.deployed {
		if b.Least(v) > 0 && b.deployment(pool) < spare {
			spare -= b.deployment(pool)
		} else if b.Least(v) > 0 {
			b.scratch = append(b.scratch, learning.Yes(v))
		}
	}
	if duration := b.totals[model.Duration].variable; perStep > 0 {
		shorter := 0
		if spare > 0 {
			shorter = int(min(spare/perStep, learning.Largest))
		}
		b.scratch = append(b.scratch, learning.AtLeast(duration, b.Least(duration)-shorter))
	}
}

func (b *budget) explainTask(t *task, least float64) {
	if t.Size == 1 {
		for i := range t.seats {
			if t.soloCost(&t.seats[i]) < least {
				b.scratch = append(b.scratch, learning.Yes(t.seats[i].variable).Not())
			}
		}
		return
	}
	b.scratch = append(b.scratch, learning.AtLeast(t.pace, b.Least(t.pace)))
	for first, end := 0, 0; first < len(t.seats); first = end {
		missing := t.Openings[t.seats[first].Opening].Count
		for ; end < len(t.seats) && t.seats[end].Opening == t.seats[first].Opening; end++ {
			if v := t.seats[end].variable; b.Least(v) > 0 {
				missing, b.scratch = missing-b.Least(v), append(b.scratch, learning.AtLeast(v, b.Least(v)))
			}
		}
		for i := first; i < end && missing > 0; i++ {
			b.scratch = append(b.scratch, learning.AtMost(t.seats[i].variable, b.Most(t.seats[i].variable)))
		}
	}
}
