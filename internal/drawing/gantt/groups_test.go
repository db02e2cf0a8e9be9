package gantt

import (
	"testing"

	"skillplan/project"
)

func TestGroupsShowWithoutAStartDate(t *testing.T) {
	p := &project.Project{Tasks: []project.Task{{ID: 1, Hours: 2, Group: []string{"Build"}}}}
	rows := New(p, &project.Schedule{Assignments: []project.Assignment{{Task: 1}}}, Options{ByTask: true}).Rows
	if len(rows) != 2 || !rows[0].Heading || rows[0].Name != "Build" || rows[1].Bars[0].Group() != "Build" {
		t.Errorf("want the task under the heading Build, got %+v", rows)
	}
}
