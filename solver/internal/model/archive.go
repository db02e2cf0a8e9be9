package model

import (
	"math"
	"slices"
	"sort"

	"skillplan/internal/money"
)

// Archive keeps the plans that no other beats in both duration and cost.
type Archive struct {
	Plans []*Plan // shortest, and so dearest, first
	Limit int     // on their number; the two ends always stay

	// Private says that nobody keeps the plans, so that their memory can be reused.
	Private bool
	spare   []*Plan
}

// Within returns the cheapest plan that takes at most so long, or nil.
func (a *Archive) Within(duration int) *Plan {
	if i := a.longerThan(duration); i > 0 {
		return a.Plans[i-1]
	}
	return nil
}

func (a *Archive) longerThan(duration int) int {
	return sort.Search(len(a.Plans), func(i int) bool { return a.Plans[i].Duration > duration })
}

// Wants reports whether a plan with these figures would be kept.
func (a *Archive) Wants(duration int, cost float64) bool {
	rival := a.Within(duration)
	return rival == nil || money.Below(cost, rival.Cost)
}

// Add keeps a copy of the plan unless another is as good, and reports which.
func (a *Archive) Add(plan *Plan) bool {
	if plan.Missed > 0 || !a.Wants(plan.Duration, plan.Cost) {
		return false
	}
	from := a.longerThan(plan.Duration - 1)
	to := from
	for to < len(a.Plans) && !money.Below(a.Plans[to].Cost, plan.Cost) {
		to++
	}
	a.retire(a.Plans[from:to])
	a.Plans = slices.Replace(a.Plans, from, to, a.copyOf(plan))
	if len(a.Plans) > max(a.Limit, 2) {
		a.thin()
	}
	return true
}

// Clear empties the archive.
func (a *Archive) Clear() {
	a.retire(a.Plans)
	a.Plans = a.Plans[:0]
}

func (a *Archive) retire(plans []*Plan) {
	if a.Private {
		a.spare = append(a.spare, plans...)
	}
}

func (a *Archive) copyOf(plan *Plan) *Plan {
	if len(a.spare) == 0 {
		return plan.Clone()
	}
	reused := a.spare[len(a.spare)-1]
	a.spare = a.spare[:len(a.spare)-1]
	*reused = Plan{append(reused.Who[:0], plan.Who...), append(reused.Start[:0], plan.Start...), plan.Duration, plan.Cost, plan.Missed}
	return reused
}

// thin drops the plan whose loss changes the area under the curve least.
func (a *Archive) thin() {
	drop, least := 1, math.Inf(1)
	for i := 1; i < len(a.Plans)-1; i++ {
		area := (a.Plans[i-1].Cost - a.Plans[i].Cost) * float64(a.Plans[i+1].Duration-a.Plans[i].Duration)
		if area < least {
			drop, least = i, area
		}
	}
	a.Plans = slices.Delete(a.Plans, drop, drop+1)
}
