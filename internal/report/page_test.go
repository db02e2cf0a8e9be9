package report

import (
	"testing"

	"skillplan/project"
)

func TestNamesakesAreToldApart(t *testing.T) {
	say := speakerOf(&project.Project{Tasks: []project.Task{
		{ID: 1, Name: "Paint", Group: []string{"Hall"}}, {ID: 2, Name: "Paint"}, {ID: 3, Name: "Sweep", Group: []string{"Hall"}},
	}})
	for id, want := range map[int]string{1: "Hall › Paint", 2: "Paint (task 2)", 3: "Sweep"} {
		if got := say.task(id); got != want {
			t.Errorf("task %d is %q, want %q", id, got, want)
		}
	}
}
