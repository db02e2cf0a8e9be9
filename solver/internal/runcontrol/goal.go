package runcontrol

import (
	"math"

	"skillplan/internal/money"
	"skillplan/internal/objective"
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
	Steady   Kind = "steady"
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
		g.TimeWeight, g.CostWeight = objective.Weights(p.Source, weight)
	}
	return g
}

// Better reports whether a serves the goal better than b. Of two plans that miss
// the deadline or the budget, the one that comes nearer is better.
func (g Goal) Better(a, b *model.Plan) bool {
	if lateA, lateB := max(a.Duration, g.Deadline), max(b.Duration, g.Deadline); lateA != lateB {
		return lateA < lateB
	}
	overA, overB := max(a.Cost, g.Budget), max(b.Cost, g.Budget)
	switch {
	case money.Below(overA, overB), money.Below(overB, overA):
		return overA < overB
	case g.Beats(a.Figures(), b.Figures()):
		return true
	case g.Beats(b.Figures(), a.Figures()):
		return false
	case a.Duration != b.Duration:
		return a.Duration < b.Duration
	}
	return money.Below(a.Cost, b.Cost)
}
