package bruteforce

import (
	"cmp"
	"slices"

	"skillplan/project"
)

// Outcomes tries every crew and every start for every task, and returns the outcomes
// that no other beats in all the given criteria, or in all five if none is given.
// There are none if the project has no schedule. Its deadline and budget are left to
// Within. The earlier schedule may be nil.
func Outcomes(p *project.Project, earlier *project.Schedule, criteria ...Criterion) []Outcome {
	if len(criteria) == 0 {
		criteria = []Criterion{Lateness, Duration, Cost, Changed, Shift}
	}
	earlier = cmp.Or(earlier, &project.Schedule{})
	s := teamSearch{timeline: timeline{p: p}, criteria: criteria}
	horizon := s.horizon(earlier)
	for range p.Resources {
		s.used = append(s.used, make([]int, horizon))
	}
	var open [][]*way
	for t := range p.Tasks {
		open = append(open, s.ways(&p.Tasks[t], earlier, horizon))
	}
	s.try(open)
	return s.unbeaten
}

// way is a crew and a start for one task, with all that follows from them alone.
type way struct {
	task                 *project.Task
	crew                 crew
	start, finish, began int
	late, changed, shift int
	cost                 float64
}

func (w *way) history() bool { return w.task.Progress.Finish.Given }

type teamSearch struct {
	timeline
	criteria []Criterion
	chosen   []*way
	used     [][]int // percent, by resource and step
	unbeaten []Outcome
}

func (s *teamSearch) ways(t *project.Task, earlier *project.Schedule, horizon int) (ways []*way) {
	crews, past := crewsOf(s.p, t), t.Progress
	if past.Finish.Given {
		return []*way{{task: t, crew: crews[0], began: past.Start.Step, finish: past.Finish.Step, cost: crews[0].cost(s.p, t)}}
	}
	var oldCrew []int
	oldStart, listed := 0, false
	for _, a := range earlier.Assignments {
		if a.Task == t.ID {
			oldCrew, oldStart, listed = append(oldCrew, a.Resource), a.Start, true
		}
	}
	slices.Sort(oldCrew)
	for _, c := range crews {
		cost, changed := c.cost(s.p, t), listed && len(c) > 0 && !slices.Equal(c.ids(s.p), oldCrew)
		for start := max(t.EarliestStart, s.p.Status.Step); start <= horizon; start++ {
			finish, ends := s.finish(t, c, start, horizon)
			if !ends || t.Pin.Timed && start != t.Pin.Start {
				continue
			}
			w := &way{task: t, crew: c, start: start, finish: finish, began: start, cost: cost}
			if past.Start.Given {
				w.began = past.Start.Step
			}
			if t.Due.Given {
				w.late = max(finish-t.Due.Step, 0)
			}
			if changed {
				w.changed = 1
			}
			if listed {
				w.shift = max(start-oldStart, oldStart-start)
			}
			ways = append(ways, w)
		}
	}
	slices.SortStableFunc(ways, func(a, b *way) int { return a.finish - b.finish })
	return ways
}

// try completes the chosen ways in every manner. Open has, for each other task, the
// ways that fit with them.
func (s *teamSearch) try(open [][]*way) {
	if !s.narrow(open) {
		return
	}
	if len(open) == 0 {
		s.keep(s.figures(nil))
		return
	}
	// Crews come first, as they settle the cost and the changes.
	if i := slices.IndexFunc(open, hasChoiceOfCrew); i >= 0 {
		for _, c := range crewsOf(s.p, open[i][0].task) {
			s.try(only(open, func(w *way) bool { return w.task != open[i][0].task || slices.Equal(w.crew, c) }))
		}
		return
	}
	slices.SortFunc(open, func(a, b []*way) int { return len(a) - len(b) })
	hopes := hopesOf(open[1:])
	for _, w := range open[0] {
		s.take(w, 1)
		if !s.beaten(s.figures(hopes)) {
			s.try(only(open[1:], func(other *way) bool { return s.follows(other, w) && s.follows(w, other) && s.hasRoom(other) }))
		}
		s.take(w, -1)
	}
}

func hasChoiceOfCrew(ways []*way) bool {
	return slices.ContainsFunc(ways, func(w *way) bool { return !slices.Equal(w.crew, ways[0].crew) })
}

// only returns a copy of the lists, with the ways that pass.
func only(open [][]*way, passes func(*way) bool) (left [][]*way) {
	for _, ways := range open {
		left = append(left, slices.DeleteFunc(slices.Clone(ways), func(w *way) bool { return !passes(w) }))
	}
	return left
}

// take chooses the way, or with a sign of −1 takes that back.
func (s *teamSearch) take(w *way, sign int) {
	if s.chosen = append(s.chosen, w); sign < 0 {
		s.chosen = s.chosen[:len(s.chosen)-2]
	}
	for _, m := range w.crew {
		for step := w.start; step < w.finish && !w.history(); step++ {
			s.used[m.resource][step] += sign * m.given
		}
	}
}

// narrow drops the ways that would break a link or be beaten even if all the other
// tasks went as well as they could. It reports whether every task has a way left.
func (s *teamSearch) narrow(open [][]*way) bool {
	for dropped := true; dropped; {
		if slices.ContainsFunc(open, func(ways []*way) bool { return len(ways) == 0 }) {
			return false
		}
		dropped = false
		hopes := hopesOf(open)
		for i, ways := range open {
			hope := hopes[i]
			open[i] = slices.DeleteFunc(ways, func(w *way) bool {
				hopes[i] = w
				return slices.ContainsFunc(hopes, func(other *way) bool { return !s.follows(w, other) }) || s.beaten(s.figures(hopes))
			})
			hopes[i], dropped = hope, dropped || len(open[i]) < len(ways)
		}
	}
	return true
}

// hopesOf returns for each task an imaginary way, with the least of each figure.
func hopesOf(open [][]*way) (hopes []*way) {
	for _, ways := range open {
		hope := *ways[0]
		if hasChoiceOfCrew(ways) {
			hope.crew = nil
		}
		for _, w := range ways {
			hope.began, hope.finish, hope.late = min(hope.began, w.began), min(hope.finish, w.finish), min(hope.late, w.late)
			hope.cost, hope.changed, hope.shift = min(hope.cost, w.cost), min(hope.changed, w.changed), min(hope.shift, w.shift)
		}
		hopes = append(hopes, &hope)
	}
	return hopes
}

// follows reports whether w keeps its links from before, if it has any.
func (s *teamSearch) follows(w, before *way) bool {
	for _, link := range w.task.After {
		from, to := before.finish, w.start
		if fromStart(link) {
			from = before.began
		}
		if toFinish(link) {
			to = w.finish
		}
		if link.Task == before.task.ID && !w.history() && to < s.afterLag(link, from) {
			return false
		}
	}
	return true
}

func (s *teamSearch) hasRoom(w *way) bool {
	for _, m := range w.crew {
		for step := w.start; step < w.finish && !w.history(); step++ {
			if s.used[m.resource][step]+m.given > percent(s.p.Resources[m.resource].Units) {
				return false
			}
		}
	}
	return true
}

// figures adds up the chosen ways and some more.
func (s *teamSearch) figures(more []*way) (o Outcome) {
	deployed := 0
	for _, ways := range [...][]*way{s.chosen, more} {
		for _, w := range ways {
			o.Lateness, o.Duration, o.Cost = o.Lateness+w.late, max(o.Duration, w.finish), o.Cost+w.cost
			o.Changed, o.Shift = o.Changed+w.changed, o.Shift+w.shift
			for _, m := range w.crew {
				if deployed&(1<<m.resource) == 0 {
					deployed, o.Cost = deployed|1<<m.resource, o.Cost+s.p.Resources[m.resource].DeploymentCost
				}
			}
		}
	}
	o.Cost += s.p.OperatingCost * float64(o.Duration*stepMinutes(s.p)) / 60
	return o
}

func (s *teamSearch) beaten(o Outcome) bool {
	for i := range s.unbeaten {
		if s.unbeaten[i].matches(&o, s.criteria) {
			return true
		}
	}
	return false
}

func (s *teamSearch) keep(o Outcome) {
	o.Schedule = &project.Schedule{}
	for _, w := range s.chosen {
		if !w.history() {
			o.Schedule.Assignments = append(o.Schedule.Assignments, w.crew.assignments(s.p, w.task, w.start)...)
		}
	}
	s.unbeaten = append(slices.DeleteFunc(s.unbeaten, func(old Outcome) bool { return o.matches(&old, s.criteria) }), o)
}
