package workspace

import (
	"testing"
	"time"

	"skillplan/project"
)

func march(day, hour int) time.Time { return time.Date(2027, 3, day, hour, 0, 0, 0, time.UTC) }

func todayIs(t *testing.T, day time.Time) {
	clock := Today
	Today = func() time.Time { return day }
	t.Cleanup(func() { Today = clock })
}

// fortnight starts on Monday 1 March. Design takes that day and the next, and ends in a milestone. A half-timer
// then needs six days for the three of Build, and Ship is pinned to the day after.
func fortnight() *Workspace {
	return New(Opened(&project.Project{
		Start:     march(1, 0),
		Resources: []project.Resource{{ID: 1, Name: "Designer", Rate: 10}, {ID: 2, Name: "Developer", Rate: 20, Units: 50}},
		Tasks: []project.Task{{ID: 1, Name: "Design", Hours: 16}, {ID: 2, Name: "Agreed", After: []project.Link{{Task: 1}}},
			{ID: 3, Name: "Build", Hours: 24, After: []project.Link{{Task: 2}}},
			{ID: 4, Name: "Ship", Hours: 8, After: []project.Link{{Task: 3}}, Pin: project.Pin{Timed: true, Start: 64}}},
	}, []project.Schedule{{Name: "Soonest", Assignments: []project.Assignment{
		{Task: 1, Resource: 1}, {Task: 2, Start: 16}, {Task: 3, Resource: 2, Start: 16}, {Task: 4, Resource: 1, Start: 64}}}}))
}

func TestAllAsPlannedChangesNeitherTheEndNorTheCost(t *testing.T) {
	w := fortnight()
	for day := 1; day <= 15; day++ {
		mustChange(t, w, func(d *Draft) error { return d.AsPlannedUpTo(project.On(march(day, 0))) })
		state := w.State()
		if plan := state.Selected; state.Problems != nil || plan.Duration != 72 || plan.Cost != 720 {
			t.Fatalf("on %d March: %v, %d hours, cost %v", day, state.Problems, plan.Duration, plan.Cost)
		}
		if day == 8 { // Build has had three of its six days
			wantEqual(t, "Build", state.Project.Tasks[2].Progress, project.Progress{
				Start: project.Moment{Given: true, Step: 16, Date: march(3, 9)}, Remaining: 12, Spent: project.Amount{Given: true, Steps: 24}, By: []int{2}})
			wantEqual(t, "where it resumes", state.Selected.Schedule.Assignments[2], project.Assignment{Task: 3, Resource: 2, Start: 40})
		}
	}
	wantEqual(t, "Ship's finish", w.State().Project.Tasks[3].Progress.Finish.Date, march(11, 18))
}

func TestOnlyTheImpossibleIsRefused(t *testing.T) {
	todayIs(t, march(5, 0))
	w := fortnight()
	mustChange(t, w, func(d *Draft) error { return d.SetStatus(project.On(march(8, 0))) })
	record := func(start, finish int) error {
		_, err := w.Change(func(d *Draft) error {
			return d.Report(&d.Tasks[3], News{Start: project.On(march(start, 0)), Finish: project.On(march(finish, 0))})
		})
		return err
	}
	wantRefusal(t, record(4, 3), "Ship would finish before it starts")
	wantRefusal(t, record(7, 6), "Ship would finish before it starts")
	wantRefusal(t, record(4, 9), "Ship would finish after the status date")
	wantRefusal(t, record(9, 9), "Ship would start after the status date")
	// Before what it waits for, and while the Designer was busy.
	wantEqual(t, "an error", record(1, 1), nil)
	wantEqual(t, "who did it", w.State().Project.Tasks[3].Progress.By, []int{1})
	_, err := w.Change(func(d *Draft) error { return d.SetStatus(project.On(march(1, 0))) })
	wantRefusal(t, err, "Ship has progress up to")
	wantEqual(t, "an error on the status day itself", record(4, 8), nil)
	wantEqual(t, "the status date", w.State().Project.Status.Date, march(9, 9))
}

func TestAPinInThePastIsReleasedWithANotice(t *testing.T) {
	w := fortnight()
	notices := mustChange(t, w, func(d *Draft) error { return d.SetStatus(project.On(march(12, 0))) })
	wantEqual(t, "the notices", notices, []string{"Released 1 pin that fell before the status date: Ship."})
	wantEqual(t, "pins", w.State().Pins(), 0)
}

func TestWhatIsTypedOnTheWayLeavesNoTrace(t *testing.T) {
	w := fortnight()
	w.Typing = func() any { return "one field" }
	for _, day := range []int{22, 2} {
		if _, err := w.Retype("status", func(d *Draft) error { return d.SetStatus(project.On(march(day, 0))) }); err != nil {
			t.Fatal(err)
		}
	}
	wantEqual(t, "pins and status", []int{w.State().Pins(), w.State().Project.Status.Step}, []int{1, 8})
}

func TestTheFirstProgressBringsAStatusDate(t *testing.T) {
	for today, want := range map[time.Time]int{march(5, 0): 32, march(-20, 0): 16} {
		todayIs(t, today)
		w := fortnight()
		mustChange(t, w, func(d *Draft) error { return d.Report(&d.Tasks[0], News{Done: true}) })
		wantEqual(t, "the status", w.State().Project.Status.Step, want)
	}
}

func TestWhatIsDoneEarlyDidNotEndInTheFuture(t *testing.T) {
	todayIs(t, march(5, 0))
	w := fortnight()
	mustChange(t, w, func(d *Draft) error { return d.Report(&d.Tasks[2], News{Done: true}) })
	wantEqual(t, "Build's finish", w.State().Project.Tasks[2].Progress.Finish.Date, march(5, 18))
	notices := mustChange(t, w, func(d *Draft) error { return d.Report(&d.Tasks[3], News{Done: true}) })
	wantEqual(t, "the notices", notices, []string{"Ship is taken to have ended on Fri 5 Mar 2027 at 18:00. If it was another day, type that as its actual finish."})
}

func TestHistoryThatIsTakenBackReturnsToTheSchedule(t *testing.T) {
	w := fortnight()
	mustChange(t, w, func(d *Draft) error { return d.AsPlannedUpTo(project.On(march(3, 0))) })
	w.Add(NewKept(w.State().Project, project.Schedule{Assignments: w.State().Selected.Schedule.Assignments[2:]}))
	mustChange(t, w, func(d *Draft) error { return d.Report(&d.Tasks[0], News{}) })
	wantEqual(t, "Design", w.State().Selected.Schedule.Assignments[2], project.Assignment{Task: 1, Resource: 1, Start: 16})
}

func TestAHalfTimersSickDayCostsHalfADayOfWork(t *testing.T) {
	w := fortnight()
	mustChange(t, w, func(d *Draft) error { return d.AsPlannedUpTo(project.On(march(8, 0))) })
	mustChange(t, w, func(d *Draft) error {
		d.AddBooking(1, project.Period{FirstDay: march(4, 0), LastDay: march(4, 0)})
		return nil
	})
	build := &w.State().Project.Tasks[2]
	wantEqual(t, "spent and remaining", []int{build.Spent(), build.Remaining()}, []int{16, 16})
	wantEqual(t, "the cost", w.State().Selected.Cost, 720.0)
}
