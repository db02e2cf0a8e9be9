package build

import (
	"slices"

	"skillplan/solver/internal/model"
)

// FromShares builds a plan in which each person gets about their share of each
// class's hours. Taking the tasks in the order of list, it picks the person who
// can start soonest among those with enough of their share left.
func FromShares(p *model.Problem, list []int, shares [][]int) *model.Plan {
	plan := p.NewPlan()
	free := make([]int, p.People())
	left := make([][]int, len(shares))
	for class := range shares {
		left[class] = slices.Clone(shares[class])
	}
	for _, t := range list {
		people, share := p.Capable(t), left[p.Class[t]]
		if len(people) == 0 {
			p.Place(plan, t, model.Nobody, free)
			continue
		}
		enough := min(slices.Max(share), (p.Hours[t]+1)/2)
		chosen := -1
		for i, r := range people {
			if share[i] >= enough && (chosen < 0 || free[r] < free[people[chosen]]) {
				chosen = i
			}
		}
		share[chosen] -= p.Hours[t]
		p.Place(plan, t, people[chosen], free)
	}
	p.Measure(plan, free)
	return plan
}

// Cheapest gives each task to the capable person with the lowest rate.
func Cheapest(p *model.Problem, who []int) {
	cheapest := make([]int, len(p.Classes))
	for class, people := range p.Classes {
		cheapest[class] = model.Nobody
		for _, r := range people {
			if cheapest[class] == model.Nobody || p.Rate[r] < p.Rate[cheapest[class]] {
				cheapest[class] = r
			}
		}
	}
	for t, class := range p.Class {
		who[t] = cheapest[class]
	}
}
