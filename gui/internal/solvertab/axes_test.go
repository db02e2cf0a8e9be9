package solvertab

import (
	"math"
	"testing"
	"time"

	"skillplan/project"
	"skillplan/solver"
)

func TestADatedTradeOffIsLabelledWithDates(t *testing.T) {
	p := &project.Project{Start: time.Date(2027, 1, 4, 0, 0, 0, 0, time.UTC), Step: 30, Currency: "€"}
	c := tradeOff(p, []solver.Point{{Duration: 6*16 - 2}, {Duration: 6*16 + 2}}, nil)
	points := c.Series[0].Points
	if evening, morning := c.XTick(math.Round(points[0].X), 1), c.XTick(points[1].X, 0.5); evening != "11 Jan 2027" || morning != "12 Jan 10:00" || c.YLabel != "Cost (€)" {
		t.Errorf("the sixth evening is nearest to %q, the next morning is %q, and the costs are in %q", evening, morning, c.YLabel)
	}
}
