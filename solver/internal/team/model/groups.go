package model

import (
	"cmp"
	"encoding/binary"
	"slices"
)

// Group is some resources, seen as one capacity that tasks cannot do without.
type Group struct {
	Resources []int // ascending
	Capacity  int
	demand    map[*Staffing]int
	load      float64 // the steps that its work takes at least
}

// Demand is the least that any crew of the task takes from the group.
func (g *Group) Demand(t *Task) int { return g.demand[t.Staffing] }

// Groups returns about most groups: each opening's candidates, everybody, and then
// unions of those that overlap, as two skills may both draw on the same few people.
func (p *Problem) Groups(most int) []Group {
	var people []int
	for r := range p.Resources {
		if !p.Source.Resources[r].Equipment {
			people = append(people, r)
		}
	}
	var sets [][]int
	known := map[string]bool{}
	add := func(set []int) {
		var key []byte
		for _, r := range set {
			key = binary.AppendUvarint(key, uint64(r))
		}
		if len(set) > 0 && (len(sets) < most || slices.Equal(set, people)) && !known[string(key)] {
			known[string(key)], sets = true, append(sets, set)
		}
	}
	for _, st := range p.Staffings {
		for _, opening := range st.Openings {
			var set []int
			for _, o := range st.Options[opening.First:opening.End] {
				set = append(set, o.Resource)
			}
			add(set)
		}
	}
	basic := len(sets)
	add(people)
	for i := 0; i < len(sets) && len(sets) < most; i++ {
		for _, other := range sets[:min(i, basic)] {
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

// Tightest returns up to most groups, the busiest first, and none that a busier one implies.
func (p *Problem) Tightest(most int) (tightest []Group) {
	const effort = 400_000
	groups := p.Groups(min(most+effort/(len(p.Staffings)*len(p.Resources)+1), 256))
	steps := map[*Staffing]float64{}
	for t := range p.Tasks {
		steps[p.Tasks[t].Staffing] += float64(p.Tasks[t].Shortest())
	}
	for i := range groups {
		g := &groups[i]
		for _, st := range p.Staffings {
			g.load += steps[st] * float64(g.demand[st]) / float64(g.Capacity)
		}
	}
	slices.SortStableFunc(groups, func(a, b Group) int { return cmp.Compare(b.load, a.load) })
	for _, g := range groups {
		if len(tightest) < most && g.load > 0 && !slices.ContainsFunc(tightest, g.impliedBy) {
			tightest = append(tightest, g)
		}
	}
	return tightest
}

// impliedBy reports whether every task takes at least as large a share of the other group.
func (g *Group) impliedBy(other Group) bool {
	for st, demand := range g.demand {
		if demand*other.Capacity > other.demand[st]*g.Capacity {
			return false
		}
	}
	return true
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
