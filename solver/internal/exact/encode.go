package exact

import (
	"cmp"
	"slices"

	"skillplan/solver/internal/learning"
	"skillplan/solver/internal/model"
)

// point is one end of a task: a variable, and the hours to add to it.
type point struct {
	variable int32
	offset   int
}

func (p point) from(hour int) learning.Literal { return learning.AtLeast(p.variable, hour-p.offset) }
func (p point) by(hour int) learning.Literal   { return learning.AtMost(p.variable, hour-p.offset) }

func (s *Search) earliest(p point) int { return s.Least(p.variable) + p.offset }
func (s *Search) last(p point) int     { return s.Most(p.variable) + p.offset }

// order says that later is at least gap after earlier, when the guard holds.
func (s *Search) order(guard learning.Literal, earlier, later point, gap int) {
	s.AddGap(guard, earlier.variable, later.variable, earlier.offset+gap-later.offset)
}

// option is the choice of one person for one task.
type option struct {
	task, person int
	variable     int32
}

// pair is the choice of whether one task ends before another starts, and whether
// the two go to different people.
type pair struct {
	first, second        int
	before, after, apart int32
}

// encode states the problem. What keeps a person's tasks apart is left out, and
// added by separate for just the pairs that turn out to collide.
func (s *Search) encode(w model.Windows) {
	p := s.p
	horizon := min(p.Horizon(), s.objective.Deadline)
	s.duration = s.NewVariable(0, horizon)
	s.taskAt = []int32{-1, -1}
	for t, hours := range p.Hours {
		// The limits keep an impossible window from leaving the range of the variables.
		head, due := min(w.Head[t], horizon+1), max(horizon-w.Tail[t], -1)
		start := s.NewVariable(head, min(due-hours, p.PinnedStart(t)))
		s.start, s.finish, s.taskAt = append(s.start, start), append(s.finish, point{start, hours}), append(s.taskAt, int32(t))
		if p.Stretch(t) > 0 {
			s.finish[t], s.taskAt = point{s.NewVariable(head+hours, due), 0}, append(s.taskAt, int32(t))
			s.AddGap(learning.Always, start, s.finish[t].variable, hours)
			s.AddGap(learning.Always, s.finish[t].variable, start, -hours-p.Stretch(t))
		}
	}
	s.deployed = make([]int32, p.People())
	for r, cost := range p.Deployment {
		if cost > 0 {
			s.deployed[r] = s.NewChoice()
		}
	}
	s.options, s.offered = make([][]option, p.Tasks()), make([][]option, p.People())
	for t := range p.Hours {
		s.encodeOptions(t)
	}
	s.optionAt = make([]*option, s.Variables())
	for t := range s.options {
		for i := range s.options[t] {
			s.optionAt[s.options[t][i].variable] = &s.options[t][i]
		}
	}
	for _, t := range p.Order {
		s.encodeLinks(t)
		s.order(learning.Always, s.finish[t], point{s.duration, 0}, w.Tail[t])
	}
}

func (s *Search) encodeLinks(t int) {
	if s.p.Links == nil {
		for _, arc := range s.p.Before[t] {
			s.order(learning.Always, s.finish[arc.Task], point{s.start[t], 0}, arc.Lag)
		}
		return
	}
	for _, link := range s.p.Links[t] {
		from, to := s.finish[link.Task], point{s.start[t], 0}
		if link.FromStart {
			from = point{s.start[link.Task], 0}
		}
		if link.ToFinish {
			to = s.finish[t]
		}
		s.order(learning.Always, from, to, link.Lag)
	}
}

func (s *Search) encodeOptions(t int) {
	people := slices.Clone(s.p.Capable(t))
	slices.SortStableFunc(people, func(a, b int) int { return cmp.Compare(s.p.Rate[a], s.p.Rate[b]) })
	var somebody []learning.Literal
	for _, r := range people {
		o := option{t, r, s.NewChoice()}
		s.options[t], s.offered[r] = append(s.options[t], o), append(s.offered[r], o)
		somebody = append(somebody, learning.Yes(o.variable))
		if s.deployed[r] != 0 {
			s.AddClause(learning.Yes(o.variable).Not(), learning.Yes(s.deployed[r]))
		}
	}
	if len(somebody) > 0 {
		s.AddClause(somebody...)
	}
}

// separate says that two tasks with the same person do not overlap.
func (s *Search) separate(a, b int) {
	added := pair{a, b, s.NewChoice(), s.NewChoice(), s.NewChoice()}
	s.pairs = append(s.pairs, added)
	s.AddClause(learning.Yes(added.before), learning.Yes(added.after), learning.Yes(added.apart))
	s.AddClause(learning.Yes(added.before).Not(), learning.Yes(added.after).Not())
	s.order(learning.Yes(added.before), s.finish[a], point{s.start[b], 0}, 0)
	s.order(learning.Yes(added.after), s.finish[b], point{s.start[a], 0}, 0)
	for _, first := range s.options[a] {
		for _, second := range s.options[b] {
			if first.person == second.person {
				s.AddClause(learning.Yes(added.apart).Not(), learning.Yes(first.variable).Not(), learning.Yes(second.variable).Not())
			}
		}
	}
}

// excludeOthers keeps a task that has a person from having another.
func (s *Search) excludeOthers(chosen *option) bool {
	for _, other := range s.options[chosen.task] {
		if other.variable != chosen.variable && !s.Assert(learning.Yes(other.variable).Not(), learning.By(learning.Yes(chosen.variable))) {
			return false
		}
	}
	return true
}

// decode reads a plan off the lower bounds, once every choice is made.
func (s *Search) decode() *model.Plan {
	plan := s.p.NewPlan()
	for t, options := range s.options {
		plan.Who[t], plan.Start[t] = model.Nobody, s.Least(s.start[t])
		for _, o := range options {
			if s.Holds(learning.Yes(o.variable)) {
				plan.Who[t] = o.person
			}
		}
	}
	return plan
}

// collisions lists pairs of tasks that the plan gives one person at once.
func (s *Search) collisions(plan *model.Plan) (pairs [][2]int) {
	const mostPerTask = 8
	tasks := slices.Clone(s.p.Order)
	slices.SortStableFunc(tasks, func(a, b int) int {
		return cmp.Or(plan.Who[a]-plan.Who[b], plan.Start[a]-plan.Start[b])
	})
	for i, a := range tasks {
		for _, b := range tasks[i+1 : min(i+1+mostPerTask, len(tasks))] {
			if plan.Who[a] != model.Nobody && plan.Who[a] == plan.Who[b] && plan.Start[b] < s.p.Finish(plan, a) {
				pairs = append(pairs, [2]int{a, b})
			}
		}
	}
	return pairs
}

// follow makes the search try first what the plan does.
func (s *Search) follow(plan *model.Plan) {
	prefer := func(v int32, yes bool) {
		if s.Prefer(v, 0); yes {
			s.Prefer(v, 1)
		}
	}
	for r, v := range s.deployed {
		prefer(v, v != 0 && slices.Contains(plan.Who, r))
	}
	for t, options := range s.options {
		for _, o := range options {
			prefer(o.variable, plan.Who[t] == o.person)
		}
	}
	for _, pair := range s.pairs {
		apart := plan.Who[pair.first] != plan.Who[pair.second]
		before := plan.Start[pair.first] < plan.Start[pair.second]
		prefer(pair.before, !apart && before)
		prefer(pair.after, !apart && !before)
		prefer(pair.apart, apart)
	}
}
