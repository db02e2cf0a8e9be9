package exact

import (
	"skillplan/solver/internal/learning"
	"skillplan/solver/internal/model"
)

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

// checkOptions is checkAbsences for a task that has no person yet. It rules out those
// who are away too much of its window, and narrows the window to what the rest can do.
func (s *Search) checkOptions(t int) bool {
	s.Effort += len(s.options[t])
	start, finish := point{s.start[t], 0}, s.finish[t]
	from, until, lastStart, by := s.earliest(start), s.earliest(finish), s.last(start), s.last(finish)
	soonestStart, soonestFinish, latestStart := model.Never, model.Never, -model.Never
	for _, o := range s.options[t] {
		taken := learning.Yes(o.variable)
		if s.Broken(taken) {
			continue
		}
		fitStart, fitFinish := s.p.Fit(t, o.person, from, until)
		if fitStart <= lastStart && fitFinish <= by {
			soonestStart, soonestFinish = min(soonestStart, fitStart), min(soonestFinish, fitFinish)
			latestStart = max(latestStart, s.p.LatestStart(t, o.person, by))
			continue
		}
		tooSoon := start.by(min(fitStart-1, maxHorizon))
		if fitFinish > by {
			tooSoon = finish.by(min(fitFinish-1, maxHorizon))
		}
		if !s.Assert(taken.Not(), s.Because(start.from(from), finish.from(until), tooSoon)) {
			return false
		}
	}
	if soonestStart == model.Never {
		return true // the clause that asks for somebody fails
	}
	if soonestStart > from || soonestFinish > until {
		why := s.without(t, func(person int) bool {
			fitStart, fitFinish := s.p.Fit(t, person, from, until)
			return fitStart < soonestStart || fitFinish < soonestFinish
		}, start.from(from), finish.from(until))
		if !s.Assert(start.from(soonestStart), why) || !s.Assert(finish.from(soonestFinish), why) {
			return false
		}
	}
	return latestStart >= lastStart ||
		s.Assert(start.by(latestStart), s.without(t, func(person int) bool { return s.p.LatestStart(t, person, by) > latestStart }, finish.by(by)))
}

// without is the reason that is the literals, and the task's not having anyone who would do better.
func (s *Search) without(t int, better func(person int) bool, literals ...learning.Literal) learning.Reason {
	s.scratch = append(s.scratch[:0], literals...)
	for _, o := range s.options[t] {
		if better(o.person) {
			s.scratch = append(s.scratch, learning.Yes(o.variable).Not())
		}
	}
	return s.Because(s.scratch...)
}
