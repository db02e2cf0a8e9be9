package gantt_test

import (
	"slices"
	"testing"

	"skillplan/internal/drawing/gantt"
	"skillplan/project"
)

func TestBrokenLinkIsDrawnAndBlamesTheLaterTask(t *testing.T) {
	p := &project.Project{
		Resources: []project.Resource{{ID: 1}, {ID: 2}},
		Tasks:     []project.Task{{ID: 1, Hours: 4}, {ID: 2, Hours: 4, After: []project.Link{{Task: 1}}}},
	}
	l := gantt.New(p, &project.Schedule{Assignments: []project.Assignment{{Task: 1, Resource: 1}, {Task: 2, Resource: 2, Start: 1}}}, gantt.Options{})
	l.Flag([]gantt.Breach{{Tasks: []int{1, 2}, Link: true, Message: "too early"}})
	if first, second := l.Rows[0], l.Rows[1]; first.Faulty || !second.Faulty || second.Bars[0].Fault != "too early" {
		t.Errorf("the rows are %+v", l.Rows)
	}
	v := l.Fit(l.Fill(gantt.View{Width: 600, Height: gantt.AxisHeight + 100, NamesWidth: 130}))
	if v.Pitch() != 50 {
		t.Errorf("two rows in 100 pixels are %v high", v.Pitch())
	}
	scene := l.Scene(v, gantt.Marks{}, gantt.Estimate)
	if !slices.ContainsFunc(scene.Plot.Lines, func(line gantt.Line) bool { return line.Ink == gantt.BrokenLink }) {
		t.Error("the broken link is not drawn")
	}
}
