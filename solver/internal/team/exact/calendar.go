package exact

import (
	"skillplan/solver/internal/learning"
	"skillplan/solver/internal/team/model"
)

func (s *Search) addCalendarRule(t *task) {
	rule := s.AddRule(func() bool { return s.checkCalendar(t) && s.checkSpan(t) }, false)
	s.OnChange(t.start, rule)
	s.OnChange(t.finish.variable, rule)
	s.OnRise(t.pace, rule)
	for _, seat := range t.seats {
		s.OnRise(seat.variable, rule)
	}
}

// gather lists the task's members so far in crew, and why in scratch: all of them, or
// those with a calendar. It returns the places that are filled.
func (s *Search) gather(t *task, all bool) (filled int) {
	s.crew, s.scratch = s.crew[:0], s.scratch[:0]
	for _, seat := range t.seats {
		n := s.Least(seat.variable)
		if filled += n; n > 0 && (all || s.p.Resources[seat.Resource].Calendar != nil) {
			if !all {
				n = 1
			}
			s.crew, s.scratch = append(s.crew, seat.option), append(s.scratch, learning.AtLeast(seat.variable, n))
		}
	}
	return filled
}

// assert makes l hold because of scratch and more.
func (s *Search) assert(l learning.Literal, more ...learning.Literal) bool {
	if s.Holds(l) {
		return true
	}
	known := len(s.scratch)
	s.scratch = append(s.scratch, more...)
	why := s.Because(s.scratch...)
	s.scratch = s.scratch[:known]
	return s.Assert(l, why)
}

// checkCalendar keeps a task off the absences of its members so far, and rules out those
// whose absences leave it no time. More members can only make things later.
func (s *Search) checkCalendar(t *task) bool {
	s.gather(t, false)
	s.Effort += 6 + len(t.seats)
	length, start := t.Lengths[s.Least(t.pace)], t.end(false)
	s.scratch = append(s.scratch, learning.AtLeast(t.pace, s.Least(t.pace)))
	from, by := s.earliest(start), s.last(t.finish)
	first, firstFinish := s.p.Fit(t.Task, s.crew, from, length)
	if !s.assert(s.from(start, first), s.from(start, from)) || !s.assert(s.from(t.finish, firstFinish), s.from(start, from)) {
		return false
	}
	tooLate := func(from int) bool {
		s.Effort += 2
		_, finish := s.p.Fit(t.Task, s.crew, from, length)
		return finish > by
	}
	if last := s.last(start); tooLate(last) && !s.assert(s.by(start, model.First(first, last, tooLate)-1), s.by(t.finish, by)) {
		return false
	}
	for _, seat := range t.seats {
		if s.Least(seat.variable) > 0 || s.Most(seat.variable) == 0 || s.p.Resources[seat.Resource].Calendar == nil {
			continue
		}
		s.Effort += 2
		s.crew = append(s.crew, seat.option)
		first, firstFinish := s.p.Fit(t.Task, s.crew, from, max(length, t.Lengths[seat.Pace]))
		if s.crew = s.crew[:len(s.crew)-1]; firstFinish > by {
			s.assert(learning.Yes(seat.variable).Not(), s.from(start, from), s.by(t.finish, min(firstFinish-1, s.horizon)))
		} else if first > s.last(start) {
			s.assert(learning.Yes(seat.variable).Not(), s.from(start, from), s.by(start, min(first-1, s.horizon)))
		}
	}
	return true
}

// checkSpan keeps the finish from being later than the start makes it, once the whole
// crew is known.
func (s *Search) checkSpan(t *task) bool {
	if !t.Irregular() || s.gather(t, true) != t.Size {
		return true
	}
	length, start := t.Length(s.crew), t.end(false)
	last, until := s.last(start), s.earliest(t.finish)
	if !s.assert(s.by(t.finish, s.p.Finish(t.Task, s.crew, last, length)), s.by(start, last)) {
		return false
	}
	from := s.earliest(start)
	return s.assert(s.from(start, s.p.StartToReach(t.Task, s.crew, from, length, until)), s.from(t.finish, until))
}
