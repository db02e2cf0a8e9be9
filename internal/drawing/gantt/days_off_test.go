package gantt

import (
	"testing"
	"time"

	"skillplan/project"
)

func TestDaysOffAreNotCalledAnAbsence(t *testing.T) {
	p := &project.Project{Start: time.Date(2027, 3, 1, 0, 0, 0, 0, time.UTC), Resources: []project.Resource{{ID: 1, Away: []project.Period{{From: 16, To: 24}}}}}
	for day := time.Monday; day <= time.Wednesday; day++ {
		p.Resources[0].Week[day] = p.Calendar.Shifts(day)
	}
	diary := p.Timing().Diary(nil, 0)
	if fromThursday, fromWednesday := notThere(diary, 24, 40), notThere(diary, 16, 40); fromThursday != isOff || fromWednesday != isAway {
		t.Errorf("got %q and %q", fromThursday, fromWednesday)
	}
}
