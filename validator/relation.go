package validator

import (
	"fmt"

	"skillplan/internal/wording/words"
	"skillplan/project"
)

func (c *checker) checkRelations() {
	type link struct {
		project.Link
		task int
	}
	reported := map[link]bool{} // a task may list a predecessor twice
	for t, slot := range c.slots {
		if !slot.timed {
			continue
		}
		task := &c.project.Tasks[t]
		if slot.start < task.EarliestStart && task.EarliestStart > 0 {
			c.add(Relation, []int{task.ID}, nil, "%s starts %s, but may not start before %s.",
				c.taskTitle(task.ID), c.when.At(slot.start, false), c.when.Start(task.EarliestStart))
		}
		for _, after := range task.After {
			before, known := c.taskIndex[after.Task]
			if !known || !c.slots[before].timed {
				continue
			}
			from, to := c.slots[before].end(!after.Type.FromStart()), slot.end(after.Type.ToFinish())
			if from.hour+after.Lag > to.hour && !reported[link{after, task.ID}] {
				reported[link{after, task.ID}] = true
				c.add(Relation, []int{after.Task, task.ID}, nil, "%s %s %s, but must wait for %s, which %s %s%s.",
					c.taskTitle(task.ID), to.verb, c.when.At(to.hour, after.Type.ToFinish()), c.taskTitle(after.Task), from.verb, c.when.At(from.hour, !after.Type.FromStart()), lagWords(after.Lag))
			}
		}
	}
}

// moment is one end of a task.
type moment struct {
	verb string
	hour int
}

func (s slot) end(finish bool) moment {
	if finish {
		return moment{"finishes", s.finish}
	}
	return moment{"starts", s.start}
}

func lagWords(lag int) string {
	switch {
	case lag > 0:
		return fmt.Sprintf(", and then %s more", words.Hours(lag))
	case lag < 0:
		return fmt.Sprintf(", less a lead of %s", words.Hours(-lag))
	}
	return ""
}
