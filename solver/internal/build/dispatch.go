package build

import (
	"cmp"
	"slices"

	"skillplan/solver/internal/model"
)

// Split shares out the hours that are left of each class, among its people, as
// bound.Bounds.SharesOfRest does.
type Split func(deadline int, classHours []int, now int, free []int) (shares [][]int, fits int)

// Dispatch builds a plan as time goes by. Whoever comes free takes the most urgent task
// that is ready, from the classes in which they have some of their share left. In a
// large project some task is always ready, so nobody idles, and the plan comes close to
// the cheapest split. What is left is split again from time to time, which makes up for
// hours that were lost. What fits no share by the deadline goes to the cheapest person
// who can still do it in time.
func Dispatch(p *model.Problem, split Split, deadline int) *model.Plan {
	d := dispatch{
		p: p, plan: p.NewPlan(), deadline: deadline, free: make([]int, p.People()), unplaced: make([]int, p.Tasks()),
		ready: make([]queue, len(p.Classes)), portions: make([][]portion, p.People()),
		left: p.ClassHours(), idle: make([]bool, p.People()), holders: make([][]int, len(p.Classes)),
	}
	d.urgency = urgencies(p, deadline)
	for r := range d.free {
		d.people.add(0, r)
	}
	for t := range d.unplaced {
		d.unplaced[t] = len(p.Before[t])
	}
	for t, arcs := range p.Before {
		if len(arcs) == 0 {
			d.release(t)
		}
	}
	for next := 0; d.placed < p.Tasks(); {
		if d.now >= next {
			d.share(split, deadline)
			next = d.nextSplit()
		}
		d.advance()
	}
	p.Measure(d.plan, d.free)
	return d.plan
}

type dispatch struct {
	p                     *model.Problem
	plan                  *model.Plan
	deadline, now, placed int
	fits                  int   // the deadline, or a later hour by which the rest fits
	left                  []int // hours, by class

	free     []int       // by person
	portions [][]portion // likewise
	people   queue       // by when they come free
	idle     []bool      // by person: nothing was ready for them
	holders  [][]int     // by class: those with a share of it

	urgency  []int   // by task: the lower, the more
	unplaced []int   // predecessors, by task
	waiting  queue   // tasks, by when their links let them start
	ready    []queue // by class, and then by latest start
	stocked  []int   // the classes that may have ready tasks
}

// portion is what is left of a person's share of a class.
type portion struct{ class, hours int }

// urgencies are the tasks' latest starts, if each had to wait a while for its person. They
// ignore pauses: the tails allow for the longest, and so miss what follows a task's start.
func urgencies(p *model.Problem, deadline int) []int {
	starts, wait := make([]int, p.Tasks()), 2*p.TotalHours/p.Tasks()
	for _, t := range slices.Backward(p.Order) {
		starts[t] = min(deadline, p.Due(t)) - p.Hours[t]
		if p.Links == nil {
			for _, arc := range p.After[t] {
				starts[t] = min(starts[t], starts[arc.Task]-arc.Lag-p.Hours[t]-wait)
			}
			continue
		}
		for _, link := range p.Followers[t] {
			start, finish := link.Pull(starts[link.Task], starts[link.Task]+p.Hours[link.Task])
			starts[t] = min(starts[t], min(start, finish-p.Hours[t])-wait)
		}
	}
	return starts
}

// share splits what is left, and wakes everybody.
func (d *dispatch) share(split Split, deadline int) {
	var shares [][]int
	shares, d.fits = split(deadline, d.left, d.now, d.free)
	for r := range d.portions {
		d.portions[r] = d.portions[r][:0]
		d.wake(r)
	}
	for class, people := range d.p.Classes {
		d.holders[class] = d.holders[class][:0]
		for i, r := range people {
			if hours := shares[class][i]; hours > 0 {
				d.portions[r], d.holders[class] = append(d.portions[r], portion{class, hours}), append(d.holders[class], r)
			}
		}
	}
}

// nextSplit comes ever sooner as the end nears, and never where a split is slow.
func (d *dispatch) nextSplit() int {
	const mostClassesByPeople = 50_000
	if len(d.p.Classes)*d.p.People() > mostClassesByPeople {
		return model.Never
	}
	return d.now + max((d.fits-d.now)/6, d.p.TotalHours/d.p.Tasks(), d.now-d.fits, 1)
}

func (d *dispatch) wake(person int) {
	if d.idle[person] {
		d.idle[person] = false
		d.people.add(max(d.now, d.free[person]), person)
	}
}

// advance deals with the next thing that happens.
func (d *dispatch) advance() {
	switch {
	case len(d.waiting) > 0 && (len(d.people) == 0 || d.waiting[0].key <= d.people[0].key):
		d.now = max(d.now, d.waiting[0].key)
		d.offer(d.waiting.take())
	case len(d.people) > 0:
		d.now = max(d.now, d.people[0].key)
		d.serve(d.people.take())
	default:
		for _, class := range d.stocked {
			for len(d.ready[class]) > 0 {
				t := d.ready[class].take()
				d.place(t, d.standIn(t))
			}
		}
		d.stocked = d.stocked[:0]
	}
}

// offer makes the task ready, and wakes those who might take it.
func (d *dispatch) offer(t int) {
	class := d.p.Class[t]
	if len(d.ready[class]) == 0 {
		d.stocked = append(d.stocked, class)
	}
	d.ready[class].add(d.urgency[t], t)
	for _, r := range d.holders[class] {
		d.wake(r)
	}
}

func (d *dispatch) due(t int) int { return min(d.deadline-d.p.Tail[t], d.p.Due(t)) }

func (d *dispatch) finish(t, person int) int {
	start, finish := d.p.Ready(d.plan, t)
	_, finish = d.p.Fit(t, person, max(start, d.free[person]), finish)
	return finish
}

// serve gives the person their next task, if there is one.
func (d *dispatch) serve(person int) {
	var chosen *portion
	for i := range d.portions[person] {
		part := &d.portions[person][i]
		tasks := d.ready[part.class]
		if len(tasks) == 0 || 2*part.hours < d.p.Hours[tasks[0].item] || d.finish(tasks[0].item, person) > d.fits {
			continue
		}
		if chosen == nil || tasks[0].key < d.ready[chosen.class][0].key {
			chosen = part
		}
	}
	if chosen == nil {
		d.idle[person] = true
		return
	}
	t := d.ready[chosen.class].take()
	chosen.hours -= d.p.Hours[t]
	d.place(t, person)
	d.people.add(d.free[person], person)
}

// standIn is whoever is least late with the task, and of those the cheapest.
func (d *dispatch) standIn(t int) int {
	price := func(r int) float64 {
		if d.free[r] == 0 {
			return d.p.Rate[r]*float64(d.p.Hours[t]) + d.p.Deployment[r]
		}
		return d.p.Rate[r] * float64(d.p.Hours[t])
	}
	return slices.MinFunc(d.p.Capable(t), func(a, b int) int {
		return cmp.Or(max(d.finish(t, a), d.due(t))-max(d.finish(t, b), d.due(t)), cmp.Compare(price(a), price(b)))
	})
}

// place also places the tasks for nobody that this one releases, and so on.
func (d *dispatch) place(t, person int) {
	d.p.Place(d.plan, t, person, d.free)
	if d.placed++; person != model.Nobody {
		d.left[d.p.Class[t]] -= d.p.Hours[t]
	}
	for _, arc := range d.p.After[t] {
		if d.unplaced[arc.Task]--; d.unplaced[arc.Task] == 0 {
			d.release(arc.Task)
		}
	}
}

// release takes in a task whose predecessors are all placed.
func (d *dispatch) release(t int) {
	if len(d.p.Capable(t)) == 0 {
		d.place(t, model.Nobody)
		return
	}
	start, finish := d.p.Ready(d.plan, t)
	d.waiting.add(max(start, finish-d.p.Hours[t]), t)
}
