package gantt

import (
	"slices"
	"testing"

	"skillplan/project"
)

// partTime has a fitter who is away for hours 4 to 8, and whose task is ready only at hour 5.
func partTime() (*project.Project, *project.Schedule) {
	return &project.Project{
			Resources: []project.Resource{{ID: 1, Name: "Fitter", Away: []project.Period{{From: 4, To: 8}}}, {ID: 2, Name: "Surveyor"}},
			Tasks:     []project.Task{{ID: 1, Name: "Fit", Hours: 2, After: []project.Link{{Task: 2}}}, {ID: 2, Name: "Survey", Hours: 5}},
		},
		&project.Schedule{Assignments: []project.Assignment{{Task: 1, Resource: 1, Start: 8}, {Task: 2, Resource: 2}}}
}

func TestTimeAwayIsCountedAndShownWhereItIs(t *testing.T) {
	p, s := partTime()
	l := New(p, s, Options{Critical: true})
	if busy := Busy(p, &l.Figures); !slices.Equal(busy, []int{33, 50}) {
		t.Errorf("they are %v per cent busy, want 2 hours of 6 and 5 of 10", busy)
	}
	if gaps := l.Rows[0].gaps; len(gaps) != 2 || gaps[1] != (project.Period{From: 4, To: 8, Note: "Fitter is away"}) {
		t.Errorf("the critical path's gaps are %v", gaps)
	}
}

func TestNamedTasksKeepTheProjectsOrderAndTheirLabelsAreClear(t *testing.T) {
	p, s := partTime()
	l := New(p, s, Options{ByTask: true})
	if l.Rows[0].Name != "Fit" || l.Rows[1].Name != "Survey" {
		t.Errorf("the rows are %s and %s", l.Rows[0].Name, l.Rows[1].Name)
	}
	plot := l.Scene(tenPixels(l), Marks{}, Estimate).Plot
	if !slices.ContainsFunc(plot.Texts, func(label Text) bool {
		return slices.ContainsFunc(plot.Boxes, func(b Box) bool { return b.X == label.X-1 && b.Y+b.Height/2 == label.Y })
	}) {
		t.Error("no label hides the lines behind it")
	}
}

func TestAGapsNoteIsNeverCutShort(t *testing.T) {
	letters := Measure(func(text string, _ bool) float64 { return float64(len(text)) })
	for room, want := range map[float64]string{20: "Lag after Plastering", 8: "Lag", 2: ""} {
		if got := letters.brief("Lag after Plastering", room); got != want {
			t.Errorf("in %v letters it reads %q, want %q", room, got, want)
		}
	}
}
