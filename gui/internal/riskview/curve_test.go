package riskview

import (
	"strings"
	"testing"
	"time"

	"skillplan/internal/risk"
	"skillplan/project"
)

func TestTheMarksStandOnTheDatesThatTheyName(t *testing.T) {
	p := &project.Project{Start: time.Date(2027, 1, 4, 0, 0, 0, 0, time.UTC), Resources: []project.Resource{{ID: 1}}, Tasks: []project.Task{{ID: 1, Hours: 76}}}
	f, err := risk.Simulate(t.Context(), p, &project.Schedule{Assignments: []project.Assignment{{Task: 1, Resource: 1}}}, risk.Usual)
	if err != nil {
		t.Fatal(err)
	}
	c := curveOf(p, f)
	for i, want := range []string{"15 Jan", "19 Jan"} {
		if mark := c.Series[i+1]; c.XTick(mark.Points[0].X, 1) != want || !strings.HasSuffix(mark.Name, want) {
			t.Errorf("%q stands at %q, want %s", mark.Name, c.XTick(mark.Points[0].X, 1), want)
		}
	}
}
