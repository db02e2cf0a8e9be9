package validator

import "skillplan/internal/wording/words"

// Sums of money that differ by less than this share are the same.
const moneyNoise = 2e-12

func (c *checker) checkLimits(duration int, cost float64) {
	if deadline := c.project.Deadline; deadline > 0 && duration > deadline {
		var late []int
		for t, slot := range c.slots {
			if slot.finish > deadline {
				late = append(late, c.project.Tasks[t].ID)
			}
		}
		c.add(Deadline, late, nil, "The schedule ends %s, %s after the deadline %s.",
			c.when.At(duration, true), c.when.Length(duration-deadline), c.when.At(deadline, true))
	}
	if budget := c.project.Budget; budget > 0 && cost > budget*(1+moneyNoise) {
		c.add(Budget, nil, nil, "The schedule costs %s, which is %s over the budget of %s.",
			words.Money(cost), words.Money(cost-budget), words.Money(budget))
	}
}
