package exact

import "skillplan/solver/internal/learning"

// checkAbsences moves a task that has its person off that person's absences, and
// ties its finish to its start. Once nothing more follows, the earliest start and
// the earliest finish belong together.
func (s *Search) checkAbsences(o *option) bool {
	s.Effort += 4
	t, chosen := o.task, learning.Yes(o.variable)
	start, finish := point{s.start[t], 0}, s.finish[t]
	from, until := s.earliest(start), s.earliest(finish)
	fitStart, fitFinish := s.p.Fit(t, o.person, from, until)
	if fitStart > from && !s.Assert(start.from(fitStart), s.Because(chosen, start.from(from), finish.from(until))) {
		return false
	}
	if fitFinish > s.earliest(finish) && !s.Assert(finish.from(fitFinish), s.Because(chosen, start.from(fitStart))) {
		return false
	}
	by := s.last(finish)
	latest := s.p.LatestStart(t, o.person, by)
	return latest >= s.last(start) || s.Assert(start.by(max(latest, -1)), s.Because(chosen, finish.by(by)))
}
