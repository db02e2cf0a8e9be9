package validator

import (
	"fmt"
	"slices"
)

func (c *checker) checkSkills() {
	for t, slot := range c.slots {
		task := &c.project.Tasks[t]
		if slot.person == nil || slot.person.CanDo(task) {
			continue
		}
		if task.People != nil && !slices.Contains(task.People, slot.person.ID) {
			c.add(Skill, []int{task.ID}, []int{slot.person.ID}, "%s is given at hour %d to %s, who is not among the people named for it.",
				c.taskTitle(task.ID), slot.listing.Start, slot.person.Title())
			continue
		}
		shortfall := "does not have that skill"
		if level, held := slot.person.Skills[task.Skill]; held {
			shortfall = fmt.Sprintf("has it only at level %d", level)
		}
		c.add(Skill, []int{task.ID}, []int{slot.person.ID},
			"%s needs %s at level %d or higher, but is given at hour %d to %s, who %s.",
			c.taskTitle(task.ID), task.Skill, task.Level, slot.listing.Start, slot.person.Title(), shortfall)
	}
}
