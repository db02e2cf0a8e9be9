package sequence

import (
	"cmp"
	"slices"

	"skillplan/project"
)

// use is a task's hold on a resource.
type use struct {
	task, start, finish int
	units               project.Percent
}

// addTurns makes each task wait for those that hand it the units of its crew. However
// the tasks then move, no resource is asked for more than it has.
func (o *Order) addTurns() {
	uses := make([][]use, len(o.p.Resources))
	for t, pl := range o.placed {
		if !o.tasks[t].open || pl.Length == 0 {
			continue
		}
		for _, m := range pl.Crew {
			if m.Place >= 0 {
				uses[m.Place] = append(uses[m.Place], use{t, pl.Start, pl.Finish, m.Units})
			}
		}
	}
	var shared []int
	spare := make([]project.Percent, len(o.tasks))
	for r := range uses {
		if canOverlap(uses[r], o.p.Resources[r].Capacity()) {
			shared = append(shared, r)
			continue
		}
		slices.SortFunc(uses[r], func(a, b use) int { return cmp.Or(a.start-b.start, a.task-b.task) })
		o.takeTurns(r, uses[r])
	}
	if len(shared) == 0 {
		return
	}
	// Of tasks that start together, the most urgent chooses first.
	o.sort()
	urgency := newLatest(len(o.tasks))
	o.workBack(&o.planned, &urgency, nil)
	for _, r := range shared {
		slices.SortFunc(uses[r], func(a, b use) int {
			return cmp.Or(a.start-b.start, urgency.start[a.task]-urgency.start[b.task], a.task-b.task)
		})
		o.handOn(r, uses[r], spare)
	}
}

func canOverlap(uses []use, capacity project.Percent) bool {
	least := capacity + 1
	for _, u := range uses {
		if least+u.units <= capacity {
			return true
		}
		least = min(least, u.units)
	}
	return false
}

// takeTurns orders a resource that does one task at a time.
func (o *Order) takeTurns(resource int, byStart []use) {
	last := -1
	for i, u := range byStart {
		if last >= 0 && byStart[last].finish > u.start {
			continue
		}
		if last >= 0 {
			o.follow(u.task, byStart[last].task, resource)
		}
		last = i
	}
}

func (o *Order) follow(t, earlier, resource int) {
	o.tasks[t].waits = append(o.tasks[t].waits, wait{from: earlier, resource: resource})
}

// handOn orders a resource that tasks can share. A task takes its units first from
// tasks that it waits for anyway, then from those never used, and then from those that
// have lain idle longest. spare is, by task, the units that it has yet to hand on.
func (o *Order) handOn(resource int, byStart []use, spare []project.Percent) {
	byFinish := slices.Clone(byStart)
	slices.SortStableFunc(byFinish, func(a, b use) int { return a.finish - b.finish })
	unused, idle := o.p.Resources[resource].Capacity(), byFinish
	for len(byStart) > 0 {
		n := 1
		for n < len(byStart) && byStart[n].start == byStart[0].start {
			n++
		}
		together := byStart[:n]
		take := func(u *use, from *project.Percent) {
			units := min(u.units, *from)
			u.units, *from, spare[u.task] = u.units-units, *from-units, spare[u.task]+units
		}
		for i := range together {
			for _, w := range o.tasks[together[i].task].waits {
				if w.link.Type == project.FinishToStart && w.link.Lag >= 0 {
					take(&together[i], &spare[w.from])
				}
			}
		}
		for i := range together {
			u := &together[i]
			for take(u, &unused); u.units > 0 && len(idle) > 0 && idle[0].finish <= u.start; {
				if giver := idle[0].task; spare[giver] == 0 {
					idle = idle[1:]
				} else {
					take(u, &spare[giver])
					o.follow(u.task, giver, resource)
				}
			}
		}
		byStart = byStart[n:]
	}
	for _, u := range byFinish {
		spare[u.task] = 0
	}
}
