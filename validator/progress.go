package validator

import (
	"slices"

	"skillplan/project"
)

func (c *checker) checkProgress() {
	for _, slot := range c.slots {
		if !slot.planned() {
			continue
		}
		if status := c.project.Status.Step; status > 0 && slot.Start < status {
			state := "has not begun, so it cannot start"
			if slot.task.UnderWay() {
				state = "is not finished, so what remains cannot start"
			}
			c.add(Progress, []int{slot.Task}, nil, "%s %s %s: that is before the status date, %s.",
				c.taskTitle(slot.Task), state, c.when.At(slot.Start, false), c.when.Start(status))
		}
		for place, id := range slot.task.Progress.By {
			need := slot.task.NeedOfPlace(place)
			switch {
			case need < 0 || slices.ContainsFunc(slot.Crew, func(m project.Member) bool { return m.Resource == id && m.Need == need }):
			case slot.has(id):
				c.add(Progress, []int{slot.Task}, []int{id}, "%s was begun by %s, but resumes %s with them in another place in its crew.",
					c.taskTitle(slot.Task), c.personTitle(id), c.when.At(slot.Start, false))
			default:
				c.add(Progress, []int{slot.Task}, []int{id}, "%s was begun by %s, but resumes %s with %s.",
					c.taskTitle(slot.Task), c.personTitle(id), c.when.At(slot.Start, false), c.crewTitle(slot.Resources()))
			}
		}
	}
}
