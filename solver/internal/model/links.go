package model

import (
	"cmp"
	"slices"
)

// Arc is a link seen from one of its ends. The successor starts no sooner than
// Lag after the predecessor ends. Where pauses may stretch either task, that is
// true but not the whole truth, which Links has.
type Arc struct {
	Task int // at the other end
	Lag  int
}

// Link is a link as the user gave it, by place.
type Link struct {
	Task, Lag           int
	FromStart, ToFinish bool
}

// Chain is the longest path through the links.
type Chain struct {
	Duration int
	Tasks    []int
}

// Finding implied links takes memory that grows with the square of the tasks.
const maxTasksToReduce = 4096

func (p *Problem) link() {
	index := p.Source.TaskIndex()
	p.Before, p.After = make([][]Arc, p.Tasks()), make([][]Arc, p.Tasks())
	p.rank = make([]int, p.Tasks())
	if p.Calendars != nil {
		p.Links, p.Followers = make([][]Link, p.Tasks()), make([][]Link, p.Tasks())
	}
	plain := true
	for place, t := range p.Order {
		p.rank[t] = place
		for _, given := range p.Source.Tasks[t].After {
			link := Link{index[given.Task], given.Lag, given.Type.FromStart(), given.Type.ToFinish()}
			arc := p.arcOf(link, t)
			p.Before[t] = append(p.Before[t], arc)
			plain = plain && link == Link{Task: link.Task}
			p.overlaps = p.overlaps || arc.Lag < 0
			if p.Links != nil {
				p.Links[t] = append(p.Links[t], link)
				p.Followers[link.Task] = append(p.Followers[link.Task], Link{t, link.Lag, link.FromStart, link.ToFinish})
			}
		}
	}
	if plain && p.Tasks() <= maxTasksToReduce {
		p.dropImpliedLinks()
	}
	for t, arcs := range p.Before {
		for _, arc := range arcs {
			before := arc.Task
			arc.Task = t
			p.After[before] = append(p.After[before], arc)
		}
	}
	p.Windows = Windows{Head: make([]int, p.Tasks()), Tail: make([]int, p.Tasks())}
	p.findHeads()
	p.Spread(p.Windows)
}

func (p *Problem) arcOf(link Link, successor int) Arc {
	arc := Arc{link.Task, link.Lag}
	if link.FromStart {
		arc.Lag -= p.Hours[link.Task] + p.Stretch(link.Task)
	}
	if link.ToFinish {
		arc.Lag -= p.Hours[successor] + p.Stretch(successor)
	}
	return arc
}

// Push returns the least start and finish that the link leaves its successor,
// given the predecessor's.
func (l Link) Push(start, finish int) (leastStart, leastFinish int) {
	if l.FromStart {
		finish = start
	}
	if l.ToFinish {
		return 0, finish + l.Lag
	}
	return finish + l.Lag, 0
}

// Pull returns the last start and finish that the link leaves its predecessor, given
// the successor's.
func (l Link) Pull(start, finish int) (lastStart, lastFinish int) {
	if l.ToFinish {
		start = finish
	}
	if l.FromStart {
		return start - l.Lag, Never
	}
	return Never, start - l.Lag
}

// findHeads times the project with unlimited people. Each task's earliest start
// and earliest finish are kept apart, as different people may give them.
func (p *Problem) findHeads() {
	finishes, holder := make([]int, p.Tasks()), make([]int, p.Tasks())
	last := p.Order[0]
	for _, t := range p.Order {
		task := &p.Source.Tasks[t]
		start, finish := task.EarliestStart, 0
		if task.Pin.Timed {
			start = max(start, task.Pin.Start)
		}
		holder[t] = -1
		wait := func(before, leastStart, leastFinish int) {
			if max(leastStart, leastFinish-p.Hours[t]) > max(start, finish-p.Hours[t]) {
				holder[t] = before
			}
			start, finish = max(start, leastStart), max(finish, leastFinish)
		}
		if p.Links == nil {
			for _, arc := range p.Before[t] {
				wait(arc.Task, finishes[arc.Task]+arc.Lag, 0)
			}
		} else {
			for _, link := range p.Links[t] {
				leastStart, leastFinish := link.Push(p.Head[link.Task], finishes[link.Task])
				wait(link.Task, leastStart, leastFinish)
			}
		}
		if p.Head[t], finishes[t] = p.soonest(t, start, finish); finishes[t] > finishes[last] {
			last = t
		}
	}
	p.Chain.Duration = finishes[last]
	for t := last; t >= 0; t = holder[t] {
		p.Chain.Tasks = append(p.Chain.Tasks, t)
	}
	slices.Reverse(p.Chain.Tasks)
}

// soonest is Fit for whoever can start first, and whoever can finish first.
func (p *Problem) soonest(t, start, finish int) (int, int) {
	if p.Calendars == nil || len(p.Capable(t)) == 0 {
		return p.Fit(t, Nobody, start, finish)
	}
	firstStart, firstFinish := Never, Never
	for _, r := range p.Capable(t) {
		fitStart, fitFinish := p.Fit(t, r, start, finish)
		firstStart, firstFinish = min(firstStart, fitStart), min(firstFinish, fitFinish)
	}
	return firstStart, firstFinish
}

// dropImpliedLinks removes A → C where A → B → C already says as much.
func (p *Problem) dropImpliedLinks() {
	words := (p.Tasks() + 63) / 64
	ancestors := make([]uint64, p.Tasks()*words)
	for _, t := range p.Order {
		own := ancestors[t*words : (t+1)*words]
		arcs := p.Before[t]
		slices.SortFunc(arcs, func(a, b Arc) int { return cmp.Compare(p.rank[b.Task], p.rank[a.Task]) })
		kept := arcs[:0]
		for _, arc := range arcs {
			word, bit := arc.Task/64, uint64(1)<<(arc.Task%64)
			if own[word]&bit != 0 {
				continue
			}
			kept = append(kept, arc)
			own[word] |= bit
			for w, bits := range ancestors[arc.Task*words : (arc.Task+1)*words] {
				own[w] |= bits
			}
		}
		p.Before[t] = kept
	}
}

// Spread raises heads and tails to what the links make of them.
func (p *Problem) Spread(w Windows) {
	for _, t := range p.Order {
		for _, arc := range p.Before[t] {
			w.Head[t] = max(w.Head[t], w.Head[arc.Task]+p.Hours[arc.Task]+arc.Lag)
		}
	}
	for _, t := range slices.Backward(p.Order) {
		for _, arc := range p.After[t] {
			w.Tail[t] = max(w.Tail[t], arc.Lag+p.Hours[arc.Task]+w.Tail[arc.Task])
		}
	}
}

// Clone returns windows that may be raised without changing w.
func (w Windows) Clone() Windows {
	return Windows{Head: slices.Clone(w.Head), Tail: slices.Clone(w.Tail)}
}
