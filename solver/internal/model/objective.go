package model

import (
	"math"

	"skillplan/internal/money"
)

// Objective asks for the least TimeWeight × duration + CostWeight × cost among
// the plans within the deadline and the budget.
type Objective struct {
	TimeWeight, CostWeight float64
	Deadline               int     // Never when there is none
	Budget                 float64 // +Inf when there is none
}

// Figures are what an objective judges a plan by. As a bound, they say that no
// plan has a lower value; a cost of +Inf then says that there is no plan.
type Figures struct {
	Duration int
	Cost     float64
}

// Figures returns the measured plan's.
func (plan *Plan) Figures() Figures { return Figures{plan.Duration, plan.Cost} }

// Impossible reports whether the bound rules out every plan.
func (f Figures) Impossible() bool { return math.IsInf(f.Cost, 1) }

// Value is the weighted sum. To compare two, use Beats.
func (o Objective) Value(duration int, cost float64) float64 {
	return o.TimeWeight*float64(duration) + o.CostWeight*cost
}

// Gain is how much lower a's value is than b's. It subtracts before it weighs, so
// that a long duration drowns neither an hour nor a cent.
func (o Objective) Gain(a, b Figures) float64 {
	switch {
	case a.Impossible() && b.Impossible():
		return 0
	case a.Impossible() || b.Impossible():
		return b.Cost - a.Cost
	}
	return o.Value(b.Duration-a.Duration, b.Cost-a.Cost)
}

// Beats reports whether a's value is lower than b's. Only money is allowed any noise.
func (o Objective) Beats(a, b Figures) bool {
	return !a.Impossible() && o.Gain(a, b) > money.Tolerance*o.CostWeight*a.Cost
}

// Allows reports whether the figures keep to the deadline and the budget.
func (o Objective) Allows(duration int, cost float64) bool {
	return duration <= o.Deadline && !money.Below(o.Budget, cost)
}

// HasBudget reports whether cost is limited.
func (o Objective) HasBudget() bool { return !math.IsInf(o.Budget, 1) }
