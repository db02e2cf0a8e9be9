package sequence

import (
	"math"

	"skillplan/project"
)

// Replay runs an order forwards with other lengths, again and again, and allocates
// nothing. Each goroutine needs its own.
type Replay struct {
	o      *Order
	at     times
	latest latest
}

// Replay prepares to replay the order.
func (o *Order) Replay() *Replay {
	r := &Replay{o: o, at: newTimes(len(o.tasks)), latest: newLatest(len(o.tasks))}
	copy(r.at.start, o.planned.start)
	copy(r.at.finish, o.planned.finish)
	return r
}

// Length is the time that a task's crew takes for so many steps of work.
func (o *Order) Length(t, steps int) int {
	if !o.tasks[t].open {
		return 0
	}
	return o.p.LengthFor(&o.p.Tasks[t], o.placed[t].Crew, steps)
}

// Run starts each task as soon as it can, given its Length, and returns the project's
// end. That is project.Forever if somebody leaves before their work is done. Where the
// lengths let links and turns contradict each other, the links give way.
func (r *Replay) Run(lengths []int) (end int) {
	o, next := r.o, 0
	copy(r.at.length, lengths)
	for _, k := range o.knots {
		r.advance(o.sorted[next:k.from])
		r.untie(k)
		next = k.to
	}
	r.advance(o.sorted[next:])
	r.at.end = o.past
	for _, t := range o.sorted {
		r.at.end = max(r.at.end, r.at.finish[t])
	}
	return r.at.end
}

// Times are a task's start and finish in the last run.
func (r *Replay) Times(t int) (start, finish int) { return r.at.start[t], r.at.finish[t] }

// Slack is that of each task in the last run, until the next call. It is -1 for history
// and for a task that the schedule lacks.
func (r *Replay) Slack() []int {
	r.o.workBack(&r.at, &r.latest, nil)
	for t := range r.o.tasks {
		if !r.o.tasks[t].open {
			r.latest.slack[t] = -1
		}
	}
	return r.latest.slack
}

func (r *Replay) advance(tasks []int) (moved bool) {
	for _, t := range tasks {
		start, finish := r.o.soonest(t, r.o.tasks[t].floor, &r.at)
		moved = moved || start != r.at.start[t]
		r.at.start[t], r.at.finish[t] = start, finish
	}
	return moved
}

func (r *Replay) untie(k knot) {
	const longAgo = math.MinInt / 2
	tasks := r.o.sorted[k.from:k.to]
	firstRound := func() {
		for _, t := range tasks {
			r.at.start[t], r.at.finish[t] = longAgo, longAgo
		}
		r.advance(tasks)
	}
	firstRound()
	for range k.rounds {
		if !r.advance(tasks) {
			return
		}
	}
	firstRound()
}

// soonest is the first start from the given one on that a task's waits and crew allow.
func (o *Order) soonest(t, from int, at *times) (start, finish int) {
	task, length, until := &o.tasks[t], at.length[t], 0
	for i := range task.waits {
		switch w := &task.waits[i]; {
		case at.origin(w) < 0: // in a knot, and not yet timed
		case w.link.Type.ToFinish():
			until = max(until, o.allows(w, at))
		default:
			from = max(from, o.allows(w, at))
		}
	}
	if task.diary == nil {
		start = max(from, until-length)
		return min(start, project.Forever), min(start+length, project.Forever)
	}
	if until > from {
		from = 1 + lastThat(from-1, until-1, func(step int) bool {
			_, finish := task.run(step, length)
			return finish < until
		})
	}
	return task.run(from, length)
}

// run is when a task with a diary starts and finishes, if it is ready at a step.
func (t *task) run(ready, length int) (start, finish int) {
	if start = t.diary.FirstStart(ready, length); start >= project.Forever {
		return project.Forever, project.Forever
	}
	return start, min(t.diary.Finish(start, length), project.Forever)
}
