package bound

import (
	"math/bits"
	"math/rand/v2"
	"slices"

	"skillplan/solver/internal/team/model"
)

// The memory and the time for cliques grow with the square of the tasks.
const mostForCliques = 1024

// tryCliques looks for a long set of tasks of which no two can overlap, whether for their
// links or for their resources. Each try grows a set greedily, from part of the best.
func (b *Bounds) tryCliques() {
	p, n := b.p, len(b.p.Tasks)
	if n > mostForCliques || n == 0 {
		return
	}
	apart, words := b.apart(), (n+63)/64
	random, allowed := rand.New(rand.NewPCG(1, 1)), make([]uint64, words)
	var best, clique []int
	longest := 0
	for try := 0; try < min(200_000/(n+20), n*n) && !b.stopped(); try++ {
		for w := range allowed {
			allowed[w] = ^uint64(0)
		}
		length := 0
		clique = clique[:0]
		take := func(t int) {
			clique, length = append(clique, t), length+p.Tasks[t].LeastSpan()
			for w := range allowed {
				allowed[w] &= apart[t*words+w]
			}
		}
		take(random.IntN(n))
		for _, t := range best {
			if try%8 != 0 && allowed[t/64]>>(t%64)&1 == 1 && random.IntN(6) > 0 {
				take(t)
			}
		}
		for next := b.longestOf(allowed, random); next >= 0; next = b.longestOf(allowed, random) {
			take(next)
		}
		if length >= longest {
			longest, best = length, append(best[:0], clique...)
		}
		if length*4 > longest*3 {
			b.tryClique(clique)
		}
	}
}

// apart has a row of bits for each task: those that it never overlaps.
func (b *Bounds) apart() []uint64 {
	p, follows := b.p, b.p.Follows()
	words := (len(p.Tasks) + 63) / 64
	apart, demands := make([]uint64, len(p.Tasks)*words), make([][]int, len(p.Tasks))
	for y := range p.Tasks {
		for g := range b.groups {
			demands[y] = append(demands[y], b.groups[g].Demand(&p.Tasks[y]))
		}
		for x := range y {
			clash := follows(x, y)
			for g := 0; g < len(b.groups) && !clash; g++ {
				clash = demands[x][g]+demands[y][g] > b.groups[g].Capacity
			}
			if clash && p.Tasks[x].LeastSpan() > 0 && p.Tasks[y].LeastSpan() > 0 {
				apart[x*words+y/64] |= 1 << (y % 64)
				apart[y*words+x/64] |= 1 << (x % 64)
			}
		}
	}
	return apart
}

// longestOf returns one of the longer tasks in a set, or -1.
func (b *Bounds) longestOf(set []uint64, random *rand.Rand) int {
	best, most := -1, 0.0
	for w, word := range set {
		for ; word != 0; word &= word - 1 {
			t := w*64 + bits.TrailingZeros64(word)
			if worth := float64(b.p.Tasks[t].LeastSpan()) * (0.3 + random.Float64()); worth > most {
				best, most = t, worth
			}
		}
	}
	return best
}

func (b *Bounds) tryClique(tasks []int) {
	var pieces []piece
	for _, t := range tasks {
		task := &b.p.Tasks[t]
		pieces = append(pieces, piece{t, task.Head, task.Tail, task.LeastSpan()})
	}
	w, better := b.sweep(pieces, false, 1, func(from, to int) float64 { return float64(max(to-from, 0)) })
	if !better {
		return
	}
	w.Reason, w.Resources = Clique, b.scarceFor(w.Tasks)
	b.Argued = w
}

// scarceFor lists the resources that keep some two of the tasks apart, in small groups if any do.
func (b *Bounds) scarceFor(tasks []int) (resources []int) {
	for _, g := range slices.Backward(b.groups) {
		if clashes(b.p, &g, tasks) && (resources == nil || len(g.Resources) < len(b.p.Resources)/2) {
			resources = append(resources, g.Resources...)
		}
	}
	slices.Sort(resources)
	return slices.Compact(resources)
}

// clashes reports whether the group is too small for some two of the tasks.
func clashes(p *model.Problem, g *model.Group, tasks []int) bool {
	largest := 0
	for _, t := range tasks {
		demand := g.Demand(&p.Tasks[t])
		if demand+largest > g.Capacity {
			return true
		}
		largest = max(largest, demand)
	}
	return false
}
