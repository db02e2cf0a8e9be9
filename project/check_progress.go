package project

import "slices"

func (c *checker) checkProgress(i int) {
	t := &c.Tasks[i]
	past := &t.Progress
	switch {
	case !past.Start.Given:
		if past.Finish.Given || len(past.By) > 0 {
			c.add(i, -1, "Progress", "%s has progress, but not the time at which it started", t.Title())
		}
		return
	case !c.isHour(past.Start.Step) || !c.isHour(past.Finish.Step):
		c.add(i, -1, "Progress", "the real start and finish of %s must be from hour 0 to %d", t.Title(), maxHour)
	case t.Done() && (past.Finish.Step < past.Start.Step || !past.Finish.Date.IsZero() && endOf(past.Finish.Date).Before(past.Start.Date)):
		c.add(i, -1, "Progress", "%s finishes before it starts", t.Title())
	case !c.isLength(past.Remaining) || !c.isLength(past.Spent.Steps):
		c.add(i, -1, "Progress", "what remains of %s, and what it has spent, must be from 0 to %d hours", t.Title(), maxTaskHours)
	case t.UnderWay() && !t.NeedsNobody() && len(past.By) > t.CrewSize():
		c.add(i, -1, "Progress", "%s is being done by %d, but needs a crew of %d", t.Title(), len(past.By), t.CrewSize())
	}
	for place, id := range past.By {
		if r, known := c.roster.place(id); !known {
			c.add(i, -1, "Progress", "%s was worked on by person %d, who does not exist", t.Title(), id)
		} else if slices.Index(past.By, id) < place {
			c.add(i, -1, "Progress", "%s lists %s twice among those who worked on it", t.Title(), c.Resources[r].Title())
		}
	}
}

func (c *checker) checkRange(i int) {
	switch t := &c.Tasks[i]; {
	case t.Low.Given && (t.Low.Steps < 0 || t.Low.Steps > t.Hours):
		c.add(i, -1, "Low", "%s takes %s hours, so its low estimate must be from 0 to that, not %s", t.Title(), c.hours(t.Hours), c.hours(t.Low.Steps))
	case t.High.Given && (t.High.Steps < t.Hours || !c.isLength(t.High.Steps)):
		c.add(i, -1, "High", "%s takes %s hours, so its high estimate must be from that to %d, not %s", t.Title(), c.hours(t.Hours), maxTaskHours, c.hours(t.High.Steps))
	}
}

func (c *checker) checkSpread() {
	if low, high := c.Spread[0], c.Spread[1]; c.Spread != [2]float64{} && !(low >= 0 && low <= 1 && high >= 1 && high <= maxSpread) {
		c.add(-1, -1, "Spread", "the spread is %v to %v; it must begin from 0 to 1, and end from 1 to %d", low, high, maxSpread)
	}
}
