package risk

import (
	"testing"
	"time"

	"skillplan/project"
)

func TestDatesAreWholeWorkingDaysApart(t *testing.T) {
	// The plan ends at noon on Thursday. Hour 41 is early on Monday: 1.6 days of work later, but two on the calendar.
	f := &Forecast{Planned: 28, project: &project.Project{Start: time.Date(2027, 1, 4, 0, 0, 0, 0, time.UTC)}}
	for step, want := range map[int]string{41: "2 working days later than planned", 32: "On the day planned", 24: "1 working day sooner than planned"} {
		if got := f.againstPlan(step); got != want {
			t.Errorf("hour %d is %q, want %q", step, got, want)
		}
	}
	for step, want := range map[int]float64{28: -0.5, 32: 0, 34: 0.25} {
		if got := f.Days(step); got != want {
			t.Errorf("hour %d lies at %v days, want %v", step, got, want)
		}
	}
	for days, want := range map[int]int{-9: 0, -1: 24, 0: 32, 2: 48} {
		if got := f.Evening(days); got != want {
			t.Errorf("the evening of day %d is hour %d, want %d", days, got, want)
		}
	}
}
