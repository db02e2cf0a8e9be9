package model

import "math"

// Objective asks for the least TimeWeight × duration + CostWeight × cost among
// the plans within the deadline and the budget.
type Objective struct {
	TimeWeight, CostWeight float64
	Deadline               int     // Never when there is none
	Budget                 float64 // +Inf when there is none
}

// Value is the weighted sum.
func (o Objective) Value(duration int, cost float64) float64 {
	return o.TimeWeight*float64(duration) + o.CostWeight*cost
}

// Allows reports whether the figures keep to the deadline and the budget.
func (o Objective) Allows(duration int, cost float64) bool {
	return duration <= o.Deadline && !Below(o.Budget, cost)
}

// HasBudget reports whether cost is limited.
func (o Objective) HasBudget() bool { return !math.IsInf(o.Budget, 1) }

// Tolerance is the share by which two sums of money may differ and be the same:
// far above the noise of adding them up, and a cent in ten thousand million.
const Tolerance = 1e-12

// Below reports whether a is less than b by more than rounding noise.
func Below(a, b float64) bool { return a+Tolerance*math.Abs(a) < b }
