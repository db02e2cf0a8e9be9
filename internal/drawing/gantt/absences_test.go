package gantt

import (
	"slices"
	"testing"

	"skillplan/project"
)

func TestTaskPausesOverABookingOrBreaksTheRule(t *testing.T) {
	p, s := small()
	p.Resources[1].Away = []project.Period{{From: 15, To: 25, Note: "Leave"}}
	p.Deadline = 50
	l := New(p, s, Options{})
	wantRows(t, l, "Person 1/10 h 1", "Tester/25 h 3 2")
	scene := l.Scene(l.Fit(View{Width: 1128, Height: 200, NamesWidth: 100}), Marks{}, Estimate) // 20 pixels an hour
	var widths []float64
	for _, box := range scene.Plot.Boxes {
		if box.Bar != nil && box.Bar.Task == 2 || box.Hatch != nil {
			widths = append(widths, box.Width+1)
		}
	}
	if want := []float64{200, 600, 100, 300}; !slices.Equal(widths, want) {
		t.Errorf("the booking, the strip and the two parts are %v wide, want %v", widths, want)
	}
	if got := scene.Axis.Texts[0].Text; got != "Deadline 50 h" {
		t.Errorf("the axis starts with %q", got)
	}
	p.Absences = project.Avoid
	wantRows(t, New(p, s, Options{}), "Person 1/10 h 1", "Tester/25 h 3 2!")
}

func TestNobodyIsAFaultOnlyForWork(t *testing.T) {
	p, s := small()
	p.Tasks[0].People = []int{}
	s.Assignments[1].Resource, s.Assignments[2].Resource = 0, 0
	wantRows(t, New(p, s, Options{}), "Person 1/0 h", "Tester/20 h 2", "Nobody/2 tasks 3!", "Nobody/2 tasks 1")
}

func TestArrowJoinsTheEndsThatItsTypeNames(t *testing.T) {
	for kind, hours := range map[project.LinkType][2]int{
		project.FinishToStart: {10, 10}, project.StartToStart: {0, 10}, project.FinishToFinish: {10, 30}, project.StartToFinish: {0, 30},
	} {
		p, s := small()
		p.Tasks[1].After[0].Type = kind
		l := New(p, s, Options{})
		v := l.Fit(View{Width: 428, Height: 200, NamesWidth: 100})
		lines := l.Scene(v, Marks{Selected: 2}, Estimate).Plot.Lines
		if from, to := lines[0].X1, lines[len(lines)-1].X2; from != v.X(hours[0]) || to != v.X(hours[1]) {
			t.Errorf("%s runs from hour %v to %v, want %v", kind, v.Hour(from), v.Hour(to), hours)
		}
	}
}
