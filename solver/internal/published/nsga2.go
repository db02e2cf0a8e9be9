package published

import (
	"cmp"
	"slices"

	"skillplan/solver/internal/runcontrol"
)

var nsga2 = method{runcontrol.Method{
	Name:    "nsga2",
	Title:   "Sorted front (NSGA-II)",
	Summary: "A front by non-dominated sorting and crowding distance",
	Source:  "Deb et al.'s NSGA-II, in its textbook form",
	Goals:   frontGoal,
	Params:  []runcontrol.Param{populationParam(100), generationsParam(1000), crossoverRateParam(0.9), mutationRateParam(0.01), builderParam},
}, runNSGA2}

func runNSGA2(s *search) {
	size, breeder := s.params.Int("population"), s.breeder(uniform, redraw)
	members := s.randomMembers(size)
	for generation := s.budget("generations"); generation > 0 && !s.stopped(); generation-- {
		members = survivors(members, size)
		// The survivors are sorted best first, so a binary tournament takes the lower place.
		parent := func() genome { return members[min(s.random.IntN(size), s.random.IntN(size))].genome }
		for len(members) < 2*size && !s.stopped() {
			for _, child := range breeder.children(parent(), parent()) {
				if len(members) < 2*size && !s.stopped() {
					members = append(members, s.member(child))
				}
			}
		}
	}
}

// survivors returns the best members: by rank, and within a rank the least crowded first.
func survivors(members []member, size int) (best []member) {
	distance := make([]float64, len(members))
	for _, rank := range fronts(members) {
		for i, d := range crowding(members, rank) {
			distance[rank[i]] = d
		}
		slices.SortStableFunc(rank, func(a, b int) int { return cmp.Compare(distance[b], distance[a]) })
		for _, i := range rank[:min(len(rank), size-len(best))] {
			best = append(best, members[i])
		}
	}
	return best
}
