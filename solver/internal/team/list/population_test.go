package list

import (
	"testing"

	"skillplan/solver/internal/team/model"
)

// Under a time limit, some time is always spent before the first plan is made.
func TestThePopulationStaysWholeUntilItsSpreadIsKnown(t *testing.T) {
	var pop population
	pop.reset(model.Goal{Order: []model.Criterion{model.Duration}, Limits: model.Unlimited()})
	for i := range firstSize {
		pop.pace(0.5)
		pop.enrol(&model.Plan{Start: []int{10 * i}, Figures: model.Figures{model.Duration: float64(i)}}, manner{})
	}
	// The seven others are 10 to 70 steps from the first.
	if pop.size != firstSize || pop.spread != 40 {
		t.Errorf("size %d, spread %v", pop.size, pop.spread)
	}
}
