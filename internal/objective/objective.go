// Package objective defines the weighted goal, for the solver and for those who judge it.
package objective

import (
	"cmp"
	"math"

	"skillplan/project"
)

// Weights returns what a step of duration and a unit of cost add to the weighted value.
// Duration is scaled by all the tasks' hours, and cost by what those hours cost more
// at the highest rate than at the lowest. With equal rates, the rate stands for that.
func Weights(p *project.Project, weight float64) (timeWeight, costWeight float64) {
	work, lowest, highest := 0, math.Inf(1), 0.0
	for t := range p.Tasks {
		work += p.Tasks[t].Hours
	}
	for r := range p.Resources {
		lowest, highest = min(lowest, p.Resources[r].Rate), max(highest, p.Resources[r].Rate)
	}
	steps, spread := max(work, 1), cmp.Or(max(highest-lowest, 0), highest, 1)
	return weight / float64(steps), (1 - weight) / (p.InHours(steps) * spread)
}
