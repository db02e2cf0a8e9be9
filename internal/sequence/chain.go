package sequence

import (
	"slices"

	"skillplan/project"
)

// Chain returns critical tasks of which each holds the next, and the last holds the end.
// Of several chains it takes one that leaves the least time unexplained, then one of links
// alone, as no schedule can shorten that, and then the one with most work of the resource that
// has most critical work: the bottleneck.
func (o *Order) Chain(slack []Slack) (chain []int) {
	type lead struct {
		found      bool
		from       int // the task before, or -1
		gaps, work int
		turns      bool // whether a task in it waits for its crew, and not for a link
	}
	better := func(a, b lead) bool {
		switch {
		case !b.found || a.gaps != b.gaps:
			return !b.found || a.gaps < b.gaps
		case a.turns != b.turns:
			return b.turns
		}
		return a.work > b.work
	}
	leads, last, bottleneck := make([]lead, len(o.tasks)), -1, o.bottleneck(slack)
	for _, t := range o.sorted {
		if !slack[t].Critical {
			continue
		}
		var best lead
		for i := range o.tasks[t].waits {
			w := &o.tasks[t].waits[i]
			before := leads[w.from]
			if through := (lead{true, w.from, before.gaps + o.planned.held(w, t) - o.allows(w, &o.planned), before.work, before.turns || w.resource >= 0}); before.found && !w.fixed && better(through, best) {
				best = through
			}
		}
		if !best.found {
			best = lead{found: true, from: -1, gaps: o.planned.start[t]}
		}
		if slices.ContainsFunc(o.placed[t].Crew, func(m project.Member) bool { return m.Place == bottleneck }) {
			best.work += o.planned.length[t]
		}
		// A milestone comes after the work that leads to it, and ends the chain in its place.
		if leads[t] = best; o.planned.finish[t] == o.planned.end && (last < 0 || !better(leads[last], best)) {
			last = t
		}
	}
	for t := last; t >= 0; t = leads[t].from {
		chain = append(chain, t)
	}
	slices.Reverse(chain)
	return chain
}

func (o *Order) bottleneck(slack []Slack) (resource int) {
	work := make([]float64, len(o.p.Resources))
	for _, t := range o.sorted {
		for _, m := range o.placed[t].Crew {
			if slack[t].Critical && m.Place >= 0 {
				if work[m.Place] += float64(o.planned.length[t]) * float64(m.Units) / float64(o.p.Resources[m.Place].Capacity()); work[m.Place] > work[resource] {
					resource = m.Place
				}
			}
		}
	}
	return resource
}
