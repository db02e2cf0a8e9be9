package learning

// sum says that its variables add up to no more than most.
type sum struct {
	*Engine
	terms  []int32
	floors []int // their first lower bounds, which need no reason
	most   int
}

// AddSum says that the variables add up to no more than most. It is called before any
// decision is made.
func (e *Engine) AddSum(terms []int32, most int) {
	s := &sum{Engine: e, terms: terms, most: most}
	rule := e.AddRule(s.check, false)
	for _, v := range terms {
		s.floors = append(s.floors, e.Least(v))
		e.OnRise(v, rule)
	}
}

// AddTotal says that the variables add up to total.
func (e *Engine) AddTotal(terms []int32, total int32) {
	above, below := []int32{Negated(total)}, []int32{total}
	for _, v := range terms {
		above, below = append(above, v), append(below, Negated(v))
	}
	e.AddSum(above, 0)
	e.AddSum(below, 0)
}

func (s *sum) check() bool {
	s.Effort += 1 + len(s.terms)/4
	room := s.most
	for _, v := range s.terms {
		room -= s.Least(v)
	}
	if room < 0 {
		s.Conflict = s.raised(s.Conflict[:0], -1, -room-1)
		return false
	}
	var shared Reason
	for i, v := range s.terms {
		if s.Most(v)-s.Least(v) <= room {
			continue
		}
		why := shared
		if risen := s.Least(v) > s.floors[i]; risen || !shared.Given() {
			from := len(s.reasons)
			s.reasons = s.raised(s.reasons, i, 0)
			if why = (Reason{byList, int32(from), int32(len(s.reasons))}); !risen {
				shared = why
			}
		}
		s.Assert(AtMost(v, s.Least(v)+room), why)
	}
	return true
}

// raised appends the lower bounds of all the terms but one, less spare in all.
func (s *sum) raised(into []Literal, but, spare int) []Literal {
	for i, v := range s.terms {
		if rise := s.Least(v) - s.floors[i]; i != but && rise > spare {
			into, spare = append(into, AtLeast(v, s.Least(v)-spare)), 0
		} else if i != but {
			spare -= rise
		}
	}
	return into
}
