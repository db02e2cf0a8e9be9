package solver

import (
	"fmt"
	"slices"

	"skillplan/internal/sequence"
	"skillplan/project"
)

// holdUp names the tasks that, one after another, lead to the schedule's end: the chart's critical path.
func (e wording) holdUp(s *project.Schedule) Explanation {
	placed, last := e.source.PlacementsByTask(s), 0
	for t := range placed {
		if placed[t].Finish > placed[last].Finish || placed[t].Finish == placed[last].Finish && placed[t].Start >= placed[last].Start {
			last = t
		}
	}
	order := sequence.New(e.source, placed)
	tasks := order.Chain(order.Slack())
	if len(tasks) == 0 { // the work that ends last is done
		tasks = []int{last}
	}
	var people []int
	for _, t := range tasks {
		for _, member := range placed[t].Crew {
			if placed[t].Length > 0 {
				people = append(people, member.Place)
			}
		}
	}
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
