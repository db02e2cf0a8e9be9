package bruteforce

import (
	"cmp"
	"slices"

	"skillplan/project"
)

// Criterion is one of the figures of an outcome.
type Criterion int

// The criteria. Less is better in each.
const (
	Lateness Criterion = iota
	Duration
	Cost
	Changed
	Shift
)

// Outcome is a schedule's figures, in steps, with one schedule that has them.
type Outcome struct {
	Lateness, Duration int
	Cost               float64
	Changed, Shift     int // against the earlier schedule
	Schedule           *project.Schedule
}

// Sums of money in a tiny project that differ by less than this are the same.
const noise = 1e-9

func (o *Outcome) compare(other *Outcome, by Criterion) int {
	switch by {
	case Lateness:
		return cmp.Compare(o.Lateness, other.Lateness)
	case Duration:
		return cmp.Compare(o.Duration, other.Duration)
	case Changed:
		return cmp.Compare(o.Changed, other.Changed)
	case Shift:
		return cmp.Compare(o.Shift, other.Shift)
	}
	if o.Cost-other.Cost < noise && other.Cost-o.Cost < noise {
		return 0
	}
	return cmp.Compare(o.Cost, other.Cost)
}

// matches reports whether o is as good as the other by all the criteria.
func (o *Outcome) matches(other *Outcome, criteria []Criterion) bool {
	for _, by := range criteria {
		if o.compare(other, by) > 0 {
			return false
		}
	}
	return true
}

// Within returns the outcomes that keep to a deadline and a budget, 0 being none.
// Duration, or Cost, must have been among their criteria.
func Within(outcomes []Outcome, deadline int, budget float64) []Outcome {
	return slices.DeleteFunc(slices.Clone(outcomes), func(o Outcome) bool {
		return deadline > 0 && o.Duration > deadline || budget > 0 && o.Cost > budget+noise
	})
}

// Best returns the outcome that is least by the criteria in their order, or nil if there is none.
func Best(outcomes []Outcome, order ...Criterion) *Outcome {
	if len(outcomes) == 0 {
		return nil
	}
	return new(slices.MinFunc(outcomes, func(a, b Outcome) (sign int) {
		for _, by := range order {
			sign = cmp.Or(sign, a.compare(&b, by))
		}
		return sign
	}))
}
