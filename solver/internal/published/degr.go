package published

import (
	"math"

	"skillplan/solver/internal/runcontrol"
)

// degr's genome has a real number in [0, 1) for each task, which picks among the
// people capable of it.
var degr = method{runcontrol.Method{
	Name:    "degr",
	Title:   "Differential evolution",
	Summary: "Differential evolution (rand/1/bin) over who does each task, timed by the greedy builder",
	Source:  "Myszkowski et al., DEGR, as the coevolution paper cites it",
	Goals:   scalarGoals,
	Params: []runcontrol.Param{
		populationParam(200), generationsParam(500),
		runcontrol.Number("f", 0.1, 0, 2, "weight of the difference between two individuals (F)"),
		runcontrol.Number("cr", 0.1, 0, 1, "chance that a gene comes from the mutant (Cr)"),
		builderParam,
	},
}, runDEGR}

func runDEGR(s *search) {
	size, f, cr := s.params.Int("population"), s.params.Float("f"), s.params.Float("cr")
	g := make(genome, s.p.Tasks())
	evaluate := func(vector []float64) float64 {
		for t, x := range vector {
			g[t] = min(int(x*float64(s.choices(t))), s.choices(t)-1)
		}
		return s.evaluate(g)
	}
	var vectors [][]float64
	var scores []float64
	for len(vectors) < size && !s.stopped() {
		vector := make([]float64, len(g))
		for t := range vector {
			vector[t] = s.random.Float64()
		}
		vectors, scores = append(vectors, vector), append(scores, evaluate(vector))
	}
	trial := make([]float64, len(g))
	for generation := s.budget("generations"); generation > 0 && !s.stopped(); generation-- {
		for i := 0; i < size && !s.stopped(); i++ {
			a, b, c := s.threeOthers(i, size)
			mutate := func(t int) { trial[t] = mutant(vectors[a][t], vectors[b][t], vectors[c][t], f) }
			copy(trial, vectors[i])
			mutate(s.random.IntN(len(trial)))
			eachWithChance(s.random, len(trial), cr, mutate)
			if score := evaluate(trial); score <= scores[i] {
				vectors[i], trial, scores[i] = trial, vectors[i], score
			}
		}
	}
}

// mutant is a + f × (b − c), wrapped round into [0, 1).
func mutant(a, b, c, f float64) float64 {
	x := a + f*(b-c)
	return x - math.Floor(x)
}

func (s *search) threeOthers(i, size int) (a, b, c int) {
	for a == i || b == i || c == i || a == b || a == c || b == c {
		a, b, c = s.random.IntN(size), s.random.IntN(size), s.random.IntN(size)
	}
	return a, b, c
}
