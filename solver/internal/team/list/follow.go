package list

import (
	"slices"

	"skillplan/solver/internal/team/model"
)

// Follow builds plans that keep as near as they can to a sketch: one with its starts and
// crews, one with its order and crews, and one with its order alone.
func (b *Breeder) Follow(sketch []*model.Old) {
	b.manner = manner{loyalty: 8}
	for _, rule := range [...]crewRule{sameCrew, sameCrew, betterCrew} {
		for t, old := range sketch {
			b.keys[t], b.crews[t] = b.p.Tasks[t].Head, anyCrew
			if old != nil {
				if b.keys[t] = old.Start; b.seatAll(&b.p.Tasks[t], old) {
					b.crews[t] = rule
				}
			} else {
				b.keys[t] = model.Never / 2 // new work goes round the old
			}
		}
		if b.anchors == nil && rule == sameCrew {
			b.anchors = slices.Clone(b.keys)
			for t, old := range sketch {
				if old == nil {
					b.anchors[t] = 0
				}
			}
			b.setTaste(true)
			listBy(b.p, b.order, b.keys)
			b.build(&b.recipe)
		} else {
			b.anchors = nil
			b.bake()
		}
		b.admit()
		b.manner = manner{}
	}
}

// Staff tries to name crews for times that keep the links and fit the lanes.
func (b *Breeder) Staff(starts []int) {
	for t, start := range starts {
		b.plan.Start[t], b.plan.Finish[t] = start, start+b.p.Tasks[t].Shortest()
	}
	if b.staff(32 * fewestRounds) {
		b.admit()
	} else if b.onGrid() {
		// Times near these may do.
		copy(b.keys, b.plan.Finish)
		b.bake()
		b.admit()
	}
}

// seatAll gives the task its old crew, if that still is one.
func (b *Breeder) seatAll(task *model.Task, old *model.Old) bool {
	if len(old.Resources) != task.Size || task.Forced {
		return false
	}
	// Each offers first the need that they filled, so that the same plan comes out.
	b.offers = b.offers[:0]
	for _, sameNeed := range [...]bool{true, false} {
		for o, option := range task.Options {
			if i := slices.Index(old.Resources, option.Resource); i >= 0 && (old.Needs[i] == task.Openings[option.Opening].Need) == sameNeed {
				b.offers = append(b.offers, offer{option: int32(o)})
			}
		}
	}
	return b.seatOffered(task)
}

// Tidy returns the plan with no task waiting for nothing, unless to be at its old start.
func (b *Breeder) Tidy(plan *model.Plan) *model.Plan {
	b.load(plan)
	b.pullLeft(b.order, sweep{end: plan.Figures.Steps(model.Duration), rule: sameCrew, home: true})
	b.measure()
	return b.plan.Clone()
}
