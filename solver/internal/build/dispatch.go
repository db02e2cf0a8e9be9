package build

import (
	"cmp"
	"slices"

	"skillplan/solver/internal/model"
)

// Dispatch builds a plan as time goes by. Whoever comes free takes the most urgent task
// that is ready, from the classes in which they have some of their share left. In a
// large project some task is always ready, so nobody idles, and the plan comes close to
// the split that the shares are from. What fits no share by the deadline goes to the
// cheapest person who can still do it in time.
func Dispatch(p *model.Problem, shares [][]int, deadline int) *model.Plan {
	d := dispatch{
		p: p, plan: p.NewPlan(), deadline: deadline, free: make([]int, p.People()), unplaced: make([]int, p.Tasks()),
		ready: make([]queue, len(p.Classes)), portions: make([][]portion, p.People()),
		idle: make([]bool, p.People()), holders: make([][]int, len(p.Classes)),
	}
	for class, people := range p.Classes {
		for i, r := range people {
			if hours := shares[class][i]; hours > 0 {
				d.portions[r], d.holders[class] = append(d.portions[r], portion{class, hours}), append(d.holders[class], r)
			}
		}
	}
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
	for d.placed < p.Tasks() {
		d.advance()
	}
	p.Measure(d.plan, d.free)
	return d.plan
}

type dispatch struct {
	p                     *model.Problem
	plan                  *model.Plan
	deadline, now, placed int

	free     []int       // by person
	portions [][]portion // likewise
	people   queue       // by when they come free
	idle     []bool      // by person: nothing was ready for them
	holders  [][]int     // by class: those with a share of it

	unplaced []int   // predecessors, by task
	waiting  queue   // tasks, by when their links let them start
	ready    []queue // by class, and then by latest start
	stocked  []int   // the classes that may have ready tasks
}

// portion is what is left of a person's share of a class.
type portion struct{ class, hours int }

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
	d.ready[class].add(d.due(t)-d.p.Hours[t], t)
	for _, r := range d.holders[class] {
		if d.idle[r] {
			d.idle[r] = false
			d.people.add(d.now, r)
		}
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
		if len(tasks) == 0 || 2*part.hours < d.p.Hours[tasks[0].item] || d.finish(tasks[0].item, person) > d.deadline {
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
	d.placed++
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
