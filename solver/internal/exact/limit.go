package exact

import (
	"math"

	"skillplan/solver/internal/learning"
)

// limit says that timeWeight × duration + costWeight × the people's cost is at
// most most. The operating cost is part of timeWeight.
type limit struct{ timeWeight, costWeight, most float64 }

// checkLimit gives each task its cheapest remaining person, and rules out the
// people and durations that the rest of the limit cannot pay for.
func (s *Search) checkLimit(l limit) bool {
	if math.IsInf(l.most, 1) {
		return true
	}
	s.Effort += len(s.options)
	shortest := s.Least(s.duration)
	cost := 0.0
	for t := range s.options {
		cost += s.leastCost(t)
	}
	for r, v := range s.deployed {
		if s.Holds(learning.Yes(v)) {
			cost += s.p.Deployment[r]
		}
	}
	room := l.most - l.timeWeight*float64(shortest) - l.costWeight*cost
	if room < 0 {
		s.Conflict = s.costReasons(s.Conflict[:0], l, -room)
		return false
	}
	var why learning.Reason
	explained := func() learning.Reason {
		if !why.Given() {
			s.scratch = s.costReasons(s.scratch[:0], l, 0)
			why = s.Because(s.scratch...)
		}
		return why
	}
	for t, options := range s.options {
		least := s.leastCost(t)
		for i := len(options) - 1; i > 0 && l.costWeight*(s.cost(options[i])-least) > room; i-- {
			if unpaid := learning.Yes(options[i].variable).Not(); !s.Holds(unpaid) && !s.Assert(unpaid, explained()) {
				return false
			}
		}
	}
	for r, v := range s.deployed {
		if l.costWeight*s.p.Deployment[r] > room && !s.Holds(learning.Yes(v)) && !s.Broken(learning.Yes(v)) {
			s.Assert(learning.Yes(v).Not(), explained())
		}
	}
	// The margin keeps rounding from cutting off a duration that just fits.
	if longer := room/l.timeWeight + 1e-6; longer < float64(s.Most(s.duration)-shortest) {
		return s.Assert(learning.AtMost(s.duration, shortest+int(longer)), explained())
	}
	return true
}

func (s *Search) cost(o option) float64 { return float64(s.p.Hours[o.task]) * s.p.Rate[o.person] }

func (s *Search) leastCost(t int) float64 {
	for _, o := range s.options[t] {
		if !s.Broken(learning.Yes(o.variable)) {
			return s.cost(o)
		}
	}
	return 0
}

// costReasons appends why the least value is what it is, but for tasks that add
// less than spare in all.
func (s *Search) costReasons(into []learning.Literal, l limit, spare float64) []learning.Literal {
	if l.timeWeight > 0 {
		into = append(into, learning.AtLeast(s.duration, s.Least(s.duration)))
	}
	for _, v := range s.deployed {
		if s.Holds(learning.Yes(v)) {
			into = append(into, learning.Yes(v))
		}
	}
	spare -= 1e-9 * math.Abs(l.most)
	for t, options := range s.options {
		if len(options) == 0 {
			continue
		}
		least := s.leastCost(t)
		if added := l.costWeight * (least - s.cost(options[0])); added < spare {
			spare -= added
			continue
		}
		for _, o := range options {
			if s.cost(o) < least {
				into = append(into, learning.Yes(o.variable).Not())
			}
		}
	}
	return into
}
