package validator

import (
	"fmt"

	"skillplan/internal/wording/words"
	"skillplan/project"
)

// latestStart keeps a finish from overflowing, and exact in JSON.
const latestStart = 1 << 52

func (c *checker) checkAssignments(s *project.Schedule) {
	first := make([]*project.Assignment, len(c.slots))
	faulty := make([]bool, len(c.slots))
	inCrew := map[[2]int]bool{} // by task and resource
	for i := range s.Assignments {
		a := &s.Assignments[i]
		t, known := c.taskIndex[a.Task]
		if !known {
			c.checkListing(a, nil)
			continue
		}
		task, before := c.slots[t].task, len(c.violations)
		if task.Done() {
			continue
		}
		c.checkListing(a, task)
		isCrew := task.Needs != nil && task.CrewSize() > 1
		switch {
		case first[t] == nil:
			first[t] = a
		case !isCrew || inCrew[[2]int{a.Task, a.Resource}]:
			c.reportRepeat(first[t], a)
		case a.Start != first[t].Start:
			c.add(Assignment, []int{a.Task}, []int{first[t].Resource, a.Resource}, "%s needs its crew together, but %s starts it %s, and %s %s.",
				c.taskTitle(a.Task), c.personTitle(first[t].Resource), c.when.At(first[t].Start, false), c.personTitle(a.Resource), c.when.At(a.Start, false))
		}
		if isCrew && a.Resource != 0 {
			inCrew[[2]int{a.Task, a.Resource}] = true
		}
		faulty[t] = faulty[t] || len(c.violations) > before
	}
	for t := range c.slots {
		switch slot := &c.slots[t]; {
		case slot.Placement == nil:
			c.add(Assignment, []int{slot.task.ID}, nil, "%s is missing from the schedule.", c.taskTitle(slot.task.ID))
		case !slot.Done && !faulty[t] && slot.task.Needs != nil:
			c.checkCounts(slot)
		}
	}
}

// checkListing is given no task if the project lacks it.
func (c *checker) checkListing(a *project.Assignment, task *project.Task) {
	report := func(fault string) {
		c.add(Assignment, []int{a.Task}, []int{a.Resource}, "%s is given to %s %s, but %s.",
			c.taskTitle(a.Task), c.personTitle(a.Resource), c.when.At(a.Start, false), fault)
	}
	if task == nil {
		report("the project has no such task")
	}
	switch _, known := c.resourceIndex[a.Resource]; {
	case a.Resource != 0 && !known:
		report("the project has no such person")
	case task == nil || task.NeedsNobody():
	case a.Resource == 0:
		report("it needs a person")
	case a.Need < 0 || a.Need > 0 && a.Need >= len(task.Needs):
		report(fmt.Sprintf("as need %d; it has %s, counted from 0", a.Need, words.Count(len(task.AllNeeds()), "need", "needs")))
	}
	if a.Start < 0 {
		report("nothing can start before " + c.when.Start(0))
	}
	if a.Start > latestStart {
		report("that hour is too large to be meant")
	}
}

func (c *checker) reportRepeat(first, again *project.Assignment) {
	people := []int{first.Resource}
	if again.Resource != first.Resource {
		people = append(people, again.Resource)
	}
	c.add(Assignment, []int{first.Task}, people,
		"%s is listed more than once: for %s %s, and again for %s %s.",
		c.taskTitle(first.Task), c.personTitle(first.Resource), c.when.At(first.Start, false), c.personTitle(again.Resource), c.when.At(again.Start, false))
}

// checkCounts asks whether each need has as many members as it takes.
func (c *checker) checkCounts(slot *slot) {
	for n, need := range slot.task.AllNeeds() {
		var given []int
		for _, m := range slot.members {
			if m.Need == n {
				given = append(given, m.Resource)
			}
		}
		if len(given) != need.Members() {
			c.add(Assignment, []int{slot.Task}, given, "%s starts %s and needs %s, but has %s for that.",
				c.taskTitle(slot.Task), c.when.At(slot.Start, false), c.describe(need), c.crewTitle(given))
		}
	}
}

func (c *checker) describe(need project.Need) string {
	switch count := need.Members(); {
	case len(need.People) == count:
		return c.crewTitle(need.People)
	case need.Skill != "":
		return fmt.Sprintf("%d with %s", count, need.Skill)
	case need.People != nil:
		return fmt.Sprintf("%d of %s", count, c.crewTitle(need.People))
	default:
		return words.Count(count, "person", "people")
	}
}
