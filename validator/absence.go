package validator

import (
	"sort"

	"skillplan/project"
)

func (c *checker) checkAbsences() {
	for t := range c.slots {
		slot, before := &c.slots[t], len(c.violations)
		if !slot.holdsCrew() {
			continue
		}
		for _, m := range slot.members {
			c.checkPresent(slot, m)
		}
		if slot.Endless && len(c.violations) == before {
			c.reportEndless(slot)
		}
	}
}

func (c *checker) checkPresent(slot *slot, m project.Member) {
	report := func(format string, when, why string) {
		c.add(Absence, []int{slot.Task}, []int{m.Resource}, format, c.taskTitle(slot.Task), when, c.personTitle(m.Resource), why)
	}
	diary := c.timing.Diary(nil, m.Place)
	periods := diary.Away()
	periods = periods[sort.Search(len(periods), func(i int) bool { return periods[i].To > slot.Start }):]
	switch {
	case len(periods) > 0 && periods[0].From <= slot.Start:
		report("%s starts %s, but %s %s.", c.when.At(slot.Start, false), c.awayWords(periods[0]))
	case diary.Off(slot.Start, slot.Start+1) != nil:
		report("%s starts %s, but %s %s.", c.when.At(slot.Start, false), "does not work at that time of the week")
	case len(periods) > 0 && periods[0].From < slot.Finish && c.project.Absences == project.Avoid:
		report("%s runs %s and may not pause, but %s %s.", c.when.Span(slot.Start, slot.Finish), c.awayWords(periods[0]))
	}
}

func (c *checker) awayWords(away project.Period) string {
	switch {
	case away.To == project.Forever:
		return "leaves for good " + c.when.At(away.From, true)
	case away.From == 0 && away.FirstDay.IsZero() && !away.LastDay.IsZero():
		return "only joins " + c.when.At(away.To, false)
	}
	return "is booked or away " + c.when.Span(away.From, away.To)
}

// reportEndless blames whoever leaves first, unless the crew's weeks are the cause.
func (c *checker) reportEndless(slot *slot) {
	leaver, leaves := 0, project.Period{From: project.Forever}
	for _, m := range slot.members {
		away := c.timing.Diary(nil, m.Place).Away()
		if last := len(away) - 1; last >= 0 && away[last].To == project.Forever && away[last].From < leaves.From {
			leaver, leaves = m.Resource, away[last]
		}
	}
	people, cause := []int{leaver}, c.personTitle(leaver)+" "+c.awayWords(leaves)
	if leaver == 0 {
		people, cause = slot.Resources(), "the weeks of "+c.crewTitle(slot.Resources())+" never meet"
	}
	c.add(Absence, []int{slot.Task}, people, "%s starts %s, but can never end: %s.", c.taskTitle(slot.Task), c.when.At(slot.Start, false), cause)
}
