package exact

import (
	"slices"

	"skillplan/solver/internal/learning"
	"skillplan/solver/internal/team/model"
)

// capacity is a pool or a group, whose tasks may not take more than it has at any time.
// It reasons from the parts of tasks that are certain, wherever in their windows they
// go: the timetable. Its reasons speak of one step, which makes them general.
type capacity struct {
	*Search
	most int
	uses []use // largest first

	certain  []part // by use
	covering []int32
	events   []int
	segments []part // that are high enough to be in some use's way
}

// use is a task that takes amount × units.
type use struct {
	start   int32
	finish  point
	amount  int32
	units   int
	largest int // that it could ever take
	task    *task
}

type part struct{ from, to, height int }

// Groups are implied by the pools, but let times be chosen before people are.
const mostGroups = 24

func (s *Search) encodeCapacities(groups []model.Group) {
	capacities := make([]capacity, len(s.pools))
	for t := range s.tasks {
		task := &s.tasks[t]
		for _, m := range task.members {
			c := &capacities[m.pool]
			if !slices.ContainsFunc(task.seats, func(seat seat) bool { return seat.pool == m.pool && seat.Units != m.units }) {
				c.add(task, m.variable, m.units)
				continue
			}
			for _, seat := range task.seats {
				if seat.pool == m.pool {
					c.add(task, seat.variable, seat.Units)
				}
			}
		}
	}
	for i := range capacities {
		if c := &capacities[i]; c.enforce(s, s.pools[i].capacity) {
			s.addLoadRule(c, s.pools[i].resources)
		}
	}
	for _, g := range groups {
		c := &capacity{}
		for t := range s.tasks {
			if demand := g.Demand(s.tasks[t].Task); demand > 0 {
				c.add(&s.tasks[t], s.one, demand)
			}
		}
		if len(g.Resources) > len(s.pools[s.poolOf[g.Resources[0]]].resources) {
			c.enforce(s, g.Capacity)
		}
	}
}

func (c *capacity) add(t *task, amount int32, units int) {
	if t.Longest() > 0 {
		c.uses = append(c.uses, use{start: t.start, finish: t.finish, amount: amount, units: units, task: t})
	}
}

// enforce adds the rule, unless all the tasks fit at once, and reports whether it did.
func (c *capacity) enforce(s *Search, most int) bool {
	c.Search, c.most, c.certain = s, most, make([]part, len(c.uses))
	all := 0
	for i, u := range c.uses {
		c.uses[i].largest = s.Most(u.amount) * u.units
		all += c.uses[i].largest
	}
	slices.SortStableFunc(c.uses, func(a, b use) int { return b.largest - a.largest })
	if all <= most {
		return false
	}
	c.watch(s.AddRule(c.check, true))
	return true
}

func (c *capacity) watch(rule int32) {
	for _, u := range c.uses {
		c.OnChange(u.start, rule)
		c.OnChange(u.finish.variable, rule)
		c.OnRise(u.amount, rule)
	}
}

func (c *capacity) check() bool {
	highest := c.drawTimetable()
	if highest.height > c.most {
		middle := (highest.from + highest.to) / 2
		c.scratch = c.cover(c.scratch[:0], middle, middle+1, c.most, -1)
		return c.Fail(c.scratch...)
	}
	for i := range c.uses {
		u := &c.uses[i]
		if u.largest+highest.height <= c.most {
			break
		}
		least, most := c.Least(u.amount), c.Most(u.amount)
		if least > 0 && c.certain[i].to-c.certain[i].from < c.last(u.finish)-c.Least(u.start) && !(c.delay(i, least) && c.advance(i, least)) {
			return false
		}
		if least < most && !c.ration(i, most) {
			return false
		}
	}
	return true
}

// An event of the timetable is a step and, in these low bits, a use and whether it begins.
const useBits = 24

// drawTimetable adds up the certain parts, and returns the highest segment.
func (c *capacity) drawTimetable() (highest part) {
	c.events, c.covering, c.segments = c.events[:0], c.covering[:0], c.segments[:0]
	for i := range c.uses {
		u := &c.uses[i]
		own := part{c.Most(u.start), c.earliest(u.finish), c.Least(u.amount) * u.units}
		if own.from >= own.to || own.height == 0 {
			own = part{}
		} else {
			c.events, c.covering = append(c.events, own.from<<useBits|i<<1|1, own.to<<useBits|i<<1), append(c.covering, int32(i))
		}
		c.certain[i] = own
	}
	c.Effort += len(c.uses)/2 + len(c.events)
	slices.Sort(c.events)
	height := 0
	for i, event := range c.events {
		height += (event&1*2 - 1) * c.certain[event&(1<<useBits-1)>>1].height
		if height+c.uses[0].largest > c.most && height > 0 && c.events[i+1]>>useBits > event>>useBits {
			segment := part{event >> useBits, c.events[i+1] >> useBits, height}
			if c.segments = append(c.segments, segment); height > highest.height {
				highest = segment
			}
		}
	}
	return highest
}

// after returns the first segment that ends after the step.
func (c *capacity) after(step int) int {
	first := 0
	for n := len(c.segments); n > 1; n -= n / 2 {
		if c.segments[first+n/2-1].to <= step {
			first += n / 2
		}
	}
	return first
}

// others is the height of a segment without the use's own certain part.
func (c *capacity) others(segment part, i int) int {
	if own := &c.certain[i]; own.from <= segment.from && segment.to <= own.to {
		return segment.height - own.height
	}
	return segment.height
}

// cover appends why uses other than one take more than room throughout [from, to).
func (c *capacity) cover(into []learning.Literal, from, to, room, but int) []learning.Literal {
	spare := -room - 1
	for _, i := range c.covering {
		if own := &c.certain[i]; int(i) != but && own.from <= from && to <= own.to {
			spare += own.height
		}
	}
	for _, i := range c.covering {
		own, u := &c.certain[i], &c.uses[i]
		switch {
		case int(i) == but || own.from > from || to > own.to:
		case own.height <= spare:
			spare -= own.height
		default:
			into = append(into, learning.AtMost(u.start, from), learning.AtLeast(u.finish.variable, to-u.finish.offset))
			if spared := spare / u.units; u.amount != c.one {
				into, spare = append(into, learning.AtLeast(u.amount, own.height/u.units-spared)), spare-spared*u.units
			}
		}
	}
	c.Effort += len(c.covering) / 2
	return into
}

// A task that is pushed further than so many of its own lengths jumps with one reason.
const mostHops = 3

// delay moves a use's earliest start past the segments that have no room for it.
func (c *capacity) delay(i, amount int) bool {
	u := &c.uses[i]
	room, start, finish := c.most-amount*u.units, c.Least(u.start), c.earliest(u.finish)
	for _, segment := range c.segments[c.after(start):] {
		if segment.from >= finish {
			break
		}
		for segment.to > start && segment.height > room && c.others(segment, i) > room {
			from := min(segment.to, finish) - 1
			to := from + 1
			if segment.to-to > mostHops*u.finish.offset {
				to = segment.to
			}
			c.scratch = c.cover(c.scratch[:0], from, to, room, i)
			if !c.assert(learning.AtLeast(u.start, to), c.from(u.finish, from+1), learning.AtLeast(u.amount, amount)) {
				return false
			}
			start, finish = to, c.earliest(u.finish)
		}
	}
	return true
}

// advance is delay for the latest finish.
func (c *capacity) advance(i, amount int) bool {
	u := &c.uses[i]
	room, start, finish := c.most-amount*u.units, c.Most(u.start), c.last(u.finish)
	for at := min(c.after(finish), len(c.segments)-1); at >= 0 && c.segments[at].to > start; at-- {
		segment := c.segments[at]
		for segment.from < finish && segment.height > room && c.others(segment, i) > room {
			from := max(segment.from, start)
			to := from + 1
			if from-segment.from > mostHops*u.finish.offset {
				from = segment.from
			}
			c.scratch = c.cover(c.scratch[:0], from, to, room, i)
			if !c.assert(c.by(u.finish, from), learning.AtMost(u.start, to-1), learning.AtLeast(u.amount, amount)) {
				return false
			}
			start, finish = c.Most(u.start), from
		}
	}
	return true
}

// ration limits a use's amount to what is free during its task's certain part.
func (c *capacity) ration(i, most int) bool {
	u := &c.uses[i]
	from, to := c.Most(u.start), c.earliest(u.finish)
	for _, segment := range c.segments[c.after(from):] {
		if from >= to || segment.from >= to {
			break
		}
		if free := (c.most - c.others(segment, i)) / u.units; segment.to > from && free < most {
			step := (max(from, segment.from) + min(to, segment.to)) / 2
			c.scratch = c.cover(c.scratch[:0], step, step+1, c.most-(free+1)*u.units, i)
			if most = free; !c.assert(learning.AtMost(u.amount, free), learning.AtMost(u.start, step), c.from(u.finish, step+1)) {
				return false
			}
		}
	}
	return true
}
