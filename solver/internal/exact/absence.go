package exact

// checkAbsences moves a task that has its person off that person's absences, and
// ties its finish to its start. Once nothing more follows, the earliest start and
// the earliest finish belong together.
func (s *Search) checkAbsences(o *option) bool {
	s.effort += 4
	t, chosen := o.task, yes(o.variable)
	start, finish := point{s.start[t], 0}, s.finish[t]
	from, until := s.earliest(start), s.earliest(finish)
	fitStart, fitFinish := s.p.Fit(t, o.person, from, until)
	if fitStart > from && !s.assert(start.from(fitStart), s.because(chosen, start.from(from), finish.from(until))) {
		return false
	}
	if fitFinish > s.earliest(finish) && !s.assert(finish.from(fitFinish), s.because(chosen, start.from(fitStart))) {
		return false
	}
	by := s.last(finish)
	latest := s.p.LatestStart(t, o.person, by)
	return latest >= s.last(start) || s.assert(start.by(max(latest, -1)), s.because(chosen, finish.by(by)))
}
