// Package list makes plans for teams from lists of their tasks. Each task goes into the
// first gap that a crew's capacity leaves for it. Sweeps then push all the tasks to the
// end and back, which closes gaps (forward-backward improvement), and a population of
// such plans is bred.
package list

import (
	"math/rand/v2"

	"skillplan/solver/internal/team/model"
)

// board is a plan, with what its tasks take of each resource.
type board struct {
	p      *model.Problem
	random *rand.Rand
	stop   func() bool // a sweep when the run is over
	plan   *model.Plan

	profiles []profile
	tasks    []int  // by resource, how many it has
	stranded []bool // by task: it found no crew, and holds nothing
	used     []bool
	end      int // no task has been held later
	effort   int

	stress []float64 // by task: how much more than a step each step of its finish counts
	spots  []spot
	seats  []int32

	taste
	chooser
}

// window is the least and the most that a task's start and its finish may be.
type window struct{ start, finish, lastStart, lastFinish int }

func newBoard(p *model.Problem, random *rand.Rand, stop func() bool) *board {
	b := &board{
		p: p, random: random, stop: stop, plan: p.NewPlan(), profiles: make([]profile, len(p.Resources)), tasks: make([]int, len(p.Resources)),
		stranded: make([]bool, len(p.Tasks)), used: make([]bool, len(p.Resources)),
		taste: taste{rents: make([]float64, len(p.Resources))}, chooser: newChooser(p), stress: make([]float64, len(p.Tasks)),
	}
	for t := range p.Tasks {
		for i, crew := 0, b.plan.Crew(&p.Tasks[t]); i < len(crew); i++ {
			crew[i] = int32(i) // which stays, for a task that has only one crew
		}
	}
	return b
}

func (b *board) clear() {
	for r := range b.profiles {
		b.profiles[r], b.tasks[r] = b.profiles[r].cleared(), 0
	}
	clear(b.stranded)
	b.plan.Missed, b.end = 0, 0
}

// load lays out a plan that misses nothing.
func (b *board) load(plan *model.Plan) {
	b.clear()
	b.plan.Copy(plan)
	for t := range b.p.Tasks {
		b.hold(t, 1)
	}
}

// hold has the task take its crew or, with -1, give it back.
func (b *board) hold(t, sign int) {
	task, start, finish := &b.p.Tasks[t], b.plan.Start[t], b.plan.Finish[t]
	for _, o := range b.plan.Crew(task) {
		option := &task.Options[o]
		if b.tasks[option.Resource] += sign; start < finish {
			b.profiles[option.Resource] = b.profiles[option.Resource].add(start, finish, sign*option.Units)
		}
	}
	b.end, b.effort = max(b.end, finish), b.effort+1+task.Size
}

// spare is how much of the option's resource may be in use beside it.
func (b *board) spare(option *model.Option) int {
	return b.p.Resources[option.Resource].Capacity - option.Units
}

// firstFit is the first time from start on at which the crew, or a part of it, has room
// for work of that length. It is Never if there is none by lastStart.
func (b *board) firstFit(task *model.Task, crew []int32, length, start, lastStart int) (int, int) {
	b.effort += len(crew)
	if !task.Dated && !task.Elapsed() {
		for i, agreed := 0, 0; agreed < len(crew) && length > 0 && start <= lastStart; i++ {
			if i == len(crew) {
				i = 0
			}
			option := &task.Options[crew[i]]
			if free := b.profiles[option.Resource].firstFree(start, length, b.spare(option)); free > start {
				start, agreed = free, 0
			}
			agreed++
		}
		if start <= lastStart {
			return start, start + length
		}
	}
	for start <= lastStart {
		var finish int
		if start, finish = b.p.Fit(task, crew, start, length); start == model.Never || start > lastStart {
			break
		}
		free := start
		for i := 0; i < len(crew) && free == start && length > 0; i++ {
			option := &task.Options[crew[i]]
			if free = b.profiles[option.Resource].clearFrom(start, finish, b.spare(option)); free > start {
				free = b.profiles[option.Resource].firstFree(free, length, b.spare(option))
			}
		}
		if b.effort += 2; free == start {
			return start, finish
		}
		start = free
	}
	return model.Never, model.Never
}

// fit is the first time in the window at which the whole crew has room, or Never.
func (b *board) fit(task *model.Task, crew []int32, w window) (start, finish int) {
	length := task.Length(crew)
	start, finish = b.firstFit(task, crew, length, b.p.StartToReach(task, crew, w.start, length, w.finish), min(w.lastStart, w.lastFinish))
	if finish > w.lastFinish {
		return model.Never, model.Never
	}
	return start, finish
}

// lastFit is the last time in the window at which the crew has room. There must be room
// at the window's start.
func (b *board) lastFit(task *model.Task, crew []int32, w window) (start, finish int) {
	length := task.Length(crew)
	if !task.Dated && !task.Elapsed() {
		finish = min(w.lastFinish, w.lastStart+length)
		for i, agreed := 0, 0; agreed < len(crew) && length > 0; i++ {
			if i == len(crew) {
				i = 0
			}
			option := &task.Options[crew[i]]
			if free := b.profiles[option.Resource].lastFree(finish, length, b.spare(option)); free < finish {
				finish, agreed = free, 0
			}
			agreed++
		}
		return finish - length, finish
	}
	for {
		tooLate := func(from int) bool {
			b.effort += 2
			start, finish := b.p.Fit(task, crew, from, length)
			return start > w.lastStart || finish > w.lastFinish
		}
		if start = min(w.lastStart, w.lastFinish-task.LeastSpan()); !task.Elapsed() {
			start = min(start, w.lastFinish-length)
		}
		if tooLate(start) {
			start = model.First(w.start, start, tooLate) - 1
		}
		start, finish = b.p.Fit(task, crew, start, length)
		free := finish
		for i := 0; i < len(crew) && free == finish && length > 0; i++ {
			option := &task.Options[crew[i]]
			if free = b.profiles[option.Resource].clearUntil(start, finish, b.spare(option)); free < finish {
				free = b.profiles[option.Resource].lastFree(free, length, b.spare(option))
			}
		}
		if free == finish {
			return start, finish
		}
		w.lastFinish = free
	}
}

// windowOf is what the task's links leave it, with all the others where they are.
func (b *board) windowOf(t int) window {
	task, plan := &b.p.Tasks[t], b.plan
	w := window{lastStart: model.Never - 1, lastFinish: model.Never - 1}
	w.start, w.finish = b.p.Earliest(task, plan.Start, plan.Finish)
	if task.Pin != model.None {
		w.lastStart = task.Pin
	}
	for i := range task.After {
		link := &task.After[i]
		end := plan.Start[link.Task]
		if link.ToFinish {
			end = plan.Finish[link.Task]
		}
		if latest := b.p.Latest(link, end); link.FromStart {
			w.lastStart = min(w.lastStart, latest)
		} else {
			w.lastFinish = min(w.lastFinish, latest)
		}
	}
	return w
}

func (b *board) measure() { b.p.Measure(b.plan, b.used) }
