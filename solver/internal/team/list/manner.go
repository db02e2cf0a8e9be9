package list

import (
	"math"
	"math/rand/v2"

	"skillplan/solver/internal/team/model"
)

// manner is how a plan's crews were chosen. Children inherit it, so that the population
// learns which suits the project. Each part is a logarithm.
type manner struct{ sparing, thrift, loyalty float64 }

func (b *Breeder) randomManner() manner {
	if b.best == nil {
		return manner{loyalty: 2}
	}
	return manner{b.random.NormFloat64(), 2 * b.random.NormFloat64(), 2 * b.random.NormFloat64()}
}

func (m manner) mutated(random *rand.Rand) manner {
	drift := func(part float64) float64 { return min(max(part+0.3*random.NormFloat64(), -6), 8) }
	return manner{drift(m.sparing), drift(m.thrift), drift(m.loyalty)}
}

func (b *Breeder) mindsCost() bool { return b.goal.Minds(model.Cost) || b.goal.Minds(model.Mix) }

func (b *Breeder) mindsChange() bool { return b.goal.Minds(model.Changed) || b.goal.Minds(model.Shift) }

// polishes reports whether the goal is about more than time.
func (b *Breeder) polishes() bool { return b.mindsCost() || b.mindsChange() }

// setTaste prices crews by the manner. With no haste, time only breaks ties.
func (b *Breeder) setTaste(haste bool) {
	scarcity := b.scarcity
	if b.advice.Scarcity != nil {
		scarcity = b.advice.Scarcity
	}
	b.wages, b.change = 0, 0
	boost := 1.0
	if !haste {
		boost = 1000
	}
	if b.mindsCost() && b.cost > 0 {
		b.wages = boost * math.Exp(b.thrift) * 4 * b.length / b.cost
	}
	if b.mindsChange() {
		b.change = boost * math.Exp(b.loyalty) * 4 * b.length
	}
	for r := range b.rents {
		b.rents[r] = math.Exp(b.sparing) * scarcity[r] * (0.9 + 0.2*b.random.Float64())
		if haste && b.advice.Rents != nil {
			b.rents[r] += b.wages * b.advice.Rents[r]
		}
	}
	// Now and then somebody is shunned, so that their deployment cost can be saved.
	if r := b.random.IntN(4*len(b.rents) + 1); b.wages > 0 && r < len(b.rents) && b.p.Resources[r].Deployment > 0 {
		b.rents[r] += b.wages * b.p.Resources[r].Deployment
	}
}
