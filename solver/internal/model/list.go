package model

import "slices"

// List returns the tasks in about the order in which the plan starts them, each
// after its predecessors.
func (p *Problem) List(plan *Plan) []int {
	key := slices.Clone(plan.Start)
	if p.overlaps {
		p.keepQueues(plan, key)
	}
	return p.ListBy(key)
}

// keepQueues is for links that let a task start before its predecessor. Holding it
// back in the list must hold back its person's later tasks too, or they would pass it.
func (p *Problem) keepQueues(plan *Plan, key []int) {
	const rounds = 4 // the plan may be one that no list can express
	byStart := slices.Clone(p.Order)
	slices.SortStableFunc(byStart, func(a, b int) int { return plan.Start[a] - plan.Start[b] })
	last := make([]int, p.People())
	for range rounds {
		p.holdBack(key)
		clear(last)
		for _, t := range byStart {
			if r := plan.Who[t]; r != Nobody {
				key[t] = max(key[t], last[r])
				last[r] = key[t] + 1
			}
		}
	}
}

func (p *Problem) holdBack(key []int) {
	for _, t := range p.Order {
		for _, arc := range p.Before[t] {
			key[t] = max(key[t], key[arc.Task])
		}
	}
}

// ListBy sorts the tasks by key, holding each back until its predecessors are
// listed. It overwrites key.
func (p *Problem) ListBy(key []int) []int {
	p.holdBack(key)
	list := slices.Clone(p.Order)
	slices.SortFunc(list, func(a, b int) int {
		if key[a] != key[b] {
			return key[a] - key[b]
		}
		return p.rank[a] - p.rank[b]
	})
	return list
}
