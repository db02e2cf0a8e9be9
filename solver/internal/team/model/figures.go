package model

import (
	"math"

	"skillplan/internal/money"
)

// Criterion is something to make small.
type Criterion int

// The criteria. All but Cost and Mix are whole numbers.
const (
	Lateness Criterion = iota
	Duration
	Cost
	Mix     // of Duration and Cost, by the problem's weights
	Changed // tasks with another crew than in the earlier schedule
	Shift   // how far the tasks have moved since
	Criteria
)

// Figures has a value for each criterion: of a plan, or the most that one may have.
type Figures [Criteria]float64

// Weights make Mix out of Duration and Cost.
type Weights struct{ Time, Cost float64 }

// Unlimited allows any plan.
func Unlimited() (limits Figures) {
	for c := range limits {
		limits[c] = math.Inf(1)
	}
	return limits
}

// Whole reports whether the criterion counts something.
func (c Criterion) Whole() bool { return c != Cost && c != Mix }

// Below reports whether a is less than b: for money, by more than noise.
func (c Criterion) Below(a, b float64) bool {
	if c.Whole() {
		return a < b
	}
	return money.Below(a, b)
}

// Within reports whether the figures keep to the limits.
func (f *Figures) Within(limits *Figures) bool {
	for c := range Criteria {
		if c.Below(limits[c], f[c]) {
			return false
		}
	}
	return true
}

// With returns the figures with one of them replaced.
func (f Figures) With(c Criterion, value float64) Figures {
	f[c] = value
	return f
}

// Steps is a figure that counts steps, with Never for no limit.
func (f *Figures) Steps(c Criterion) int { return int(min(f[c], Never)) }

// MixOf weighs a duration and a cost. It leaves out the time that no plan can save, so
// that the tolerance for money never hides a step.
func (p *Problem) MixOf(duration, cost float64) float64 {
	return p.Mix.Time*(duration-float64(p.Chain.Duration)) + p.Mix.Cost*cost
}

// Goal ranks plans: those within the limits first, and then by its criteria in turn.
type Goal struct {
	Order  []Criterion
	Limits Figures
}

// Compare is negative if a serves the goal better than b, and 0 if they are as good. Of
// two plans that are over a limit, the one that comes nearer is better.
func (g *Goal) Compare(a, b *Plan) int {
	if a.Missed != b.Missed {
		return a.Missed - b.Missed
	}
	for _, c := range [...]Criterion{Duration, Cost, Lateness, Mix, Changed, Shift} {
		if a.Figures[c] <= g.Limits[c] && b.Figures[c] <= g.Limits[c] {
			continue
		}
		if order := c.compare(max(a.Figures[c], g.Limits[c]), max(b.Figures[c], g.Limits[c])); order != 0 {
			return order
		}
		// The nearest plan is the cheapest of the shortest, or the shortest of the cheapest.
		if c == Duration && a.Figures[c] > g.Limits[c] {
			if order := Cost.compare(a.Figures[Cost], b.Figures[Cost]); order != 0 {
				return order
			}
		}
	}
	for _, c := range g.Order {
		if order := c.compare(a.Figures[c], b.Figures[c]); order != 0 {
			return order
		}
	}
	return 0
}

func (c Criterion) compare(a, b float64) int {
	switch {
	case c.Below(a, b):
		return -1
	case c.Below(b, a):
		return 1
	}
	return 0
}

// Minds reports whether the goal limits the criterion, or makes it small.
func (g *Goal) Minds(c Criterion) bool {
	for _, own := range g.Order {
		if own == c {
			return true
		}
	}
	return !math.IsInf(g.Limits[c], 1)
}
