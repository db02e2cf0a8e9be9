package validator

import (
	"fmt"
	"slices"

	"skillplan/internal/wording/words"
	"skillplan/project"
)

func (c *checker) checkSkills() {
	for _, slot := range c.slots {
		needs := slot.task.Needs
		if needs == nil {
			needs = []project.Need{{Skill: slot.task.Skill, Level: slot.task.Level, People: slot.task.People}}
		} else if len(needs) == 0 {
			needs = []project.Need{{People: []int{}}}
		}
		for _, m := range slot.members {
			// Whoever began the task keeps their place, and a need that it lacks has been reported.
			if !slices.Contains(slot.task.Progress.By, m.Resource) && m.Need >= 0 && m.Need < len(needs) {
				c.checkFills(&slot, &c.project.Resources[m.Place], needs[m.Need])
			}
		}
	}
}

func (c *checker) checkFills(slot *slot, r *project.Resource, need project.Need) {
	if r.CanFill(need) {
		return
	}
	report := func(format string, args ...any) {
		c.add(Skill, []int{slot.Task}, []int{r.ID}, "%s %s.", c.taskTitle(slot.Task), fmt.Sprintf(format, args...))
	}
	given := "is given " + c.when.At(slot.Start, false) + " to " + r.Title()
	switch level, held := r.Skills[need.Skill]; {
	case need.People != nil && !slices.Contains(need.People, r.ID):
		report("%s, who is not among the people named for it", given)
	case need.Skill != "" && !held:
		report("needs %s, but %s, who does not have that skill", words.Skill(need.Skill, need.Level), given)
	case need.Skill != "" && level < need.Level:
		report("needs %s, but %s, who has it only at level %d", words.Skill(need.Skill, need.Level), given, level)
	case need.Skill == "" && need.People == nil:
		report("needs a person, but %s, which is equipment", given)
	default:
		report("needs %s, but %s, which has only %s", amount(r, need.Share()), given, amount(r, r.Capacity()))
	}
}
