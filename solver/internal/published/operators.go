package published

import (
	"math"
	"math/rand/v2"
	"slices"

	"skillplan/solver/internal/runcontrol"
)

// operator is one way to do a step of a genetic algorithm. To add one, write its
// function and list it below; the first of each list is the default.
type operator[F any] struct {
	name string
	do   F
}

type (
	initialisation func(s *search, place int) genome
	selection      func(random *rand.Rand, scores []float64, size int) int
	crossover      func(random *rand.Rand, a, b genome)
	mutation       func(s *search, g genome, task int)
)

var (
	initialisations = []operator[initialisation]{{"random", randomStart}, {"cheapest", cheapestStart}}
	selections      = []operator[selection]{{"tournament", tournament}, {"roulette", roulette}}
	crossovers      = []operator[crossover]{{"one-point", onePoint}, {"uniform", uniform}}
	mutations       = []operator[mutation]{{"random", redraw}, {"swap", swapPeople}}
)

func operatorParam[F any](name string, operators []operator[F], help string) runcontrol.Param {
	var names []string
	for _, o := range operators {
		names = append(names, o.name)
	}
	return runcontrol.Choice(name, names, help)
}

func pick[F any](operators []operator[F], name string) F {
	return operators[slices.IndexFunc(operators, func(o operator[F]) bool { return o.name == name })].do
}

func randomStart(s *search, _ int) genome { return s.randomGenome() }

// cheapestStart makes the first individual the cheapest possible, and the rest random.
func cheapestStart(s *search, place int) genome {
	if place == 0 {
		return s.cheapestGenome()
	}
	return s.randomGenome()
}

// tournament returns the place of the least of some scores drawn at random.
func tournament(random *rand.Rand, scores []float64, size int) int {
	winner := random.IntN(len(scores))
	for range size - 1 {
		if rival := random.IntN(len(scores)); scores[rival] < scores[winner] {
			winner = rival
		}
	}
	return winner
}

// roulette draws in proportion to how far each score is below the worst.
func roulette(random *rand.Rand, scores []float64, _ int) int {
	worst, total := slices.Max(scores), 0.0
	for _, score := range scores {
		total += worst - score
	}
	ball := random.Float64() * total
	for i, score := range scores {
		if ball -= worst - score; ball < 0 {
			return i
		}
	}
	return random.IntN(len(scores))
}

func onePoint(random *rand.Rand, a, b genome) {
	if len(a) > 1 {
		swapFrom(a, b, 1+random.IntN(len(a)-1))
	}
}

func swapFrom(a, b genome, cut int) {
	for t := cut; t < len(a); t++ {
		a[t], b[t] = b[t], a[t]
	}
}

func uniform(random *rand.Rand, a, b genome) {
	var coins uint64
	for t := range a {
		if t%64 == 0 {
			coins = random.Uint64()
		}
		if coins>>(t%64)&1 == 1 {
			a[t], b[t] = b[t], a[t]
		}
	}
}

func redraw(s *search, g genome, task int) { g[task] = s.random.IntN(s.choices(task)) }

// swapPeople exchanges the task's person with that of a random task, if each can
// do the other's.
func swapPeople(s *search, g genome, task int) { s.exchange(g, task, s.random.IntN(len(g))) }

func (s *search) exchange(g genome, a, b int) bool {
	forA, forB := s.p.Capable(a), s.p.Capable(b)
	if len(forA) == 0 || len(forB) == 0 || forA[g[a]] == forB[g[b]] {
		return false
	}
	geneA, canA := slices.BinarySearch(forA, forB[g[b]])
	geneB, canB := slices.BinarySearch(forB, forA[g[a]])
	if canA && canB {
		g[a], g[b] = geneA, geneB
	}
	return canA && canB
}

// eachWithChance calls do for each of n places with the given chance. It draws the
// gaps between them, which at the usual rates is far fewer draws.
func eachWithChance(random *rand.Rand, n int, chance float64, do func(place int)) {
	if chance <= 0 {
		return
	}
	rate := -math.Log1p(-chance)
	for place := math.Floor(random.ExpFloat64() / rate); place < float64(n); place += 1 + math.Floor(random.ExpFloat64()/rate) {
		do(int(place))
	}
}

// breeder makes children from parents.
type breeder struct {
	*search
	cross                       crossover
	mutate                      mutation
	crossoverRate, mutationRate float64
}

func (s *search) breeder(cross crossover, mutate mutation) breeder {
	return breeder{s, cross, mutate, s.params.Float("crossover-rate"), s.params.Float("mutation-rate")}
}

func (b breeder) children(mother, father genome) [2]genome {
	children := [2]genome{slices.Clone(mother), slices.Clone(father)}
	if b.random.Float64() < b.crossoverRate {
		b.cross(b.random, children[0], children[1])
	}
	for _, child := range children {
		eachWithChance(b.random, len(child), b.mutationRate, func(task int) { b.mutate(b.search, child, task) })
	}
	return children
}
