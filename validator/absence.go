package validator

import (
	"sort"

	"skillplan/project"
)

func (c *checker) checkAbsences() {
	absences := map[*project.Resource][]project.Period{}
	for t, slot := range c.slots {
		if slot.person == nil || len(slot.person.Away) == 0 || slot.finish <= slot.start {
			continue
		}
		periods, known := absences[slot.person]
		if !known {
			periods = slot.person.Absences()
			absences[slot.person] = periods
		}
		next := sort.Search(len(periods), func(i int) bool { return periods[i].To > slot.start })
		if next == len(periods) {
			continue
		}
		away, id := periods[next], c.project.Tasks[t].ID
		switch {
		case away.From <= slot.start:
			c.add(Absence, []int{id}, []int{slot.person.ID}, "%s starts %s, but %s is booked or away %s.",
				c.taskTitle(id), c.when.At(slot.start, false), slot.person.Title(), c.when.Span(away.From, away.To))
		case away.From < slot.finish && c.project.Absences == project.Avoid:
			c.add(Absence, []int{id}, []int{slot.person.ID}, "%s runs %s and may not pause, but %s is booked or away %s.",
				c.taskTitle(id), c.when.Span(slot.start, slot.finish), slot.person.Title(), c.when.Span(away.From, away.To))
		}
	}
}
