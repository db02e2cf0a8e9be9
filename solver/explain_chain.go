package solver

import (
	"fmt"
	"slices"

	"skillplan/solver/internal/model"
)

// holdUp traces the tasks that, one after another, lead to the plan's end.
func (e explainer) holdUp(plan *model.Plan) Explanation {
	last := 0
	previous, latest := make([]int, len(plan.Who)), slices.Repeat([]int{-1}, e.p.People())
	byStart := slices.Clone(e.p.Order)
	slices.SortFunc(byStart, func(a, b int) int { return plan.Start[a] - plan.Start[b] })
	for _, t := range byStart {
		previous[t] = -1
		if r := plan.Who[t]; r != model.Nobody {
			previous[t], latest[r] = latest[r], t
		}
		if e.p.Finish(plan, t) == plan.Duration {
			last = t
		}
	}
	var tasks, people []int
	seen := make([]bool, len(plan.Who))
	for t := last; t >= 0 && !seen[t]; t = e.awaited(plan, t, previous[t]) {
		tasks, seen[t] = append(tasks, t), true
		if plan.Who[t] != model.Nobody {
			people = append(people, plan.Who[t])
		}
	}
	slices.Reverse(tasks)
	slices.Sort(people)
	people = slices.Compact(people)
	text := fmt.Sprintf("%s hold this schedule's end: each waits for a linked task or for its person", e.chain(tasks))
	if len(tasks) == 1 {
		text = e.taskTitle(tasks[0]) + " holds this schedule's end"
	}
	if len(people) > 0 {
		text += " (" + e.people(people) + ")"
	}
	return e.naming(text+".", tasks, people)
}

// awaited returns a task that alone keeps t from starting sooner, or -1.
func (e explainer) awaited(plan *model.Plan, t, previous int) int {
	holds := func(start, finish int) bool {
		start, _ = e.p.Fit(t, plan.Who[t], start, finish)
		return start == plan.Start[t]
	}
	if plan.Start[t] == 0 {
		return -1
	}
	if previous >= 0 && holds(e.p.Finish(plan, previous), 0) {
		return previous
	}
	if e.p.Links != nil {
		for _, link := range e.p.Links[t] {
			if holds(link.Push(plan.Start[link.Task], e.p.Finish(plan, link.Task))) {
				return link.Task
			}
		}
	}
	for _, arc := range e.p.Before[t] {
		if e.p.Links == nil && holds(e.p.Finish(plan, arc.Task)+arc.Lag, 0) {
			return arc.Task
		}
	}
	return -1
}
