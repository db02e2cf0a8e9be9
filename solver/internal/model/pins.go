package model

import (
	"cmp"
	"slices"

	"skillplan/project"
)

// ClashKind is a way in which pins plainly cannot be kept.
type ClashKind int

// The kinds of clash.
const (
	Unable   ClashKind = iota // the person cannot do the task
	TooSoon                   // the task cannot start at its hour
	SameTime                  // the two tasks hold the person at once
)

// Clash proves that the project has no schedule.
type Clash struct {
	Kind   ClashKind
	Tasks  []int
	Person int
}

// pinnedPeople narrows the capable people of the tasks that are pinned to one.
func (p *Problem) pinnedPeople(capable [][]int) {
	var index map[int]int
	for t := range p.Source.Tasks {
		id := p.Source.Tasks[t].Pin.Resource
		if id == 0 {
			continue
		}
		if index == nil {
			index = p.Source.ResourceIndex()
		}
		if slices.Contains(capable[t], index[id]) {
			capable[t] = []int{index[id]}
		} else {
			p.Clash = &Clash{Unable, []int{t}, index[id]}
		}
	}
}

// PinnedStart returns the hour to which the task is pinned, or Never.
func (p *Problem) PinnedStart(task int) int {
	if pin := p.Source.Tasks[task].Pin; pin.Timed {
		return pin.Start
	}
	return Never
}

// pinStarts works out what the pinned starts ask of the other tasks.
func (p *Problem) pinStarts() {
	for t := range p.Hours {
		if p.PinnedStart(t) != Never {
			p.Timed = append(p.Timed, t)
		}
	}
	if p.Timed == nil {
		return
	}
	p.due = slices.Repeat([]int{Never}, p.Tasks())
	for _, t := range slices.Backward(p.Order) {
		latest := min(p.PinnedStart(t), p.due[t]-p.Hours[t])
		p.due[t] = min(p.due[t], latest+p.Hours[t]+p.Stretch(t))
		for _, arc := range p.Before[t] {
			p.due[arc.Task] = min(p.due[arc.Task], latest-arc.Lag)
		}
	}
	p.holdPeople()
}

func (p *Problem) holdPeople() {
	timed := slices.Clone(p.Timed)
	slices.SortStableFunc(timed, func(a, b int) int { return cmp.Compare(p.PinnedStart(a), p.PinnedStart(b)) })
	p.Held = make([][]project.Period, p.People())
	last := make([]int, p.People())
	for _, t := range timed {
		if p.Head[t] > p.PinnedStart(t) {
			p.Clash = cmp.Or(p.Clash, &Clash{TooSoon, []int{t}, Nobody})
		}
		if !p.Fixed(t) {
			continue
		}
		r := p.Capable(t)[0]
		start, finish := p.Fit(t, r, p.PinnedStart(t), 0)
		if held := p.Held[r]; len(held) > 0 && held[len(held)-1].To > start {
			p.Clash = cmp.Or(p.Clash, &Clash{SameTime, []int{last[r], t}, r})
		}
		p.Held[r], last[r] = append(p.Held[r], project.Period{From: start, To: finish}), t
	}
}

// Fixed reports whether the task has a pinned start and only one possible person.
func (p *Problem) Fixed(task int) bool {
	return p.Timed != nil && p.PinnedStart(task) != Never && len(p.Capable(task)) == 1
}

// Due is an hour by which the task must end for the pins to be kept; far in the
// future when they ask nothing of it.
func (p *Problem) Due(task int) int {
	if p.due == nil {
		return Never
	}
	return p.due[task]
}
