package bound

import (
	"slices"

	"skillplan/solver/internal/model"
)

// Steps that one search for a packing may take, and the most tasks that it is tried on.
const packingEffort, mostToPack = 1_000_000, 1000

// Pack raises the bound, up to enough, while a search shows that the tasks cannot be shared
// out within it, in whatever order. It tries all the tasks, and those of the best argument.
func (d *Duration) Pack(enough int) {
	for _, tasks := range [][]int{d.p.Order, d.Tasks} {
		tasks = slices.DeleteFunc(slices.Clone(tasks), func(t int) bool { return len(d.p.Capable(t)) == 0 })
		if len(tasks) == 0 || len(tasks) > mostToPack {
			continue
		}
		k := newPacking(d.p, tasks, d.stopped)
		raised := margins(d.p, tasks, d.Windows)
		for d.Duration < min(enough, d.p.Horizon()+1) && !k.mayFit(raised, d.Duration) {
			d.Witness = Witness{
				Duration: d.Duration + 1, Reason: Unpackable, Tasks: tasks, People: d.capableOfAny(tasks), Hours: k.hours,
				Queued: !slices.Equal(raised, margins(d.p, tasks, d.p.Windows)),
			}
		}
	}
}

// packing fills one person's time after another's with whole tasks. All that they leave
// unused comes out of what the team has to spare. It begins with those who have least
// choice, as they are the ones whose time may be impossible to fill.
type packing struct {
	p       *model.Problem
	stopped func() bool
	hours   int
	effort  int

	own    [][]int // by person: the tasks that they can do, longest first
	room   []int   // by person
	filled []bool  // by person
	taken  []bool  // by task
	takers []int   // by task: the capable people who are not yet filled
}

func newPacking(p *model.Problem, tasks []int, stopped func() bool) *packing {
	k := &packing{
		p: p, stopped: stopped, effort: packingEffort, own: make([][]int, p.People()), room: make([]int, p.People()),
		filled: make([]bool, p.People()), taken: make([]bool, p.Tasks()), takers: make([]int, p.Tasks()),
	}
	for _, t := range falling(tasks, p.Hours) {
		k.hours, k.takers[t] = k.hours+p.Hours[t], len(p.Capable(t))
		for _, r := range p.Capable(t) {
			k.own[r] = append(k.own[r], t)
		}
	}
	return k
}

// mayFit is false only if no packing exists. With the effort spent, it is true.
func (k *packing) mayFit(margins []margin, duration int) bool {
	spare := -k.hours
	for r, margin := range margins {
		k.room[r] = margin.room(k.p, r, duration)
		spare += k.room[r]
	}
	return k.fillNext(spare)
}

// fillNext tries every way to fill the people who are left.
func (k *packing) fillNext(spare int) bool {
	if k.effort--; k.effort <= 0 || k.stopped() {
		return true
	}
	person, fewest, offered, unused := model.Nobody, 0, 0, 0
	for r, tasks := range k.own {
		if k.filled[r] {
			continue
		}
		count, hours := 0, 0
		for _, t := range tasks {
			if !k.taken[t] {
				count, hours = count+1, hours+k.p.Hours[t]
			}
		}
		k.effort, unused = k.effort-1-len(tasks)/8, unused+max(0, k.room[r]-hours)
		if person == model.Nobody || count < fewest {
			person, fewest, offered = r, count, hours
		}
	}
	if unused > spare || person == model.Nobody {
		return unused <= spare
	}
	k.setFilled(person, true, -1)
	mostUnused := spare - unused + max(0, k.room[person]-offered)
	fits := k.choose(k.own[person], k.room[person], offered, mostUnused, spare)
	k.setFilled(person, false, 1)
	return fits
}

func (k *packing) setFilled(person int, filled bool, change int) {
	k.filled[person] = filled
	for _, t := range k.own[person] {
		k.takers[t] += change
	}
}

// choose tries every choice among one person's tasks, whose untaken hours are offered,
// that fits their room and leaves no more than mostUnused of it.
func (k *packing) choose(tasks []int, room, offered, mostUnused, spare int) bool {
	for len(tasks) > 0 && k.taken[tasks[0]] {
		tasks = tasks[1:]
	}
	switch k.effort--; {
	case k.effort <= 0:
		return true
	case room-offered > mostUnused:
		return false
	case len(tasks) == 0:
		return k.fillNext(spare - room)
	}
	t, hours := tasks[0], k.p.Hours[tasks[0]]
	if hours <= room {
		k.taken[t] = true
		fits := k.choose(tasks[1:], room-hours, offered-hours, mostUnused, spare)
		if k.taken[t] = false; fits {
			return true
		}
	}
	// A task that is passed over needs somebody else, and is not left to them if it would still fit.
	return k.takers[t] > 0 && k.choose(tasks[1:], room, offered-hours, min(mostUnused, hours-1), spare)
}
