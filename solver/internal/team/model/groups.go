package model

import (
	"encoding/binary"
	"slices"
)

// Group is some resources, seen as one capacity that tasks cannot do without.
type Group struct {
	Resources []int // ascending
	Capacity  int
	demand    map[*Staffing]int
}

// Demand is the least that any crew of the task takes from the group.
func (g *Group) Demand(t *Task) int { return g.demand[t.Staffing] }

// Groups returns up to most groups: each opening's candidates, everybody, and then
// unions of those that overlap, as two skills may both draw on the same few people.
func (p *Problem) Groups(most int) []Group {
	var sets [][]int
	known := map[string]bool{}
	add := func(set []int) {
		var key []byte
		for _, r := range set {
			key = binary.AppendUvarint(key, uint64(r))
		}
		if len(set) > 0 && len(sets) < most && !known[string(key)] {
			known[string(key)], sets = true, append(sets, set)
		}
	}
	var people []int
	for r := range p.Resources {
		if !p.Source.Resources[r].Equipment {
			people = append(people, r)
		}
	}
	add(people)
	for _, st := range p.Staffings {
		for _, opening := range st.Openings {
			var set []int
			for _, o := range st.Options[opening.First:opening.End] {
				set = append(set, o.Resource)
			}
			add(set)
		}
	}
	first, basic := min(len(people), 1), len(sets)
	for i := first; i < len(sets) && len(sets) < most; i++ {
		for _, other := range sets[first:min(i, basic)] {
			if union := slices.Compact(slices.Sorted(slices.Values(slices.Concat(sets[i], other)))); len(union) < len(sets[i])+len(other) {
				add(union)
			}
		}
	}
	groups, inside := make([]Group, len(sets)), make([]bool, len(p.Resources))
	for i, set := range sets {
		g := Group{Resources: set, demand: map[*Staffing]int{}}
		clear(inside)
		for _, r := range set {
			g.Capacity, inside[r] = g.Capacity+p.Resources[r].Capacity, true
		}
		for _, st := range p.Staffings {
			if demand := st.demandOn(inside); demand > 0 {
				g.demand[st] = demand
			}
		}
		groups[i] = g
	}
	return groups
}

// demandOn counts, for each opening, the places that outsiders are too few to fill.
func (st *Staffing) demandOn(inside []bool) (demand int) {
	for _, opening := range st.Openings {
		places, least := opening.Count, Never
		for _, o := range st.Options[opening.First:opening.End] {
			if inside[o.Resource] {
				least = min(least, o.Units)
			} else {
				places--
			}
		}
		if places > 0 {
			demand += places * least
		}
	}
	return demand
}
