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
	population
	recipe
	staffer
	manner
	advice Advice

	grid    *grid // nil unless the problem suits one
	gridded bool  // whether it suits the goal too
	sampled int
	keys    []int

	latest       []int     // by task, the start that its due dates and pins ask for
	scarcity     []float64 // by resource
	weights      []float64 // by task
	length, cost float64   // of a typical task
	blame        []float64 // by task: how often it has lately held the end
	strain       []float64 // by resource: how much of its time such tasks took
}

// Advice is what the bounds have learnt of the resources. Either part may be nil.
type Advice struct {
	Scarcity []float64 // what a percent of each, for a step, adds to the duration
	Rents    []float64 // and to the cost, within the deadline
}

// New returns a breeder with no plans.
func New(p *model.Problem, lanes *model.Lanes, random *rand.Rand, interrupted func() bool) *Breeder {
	n := len(p.Tasks)
	b := &Breeder{
		board: newBoard(p, random, interrupted), recipe: recipe{order: make([]int32, n), crews: make([]crewRule, n)}, grid: newGrid(p, lanes), keys: make([]int, n),
		scarcity: scarcityOf(p), blame: make([]float64, n), strain: make([]float64, len(p.Resources)),
	}
	b.weights = weightsOf(p, b.scarcity)
	b.length, b.cost = typicalTask(p)
	for t := range b.order {
		b.order[t] = int32(t)
	}
	return b
}

// Aim starts a new population for a goal.
func (b *Breeder) Aim(goal model.Goal, advice Advice) {
	b.reset(goal)
	b.advice, b.sampled = advice, 0
	b.gridded = b.grid != nil && (b.grid.Exact || !b.polishes() && len(b.keys)*len(b.scarcity) <= mostBookings)
	b.credit = firstCredit * len(b.keys)
	b.latest = latestStarts(b.p, goal.Limits.Steps(model.Duration))
}

// Advise replaces the advice, and says what share of the time for the goal is spent.
func (b *Breeder) Advise(advice Advice, spent float64) {
	b.advice = advice
	b.pace(spent)
}

// Adopt takes in a plan from elsewhere, if it is better than all its own.
func (b *Breeder) Adopt(plan *model.Plan) {
	if plan == nil || b.best != nil && b.goal.Compare(plan, b.best.Plan) >= 0 {
		return
	}
	b.enrol(plan, b.randomManner())
}

// Steps of the board that take about as long as an annealing move, which is one evaluation.
const effortPerEvaluation = 8

// Run breeds for about so many evaluations, and returns how many it used. One plan of a
// large project may take many more.
func (b *Breeder) Run(evaluations int, stop func() bool) int {
	for b.effort = 0; b.best == nil || b.effort < evaluations*effortPerEvaluation && !stop(); {
		b.effort += len(b.p.Tasks)/4 + 8
		switch {
		case b.best != nil && b.best.Missed == 0 && !b.onGrid() && b.random.Float64() < b.reworkShare():
			b.rework()
		case b.sampled < b.size:
			b.sample()
		default:
			b.cross()
		}
		b.admit()
	}
	return b.effort/effortPerEvaluation + 1
}

// reworkShare is how often a plan is reworked, and not built anew. The larger the project,
// the less is gained by starting again.
func (b *Breeder) reworkShare() float64 {
	if n := float64(len(b.p.Tasks)); b.sampled >= b.size || n > mostToImproveFirst {
		return n / (n + 25)
	}
	return 0.5
}

// sample builds a plan from the tasks' latest starts, blurred but for the first.
func (b *Breeder) sample() {
	blur := 0.0
	b.sampled++
	if b.manner = b.randomManner(); b.best != nil {
		blur = b.random.Float64() * b.best.Figures[model.Duration] * math.Min(0.5, 20/float64(len(b.p.Tasks)+1))
	}
	for t := range b.keys {
		b.keys[t], b.crews[t] = b.latest[t]+int(blur*b.random.Float64()), anyCrew
	}
	b.bake()
}

// cross builds a plan that is one parent's over a stretch of time, and follows the
// other's order before and after that.
func (b *Breeder) cross() {
	mother, father := b.pick(b.random), b.pick(b.random)
	b.manner = mother.manner.mutated(b.random)
	end := int(mother.Figures[model.Duration]) + 1
	from, to := b.stretch(mother.Plan, end)
	rule := betterCrew
	if mother.Missed > 0 || father.Missed > 0 || !b.polishes() && b.random.IntN(2) == 0 {
		rule = anyCrew
	} else if b.polishes() && b.random.IntN(4) > 0 {
		rule = sameCrew
	}
	// A grid's first pass runs from the end, and so goes by the finishes.
	mothers, fathers := mother.Start, father.Start
	if b.onGrid() {
		mothers, fathers = mother.Finish, father.Finish
	}
	far := end + int(father.Figures[model.Duration])
	for t := range b.p.Tasks {
		parent := father
		switch time := mothers[t]; {
		case time < from:
			b.keys[t] = fathers[t]
		case time < to:
			b.keys[t], parent = far+time, mother
		default:
			b.keys[t] = 2*far + fathers[t]
		}
		if task := &b.p.Tasks[t]; !task.Forced && !b.onGrid() {
			b.crews[t] = rule
			copy(b.plan.Crew(task), parent.Crew(task))
		}
	}
	b.mutate(end)
	b.bake()
}

// stretch draws a part of the plan's time: of a few that are as long, the busiest.
func (b *Breeder) stretch(plan *model.Plan, end int) (from, to int) {
	length, most := int(float64(end)*(0.15+0.6*b.random.Float64())), -1.0
	for range 3 {
		first := min(max(b.random.IntN(end-length+2*(end/8)+1)-end/8, 0), end-length)
		busy := 0.0
		for t, weight := range b.weights {
			busy += weight * float64(max(min(plan.Finish[t], first+length)-max(plan.Start[t], first), 0))
		}
		if busy > most {
			from, to, most = first, first+length, busy
		}
	}
	return from, to
}

// mutate moves a few tasks in the list, and frees or shakes their crews.
func (b *Breeder) mutate(end int) {
	for n := len(b.p.Tasks); n > 0 && b.random.Float64() < 0.7; {
		t, reach := b.random.IntN(n), 2+end>>(1+b.random.IntN(5))
		b.keys[t] += b.random.IntN(2*reach+1) - reach
		if b.crews[t] != anyCrew && !b.onGrid() {
			if b.crews[t] = anyCrew; b.shakeCrew(&b.p.Tasks[t]) {
				b.crews[t] = sameCrew
			}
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

// admit enrols the board's plan, and tells the caller of it if it is the best.
func (b *Breeder) admit() {
	if b.enrol(b.plan, b.manner) {
		b.Found = append(b.Found, b.best.Plan)
	}
}
