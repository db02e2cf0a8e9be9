package validator

func (c *checker) checkPins() {
	for _, slot := range c.slots {
		if !slot.planned() {
			continue
		}
		pin := slot.task.Pin
		if pin.Resource != 0 && !slot.has(pin.Resource) {
			c.add(Pin, []int{slot.Task}, []int{pin.Resource}, "%s is pinned to %s, but is given to %s.",
				c.taskTitle(slot.Task), c.personTitle(pin.Resource), c.crewTitle(slot.Resources()))
		}
		if pin.Timed && pin.Start != slot.Start {
			c.add(Pin, []int{slot.Task}, nil, "%s is pinned to %s, but starts %s.", c.taskTitle(slot.Task), c.when.Start(pin.Start), c.when.At(slot.Start, false))
		}
	}
}
