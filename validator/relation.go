package validator

func (c *checker) checkRelations() {
	reported := map[[2]int]bool{} // a task may list a predecessor twice
	for t, slot := range c.slots {
		if !slot.timed {
			continue
		}
		task := &c.project.Tasks[t]
		for _, link := range task.After {
			before, known := c.taskIndex[link.Task]
			if !known || !c.slots[before].timed || c.slots[before].finish <= slot.start {
				continue
			}
			if pair := [2]int{link.Task, task.ID}; !reported[pair] {
				reported[pair] = true
				c.add(Relation, pair[:], nil, "%s starts at hour %d, but must wait for %s, which finishes at hour %d.",
					c.taskTitle(task.ID), slot.start, c.taskTitle(link.Task), c.slots[before].finish)
			}
		}
	}
}
