package bench

import (
	"math"
	"slices"
	"sort"
)

const curveSteps = 200

// curve starts once every run has a schedule, and a run that has ended keeps its
// result. The steps widen, as most happens early.
func (j judge) curve(trials []*trial) Curve {
	trials = slices.DeleteFunc(slices.Clone(trials), func(t *trial) bool { return !t.found() })
	var first, last int64
	for _, t := range trials {
		first, last = max(first, t.history[0].evaluations), max(last, t.last().evaluations)
	}
	var c Curve
	values := make([]float64, len(trials))
	for step := 0; step <= curveSteps; step++ {
		at := int64(math.Round(float64(first) * math.Pow(float64(last)/float64(first), float64(step)/curveSteps)))
		for k, t := range trials {
			later := sort.Search(len(t.history), func(i int) bool { return t.history[i].evaluations > at })
			values[k] = j.value(t.history[later-1])
		}
		if value := mean(values); step == 0 || at >= last || value != c.Values[len(c.Values)-1] {
			c.Evaluations, c.Values = append(c.Evaluations, at), append(c.Values, value)
		}
		if at >= last {
			break
		}
	}
	return c
}
