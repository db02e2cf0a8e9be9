package runcontrol

import (
	"math"
	"slices"

	"skillplan/solver/internal/model"
)

// Kind names a goal.
type Kind string

// The goals, as package solver describes them.
const (
	Fastest  Kind = "fastest"
	Duration Kind = "duration"
	Cheapest Kind = "cheapest"
	Weighted Kind = "weighted"
	Front    Kind = "front"
)

// Goal is a kind of goal with the objective of its first criterion. For Front,
// that is the duration of its shortest plan.
type Goal struct {
	Kind   Kind
	Weight float64 // of duration against cost, from 0 to 1
	model.Objective
}

// NewGoal takes a deadline or budget of 0 for none.
func NewGoal(p *model.Problem, kind Kind, weight float64, deadline int, budget float64) Goal {
	g := Goal{kind, 1, model.Objective{TimeWeight: 1, Deadline: model.Never, Budget: math.Inf(1)}}
	if deadline > 0 {
		g.Deadline = min(deadline, model.Never)
	}
	if budget > 0 {
		g.Budget = budget
	}
	switch kind {
	case Cheapest:
		g.Weight, g.TimeWeight, g.CostWeight = 0, 0, 1
	case Weighted:
		g.Weight = weight
		g.TimeWeight, g.CostWeight = Weights(p, weight)
	}
	return g
}

// Weights scales duration by all the tasks' hours, and cost by what those hours
// cost more at the highest rate than at the lowest.
func Weights(p *model.Problem, weight float64) (timeWeight, costWeight float64) {
	hours, spread := float64(max(p.TotalHours, 1)), 0.0
	if len(p.Rate) > 0 {
		if spread = slices.Max(p.Rate) - slices.Min(p.Rate); spread == 0 {
			spread = p.Rate[0]
		}
	}
	if spread == 0 {
		spread = 1
	}
	return weight / hours, (1 - weight) / (hours * spread)
}

// Better reports whether a serves the goal better than b. Of two plans that miss
// the deadline or the budget, the one that comes nearer is better.
func (g Goal) Better(a, b *model.Plan) bool {
	if lateA, lateB := max(a.Duration, g.Deadline), max(b.Duration, g.Deadline); lateA != lateB {
		return lateA < lateB
	}
	for _, pair := range [...][2]float64{
		{max(a.Cost, g.Budget), max(b.Cost, g.Budget)},
		{g.Value(a.Duration, a.Cost), g.Value(b.Duration, b.Cost)},
		{float64(a.Duration), float64(b.Duration)},
		{a.Cost, b.Cost},
	} {
		if less := model.Below(pair[0], pair[1]); less || model.Below(pair[1], pair[0]) {
			return less
		}
	}
	return false
}
