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

// withWait adds to an argument where one of its tasks waits for an absence to end, as the chart then gives slack to those named before it.
func (e wording) withWait(argument Explanation, s *project.Schedule) Explanation {
	if len(argument.Tasks) < 2 || argument.Resources != nil || !slices.ContainsFunc(e.source.Resources, func(r project.Resource) bool { return r.Away != nil }) {
		return argument
	}
	placed, places := e.source.PlacementsByTask(s), e.source.TaskIndex()
	order := sequence.New(e.source, placed)
	slack := order.Slack()
	first := slices.IndexFunc(argument.Tasks, func(id int) bool { return slack[places[id]].Critical })
	if first <= 0 {
		return argument
	}
	if t := places[argument.Tasks[first]]; order.Cause(t).Kind == sequence.Absence {
		var crew []int
		for _, member := range placed[t].Crew {
			crew = append(crew, member.Place)
		}
		argument.Text += fmt.Sprintf(" %s cannot have %s until %s, so the tasks before it have some slack.", e.taskTitle(t), e.people(crew), e.dates().Day(placed[t].Start, false))
	}
	return argument
}
