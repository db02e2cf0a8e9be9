package bound

import "math"

// cover is the linear program that runs sets of tasks side by side, for the least time in
// all, until each task has had its length. It is the revised simplex method, with the
// sets supplied one by one. Nothing rests on its accuracy: its weights are only a guess
// that is checked afterwards.
type cover struct {
	inverse [][]float64
	times   []float64 // of the basis's columns
	isSet   []bool    // and not a task's surplus
	weights []float64 // the dual solution
	column  []float64
}

const tiny = 1e-7

// newCover begins with each task on its own.
func newCover(lengths []float64) *cover {
	n := len(lengths)
	c := &cover{weights: make([]float64, n), column: make([]float64, n)}
	for i, length := range lengths {
		row := make([]float64, n)
		row[i], c.weights[i] = 1, 1
		// Uneven lengths keep the method from going round in circles.
		c.inverse, c.times, c.isSet = append(c.inverse, row), append(c.times, length+1e-4*float64(i+1)/float64(n)), append(c.isSet, true)
	}
	return c
}

// negative returns a task whose weight is below 0, or -1.
func (c *cover) negative() int {
	for i, weight := range c.weights {
		if weight < -tiny {
			return i
		}
	}
	return -1
}

// enter brings in a set or, with one task and isSet false, that task's surplus.
func (c *cover) enter(tasks []int, isSet bool) {
	sign, leaving, least := 1.0, -1, math.Inf(1)
	if !isSet {
		sign = -1
	}
	for i, row := range c.inverse {
		c.column[i] = 0
		for _, t := range tasks {
			c.column[i] += sign * row[t]
		}
		if c.column[i] > tiny && c.times[i]/c.column[i] < least {
			leaving, least = i, c.times[i]/c.column[i]
		}
	}
	if leaving < 0 {
		return
	}
	pivot := c.inverse[leaving]
	for t := range pivot {
		pivot[t] /= c.column[leaving]
	}
	c.times[leaving], c.isSet[leaving] = least, isSet
	clear(c.weights)
	for i, row := range c.inverse {
		if factor := c.column[i]; i != leaving && factor != 0 {
			c.times[i] -= factor * least
			for t := range row {
				row[t] -= factor * pivot[t]
			}
		}
		for t := 0; t < len(row) && c.isSet[i]; t++ {
			c.weights[t] += row[t]
		}
	}
}
