package project

import (
	"slices"
	"time"
)

const undated = "is given as a date, but the project has no start date"

func (c *checker) checkUndated() {
	if !c.Status.Date.IsZero() {
		c.add(-1, -1, "Status", "the status date %s", undated)
	}
	for i := range c.Tasks {
		t := &c.Tasks[i]
		if !t.EarliestDay.IsZero() {
			c.add(i, -1, "EarliestStart", "the earliest start of %s %s", t.Title(), undated)
		}
		if !t.Due.Date.IsZero() {
			c.add(i, -1, "Due", "the due date of %s %s", t.Title(), undated)
		}
		if !t.Progress.Start.Date.IsZero() || !t.Progress.Finish.Date.IsZero() {
			c.add(i, -1, "Progress", "the progress of %s %s", t.Title(), undated)
		}
		if t.Elapsed {
			c.add(i, -1, "Hours", "%s takes elapsed time, but the project has no start date", t.Title())
		}
		if slices.ContainsFunc(t.After, func(l Link) bool { return l.Elapsed }) {
			c.add(i, -1, "After", "%s has a lag in elapsed time, but the project has no start date", t.Title())
		}
	}
}

func (c *checker) checkDates() {
	if fault := c.Calendar.check(); fault != "" {
		c.add(-1, -1, "Calendar", "%s", fault)
	}
	switch {
	case c.DeadlineDay.IsZero():
	case c.Start.IsZero():
		c.add(-1, -1, "Deadline", "the deadline %s", undated)
	case c.Deadline == 0:
		c.add(-1, -1, "Deadline", "the deadline, %s, comes before any work can be done", c.DeadlineDay.Format(time.DateOnly))
	}
	if c.StartMinute < 0 || c.StartMinute >= minutesInDay {
		c.add(-1, -1, "Start", "the project's start must have a time within its day")
	}
	if c.Start.IsZero() {
		c.checkUndated()
	}
	for i := range c.Resources {
		r := &c.Resources[i]
		for _, away := range r.Away {
			switch {
			case away.FirstDay.IsZero() && away.LastDay.IsZero():
			case away.To != Forever && endOf(away.LastDay).Compare(away.FirstDay) <= 0:
				c.add(-1, i, "Away", "%s has a booking that ends on %s, before it starts on %s",
					r.Title(), away.LastDay.Format(time.DateOnly), away.FirstDay.Format(time.DateOnly))
			case c.Start.IsZero():
				c.add(-1, i, "Away", "a booking of %s %s", r.Title(), undated)
			}
		}
	}
}
