package chart

import (
	"math"
	"slices"

	"skillplan/internal/words"
)

// axis is a range that is never empty, with round ticks at both ends.
type axis struct {
	low, high, step float64
}

// newAxis covers the values in about the given number of steps, with a
// margin that is a share of their range.
func newAxis(values []float64, steps int, margin float64) axis {
	if len(values) == 0 {
		return axis{0, 1, 1}
	}
	low, high := slices.Min(values), slices.Max(values)
	negative := low < 0
	whole := !slices.ContainsFunc(values, func(v float64) bool { return v != math.Round(v) })
	room := (high - low) * margin
	if high-low <= max(math.Abs(high)*1e-9, 1e-12) {
		room = math.Abs(high) / 50
		if margin == 0 {
			room = math.Abs(high)
		}
		if room < 1e-12 || whole {
			room = max(room, 1)
		}
	}
	low, high = low-room, high+room
	if !negative {
		low = max(low, 0)
	}
	step := roundStep((high - low) / float64(max(steps, 2)))
	if whole {
		step = max(step, 1)
	}
	return axis{math.Floor(low/step) * step, math.Ceil(high/step) * step, step}
}

// roundStep rounds up to 1, 2 or 5 times a power of ten.
func roundStep(least float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(least)))
	for _, factor := range []float64{1, 2, 5} {
		if factor*power >= least {
			return factor * power
		}
	}
	return 10 * power
}

func (a axis) share(value float64) float64 { return (value - a.low) / (a.high - a.low) }

func (a axis) ticks() []float64 {
	ticks := make([]float64, int(math.Round((a.high-a.low)/a.step))+1)
	for i := range ticks {
		ticks[i] = a.low + float64(i)*a.step
	}
	return ticks
}

func (a axis) label(tick float64) string {
	if math.Abs(tick) < a.step/2 {
		return "0"
	}
	return words.Decimal(tick, max(int(math.Ceil(-math.Log10(a.step)-1e-9)), 0))
}
