package exact

import (
	"math"

	"skillplan/solver/internal/learning"
	"skillplan/solver/internal/team/model"
)

// task is the variables of a task.
type task struct {
	*model.Task
	start   int32
	finish  point
	pace    int32 // of its slowest member
	seats   []seat
	members []member
}

// point is one end of a task: a variable, and the steps to add to it.
type point struct {
	variable int32
	offset   int
}

func (s *Search) from(p point, step int) learning.Literal {
	return s.atLeast(p.variable, step-p.offset)
}
func (s *Search) by(p point, step int) learning.Literal { return s.atMost(p.variable, step-p.offset) }
func (s *Search) earliest(p point) int                  { return s.Least(p.variable) + p.offset }
func (s *Search) last(p point) int                      { return s.Most(p.variable) + p.offset }

func (t *task) end(finish bool) point {
	if finish {
		return t.finish
	}
	return point{t.start, 0}
}

// order says that later is at least gap after earlier, when the guard holds.
func (s *Search) order(guard learning.Literal, earlier, later point, gap int) {
	const widest = learning.Largest + 1
	s.AddGap(guard, earlier.variable, later.variable, min(max(earlier.offset+gap-later.offset, -widest), widest))
}

func (s *Search) encode() {
	p := s.p
	if p.Chain.Duration > s.horizon {
		s.Refuted = true
		return
	}
	s.one = s.NewVariable(1, 1)
	duration := s.NewVariable(p.Chain.Duration, s.horizon)
	s.totals[model.Duration].variable = duration
	s.formPools()
	s.tasks = make([]task, len(p.Tasks))
	for t := range s.tasks {
		task := &s.tasks[t]
		task.Task = &p.Tasks[t]
		if s.encodeTimes(task); s.Refuted {
			return
		}
		s.encodeCrew(task)
		s.encodePace(task)
		s.encodeLinks(task)
		s.order(learning.Always, task.finish, point{duration, 0}, task.Tail)
		if task.Dated || task.Elapsed() {
			s.addCalendarRule(task)
		}
	}
	groups := p.Tightest(mostGroups)
	s.encodeCapacities(groups)
	s.encodePairs(groups)
	s.encodeTotals()
	if !math.IsInf(min(s.limits[model.Cost], s.limits[model.Mix]), 1) {
		s.budget = s.newBudget()
	}
}

func (s *Search) encodeTimes(t *task) {
	lastFinish := max(s.horizon-t.Tail, -1)
	lastStart := max(lastFinish-t.LeastSpan(), -1)
	if t.Pin != model.None {
		lastStart = min(lastStart, t.Pin)
	}
	t.start = s.NewOpen(t.Head, lastStart, s.likely)
	if t.finish = (point{t.start, t.Shortest()}); t.Irregular() || t.Shortest() < t.Longest() {
		t.finish = point{s.NewOpen(t.Ready, lastFinish, s.likely), 0}
		s.order(learning.Always, t.end(false), t.finish, t.LeastSpan())
	}
	s.Require(s.from(t.finish, t.Ready))
}

// encodePace ties the task's length to its slowest member.
func (s *Search) encodePace(t *task) {
	slowest := len(t.Lengths) - 1
	if t.Shortest() == t.Longest() {
		t.pace = s.NewVariable(slowest, slowest)
		return
	}
	t.pace = s.NewOpen(t.Quickest, slowest, slowest)
	for _, seat := range t.seats {
		s.AddClause(learning.Yes(seat.variable).Not(), learning.AtLeast(t.pace, seat.Pace))
	}
	for pace := t.Quickest; pace <= slowest; pace++ {
		if pace > t.Quickest {
			someone := []learning.Literal{learning.AtMost(t.pace, pace-1)}
			for _, seat := range t.seats {
				if seat.Pace >= pace {
					someone = append(someone, learning.Yes(seat.variable))
				}
			}
			s.AddClause(someone...)
			s.order(learning.AtLeast(t.pace, pace), t.end(false), t.finish, t.Lengths[pace])
		}
		if !t.Irregular() {
			s.order(learning.AtMost(t.pace, pace), t.finish, t.end(false), -t.Lengths[pace])
		}
	}
}

func (s *Search) encodeLinks(t *task) {
	for i := range t.Before {
		link := &t.Before[i]
		from, to := s.tasks[link.Task].end(!link.FromStart), t.end(link.ToFinish)
		lag, exact := link.Lag()
		if s.order(learning.Always, from, to, lag); exact {
			continue
		}
		rule := s.AddRule(func() bool {
			s.Effort += 20
			first, last := s.earliest(from), s.last(to)
			return s.Assert(s.from(to, s.p.Allowed(link, first)), learning.By(s.from(from, first))) &&
				(s.p.Allowed(link, s.last(from)) <= last || s.Assert(s.by(from, s.p.Latest(link, last)), learning.By(s.by(to, last))))
		}, false)
		s.OnRise(from.variable, rule)
		s.OnRise(learning.Negated(to.variable), rule)
	}
}

// encodeTotals states the criteria that are sums, where they are limited.
func (s *Search) encodeTotals() {
	for _, c := range [...]model.Criterion{model.Lateness, model.Changed, model.Shift} {
		if math.IsInf(s.limits[c], 1) {
			continue
		}
		var terms []int32
		base := 0
		for t := range s.tasks {
			if term, more := s.term(c, &s.tasks[t]); term != 0 {
				terms, base = append(terms, term), base+more
			}
		}
		sum := s.NewVariable(0, max(s.limits.Steps(c)-base, -1))
		s.totals[c] = total{sum, base}
		s.AddSum(append(terms, learning.Negated(sum)), 0)
	}
}

// term returns a variable that is at least the task's part of a criterion, less a
// constant; or 0 if it has no part.
func (s *Search) term(c model.Criterion, t *task) (v int32, constant int) {
	switch {
	case c == model.Lateness && t.Due < s.horizon:
		v = s.NewVariable(0, s.horizon)
		s.order(learning.Always, t.finish, point{v, 0}, -t.Due)
	case c == model.Shift && t.Old != nil:
		old := min(max(t.Old.Start, 0), s.horizon)
		v, constant = s.NewVariable(0, s.horizon), max(t.Old.Start-old, old-t.Old.Start)
		s.AddGap(learning.Always, t.start, v, -old)
		s.AddGap(learning.Always, learning.Negated(t.start), v, old)
	case c == model.Changed && t.Old != nil && t.Size > 0:
		v = s.NewOpen(0, 1, 1)
		kept := 0
		for _, m := range t.members {
			if t.Had(s.pools[m.pool].resources[0]) {
				kept++
				s.AddClause(learning.Yes(v), learning.Yes(m.variable))
			}
		}
		if kept != t.Size || kept != len(t.Old.Resources) {
			s.Require(learning.Yes(v))
		}
	}
	return v, constant
}
