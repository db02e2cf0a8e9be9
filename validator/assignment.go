package validator

import "skillplan/project"

// latestStart keeps a finish from overflowing, and exact in JSON.
const latestStart = 1 << 52

// checkAssignments also fills the slots, which the other checks read.
func (c *checker) checkAssignments(s *project.Schedule) {
	for i, finish := range c.project.Finishes(s) {
		c.checkListing(&s.Assignments[i], finish)
	}
	for t := range c.slots {
		if c.slots[t].listing == nil {
			id := c.project.Tasks[t].ID
			c.add(Assignment, []int{id}, nil, "%s is missing from the schedule.", c.taskTitle(id))
		}
	}
}

func (c *checker) checkListing(a *project.Assignment, finish int) {
	report := func(fault string) {
		c.add(Assignment, []int{a.Task}, []int{a.Resource}, "%s is given to %s %s, but %s.",
			c.taskTitle(a.Task), c.personTitle(a.Resource), c.when.At(a.Start, false), fault)
	}
	t, knownTask := c.taskIndex[a.Task]
	if !knownTask {
		report("the project has no such task")
	}
	r, knownPerson := c.resourceIndex[a.Resource]
	switch {
	case a.Resource != 0 && !knownPerson:
		report("the project has no such person")
	case a.Resource == 0 && knownTask && !c.project.Tasks[t].NeedsNobody():
		report("it needs a person")
	}
	if a.Start < 0 {
		report("nothing can start before " + c.when.Start(0))
	}
	if a.Start > latestStart {
		report("that hour is too large to be meant")
	}
	if !knownTask {
		return
	}
	slot := &c.slots[t]
	if slot.listing != nil {
		c.reportRepeat(slot.listing, a)
		return
	}
	slot.listing = a
	if knownPerson {
		slot.person = &c.project.Resources[r]
	}
	if a.Start <= latestStart {
		slot.timed, slot.start, slot.finish = true, a.Start, finish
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
