package project

import "time"

func (c *checker) checkDates() {
	const undated = "is given as a date, but the project has no start date"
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
	for i := range c.Tasks {
		if t := &c.Tasks[i]; c.Start.IsZero() && !t.EarliestDay.IsZero() {
			c.add(i, -1, "EarliestStart", "the earliest start of %s %s", t.Title(), undated)
		}
	}
	for i := range c.Resources {
		r := &c.Resources[i]
		for _, away := range r.Away {
			switch {
			case away.FirstDay.IsZero():
			case away.LastDay.Before(away.FirstDay):
				c.add(-1, i, "Away", "%s has a booking that ends on %s, before it starts on %s",
					r.Title(), away.LastDay.Format(time.DateOnly), away.FirstDay.Format(time.DateOnly))
			case c.Start.IsZero():
				c.add(-1, i, "Away", "a booking of %s %s", r.Title(), undated)
			}
		}
	}
}
