// Package anneal is the default method's local search.
//
// Its state is a list of the tasks that respects the links, and a person for each.
// It aims at a target duration, which gives every task an hour by which it is due.
// A task that would end later is charged the difference, its overrun, and is then
// taken to end on time, so that one delay is counted once and not again in all
// that follows it. No overrun means a plan that meets the target. Unlike the
// duration, which most moves leave unchanged, the total overrun slopes towards it.
package anneal

import (
	"math/rand/v2"
	"slices"

	"skillplan/solver/internal/model"
)

// Walker is one annealing search.
type Walker struct {
	// Found holds the plans found since the caller last emptied it.
	Found model.Archive

	p       *model.Problem
	windows model.Windows
	random  random

	tasks  []task // with one more at the end, none, which stands for no task
	none   int
	list   []int
	queues [][]int // each person's tasks, in list order
	load   []int
	room   []int // the hours that each person can work within the target

	// By task, where there are absences.
	lastStarts, lastFinishes []int  // that the target allows, whoever does it
	neededStarts             []int  // like needed
	waitsToFinish            []bool // whether it has a link to its finish

	target  int
	overrun int
	weights
	overload int     // hours of load past the room, which the overrun cannot be below
	cost     float64 // of the people; the target settles the operating cost

	steadier *Steadier // nil unless one directs the walk

	heat
	dirty   placeSet
	undo    []timing
	late    []int // tasks on a path to an overrun, when last listed
	lateAge int
	unkempt int // moves made since the list was sorted

	movable []int // the tasks that need a person, shortest first
	byHours []int // those of them that the moves pick from
	plan    *model.Plan
	keys    []sortKey
	scratch []int
}

// task is what the search knows of a task, in one place for the processor's cache.
type task struct {
	hours, class int
	able         uint64 // a bit for each capable person, modulo 64
	rank         int    // in byHours

	who, place int
	prev, next int // in the person's queue

	release, due        int
	ready               int // earliest start, by links alone
	start, end, overrun int
	weight              int // of each hour of its overrun
	leverage            int // the weight of the overrun that its being late would lead to
	needed, latest      int // latest finish that adds no overrun: by links alone, and in all
	latestStart         int
}

// New returns a walker that still has to Adopt a plan.
func New(p *model.Problem, source *rand.Rand) *Walker {
	n := p.Tasks()
	w := &Walker{
		p: p, windows: p.Windows, random: newRandom(source),
		tasks: make([]task, n+1), none: n, list: make([]int, n),
		queues: make([][]int, p.People()), load: make([]int, p.People()), room: make([]int, p.People()),
		dirty: newPlaceSet(n), undo: make([]timing, 0, n), late: make([]int, 0, n),
		movable: make([]int, 0, n), byHours: make([]int, 0, n),
		plan: p.NewPlan(), keys: make([]sortKey, n), scratch: make([]int, p.People()),
	}
	w.Found = model.Archive{Limit: 16, Private: true}
	w.tasks[n].latestStart = model.Never
	able := make([]uint64, len(p.Classes))
	for class, people := range p.Classes {
		for _, r := range people {
			able[class] |= 1 << (r & 63)
		}
	}
	for t, hours := range p.Hours {
		w.tasks[t] = task{hours: hours, class: p.Class[t], weight: 1, leverage: 1}
		if w.tasks[t].able = able[p.Class[t]]; len(p.Capable(t)) > 0 {
			w.movable = append(w.movable, t)
		}
	}
	source.Shuffle(len(w.movable), func(i, j int) { w.movable[i], w.movable[j] = w.movable[j], w.movable[i] })
	slices.SortStableFunc(w.movable, func(a, b int) int { return p.Hours[a] - p.Hours[b] })
	if p.Calendars != nil {
		w.lastStarts, w.lastFinishes, w.neededStarts = make([]int, n), make([]int, n), make([]int, n)
		w.ofTask, w.ofPerson = make([]int, n), make([]int, p.People())
		for _, links := range p.Links {
			w.waitsToFinish = append(w.waitsToFinish, slices.ContainsFunc(links, func(l model.Link) bool { return l.ToFinish }))
		}
	}
	w.scale = newScale(p)
	w.Focus(n)
	return w
}

// UseWindows makes the walker time tasks by tighter windows from its next target on.
func (w *Walker) UseWindows(windows model.Windows) { w.windows = windows }

// Adopt makes the plan the walker's state, and aims at the target.
func (w *Walker) Adopt(plan *model.Plan, target int) {
	copy(w.list, w.p.List(plan))
	for r := range w.queues {
		w.queues[r], w.load[r] = w.queues[r][:0], 0
	}
	for place, t := range w.list {
		k := &w.tasks[t]
		k.place, k.who, k.prev, k.next = place, plan.Who[t], w.none, w.none
		if k.who != model.Nobody {
			w.enqueue(t)
			w.load[k.who] += k.hours
		}
	}
	w.forgetWeights()
	w.Aim(target)
}

// Aim keeps the state and changes the target.
func (w *Walker) Aim(target int) {
	if target != w.target {
		w.forgetWeights()
	}
	w.target, w.overload = target, 0
	w.cost = w.p.LoadCost(w.load)
	for r, hours := range w.load {
		w.room[r] = w.p.Room(r, 0, target)
		w.overload += max(0, hours-w.room[r])
	}
	if w.p.Calendars != nil {
		w.p.Limits(target, w.windows.Tail, w.lastStarts, w.lastFinishes)
	}
	for _, t := range w.list {
		k := &w.tasks[t]
		if k.release, k.due = w.windows.Head[t], min(target-w.windows.Tail[t], w.p.Due(t)); w.p.Calendars != nil {
			k.due = w.lastFinishes[t]
		}
	}
	w.timeAll()
}

func (w *Walker) timeAll() {
	w.overrun = 0
	for _, t := range w.list {
		w.timeForward(t)
		w.overrun += w.tasks[t].weight * w.tasks[t].overrun
	}
	for _, t := range slices.Backward(w.list) {
		w.timeBackward(t)
	}
	w.lateAge = model.Never
}

// Focus has the moves pick from just so many tasks, the last in the list. A move has to
// time all that comes after it, so in a large project those at the end are far cheaper.
func (w *Walker) Focus(count int) {
	w.byHours = w.byHours[:0]
	for _, t := range w.movable {
		if k := &w.tasks[t]; k.place >= len(w.list)-count {
			k.rank, w.byHours = len(w.byHours), append(w.byHours, t)
		}
	}
	w.alike, w.lateAge = max(4, count/8), model.Never
}

// Target is the duration that the walker aims at.
func (w *Walker) Target() int { return w.target }

// time makes w.plan the state as a real plan.
func (w *Walker) time() {
	for t := range w.plan.Who {
		w.plan.Who[t] = w.tasks[t].who
	}
	w.p.Time(w.plan, w.list, w.scratch)
}

// record keeps the state's plan if it is of use.
func (w *Walker) record() {
	w.time()
	w.Found.Add(w.plan)
}

type sortKey struct{ time, place, task int }

// sortList puts the list in order of time, which keeps the plan and makes list
// neighbours time neighbours. Each task's time is drawn between its earliest and its
// latest, as that decides which way the links will let it move. It needs time's plan.
func (w *Walker) sortList() {
	const steps = 8
	lateness := w.random.below(steps + 1)
	for place, t := range w.list {
		k := &w.tasks[t]
		time := 2*((steps-lateness)*w.p.Finish(w.plan, t)+lateness*k.latest) - steps*k.hours
		if k.prev != w.none {
			time = max(time, w.keys[w.tasks[k.prev].place].time)
		}
		for _, arc := range w.p.Before[t] {
			time = max(time, w.keys[w.tasks[arc.Task].place].time)
		}
		w.keys[place] = sortKey{time, place, t}
	}
	slices.SortFunc(w.keys, func(a, b sortKey) int {
		if a.time != b.time {
			return a.time - b.time
		}
		return a.place - b.place
	})
	for place, key := range w.keys {
		w.list[place], w.tasks[key.task].place = key.task, place
	}
	w.unkempt = 0
}
