package validator

func (c *checker) checkPins() {
	for t, slot := range c.slots {
		task, given := &c.project.Tasks[t], slot.listing
		if given == nil {
			continue
		}
		if pinned := task.Pin.Resource; pinned != 0 && pinned != given.Resource {
			c.add(Pin, []int{task.ID}, []int{pinned}, "%s is pinned to %s, but is given to %s.",
				c.taskTitle(task.ID), c.personTitle(pinned), c.personTitle(given.Resource))
		}
		if task.Pin.Timed && task.Pin.Start != given.Start {
			c.add(Pin, []int{task.ID}, nil, "%s is pinned to %s, but starts %s.", c.taskTitle(task.ID), c.when.Start(task.Pin.Start), c.when.At(given.Start, false))
		}
	}
}
