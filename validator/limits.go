package validator

import "skillplan/internal/wording/words"

// Sums of money that differ by less than this share are the same.
const moneyNoise = 2e-12

func (c *checker) checkLimits(cost float64) {
	deadline, duration := c.project.Deadline, 0
	var late []int
	for _, slot := range c.slots {
		if deadline > 0 && slot.timed() && slot.Finish > deadline {
			late, duration = append(late, slot.Task), max(duration, slot.Finish)
		}
	}
	if late != nil {
		c.add(Deadline, late, nil, "The schedule ends %s, %s after the deadline %s.",
			c.when.At(duration, true), c.when.Length(duration-deadline), c.when.At(deadline, true))
	}
	if budget := c.project.Budget; budget > 0 && cost > budget*(1+moneyNoise) {
		c.add(Budget, nil, nil, "The schedule costs %s, which is %s over the budget of %s.",
			words.Money(cost, c.project.Currency), words.Money(cost-budget, c.project.Currency), words.Money(budget, c.project.Currency))
	}
}
