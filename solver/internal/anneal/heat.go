package anneal

import (
	"cmp"
	"math"
	"slices"

	"skillplan/internal/money"
	"skillplan/solver/internal/model"
)

// Temperatures are in scale's hours, or for cost its hours × rate.
const (
	hotForDuration, coldForDuration = 0.6, 0.09
	hotForCost, coldForCost         = 0.4, 0.012
	priceStep                       = 1.008 // a batch
)

// scale fits the search to the project's size, hours and rates.
type scale struct {
	hour, rate         float64 // a small step in duration, and a large one in rate
	topPrice           float64 // for an hour of overrun: enough to bring anyone in
	nearby, far, alike int     // reaches in the list, and among tasks sorted by hours
}

func newScale(p *model.Problem) scale {
	s := scale{nearby: 2 * p.People(), far: 16 * p.People(), rate: 1}
	s.hour = max(float64(p.Divisor()), float64(p.TotalHours)/float64(24*p.Tasks()))
	if p.People() > 0 {
		// A deployment cost counts as if it were spread over an even share of the work.
		deployment := slices.Max(p.Deployment)
		share := max(1, float64(p.TotalHours)/float64(p.People()))
		s.rate = cmp.Or(slices.Max(p.Rate)-slices.Min(p.Rate)+deployment/share, 1)
		s.topPrice = 10*s.rate + deployment/s.hour
	}
	return s
}

// heat is the state of one cycle of cooling.
type heat struct {
	scale
	temperature  float64 // in hours of overrun
	hoursPerCost float64 // the overrun that a unit of cost is worth; 0 ignores cost

	warmth, cooling float64 // the temperature in the cycle's own unit, and its factor a batch
	batchesLeft     int
	floor           int     // Shorten ends at this duration
	cheapest        float64 // of the plans that met the target in this cycle
}

// Moves between two changes of temperature.
const batch = 32

func (w *Walker) cool(from, to float64, moves int) {
	w.batchesLeft = max(moves/batch, 1)
	w.warmth, w.cooling = from, math.Pow(to/from, 1/float64(w.batchesLeft))
	if len(w.byHours) == 0 {
		w.batchesLeft = 0
	}
}

// Shorten begins a cycle that seeks the target and, each time it is met, one hour
// less, down to floor. Heat scales its first temperature.
func (w *Walker) Shorten(floor, moves int, heat float64) {
	w.floor, w.hoursPerCost = floor, 0
	unit := w.hour
	if w.p.Calendars != nil {
		unit *= usualWeight
	}
	w.cool(heat*hotForDuration*unit, coldForDuration*unit, moves)
}

// Cheapen begins a cycle that seeks the least cost within the target. Overrun has
// a price, which rises while the plan is late and falls while it is not.
func (w *Walker) Cheapen(moves int, heat float64) {
	w.hoursPerCost, w.cheapest = 1/w.rate, math.Inf(1)
	w.cool(heat*hotForCost*w.hour*w.rate, coldForCost*w.hour*w.rate, moves)
}

// Idle reports whether the cycle is over.
func (w *Walker) Idle() bool { return w.batchesLeft == 0 }

// Walk goes on with the cycle for at most so many moves, and returns how many it made.
func (w *Walker) Walk(moves int, interrupted func() bool) (made int) {
	for made < moves && !w.Idle() && !interrupted() {
		w.temperature = w.warmth
		if w.hoursPerCost > 0 {
			w.temperature *= w.hoursPerCost
		}
		for end := min(made+batch, moves); made < end && !w.Idle(); made++ {
			w.step()
			if w.overrun == 0 {
				w.onTarget()
			}
		}
		w.batchesLeft = max(0, w.batchesLeft-1)
		w.warmth *= w.cooling
		w.adjustPrice()
		if w.unweighed += batch; w.p.Calendars != nil && w.hoursPerCost == 0 && w.unweighed > weighingMoves*len(w.list) {
			w.reweigh()
		}
		if w.unkempt++; w.unkempt > len(w.list)/2 || w.Idle() {
			w.record()
			w.sortList()
		}
	}
	return made
}

func (w *Walker) onTarget() {
	switch {
	case w.hoursPerCost == 0:
		w.record()
		if w.plan.Duration <= w.floor {
			w.batchesLeft = 0
		} else {
			w.Aim(min(w.plan.Duration, w.target) - 1)
		}
	case money.Below(w.cost, w.cheapest):
		w.record()
		w.cost = w.p.LoadCost(w.load) // drops the drift of many additions
		w.cheapest = w.cost
	}
}

func (w *Walker) adjustPrice() {
	switch {
	case w.hoursPerCost == 0:
	case w.overrun > 0:
		w.hoursPerCost = max(w.hoursPerCost/priceStep, min(coldForDuration*w.hour/w.warmth, 1/w.topPrice))
	default:
		w.hoursPerCost = min(w.hoursPerCost*priceStep, 1000/w.rate)
	}
}

// Halt ends the cycle.
func (w *Walker) Halt() { w.batchesLeft = 0 }
