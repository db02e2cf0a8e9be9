package published

import (
	"slices"

	"skillplan/solver/internal/model"
	"skillplan/solver/internal/runcontrol"
)

var builderParam = runcontrol.Choice("builder", []string{"forward", "backward"},
	"forward times the tasks from the project's start, backward from its end")

// builder is the greedy schedule builder of the iMOPSE library. Given a person for
// each task, it times first the tasks that others wait for and then the rest, each
// as soon as its predecessors and its person's previous task have ended. The
// backward builder does the same from the end of the project.
type builder struct {
	p        *model.Problem
	backward bool
	list     []int
	scratch  []int
	after    []int // for backward: the hours from each task's start to the end
}

func newBuilder(p *model.Problem, backward bool) *builder {
	b := &builder{p: p, backward: backward, scratch: make([]int, p.People())}
	order, waiting := slices.Clone(p.Order), p.After
	if backward {
		slices.Reverse(order)
		waiting, b.after = p.Before, make([]int, p.Tasks())
	}
	for _, awaited := range []bool{true, false} {
		for _, t := range order {
			if (len(waiting[t]) > 0) == awaited {
				b.list = append(b.list, t)
			}
		}
	}
	return b
}

// time sets the starts of a plan whose people are chosen, and measures it.
func (b *builder) time(plan *model.Plan) {
	p := b.p
	if !b.backward {
		p.Time(plan, b.list, b.scratch)
		return
	}
	busy := b.scratch
	clear(busy)
	duration := 0
	for _, t := range b.list {
		following := 0
		for _, arc := range p.After[t] {
			following = max(following, b.after[arc.Task]+arc.Lag)
		}
		if r := plan.Who[t]; r != model.Nobody {
			following = max(following, busy[r])
			busy[r] = following + p.Hours[t]
		}
		b.after[t] = following + p.Hours[t]
		duration = max(duration, b.after[t]+p.Head[t])
	}
	for t, after := range b.after {
		plan.Start[t] = duration - after
	}
	if p.Calendars != nil {
		// Absences have fixed hours, and the end is not known beforehand: keep the order only.
		p.Time(plan, p.List(plan), b.scratch)
	}
	p.Measure(plan, b.scratch)
}
