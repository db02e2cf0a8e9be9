package project_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"skillplan/project"
)

// march is a day of March 2027, whose first is a Monday.
func march(day, hour, minute int) time.Time {
	return time.Date(2027, time.March, day, hour, minute, 0, 0, time.UTC)
}

func onDays(days ...time.Weekday) (week project.Week) {
	for _, day := range days {
		week[day] = []project.Shift{{From: 0, To: 24 * 60}}
	}
	return week
}

func fitters() *project.Project {
	fitting := map[string]int{"Fitting": 0}
	return &project.Project{
		Start: march(1, 0, 0),
		Resources: []project.Resource{
			{ID: 1, Name: "Fitter", Rate: 50, Skills: fitting},
			{ID: 2, Name: "Apprentice", Rate: 20, Skills: fitting, Speed: 80},
			{ID: 3, Name: "Inspector", Rate: 70, Units: 50},
			{ID: 4, Name: "Hoist", Rate: 15, Units: 200, Equipment: true},
		},
		Tasks: []project.Task{{ID: 1, Name: "Lift", Hours: 8, FixedCost: 400, Needs: []project.Need{{Skill: "Fitting", Count: 2}, {People: []int{4}}}}},
	}
}

func lift(start int) *project.Schedule {
	return &project.Schedule{Assignments: []project.Assignment{
		{Task: 1, Resource: 1, Start: start}, {Task: 1, Resource: 2, Start: start}, {Task: 1, Resource: 4, Start: start, Need: 1}}}
}

func TestACrewWorksAtItsSlowestPace(t *testing.T) {
	p := fitters()
	p.Tasks[0].Due = project.At(9)
	// 8 / 0.8 is 10 hours, at 50 + 20 + 15.
	f := p.Figures(p.Placements(lift(2)))
	if f.Duration != 12 || f.Lateness != 3 || f.Cost != 400+850 || f.Work[3] != 10 {
		t.Errorf("got %+v", f)
	}
}

func TestAHalfTimerTakesTwiceAsLongForTheSamePay(t *testing.T) {
	p := fitters()
	p.Tasks[0] = project.Task{ID: 1, Hours: 3, People: []int{3}}
	placed := p.Placements(&project.Schedule{Assignments: []project.Assignment{{Task: 1, Resource: 3}}})[0]
	if placed.Finish != 6 || placed.Cost != 210 {
		t.Errorf("got %+v", placed)
	}
}

func TestWeeksPauseUnderEitherRule(t *testing.T) {
	p := fitters()
	p.Absences = project.Avoid
	p.Resources[0].Week, p.Resources[1].Week = onDays(time.Monday, time.Wednesday), onDays(time.Wednesday, time.Thursday)
	// They meet on Wednesdays: 8 hours on the 3rd, and 2 on the 10th.
	diary := p.Timing().Diary(&p.Tasks[0], 0, 1, 3)
	if start, finish := diary.FirstStart(0, 10), p.Duration(lift(16)); start != 16 || !p.Clock().Finish(finish).Equal(march(10, 11, 0)) {
		t.Errorf("got %d to %v", start, p.Clock().Finish(finish))
	}
	if got, want := diary.Off(4, 70), []project.Period{{From: 4, To: 16}, {From: 24, To: 56}, {From: 64, To: 70}}; !slices.Equal(got, want) {
		t.Errorf("off: got %v, want %v", got, want)
	}
}

func TestElapsedTimeBeginsWhenWorkStopped(t *testing.T) {
	p := fitters()
	p.Tasks[0] = project.Task{ID: 1, Hours: 48, People: []int{}, Elapsed: true}
	// From Friday evening to Sunday evening, and from Monday evening to Wednesday evening.
	for start, want := range map[int]int{40: 40, 8: 24} {
		if got := p.Duration(&project.Schedule{Assignments: []project.Assignment{{Task: 1, Start: start}}}); got != want {
			t.Errorf("from %d: got %d, want %d", start, got, want)
		}
	}
}

func TestASpecialDayWinsOverAHoliday(t *testing.T) {
	p := fitters()
	p.StartMinute = 14 * 60
	p.Calendar.Holidays = []time.Time{march(6, 0, 0)}
	p.Calendar.Days = []project.Day{{Date: march(6, 0, 0), Shifts: []project.Shift{{From: 9 * 60, To: 13 * 60}}}}
	if got := p.Clock().EndOf(march(6, 0, 0)); got != 4+32+4 {
		t.Errorf("got %d hours", got)
	}
}

func TestHistoryNeedsNoAssignments(t *testing.T) {
	p := fitters()
	p.Tasks[0].Progress = project.Progress{Start: project.At(1), Finish: project.At(30), By: []int{1, 2, 4}}
	p.Tasks[0].Due = project.At(2)
	if f := p.Figures(p.Placements(&project.Schedule{})); f.Duration != 30 || f.Lateness != 0 || f.Cost != 400+8*85 {
		t.Errorf("got %+v", f)
	}
	// Under way: 4 hours spent, and 4 remain, which take 5.
	p.Tasks[0].Progress = project.Progress{Start: project.At(1), Remaining: 4, By: []int{1, 2, 4}}
	if placed := p.Placements(lift(10))[0]; placed.Began != 1 || placed.Finish != 15 || placed.Cost != 400+9*85 {
		t.Errorf("got %+v", placed)
	}
}

func TestAnotherStepChangesNoTime(t *testing.T) {
	p := fitters()
	p.Resources[0].Away = []project.Period{{From: 3, To: 5}, {From: 90, To: project.Forever}}
	p.Tasks[0].Due, p.Status = project.On(march(1, 0, 0)), project.At(1)
	p.Redate()
	p.Baseline = p.Freeze(lift(2))
	fine, schedules := p.FitStep([]project.Schedule{*lift(2)}, 20)
	f := fine.Figures(fine.Placements(&schedules[0]))
	if fine.Step != 20 || f.Duration != 3*14 || f.Lateness != 3*6 || f.Cost != 1250 {
		t.Errorf("step %d: got %+v", fine.Step, f)
	}
	if back, _ := fine.Restep(fine.CoarsestStep(schedules), nil); !reflect.DeepEqual(back, p) {
		t.Errorf("got  %+v\nwant %+v", back, p)
	}
}

func TestAShortDayLowersTheStep(t *testing.T) {
	p := fitters()
	p.Calendar.Week[time.Monday] = []project.Shift{{From: 9 * 60, To: 16*60 + 30}}
	if got := p.CoarsestStep(nil); got != 30 {
		t.Errorf("got %d minutes", got)
	}
}

func TestABaselineKeepsItsDates(t *testing.T) {
	p := fitters()
	p.Baseline = p.Freeze(lift(16))
	p.Calendar.Holidays = []time.Time{march(1, 0, 0)}
	p.Redate()
	if start := p.Baseline.Tasks[0].Start; start.Step != 8 || !start.Date.Equal(march(3, 9, 0)) {
		t.Errorf("got %+v", start)
	}
}

func TestImpossibleCrewsAreNamed(t *testing.T) {
	for want, change := range map[string]func(p *project.Project){
		"Lift needs 3 people with Fitting, but only Fitter and Apprentice": func(p *project.Project) { p.Tasks[0].Needs[0].Count = 3 },
		"Lift needs 3 units of Hoist, which has only 2":                    func(p *project.Project) { p.Tasks[0].Needs[1].Units = 300 },
		"Lift needs a crew of 3, and nobody fills two":                     func(p *project.Project) { p.Tasks[0].Needs[1].People = []int{1} },
		"the weeks of Fitter, Apprentice and Hoist never meet": func(p *project.Project) {
			p.Resources[0].Week, p.Resources[1].Week = onDays(time.Monday), onDays(time.Tuesday)
		},
		"Lift cannot end before Apprentice leaves": func(p *project.Project) {
			p.Resources[1].Away = []project.Period{{From: 9, To: project.Forever}}
		},
		"Apprentice leaves, and it stays with whoever began it": func(p *project.Project) {
			p.Resources[1].Away = []project.Period{{From: 1, To: project.Forever}}
			p.Tasks[0].Progress = project.Progress{Start: project.At(0), Remaining: 4, By: []int{1, 2}}
		},
		"its high estimate must be from that": func(p *project.Project) { p.Tasks[0].High = project.Amount{Given: true, Steps: 7} },
		"Lift finishes before it starts": func(p *project.Project) {
			p.Tasks[0].Progress = project.Progress{Start: project.At(5), Finish: project.At(4)}
		},
	} {
		p := fitters()
		if err := p.Check(); err != nil {
			t.Fatal(err)
		}
		change(p)
		if err := p.Check(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
