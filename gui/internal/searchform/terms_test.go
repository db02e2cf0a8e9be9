package searchform

import (
	"testing"
	"time"

	"fyne.io/fyne/v2/test"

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
