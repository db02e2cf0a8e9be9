package exact

import "math"

// limit says that timeWeight × duration + costWeight × the people's cost is at
// most most. The operating cost is part of timeWeight.
type limit struct{ timeWeight, costWeight, most float64 }

// checkLimit gives each task its cheapest remaining person, and rules out the
// people and durations that the rest of the limit cannot pay for.
func (s *Search) checkLimit(l limit) bool {
	if math.IsInf(l.most, 1) {
		return true
	}
	s.effort += len(s.options)
	shortest := s.least(s.duration)
	cost := 0.0
	for t := range s.options {
		cost += s.leastCost(t)
	}
	for r, v := range s.deployed {
		if s.holds(yes(v)) {
			cost += s.p.Deployment[r]
		}
	}
	room := l.most - l.timeWeight*float64(shortest) - l.costWeight*cost
	if room < 0 {
		s.conflict = s.costReasons(s.conflict[:0], l, -room)
		return false
	}
	var why reason
	explained := func() reason {
		if why.kind == decided {
			s.expansion = s.costReasons(s.expansion[:0], l, 0)
			why = s.because(s.expansion...)
		}
		return why
	}
	for t, options := range s.options {
		least := s.leastCost(t)
		for i := len(options) - 1; i > 0 && l.costWeight*(s.cost(options[i])-least) > room; i-- {
			if unpaid := yes(options[i].variable).not(); !s.holds(unpaid) && !s.assert(unpaid, explained()) {
				return false
			}
		}
	}
	for r, v := range s.deployed {
		if l.costWeight*s.p.Deployment[r] > room && !s.holds(yes(v)) && !s.broken(yes(v)) {
			s.assert(yes(v).not(), explained())
		}
	}
	// The margin keeps rounding from cutting off a duration that just fits.
	if longer := room/l.timeWeight + 1e-6; longer < float64(s.most(s.duration)-shortest) {
		return s.assert(atMost(s.duration, shortest+int(longer)), explained())
	}
	return true
}

func (s *Search) cost(o option) float64 { return float64(s.p.Hours[o.task]) * s.p.Rate[o.person] }

func (s *Search) leastCost(t int) float64 {
	for _, o := range s.options[t] {
		if !s.broken(yes(o.variable)) {
			return s.cost(o)
		}
	}
	return 0
}

// costReasons appends why the least value is what it is, but for tasks that add
// less than spare in all.
func (s *Search) costReasons(into []literal, l limit, spare float64) []literal {
	if l.timeWeight > 0 {
		into = append(into, atLeast(s.duration, s.least(s.duration)))
	}
	for _, v := range s.deployed {
		if s.holds(yes(v)) {
			into = append(into, yes(v))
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
				into = append(into, yes(o.variable).not())
			}
		}
	}
	return into
}
