package published

import (
	"cmp"
	"math"
	"slices"
)

// member is a genome with its two objectives: duration and cost.
type member struct {
	genome
	objectives [2]float64
}

func (s *search) member(g genome) member {
	s.evaluate(g)
	return member{g, [2]float64{float64(s.plan.Duration), s.plan.Cost}}
}

func (s *search) randomMembers(size int) (members []member) {
	for len(members) < size && !s.stopped() {
		members = append(members, s.member(s.randomGenome()))
	}
	return members
}

func (m member) dominates(other member) bool {
	return m.objectives != other.objectives && m.objectives[0] <= other.objectives[0] && m.objectives[1] <= other.objectives[1]
}

// fronts sorts the members' places into ranks: those whom nobody dominates, those
// whom only these dominate, and so on. Each rank is in order of duration.
func fronts(members []member) (ranks [][]int) {
	order := make([]int, len(members))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int {
		x, y := members[a].objectives, members[b].objectives
		return cmp.Or(cmp.Compare(x[0], y[0]), cmp.Compare(x[1], y[1]), a-b)
	})
	for _, i := range order {
		// With two objectives, only a rank's latest member can dominate a newcomer.
		rank := slices.IndexFunc(ranks, func(rank []int) bool { return !members[rank[len(rank)-1]].dominates(members[i]) })
		if rank < 0 {
			rank, ranks = len(ranks), append(ranks, nil)
		}
		ranks[rank] = append(ranks[rank], i)
	}
	return ranks
}

// crowding gives each member of a rank the size of the box between its neighbours.
func crowding(members []member, rank []int) []float64 {
	distances, last := make([]float64, len(rank)), len(rank)-1
	for objective := range 2 {
		value := func(i int) float64 { return members[rank[i]].objectives[objective] }
		if extent := math.Abs(value(last) - value(0)); extent > 0 {
			for i := 1; i < last; i++ {
				distances[i] += math.Abs(value(i+1)-value(i-1)) / extent
			}
		}
	}
	distances[0], distances[last] = math.Inf(1), math.Inf(1)
	return distances
}
