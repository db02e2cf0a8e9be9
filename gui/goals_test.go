package gui

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

func (u *user) goal(label string) { inView[*widget.RadioGroup](u)[0].SetSelected(label) }

func TestSoonestKeepsToItsBudget(t *testing.T) {
	u := withTiny(t)
	u.goal("Soonest on a budget")
	u.tap("Solve")
	u.sees("budget must be an amount above 0")
	u.press(fyne.KeyReturn)

	u.fill("The budget", "199")
	u.tap("Solve")
	u.sees("Soonest for 199", "\n15 hours\n", "\n150\n", "Any shorter schedule costs more than the budget of 199")

	u.fill("The budget", "149")
	u.tap("Solve")
	u.sees("Can't be done", "every schedule costs at least 150")
	u.tap("Open the nearest")
	if plan := u.State().Selected; plan.Schedule.Name != "Nearest" || plan.Cost != 150 {
		t.Errorf("opened %s at %v, want the nearest at 150", plan.Schedule.Name, plan.Cost)
	}
}

func TestAClickOnTheTradeOffOpensThatSchedule(t *testing.T) {
	u := withTiny(t)
	u.goal("Show the trade-off")
	u.tap("Solve")
	u.sees("2 schedules: click one", "\n10 hours\n", "\n200\n")

	type plot interface {
		fyne.CanvasObject
		fyne.Tappable
		Drawn() bool
	}
	u.until("the curve", func() bool { return slices.ContainsFunc(inView[plot](u), plot.Drawn) })
	curve := inView[plot](u)[0]
	// The cheap end is at the bottom right, and the short end at the top left.
	curve.Tapped(&fyne.PointEvent{Position: fyne.NewPos(curve.Size().Width, curve.Size().Height)})
	u.sees("Trade-off at 15 hours", "\n150\n", "Cheapest for its duration")
	curve.Tapped(&fyne.PointEvent{})
	if state := u.State(); len(state.Kept) != 2 || state.Selected.Duration != 10 {
		t.Errorf("%d schedules, the open one of %d hours; want the first of 2 again", len(state.Kept), state.Selected.Duration)
	}
}
