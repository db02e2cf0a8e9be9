package exact

import (
	"cmp"
	"encoding/binary"
	"math"
	"reflect"
	"slices"

	"skillplan/solver/internal/learning"
	"skillplan/solver/internal/team/model"
)

// pool is resources that nothing tells apart, and that tasks take whole. If a plan never
// uses more of them at once than there are, they can be named afterwards.
type pool struct {
	resources []int
	capacity  int // of them all
}

// seat counts the places of one opening that go to one pool.
type seat struct {
	*model.Option // of the pool's first resource
	option        int32
	pool          int
	variable      int32
}

// member counts the places of all a task's openings that go to one pool.
type member struct {
	pool     int
	variable int32
	units    int // the least that it gives
}

func (s *Search) formPools() {
	p := s.p
	roles, alone := make([][]byte, len(p.Resources)), make([]bool, len(p.Resources))
	for i, st := range p.Staffings {
		for _, o := range st.Options {
			for _, part := range [...]uint64{uint64(i), uint64(o.Opening), uint64(o.Pace), uint64(o.Units), math.Float64bits(o.Rate)} {
				roles[o.Resource] = binary.AppendUvarint(roles[o.Resource], part)
			}
			r := &p.Resources[o.Resource]
			alone[o.Resource] = alone[o.Resource] || o.Units != r.Capacity || r.Deployment > 0 || o.Resource == st.Member
		}
	}
	for t := range p.Tasks {
		if old := p.Tasks[t].Old; old != nil && !math.IsInf(s.limits[model.Changed], 1) {
			for _, r := range old.Resources {
				if r != model.None {
					alone[r] = true
				}
			}
		}
	}
	byRole := map[string][]int{}
	s.poolOf = make([]int, len(p.Resources))
	for r, resource := range p.Resources {
		alike := byRole[string(roles[r])]
		at := slices.IndexFunc(alike, func(i int) bool {
			return reflect.DeepEqual(p.Resources[s.pools[i].resources[0]], resource)
		})
		if at >= 0 && !alone[r] {
			s.poolOf[r] = alike[at]
		} else if s.poolOf[r], s.pools = len(s.pools), append(s.pools, pool{}); !alone[r] {
			byRole[string(roles[r])] = append(alike, s.poolOf[r])
		}
		own := &s.pools[s.poolOf[r]]
		own.resources, own.capacity = append(own.resources, r), own.capacity+resource.Capacity
	}
}

func (s *Search) encodeCrew(t *task) {
	for _, opening := range t.Openings {
		var terms []int32
		first := len(t.seats)
		for o := opening.First; o < opening.End; o++ {
			option := &t.Options[o]
			pool := s.poolOf[option.Resource]
			if size := len(s.pools[pool].resources); s.pools[pool].resources[0] == option.Resource {
				others := opening.End - opening.First - size
				v := s.NewOpen(max(opening.Count-others, 0), min(size, opening.Count), opening.Count)
				t.seats, terms = append(t.seats, seat{option, int32(o), pool, v}), append(terms, v)
			}
		}
		slices.SortStableFunc(t.seats[first:], func(a, b seat) int { return cmp.Compare(a.Rate, b.Rate) })
		if len(terms) > 1 && !t.Forced {
			s.AddTotal(terms, s.NewVariable(opening.Count, opening.Count))
		}
	}
	byPool := slices.Clone(t.seats)
	slices.SortStableFunc(byPool, func(a, b seat) int { return a.pool - b.pool })
	for len(byPool) > 0 {
		m := member{byPool[0].pool, byPool[0].variable, byPool[0].Units}
		var terms []int32
		for ; len(byPool) > 0 && byPool[0].pool == m.pool; byPool = byPool[1:] {
			terms, m.units = append(terms, byPool[0].variable), min(m.units, byPool[0].Units)
		}
		if len(terms) > 1 {
			m.variable = s.NewOpen(0, min(len(s.pools[m.pool].resources), t.Size), t.Size)
			s.AddTotal(terms, m.variable)
		}
		if t.members = append(t.members, m); t.Member == s.pools[m.pool].resources[0] {
			s.Require(learning.Yes(m.variable))
		}
	}
}

// decode reads a plan off the bounds, once every start and seat is decided.
func (s *Search) decode() *model.Plan {
	plan, order := s.p.NewPlan(), make([]int, len(s.tasks))
	for t := range s.tasks {
		order[t], plan.Start[t], plan.Finish[t] = t, s.Least(s.tasks[t].start), s.earliest(s.tasks[t].finish)
	}
	slices.SortStableFunc(order, func(a, b int) int { return plan.Start[a] - plan.Start[b] })
	free := make([]int, len(s.p.Resources))
	for _, t := range order {
		task := &s.tasks[t]
		crew := plan.Crew(task.Task)[:0]
		for _, seat := range task.seats {
			missing, alone := s.Least(seat.variable), len(s.pools[seat.pool].resources) == 1
			for o := seat.option; missing > 0; o++ {
				r := task.Options[o].Resource
				seated := slices.ContainsFunc(crew, func(o int32) bool { return task.Options[o].Resource == r })
				if s.poolOf[r] == seat.pool && !seated && (alone || free[r] <= plan.Start[t] || task.Longest() == 0) {
					crew, missing, free[r] = append(crew, o), missing-1, max(free[r], plan.Finish[t])
				}
			}
		}
	}
	s.Effort += 8 * len(s.tasks)
	s.p.Measure(plan, make([]bool, len(s.p.Resources)))
	return plan
}

// follow makes the search try first what the plan does.
func (s *Search) follow(plan *model.Plan) {
	for t := range s.tasks {
		task := &s.tasks[t]
		crew, pace := plan.Crew(task.Task), 0
		count := func(pool, opening int) (n int) {
			for _, o := range crew {
				if option := &task.Options[o]; s.poolOf[option.Resource] == pool && (opening < 0 || option.Opening == opening) {
					n, pace = n+1, max(pace, option.Pace)
				}
			}
			return n
		}
		for _, m := range task.members {
			s.Prefer(m.variable, count(m.pool, -1))
		}
		for _, seat := range task.seats {
			s.Prefer(seat.variable, count(seat.pool, seat.Opening))
		}
		s.Prefer(task.pace, pace)
		s.Prefer(task.finish.variable, min(plan.Finish[t], s.horizon))
		s.Prefer(task.start, min(plan.Start[t], s.horizon))
		s.Effort += len(task.seats) * (1 + len(crew)/4)
	}
	for _, pair := range s.pairs {
		pair.follow(s, plan)
	}
	s.Effort += len(s.pairs)
}
