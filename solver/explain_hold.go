package solver

import (
	"fmt"
	"slices"

	"skillplan/internal/sequence"
	"skillplan/project"
)

// holdUp traces the tasks that, one after another, lead to the schedule's end.
func (e wording) holdUp(s *project.Schedule) Explanation {
	placed, last := e.source.PlacementsByTask(s), 0
	for t := range placed {
		if placed[t].Finish > placed[last].Finish || placed[t].Finish == placed[last].Finish && placed[t].Start >= placed[last].Start {
			last = t
		}
	}
	var tasks, people []int
	order, seen := sequence.New(e.source, placed), make([]bool, len(placed))
	for t := last; !seen[t]; {
		tasks, seen[t] = append(tasks, t), true
		for _, member := range placed[t].Crew {
			if placed[t].Length > 0 {
				people = append(people, member.Place)
			}
		}
		if cause := order.Cause(t); (cause.Kind == sequence.Link || cause.Kind == sequence.Turn) && !placed[cause.Task].Done {
			t = cause.Task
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
