package validator

import "skillplan/project"

func (c *checker) checkRelations() {
	type link struct {
		project.Link
		task int
	}
	reported := map[link]bool{} // a task may list a predecessor twice
	for _, slot := range c.slots {
		if !slot.planned() || !slot.timed() {
			continue
		}
		task := slot.task
		if slot.Start < task.EarliestStart && task.EarliestStart > 0 {
			c.add(Relation, []int{task.ID}, nil, "%s %s %s, but may not start before %s.",
				c.taskTitle(task.ID), slot.held(false).verb, c.when.At(slot.Start, false), c.when.Start(task.EarliestStart))
		}
		for _, after := range task.After {
			before, known := c.taskIndex[after.Task]
			if !known || !c.slots[before].timed() {
				continue
			}
			from, to := c.slots[before].holding(!after.Type.FromStart()), slot.held(after.Type.ToFinish())
			if c.timing.AfterLag(after, from.hour) > to.hour && !reported[link{after, task.ID}] {
				reported[link{after, task.ID}] = true
				c.add(Relation, []int{after.Task, task.ID}, nil, "%s %s %s, but must wait for %s, which %s %s%s.",
					c.taskTitle(task.ID), to.verb, c.when.At(to.hour, after.Type.ToFinish()), c.taskTitle(after.Task), from.verb, c.when.At(from.hour, !after.Type.FromStart()), c.lagWords(after))
			}
		}
	}
}

// moment is one end of a task.
type moment struct {
	verb string
	hour int
}

// held is the end of the task that a link into it holds back.
func (s *slot) held(finish bool) moment {
	switch {
	case finish:
		return moment{"finishes", s.Finish}
	case s.task.UnderWay():
		return moment{"resumes", s.Start}
	}
	return moment{"starts", s.Start}
}

// holding is the end that a link out of it counts from.
func (s *slot) holding(finish bool) moment {
	switch {
	case finish && s.Done:
		return moment{"finished", s.Finish}
	case !finish && s.task.Progress.Start.Given:
		return moment{"started", s.Began}
	}
	return s.held(finish)
}

func (c *checker) lagWords(link project.Link) string {
	clock := ""
	if link.Elapsed {
		clock = " by the clock"
	}
	switch {
	case link.Lag > 0:
		return ", and then " + c.when.Hours(link.Lag) + " more" + clock
	case link.Lag < 0:
		return ", less a lead of " + c.when.Hours(-link.Lag) + clock
	}
	return ""
}
