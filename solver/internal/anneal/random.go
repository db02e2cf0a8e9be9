package anneal

import (
	"math"
	"math/bits"
	"math/rand/v2"
)

// random is a source small enough to inline: a move takes several draws, and
// little else.
type random struct{ state uint64 }

// Acceptance needs an exponential draw, which a table gives without a logarithm.
var exponentials = func() (table [512]float32) {
	for i := range table {
		table[i] = float32(-math.Log((float64(i) + 0.5) / float64(len(table))))
	}
	return table
}()

func newRandom(source *rand.Rand) random { return random{source.Uint64()} }

// next adds an odd constant and scrambles the sum by one wide multiplication.
func (r *random) next() uint64 {
	r.state += 0x9e3779b97f4a7c15
	high, low := bits.Mul64(r.state, r.state^0xd1b54a32d192ed03)
	return high ^ low
}

func (r *random) below(n int) int {
	high, _ := bits.Mul64(r.next(), uint64(n))
	return int(high)
}

func (r *random) exponential() float64 {
	return float64(exponentials[r.next()%uint64(len(exponentials))])
}
