package list

import (
	"math"
	"math/rand/v2"
	"slices"

	"skillplan/solver/internal/team/model"
)

// manner is how a plan's crews were chosen. Children inherit it, so that the population
// learns which suits the project. Each part is a logarithm.
type manner struct{ sparing, thrift, loyalty float64 }

func (b *Breeder) randomManner() manner {
	if b.best == nil {
		return manner{loyalty: 2}
	}
	return manner{b.random.NormFloat64(), 2 * b.random.NormFloat64(), 2 * b.random.NormFloat64()}
}

func (m manner) mutated(random *rand.Rand) manner {
	drift := func(part float64) float64 { return min(max(part+0.3*random.NormFloat64(), -6), 8) }
	return manner{drift(m.sparing), drift(m.thrift), drift(m.loyalty)}
}

func (b *Breeder) mindsCost() bool { return b.goal.Minds(model.Cost) || b.goal.Minds(model.Mix) }

func (b *Breeder) mindsChange() bool { return b.goal.Minds(model.Changed) || b.goal.Minds(model.Shift) }

// polishes reports whether the goal is about more than time.
func (b *Breeder) polishes() bool { return b.mindsCost() || b.mindsChange() }

// setTaste prices crews by the manner. With no haste, time only breaks ties.
func (b *Breeder) setTaste(haste bool) {
	scarcity := b.scarcity
	if b.advice.Scarcity != nil {
		scarcity = b.advice.Scarcity
	}
	b.wages, b.change = 0, 0
	length, cost := b.typicalTask()
	boost := 1.0
	if !haste {
		boost = 1000
	}
	if b.mindsCost() && cost > 0 {
		b.wages = boost * math.Exp(b.thrift) * 4 * length / cost
	}
	if b.mindsChange() {
		b.change = boost * math.Exp(b.loyalty) * 4 * length
	}
	for r := range b.rents {
		b.rents[r] = math.Exp(b.sparing) * scarcity[r] * (0.9 + 0.2*b.random.Float64())
		if haste && b.advice.Rents != nil {
			b.rents[r] += b.wages * b.advice.Rents[r]
		}
	}
	// Now and then somebody is shunned, so that their deployment cost can be saved.
	if r := b.random.IntN(4*len(b.rents) + 1); b.wages > 0 && r < len(b.rents) && b.p.Resources[r].Deployment > 0 {
		b.rents[r] += b.wages * b.p.Resources[r].Deployment
	}
}

// typicalTask is the mean length and cost of a few tasks.
func (b *Breeder) typicalTask() (length, cost float64) {
	count := 0.0
	for t := 0; t < len(b.p.Tasks); t += 1 + len(b.p.Tasks)/32 {
		if task := &b.p.Tasks[t]; task.Size > 0 {
			count, length = count+1, length+float64(task.Shortest())
			for _, o := range task.Options {
				cost += (o.Rate*float64(task.Shortest()) + b.p.Resources[o.Resource].Deployment/8) * float64(task.Size) / float64(len(task.Options))
			}
		}
	}
	return max(length/max(count, 1), 1), cost / max(count, 1)
}

// bake builds the plan that the keys and the crew rules describe, and improves it.
func (b *Breeder) bake() {
	b.setTaste(true)
	listBy(b.p, b.order, b.keys)
	if b.build(&b.recipe); b.plan.Missed > 0 {
		return
	}
	rule, end := betterCrew, int(b.plan.Figures[model.Duration])
	if b.polishes() {
		rule = sameCrew
	}
	b.pushRight(b.order, end, false)
	b.pullLeft(b.order, end, rule, false)
	if b.measure(); b.polishes() {
		b.polish()
	}
}

// polish spends the slack that the limits leave on cheaper crews, or on the old ones
// and the old starts.
func (b *Breeder) polish() {
	end := int(b.plan.Figures[model.Duration])
	if limit := b.goal.Limits.Steps(model.Duration); limit < model.Never && (b.p.Operating == 0 || !b.mindsCost() || b.random.IntN(2) == 0) {
		end = max(end, min(limit, b.p.Horizon))
	} else if limit == model.Never && !b.goal.Minds(model.Duration) {
		end += b.random.IntN(end+2) >> b.random.IntN(4)
	}
	b.setTaste(false)
	b.pushRight(b.order, end, false)
	b.pullLeft(b.order, end, betterCrew, b.mindsChange())
	if b.mindsChange() {
		b.pushRight(b.order, end, true)
		b.pullLeft(b.order, end, sameCrew, true)
	} else {
		b.pullLeft(b.order, end, sameCrew, false)
	}
	b.measure()
}

// repolish gives a good plan another polish.
func (b *Breeder) repolish() {
	parent := b.best
	if len(b.members) > 0 {
		if picked := b.pick(); picked.Missed == 0 {
			parent = picked
		}
	}
	b.manner = parent.manner
	b.load(parent.Plan)
	b.polish()
}

// Follow builds plans that keep as near as they can to a sketch: one with its starts and
// crews, one with its order and crews, and one with its order alone.
func (b *Breeder) Follow(sketch []*model.Old) {
	b.manner = manner{loyalty: 8}
	for _, rule := range [...]crewRule{sameCrew, sameCrew, betterCrew} {
		for t, old := range sketch {
			b.keys[t], b.crews[t] = b.p.Tasks[t].Head, anyCrew
			if old != nil {
				if b.keys[t] = old.Start; b.seatAll(&b.p.Tasks[t], old) {
					b.crews[t] = rule
				}
			} else {
				b.keys[t] = model.Never / 2 // new work goes round the old
			}
		}
		if b.anchors == nil && rule == sameCrew {
			b.anchors = slices.Clone(b.keys)
			for t, old := range sketch {
				if old == nil {
					b.anchors[t] = 0
				}
			}
			b.setTaste(true)
			listBy(b.p, b.order, b.keys)
			b.build(&b.recipe)
		} else {
			b.anchors = nil
			b.bake()
		}
		b.admit()
		b.manner = manner{}
	}
}

// seatAll gives the task its old crew, if that still is one.
func (b *Breeder) seatAll(task *model.Task, old *model.Old) bool {
	if len(old.Resources) != task.Size || task.Forced {
		return false
	}
	// Each offers first the need that they filled, so that the same plan comes out.
	b.offers = b.offers[:0]
	for _, sameNeed := range [...]bool{true, false} {
		for o, option := range task.Options {
			if i := slices.Index(old.Resources, option.Resource); i >= 0 && (old.Needs[i] == task.Openings[option.Opening].Need) == sameNeed {
				b.offers = append(b.offers, offer{option: int32(o)})
			}
		}
	}
	b.chainOffers(task)
	whole := b.match(task, 0)
	if b.unchainOffers(task); whole {
		copy(b.plan.Crew(task), b.crew)
	}
	return whole
}

// latestStarts is when each task must start for the end, the due dates and the pins to
// be kept, were its people free.
func latestStarts(p *model.Problem, deadline int) []int {
	latest, end := make([]int, len(p.Tasks)), p.Chain.Duration
	for t := range p.Tasks {
		if due := p.Tasks[t].Due; due < model.Never && deadline == model.Never {
			end = max(end, due+p.Chain.Duration)
		}
	}
	for t := range slices.Backward(p.Tasks) {
		task := &p.Tasks[t]
		finish := min(end, task.Due)
		for _, o := range task.Options {
			if task.Forced {
				finish = min(finish, p.Resources[o.Resource].Leaves()-p.Chain.Duration)
			}
		}
		if latest[t] = finish - task.LeastSpan(); task.Pin != model.None {
			latest[t] = task.Pin - p.Chain.Duration
		}
		for i := range task.After {
			link := &task.After[i]
			lag, _ := link.Lag()
			if link.ToFinish {
				lag -= p.Tasks[link.Task].LeastSpan()
			}
			if !link.FromStart {
				lag += task.LeastSpan()
			}
			latest[t] = min(latest[t], latest[link.Task]-lag)
		}
	}
	return latest
}

// scarcityOf shares each opening's work among its candidates: who gets much is worth
// sparing. The mean is a hundredth, so that a person's step costs about a step.
func scarcityOf(p *model.Problem) []float64 {
	work := map[*model.Staffing]float64{}
	for t := range p.Tasks {
		work[p.Tasks[t].Staffing] += float64(p.Tasks[t].Shortest())
	}
	scarcity, sum := make([]float64, len(p.Resources)), math.SmallestNonzeroFloat64
	for _, st := range p.Staffings {
		for _, o := range st.Options {
			opening := st.Openings[o.Opening]
			share := work[st] * float64(opening.Count*o.Units) / float64((opening.End-opening.First)*p.Resources[o.Resource].Capacity)
			scarcity[o.Resource], sum = scarcity[o.Resource]+share, sum+share
		}
	}
	for r := range scarcity {
		scarcity[r] = scarcity[r] / sum * float64(len(scarcity)) / 100
	}
	return scarcity
}

// Tidy returns the plan with no task waiting for nothing, unless to be at its old start.
func (b *Breeder) Tidy(plan *model.Plan) *model.Plan {
	b.load(plan)
	b.pullLeft(b.order, plan.Figures.Steps(model.Duration), sameCrew, true)
	b.measure()
	return b.plan.Clone()
}
