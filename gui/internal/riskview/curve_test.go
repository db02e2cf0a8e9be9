package riskview

import (
	"strings"
	"testing"
	"time"

	"skillplan/internal/risk"
	"skillplan/project"
)

func TestTheMarksStandOnTheDatesThatTheyName(t *testing.T) {
	p := &project.Project{Start: time.Date(2027, 1, 4, 0, 0, 0, 0, time.UTC), Resources: []project.Resource{{ID: 1}}, Tasks: []project.Task{{ID: 1, Hours: 80}}}
	f, err := risk.Simulate(t.Context(), p, &project.Schedule{Assignments: []project.Assignment{{Task: 1, Resource: 1}}}, risk.Usual)
	if err != nil {
		t.Fatal(err)
	}
	c := curveOf(p, f)
	for i, want := range []string{"15 Jan", "20 Jan"} {
		if mark := c.Series[i+1]; c.XTick(mark.Points[0].X, 1) != want || !strings.Contains(mark.Name, want) {
			t.Errorf("%q stands at %q, want %s", mark.Name, c.XTick(mark.Points[0].X, 1), want)
		}
	}
	promise := c.Series[2]
	if chance := risk.Percent(promise.Points[0].Y / 100); !strings.HasSuffix(promise.Name, chance) || !strings.Contains(f.Answer(), chance) {
		t.Errorf("the mark %q stands at %s, under the words %q", promise.Name, chance, f.Answer())
	}
	if got := f.Page().Sections[0].Rows[0].Cells[1]; got != "8 to 15 working days" {
		t.Errorf("ten days may take %s", got)
	}
}
