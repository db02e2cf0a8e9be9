package validator

import (
	"testing"
	"time"

	"skillplan/project"
)

func TestADatedProjectIsJudgedInDates(t *testing.T) {
	p := &project.Project{
		Start: time.Date(2027, 1, 4, 0, 0, 0, 0, time.UTC), Deadline: 8, Resources: []project.Resource{{ID: 1}, {ID: 2}},
		Tasks: []project.Task{{ID: 1, Hours: 16}, {ID: 2, Hours: 1, After: []project.Link{{Task: 1}}}},
	}
	got := Check(p, &project.Schedule{Assignments: []project.Assignment{{Task: 1, Resource: 1}, {Task: 2, Resource: 2, Start: 8}}}).Violations
	if len(got) != 2 ||
		got[0].Message != "Task 2 starts on Tue 5 Jan 2027 at 09:00, but must wait for Task 1, which finishes on Tue 5 Jan 2027 at 18:00." ||
		got[1].Message != "The schedule ends on Tue 5 Jan 2027 at 18:00, 1 working day after the deadline on Mon 4 Jan 2027 at 18:00." {
		t.Errorf("got %+v", got)
	}
}
