package solvertab

import (
	"testing"
	"time"

	"skillplan/project"
	"skillplan/solver"
)

func TestADatedTradeOffIsLabelledWithDates(t *testing.T) {
	p := &project.Project{Start: time.Date(2027, 1, 4, 0, 0, 0, 0, time.UTC), Step: 30, Currency: "€"}
	c := tradeOff(p, []solver.Point{{Duration: 6 * 16}, {Duration: 6*16 + 8}}, nil)
	points := c.Series[0].Points
	if whole, half := c.XTick(points[0].X), c.XTick(points[1].X); whole != "11 Jan 2027" || half != "12 Jan 13:00" || c.YLabel != "Cost (€)" {
		t.Errorf("six days end %q, six and a half %q, and the costs are in %q", whole, half, c.YLabel)
	}
}
