package exact

import "skillplan/solver/internal/learning"

// propagate draws all consequences, the cheap ones first, and reports false at a conflict.
func (s *Search) propagate() bool {
	for {
		if !s.Drain(s.wakeTask) {
			return false
		}
		for len(s.unfitted) > 0 && s.Drained() {
			t := s.unfitted[len(s.unfitted)-1]
			s.unfitted, s.isUnfitted[t] = s.unfitted[:len(s.unfitted)-1], false
			if !s.assigned(t) && !s.checkOptions(t) {
				return false
			}
		}
		for r, unchecked := range s.unchecked {
			if unchecked && s.Drained() {
				if s.unchecked[r] = false; !s.checkOverload(r) {
					return false
				}
			}
		}
		for _, l := range s.limits {
			if s.Drained() && !s.checkLimit(l) {
				return false
			}
		}
		if s.Drained() {
			return true
		}
	}
}

// wakeTask notes a change in a task's person or window.
func (s *Search) wakeTask(v int32) bool {
	var t int
	switch {
	case int(v/2) < len(s.taskAt) && s.taskAt[v/2] >= 0:
		t = int(s.taskAt[v/2])
	case int(v) >= len(s.optionAt):
		return true
	case s.optionAt[v] != nil:
		t = s.optionAt[v].task
		if s.chosen[t] = s.optionAt[v]; !s.excludeOthers(s.chosen[t]) {
			return false
		}
	default:
		if o := s.optionAt[learning.Negated(v)]; o != nil && !s.assigned(o.task) {
			s.refit(o.task)
		}
		return true
	}
	if !s.assigned(t) {
		s.refit(t)
		return true
	}
	s.unchecked[s.chosen[t].person] = true
	return s.p.Calendars == nil || s.checkAbsences(s.chosen[t])
}

func (s *Search) assigned(t int) bool {
	return s.chosen[t] != nil && s.Holds(learning.Yes(s.chosen[t].variable))
}

func (s *Search) refit(t int) {
	if s.p.Calendars != nil && !s.isUnfitted[t] {
		s.unfitted, s.isUnfitted[t] = append(s.unfitted, t), true
	}
}
