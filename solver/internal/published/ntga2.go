package published

import (
	"math"
	"slices"

	"skillplan/solver/internal/runcontrol"
)

var ntga2 = method{runcontrol.Method{
	Name:    "ntga2",
	Title:   "Gap front (NTGA2)",
	Summary: "A front from an archive, with parents chosen in turns by rank and by the gaps in it",
	Source:  "Myszkowski and Laszczyk's NTGA2",
	Goals:   frontGoal,
	Params: []runcontrol.Param{
		populationParam(50), generationsParam(2000), crossoverRateParam(0.6), mutationRateParam(0.01), tournamentParam(6),
		runcontrol.Integer("period", 50, 1, 1_000_000_000, "generations between two changes of selection"),
		builderParam,
	},
}, runNTGA2}

func runNTGA2(s *search) {
	size, contestants, period := s.params.Int("population"), s.params.Int("tournament"), s.params.Int("period")
	breeder := s.breeder(uniform, redraw)
	members := s.randomMembers(size)
	var archive []member
	for generation, generations := 0, s.budget("generations"); generation < generations && !s.stopped(); generation++ {
		pool := slices.Concat(archive, members)
		ranks := fronts(pool)
		archive = distinct(pool, ranks[0])
		parents := s.byGap(archive, contestants)
		if generation/period%2 == 0 {
			parents = s.byRank(pool, ranks, contestants)
		}
		members = nil
		for len(members) < size && !s.stopped() {
			for _, child := range breeder.children(parents()) {
				if len(members) < size && !s.stopped() {
					members = append(members, s.member(child))
				}
			}
		}
	}
}

func distinct(members []member, rank []int) (kept []member) {
	for _, i := range rank {
		kept = append(kept, members[i])
	}
	return slices.CompactFunc(kept, func(a, b member) bool { return a.objectives == b.objectives })
}

// byRank draws parents by tournaments on rank, from the population and the archive.
func (s *search) byRank(pool []member, ranks [][]int, contestants int) func() (mother, father genome) {
	scores := make([]float64, len(pool))
	for rank, places := range ranks {
		for _, i := range places {
			scores[i] = float64(rank)
		}
	}
	return func() (mother, father genome) {
		return pool[tournament(s.random, scores, contestants)].genome, pool[tournament(s.random, scores, contestants)].genome
	}
}

// byGap draws the mother by a tournament for the widest gap in one objective, and
// the father from her neighbours. The archive is in order of either objective.
func (s *search) byGap(archive []member, contestants int) func() (mother, father genome) {
	scores := gaps(archive, s.random.IntN(2))
	for i := range scores {
		scores[i] = -scores[i]
	}
	return func() (mother, father genome) {
		first, side := tournament(s.random, scores, contestants), 2*s.random.IntN(2)-1
		if first+side < 0 || first+side >= len(archive) {
			side = -side
		}
		return archive[first].genome, archive[min(max(first+side, 0), len(archive)-1)].genome
	}
}

// gaps gives each member the larger of the distances to its two neighbours.
func gaps(archive []member, objective int) []float64 {
	widths := slices.Repeat([]float64{math.Inf(1)}, len(archive))
	for i := 1; i < len(archive)-1; i++ {
		value := archive[i].objectives[objective]
		widths[i] = max(math.Abs(value-archive[i-1].objectives[objective]), math.Abs(value-archive[i+1].objectives[objective]))
	}
	return widths
}
