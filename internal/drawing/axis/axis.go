// Package axis gives a chart round ticks. It stands apart from package chart so
// that pages can use it without the start-up cost of go-chart.
package axis

import (
	"math"
	"slices"

	"skillplan/internal/wording/words"
)

// Axis is a range that is never empty, with round ticks at both ends.
type Axis struct {
	Low, High, step float64
}

// New covers the values in about the given number of steps, with a
// margin that is a share of their range.
func New(values []float64, steps int, margin float64) Axis {
	if len(values) == 0 {
		return Axis{0, 1, 1}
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
	return Axis{math.Floor(low/step) * step, math.Ceil(high/step) * step, step}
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

// Share is 0 at Low and 1 at High.
func (a Axis) Share(value float64) float64 { return (value - a.Low) / (a.High - a.Low) }

// Step is the distance between ticks.
func (a Axis) Step() float64 { return a.step }

// Ticks runs from Low to High.
func (a Axis) Ticks() []float64 {
	ticks := make([]float64, int(math.Round((a.High-a.Low)/a.step))+1)
	for i := range ticks {
		ticks[i] = a.Low + float64(i)*a.step
	}
	return ticks
}

// Label has as many decimals as the ticks need.
func (a Axis) Label(tick float64) string {
	if math.Abs(tick) < a.step/2 {
		return "0"
	}
	return words.Decimal(tick, max(int(math.Ceil(-math.Log10(a.step)-1e-9)), 0))
}
