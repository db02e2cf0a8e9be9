package list

import (
	"math"
	"math/rand/v2"
	"slices"

	"skillplan/solver/internal/team/model"
)

// Breeder is one worker's population of plans.
type Breeder struct {
	// Found holds the plans that were the best so far since the caller last emptied it.
	Found []*model.Plan

	*board
	recipe
	goal   model.Goal
	advice Advice

	members  []*member
	size     int
	best     *member
	barren   int // children since the best last improved
	keys     []int
	latest   []int // by task, the start that its due dates and pins ask for
	scarcity []float64
	manner
}

// member is a plan of the population.
type member struct {
	*model.Plan
	slump int // the sum of its finishes, which tells plans apart that the goal does not
	manner
}

// Advice is what the bounds have learnt of the resources. Either part may be nil.
type Advice struct {
	Scarcity []float64 // what a percent of each, for a step, adds to the duration
	Rents    []float64 // and to the cost, within the deadline
}

// New returns a breeder with no plans.
func New(p *model.Problem, random *rand.Rand) *Breeder {
	b := &Breeder{board: newBoard(p, random), keys: make([]int, len(p.Tasks)), scarcity: scarcityOf(p)}
	b.order, b.crews = make([]int32, len(p.Tasks)), make([]crewRule, len(p.Tasks))
	for t := range b.order {
		b.order[t] = int32(t)
	}
	return b
}

// Aim starts a new population for a goal.
func (b *Breeder) Aim(goal model.Goal, advice Advice) {
	b.goal, b.advice, b.members, b.best, b.barren = goal, advice, b.members[:0], nil, 0
	b.size = min(max(4000/max(len(b.p.Tasks), 1), 2), 16)
	b.latest = latestStarts(b.p, goal.Limits.Steps(model.Duration))
}

// Advise replaces the advice.
func (b *Breeder) Advise(advice Advice) { b.advice = advice }

// Adopt takes in a plan from elsewhere, if it is better than all its own.
func (b *Breeder) Adopt(plan *model.Plan) {
	if plan == nil || b.best != nil && b.goal.Compare(plan, b.best.Plan) >= 0 {
		return
	}
	b.plan.Copy(plan)
	b.manner = b.randomManner()
	b.enrol()
}

// Steps of the board that take about as long as an annealing move, which is one evaluation.
const effortPerEvaluation = 8

// Run breeds for about so many evaluations, and returns how many it used.
func (b *Breeder) Run(evaluations int, stop func() bool) int {
	for b.effort = 0; b.best == nil || b.effort < evaluations*effortPerEvaluation && !stop(); {
		b.effort += len(b.p.Tasks) + 8
		switch {
		case b.best != nil && b.best.Missed == 0 && b.polishes() && b.random.IntN(3) == 0:
			b.repolish()
		case len(b.members) < b.size:
			b.sample()
		default:
			b.cross()
		}
		b.admit()
		b.renew()
	}
	return min(evaluations, b.effort/effortPerEvaluation+1)
}

// renew starts afresh, with twice the room, when a population has stopped gaining.
func (b *Breeder) renew() {
	if b.barren++; b.barren > 60*b.size+len(b.p.Tasks)*4 {
		b.members, b.size, b.barren = b.members[:0], min(2*b.size, 256), 0
	}
}

// sample builds a plan from the tasks' latest starts, blurred but for the first.
func (b *Breeder) sample() {
	blur := 0.0
	if b.manner = b.randomManner(); b.best != nil {
		blur = b.random.Float64() * b.best.Figures[model.Duration] * math.Min(0.5, 20/float64(len(b.p.Tasks)+1))
	}
	for t := range b.keys {
		b.keys[t], b.crews[t] = 4*b.latest[t]+int(4*blur*b.random.Float64()), anyCrew
	}
	b.bake()
}

// cross builds a plan that is one parent's over a stretch of time, and follows the
// other's order before and after that.
func (b *Breeder) cross() {
	mother, father := b.pick(), b.pick()
	b.manner = mother.manner.mutated(b.random)
	end := int(mother.Figures[model.Duration]) + 1
	from := b.random.IntN(end)
	to := from + b.random.IntN(end-from+1)
	if b.random.IntN(2) == 0 {
		from, to = end-to, end-from
	}
	rule := betterCrew
	if mother.Missed > 0 || father.Missed > 0 || !b.polishes() && b.random.IntN(2) == 0 {
		rule = anyCrew
	} else if b.polishes() && b.random.IntN(4) > 0 {
		rule = sameCrew
	}
	far := 2 * (end + int(father.Figures[model.Duration]))
	for t := range b.p.Tasks {
		parent, part := father, 0
		if start := mother.Start[t]; start >= to {
			part = 2
		} else if start >= from {
			parent, part = mother, 1
		}
		b.keys[t], b.crews[t] = part*far+2*parent.Start[t], rule
		copy(b.plan.Crew(&b.p.Tasks[t]), parent.Crew(&b.p.Tasks[t]))
	}
	b.mutate(end)
	b.bake()
}

// mutate moves a few tasks in the list, and frees or shakes their crews.
func (b *Breeder) mutate(end int) {
	for n := len(b.p.Tasks); n > 0; {
		t, reach := b.random.IntN(n), 2+end>>b.random.IntN(5)
		b.keys[t] += b.random.IntN(2*reach+1) - reach
		if b.crews[t] != anyCrew && !b.shakeCrew(&b.p.Tasks[t]) {
			b.crews[t] = anyCrew
		} else if b.crews[t] != anyCrew {
			b.crews[t] = sameCrew
		}
		if b.random.IntN(3) == 0 {
			return
		}
	}
}

// shakeCrew tries to replace a member at random, and reports whether it did.
func (b *Breeder) shakeCrew(task *model.Task) bool {
	if task.Forced {
		return false
	}
	crew := b.plan.Crew(task)
	seat := b.random.IntN(len(crew))
	opening := task.Openings[task.Options[crew[seat]].Opening]
	other := int32(opening.First + b.random.IntN(opening.End-opening.First))
	if task.Options[crew[seat]].Resource == task.Member ||
		slices.ContainsFunc(crew, func(o int32) bool { return task.Options[o].Resource == task.Options[other].Resource }) {
		return false
	}
	crew[seat] = other
	return true
}

func (b *Breeder) pick() *member {
	first, second := b.members[b.random.IntN(len(b.members))], b.members[b.random.IntN(len(b.members))]
	if b.compare(second, first) < 0 {
		return second
	}
	return first
}

func (b *Breeder) compare(x, y *member) int {
	if order := b.goal.Compare(x.Plan, y.Plan); order != 0 {
		return order
	}
	return x.slump - y.slump
}

// admit enrols the board's plan, and tells the caller of it if it is the best.
func (b *Breeder) admit() {
	if b.enrol() {
		b.Found = append(b.Found, b.plan.Clone())
	}
}

// enrol lets the board's plan replace the worst, unless the population has its like. It
// reports whether the plan is the best so far.
func (b *Breeder) enrol() (best bool) {
	child := member{Plan: b.plan, manner: b.manner}
	for _, finish := range b.plan.Finish {
		child.slump += finish
	}
	worst, leads := 0, true
	for i, m := range b.members {
		if order := b.goal.Compare(m.Plan, b.plan); order == 0 && m.slump == child.slump {
			return false
		} else if leads = leads && order > 0; b.compare(m, b.members[worst]) > 0 {
			worst = i
		}
	}
	if leads {
		b.barren = 0
	}
	if len(b.members) < b.size {
		b.members = append(b.members, &member{b.plan.Clone(), child.slump, b.manner})
	} else if m := b.members[worst]; b.goal.Compare(b.plan, m.Plan) <= 0 {
		*m = member{m.Copy(b.plan), child.slump, b.manner}
	}
	if best = b.best == nil || b.goal.Compare(b.plan, b.best.Plan) < 0; best {
		b.best = &member{b.plan.Clone(), child.slump, b.manner}
	}
	return best
}
