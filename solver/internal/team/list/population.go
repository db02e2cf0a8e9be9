package list

import (
	"math"
	"math/rand/v2"
	"slices"

	"skillplan/solver/internal/team/model"
)

// population keeps good plans that are unlike each other. How unlike they must be shrinks
// to nothing as the time runs out, so that it explores first and converges at the end.
type population struct {
	goal    model.Goal
	members []*member // best first, and the newest first among equals
	spare   []*member
	best    *member

	size     int
	children int
	spread   float64 // the mean distance between the first plans
	apart    int     // the least distance between members
}

// member is a plan of the population.
type member struct {
	*model.Plan
	manner
}

const firstSize = 8

func (pop *population) reset(goal model.Goal) {
	*pop = population{goal: goal, spare: append(pop.spare, pop.members...), size: firstSize}
}

// pace sizes the population for the children that there is time for, given the share of
// that time which is spent.
func (pop *population) pace(spent float64) {
	// The spread is measured on the first plans, so those must all be samples.
	if spent > 0 && pop.children >= firstSize {
		pop.size = min(max(int(math.Sqrt(float64(pop.children)/spent)/5), 2), 400)
	}
	pop.apart = int(pop.spread * 0.4 * math.Sqrt(max(1-spent, 0)))
	for len(pop.members) > pop.size {
		pop.drop(len(pop.members) - 1)
	}
}

func (pop *population) drop(i int) {
	pop.spare = append(pop.spare, pop.members[i])
	pop.members = slices.Delete(pop.members, i, i+1)
}

// pick returns the better of two members.
func (pop *population) pick(random *rand.Rand) *member {
	return pop.members[min(random.IntN(len(pop.members)), random.IntN(len(pop.members)))]
}

// distance adds up how far the tasks are from each other, until that is more than enough.
func distance(a, b *model.Plan, enough int) (sum int) {
	for t, start := range a.Start {
		if sum += max(start-b.Start[t], b.Start[t]-start); sum > enough {
			break
		}
	}
	return sum
}

// enrol takes in a copy of the plan, in place of those that are too like it or else of the
// worst, unless they are better. It reports whether the plan is the best so far.
func (pop *population) enrol(plan *model.Plan, m manner) (best bool) {
	if pop.children++; pop.children <= firstSize && len(pop.members) > 0 {
		pop.spread += (float64(distance(plan, pop.members[0].Plan, math.MaxInt)) - pop.spread) / float64(pop.children-1)
	}
	at, _ := slices.BinarySearchFunc(pop.members, plan, func(m *member, plan *model.Plan) int { return pop.goal.Compare(m.Plan, plan) })
	if at >= pop.size || slices.ContainsFunc(pop.members[:at], func(m *member) bool { return distance(plan, m.Plan, pop.apart) <= pop.apart }) {
		return false
	}
	for i := len(pop.members) - 1; i >= at; i-- {
		if distance(plan, pop.members[i].Plan, pop.apart) <= pop.apart {
			pop.drop(i)
		}
	}
	if len(pop.members) >= pop.size {
		pop.drop(len(pop.members) - 1)
	}
	child := &member{Plan: new(model.Plan)}
	if last := len(pop.spare) - 1; last >= 0 {
		child, pop.spare = pop.spare[last], pop.spare[:last]
	}
	*child = member{child.Copy(plan), m}
	pop.members = slices.Insert(pop.members, at, child)
	if best = pop.best == nil || pop.goal.Compare(plan, pop.best.Plan) < 0; best {
		pop.best = &member{plan.Clone(), m}
	}
	return best
}
