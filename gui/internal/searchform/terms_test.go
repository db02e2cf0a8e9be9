package searchform

import (
	"testing"
	"time"

	"fyne.io/fyne/v2/test"

	"skillplan/internal/wording/notation"
	"skillplan/project"
	"skillplan/solver"
)

func TestDeadlineCountsTheProjectsSteps(t *testing.T) {
	test.NewTempApp(t)
	p := &project.Project{Step: 15, Start: time.Date(2027, 1, 4, 0, 0, 0, 0, time.UTC)}
	deadline := Deadline()
	deadline.UseProject(p)
	for text, want := range map[string]int{"2": 8, "7.5": 30, "0.4": 1, "2027-01-05": 64, "0.1": 0, "-3": 0} {
		var o solver.Options
		deadline.field.SetText(text)
		if err := ReadTerms(&o, deadline); o.Deadline != want || (err == nil) != (want > 0) {
			t.Errorf("%s gives %d steps and %v, want %d", text, o.Deadline, err, want)
		}
	}
}

func TestAnotherProjectsDeadlineFollowsTheDateOrder(t *testing.T) {
	test.NewTempApp(t)
	p, order := &project.Project{Start: time.Date(2027, 2, 1, 0, 0, 0, 0, time.UTC)}, notation.DayFirst
	deadline := Deadline()
	deadline.UseDateOrder(&order)
	deadline.field.SetText("03/02/2027")
	for chosen, want := range map[notation.DateOrder]int{notation.DayFirst: 3 * 8, notation.MonthFirst: 22 * 8} {
		order = chosen
		if got, err := deadline.DeadlineIn(p); got != want || err != nil {
			t.Errorf("in order %v it is hour %d (%v), want %d", order, got, err, want)
		}
	}
}
