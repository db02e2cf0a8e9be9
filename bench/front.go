package bench

import (
	"cmp"
	"math"
	"slices"
	"sort"
)

// point is in hours and money.
type point struct{ duration, cost float64 }

// corner closes the hypervolume. It is beyond 1 so that a front's ends count.
const corner = 1.1

// reference is the best front that all runs found together. It sets the scale:
// 0 at its best and 1 at its worst, in both criteria.
type reference struct {
	front     []point // shortest first, as every front here is
	low, span point
}

func newReference(all []point) *reference {
	slices.SortFunc(all, func(a, b point) int {
		return cmp.Or(cmp.Compare(a.duration, b.duration), cmp.Compare(a.cost, b.cost))
	})
	front := []point{all[0]}
	for _, p := range all {
		if last := front[len(front)-1]; p.cost < last.cost && !same(p.cost, last.cost) {
			front = append(front, p)
		}
	}
	shortest, cheapest := front[0], front[len(front)-1]
	// A front of one point has no extent, so its own figures stand in.
	return &reference{front, point{shortest.duration, cheapest.cost}, point{
		cmp.Or(cheapest.duration-shortest.duration, shortest.duration, 1),
		cmp.Or(shortest.cost-cheapest.cost, cheapest.cost, 1),
	}}
}

func (r *reference) scaled(p point) (x, y float64) {
	return (p.duration - r.low.duration) / r.span.duration, (p.cost - r.low.cost) / r.span.cost
}

// hypervolume is the share of the square up to the corner that the front dominates.
func (r *reference) hypervolume(front []point) float64 {
	area, ceiling := 0.0, corner
	for _, p := range front {
		if x, y := r.scaled(p); x < corner && y < ceiling {
			area += (corner - x) * (ceiling - y)
			ceiling = y
		}
	}
	return area / (corner * corner)
}

// igd is the mean distance from a reference point to the front's nearest.
func (r *reference) igd(front []point) float64 {
	sum := 0.0
	for _, wanted := range r.front {
		nearest := math.Inf(1)
		for _, p := range front {
			x, y := (p.duration-wanted.duration)/r.span.duration, (p.cost-wanted.cost)/r.span.cost
			nearest = min(nearest, x*x+y*y)
		}
		sum += math.Sqrt(nearest)
	}
	return sum / float64(len(r.front))
}

// purity is the share of the front's points that no run has beaten.
func (r *reference) purity(front []point) float64 {
	unbeaten := 0
	for _, p := range front {
		i := sort.Search(len(r.front), func(i int) bool { return r.front[i].duration >= p.duration })
		if i < len(r.front) && r.front[i].duration == p.duration && same(r.front[i].cost, p.cost) {
			unbeaten++
		}
	}
	return float64(unbeaten) / float64(len(front))
}
