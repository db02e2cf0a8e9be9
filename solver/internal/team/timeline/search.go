// Package timeline proves how short a small, crowded project can be, where few tasks fit
// side by side and learnt clauses say little.
//
// It goes forward in time, and at each finish tries every set of tasks that could start.
// It never goes on from a state that is no better than one already tried (Demeulemeester
// and Herroelen, 1992), or that has wasted more than the bounds' weights allow (Mingozzi
// and others, 1998). Both rules, and the one against tasks that wait for nothing, pass
// over a plan only for one that comes earlier in the search, so they are safe together.
package timeline

import (
	"math"
	"math/bits"
	"slices"

	"skillplan/solver/internal/team/bound"
	"skillplan/solver/internal/team/model"
)

// Search chooses times within the lanes, and no crews. Its bound therefore holds for the
// project, but its times may leave no way to name crews.
type Search struct {
	// Least is proved of the duration.
	Least int
	// Starts, by the problem's task, are the shortest times found, or nil.
	Starts []int

	p      *model.Problem
	lanes  *model.Lanes
	tasks  []task // those that take time, the most urgent first
	scales []scale
	most   int // no shorter plan is of use, or there are Starts for one more
	target int

	finish [mostTasks]int
	free   []uint64
	tried  states

	effort int  // that is left
	moved  bool // whether this run has ruled out a state that the last had not
	lost   bool // there were too many sets to try for that
	stop   func() bool
}

// set has a bit for each task.
type set = uint64

const mostTasks = 64

type task struct {
	index              int
	length, head, tail int
	before             set
	need               []uint64
	alone              bool // it needs nobody
}

// scale is a set of the bounds' weights, in the course of the search.
type scale struct {
	weights  [mostTasks]int
	capacity int
	work     int // of all the tasks
	taken    int // by those that run
	spare    int // what may still be wasted
}

// Suits reports whether the problem is small, and has lanes, only plain links, and nothing
// else that times must keep to.
func Suits(p *model.Problem, lanes *model.Lanes) bool {
	lasting := 0
	for t := range p.Tasks {
		if slices.ContainsFunc(p.Tasks[t].Before, func(l model.Link) bool { return !l.Plain() }) {
			return false
		}
		lasting += min(p.Tasks[t].Shortest(), 1)
	}
	return lanes != nil && p.Pinned == nil && !p.Due && lasting > 0 && lasting <= mostTasks && p.Horizon < longest
}

// New prepares the search of a problem that Suits.
func New(p *model.Problem, lanes *model.Lanes, weights []bound.Weights) *Search {
	s := &Search{p: p, lanes: lanes, most: p.Horizon, target: -1, free: slices.Clone(lanes.Full)}
	for t := range p.Tasks {
		if own := &p.Tasks[t]; own.Shortest() > 0 {
			s.tasks = append(s.tasks, task{index: t, length: own.Shortest(), head: own.Head, tail: own.Tail, need: lanes.Need(t), alone: own.Size == 0})
		}
	}
	slices.SortStableFunc(s.tasks, func(a, b task) int { return b.length + b.tail - a.length - a.tail })
	follows := p.Follows()
	s.scales = make([]scale, len(weights))
	for i := range s.tasks {
		own := &s.tasks[i]
		for j, other := range s.tasks[:i] {
			if follows(other.index, own.index) {
				own.before |= 1 << j
			}
		}
		for w, given := range weights {
			scale := &s.scales[w]
			scale.weights[i], scale.capacity = given.Tasks[own.index], given.Capacity
			scale.work += scale.weights[i] * own.length
		}
	}
	return s
}

// Know tells the search what is proved, and the duration to beat.
func (s *Search) Know(least, best int) {
	s.Least, s.most = max(s.Least, least), min(s.most, best-1)
}

// Over reports whether the search has ended, or has had to give up.
func (s *Search) Over() bool { return s.Least > s.most || s.tried.full() || s.lost }

// Promising reports whether the search may well end within its memory. The states tend to
// double with each percent by which the target rises.
func (s *Search) Promising() bool {
	return float64(s.tried.words)*math.Exp2(100*float64(s.most-s.target)/float64(s.most+1)) < mostWords/4
}

// Steps of the search that take about as long as an annealing move, which is one evaluation.
const effortPerEvaluation = 8

// Run searches for about so many evaluations, and returns how many it used. Each run
// starts from the top, and the states that were tried lead it back to where it was.
func (s *Search) Run(evaluations int, stop func() bool) int {
	given := evaluations * effortPerEvaluation
	for s.effort, s.stop, s.moved = given, stop, false; !s.Over() && !s.pauses(); {
		// A low target is refuted many times sooner, and raises the bound.
		if s.target < s.Least {
			s.target = s.Least + (s.most-s.Least)/4
			s.tried.clear()
		}
		s.target = min(s.target, s.most)
		for i := range s.scales {
			scale := &s.scales[i]
			scale.spare = scale.capacity*s.target - scale.work
		}
		if s.visit(state{}) {
			s.Least, s.moved = s.target+1, true
		}
	}
	return (given-s.effort)/effortPerEvaluation + 1
}

// pauses reports whether the run is over. The way back may take more than its effort.
func (s *Search) pauses() bool {
	const longestWayBack = 1 << 22
	s.lost = s.effort < -longestWayBack
	return s.effort <= 0 && s.moved || s.lost || s.stop()
}

// state is a moment at which tasks may start.
type state struct {
	now              int
	started, running set
	barred           set // could have started a step sooner
}

func first(tasks set) int { return bits.TrailingZeros64(tasks) }

// visit reports whether it has ruled out all that can follow the state. If not, it has
// found times, or has been stopped.
func (s *Search) visit(at state) (refuted bool) {
	waiting := ^at.started & (1<<len(s.tasks) - 1)
	if waiting == 0 {
		s.record()
		return false
	}
	if urgent := &s.tasks[first(waiting)]; at.now+urgent.length+urgent.tail > s.target || s.tried.covers(at, &s.finish, &s.effort) {
		return true
	}
	s.effort -= 4 + bits.OnesCount64(waiting)/4
	var ready set
	release := model.Never
	for done := at.started &^ at.running; waiting != 0; waiting &= waiting - 1 {
		switch own := &s.tasks[first(waiting)]; {
		case own.before&^done != 0:
		case own.head > at.now:
			release = min(release, own.head)
		default:
			ready |= waiting & -waiting
		}
	}
	if refuted = s.choose(at, ready, ready&^at.barred, release); refuted {
		s.tried.add(at, &s.finish)
		s.moved = true
	}
	return refuted
}

// choose starts, or leaves, each of the ready tasks that is still open.
func (s *Search) choose(at state, ready, open set, release int) (refuted bool) {
	for ; open != 0; open &= open - 1 {
		t, bit := first(open), open&-open
		if s.effort--; s.fits(t) {
			next := at
			next.started, next.running, s.finish[t] = at.started|bit, at.running|bit, at.now+s.tasks[t].length
			s.hold(t, 1)
			refuted = s.choose(next, ready&^bit, open&^bit, release)
			// A task that takes nothing has no reason to wait.
			if s.hold(t, -1); !refuted || s.tasks[t].alone {
				return refuted
			}
		}
	}
	return s.advance(at, ready, release)
}

// advance goes on to the next finish or earliest start.
func (s *Search) advance(at state, ready set, release int) (refuted bool) {
	if s.pauses() {
		return false
	}
	next := state{now: release, started: at.started, running: at.running}
	for running := at.running; running != 0; running &= running - 1 {
		next.now = min(next.now, s.finish[first(running)])
	}
	steps := next.now - at.now
	if s.effort -= 2; next.now > s.target {
		return true
	}
	for i := range s.scales {
		if scale := &s.scales[i]; (scale.capacity-scale.taken)*steps > scale.spare {
			return true
		}
	}
	for ; ready != 0; ready &= ready - 1 {
		if t := first(ready); s.fits(t) {
			if next.barred |= ready & -ready; s.tasks[t].length <= steps {
				return true
			}
		}
	}
	for running := at.running; running != 0; running &= running - 1 {
		if s.finish[first(running)] == next.now {
			next.running &^= running & -running
		}
	}
	s.waste(steps)
	s.holdAll(at.running&^next.running, -1)
	refuted = s.visit(next)
	s.holdAll(at.running&^next.running, 1)
	s.waste(-steps)
	return refuted
}

func (s *Search) waste(steps int) {
	for i := range s.scales {
		scale := &s.scales[i]
		scale.spare -= (scale.capacity - scale.taken) * steps
	}
}

func (s *Search) fits(t int) bool {
	guards := s.lanes.Guards
	for w, need := range s.tasks[t].need {
		guards &= s.free[w] - need
	}
	return guards == s.lanes.Guards
}

// hold has the task take what it needs or, with -1, give it back.
func (s *Search) hold(t, sign int) {
	for w, need := range s.tasks[t].need {
		s.free[w] -= uint64(sign) * need
	}
	for i := range s.scales {
		s.scales[i].taken += sign * s.scales[i].weights[t]
	}
	s.effort -= len(s.scales) / 4
}

func (s *Search) holdAll(tasks set, sign int) {
	for ; tasks != 0; tasks &= tasks - 1 {
		s.hold(first(tasks), sign)
	}
}

// record keeps the times, with each task that takes none as early as its links allow.
func (s *Search) record() {
	p := s.p
	starts, finishes := make([]int, len(p.Tasks)), make([]int, len(p.Tasks))
	for i, own := range s.tasks {
		starts[own.index], finishes[own.index] = s.finish[i]-own.length, s.finish[i]
	}
	for t := range p.Tasks {
		if p.Tasks[t].Shortest() == 0 {
			starts[t], _ = p.Earliest(&p.Tasks[t], starts, finishes)
			finishes[t] = starts[t]
		}
	}
	s.Starts, s.most = starts, max(slices.Max(finishes), p.Floor)-1
}
