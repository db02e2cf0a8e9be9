package validator_test

import (
	"reflect"
	"testing"
	"time"

	"skillplan/project"
	"skillplan/validator"
)

// In this plan, which is valid, Fitter, Mate and one of two hoists lift from 0 to 5:
// four hours at Mate's speed. Clerk, a half-timer, files from 0 to 4, then signs to 6.
func site() (*project.Project, *project.Schedule) {
	p := &project.Project{
		Resources: []project.Resource{
			{ID: 1, Name: "Fitter", Rate: 10, Skills: map[string]int{"Fitting": 2}},
			{ID: 2, Name: "Mate", Rate: 4, Skills: map[string]int{"Fitting": 0}, Speed: 80},
			{ID: 3, Name: "Hoist", Rate: 1, Equipment: true, Units: 200},
			{ID: 4, Name: "Clerk", Rate: 2, Units: 50},
		},
		Tasks: []project.Task{
			{ID: 1, Hours: 4, Needs: []project.Need{{Skill: "Fitting", Count: 2}, {People: []int{3}}}},
			{ID: 2, Hours: 2},
			{ID: 3, Hours: 1, After: []project.Link{{Task: 2, Type: project.StartToStart}}},
		},
	}
	return p, &project.Schedule{Assignments: []project.Assignment{
		{Task: 1, Resource: 1}, {Task: 1, Resource: 2}, {Task: 1, Resource: 3, Need: 1}, {Task: 2, Resource: 4}, {Task: 3, Resource: 4, Start: 4},
	}}
}

func TestFiguresOfACrew(t *testing.T) {
	p, s := site()
	p.Tasks[0].Due, p.Tasks[1].Due, p.Tasks[2].Due, p.Tasks[2].FixedCost = project.At(3), project.At(4), project.At(5), 100
	want := validator.Report{Duration: 6, Cost: 5*(10+4+1) + 6*0.5*2 + 100, Lateness: 3, LateTasks: []int{1, 3}}
	if got := validator.Check(p, s); !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestEachRuleOfTeams(t *testing.T) {
	type plan struct {
		*project.Project
		*project.Schedule
	}
	monday := time.Date(2027, 3, 1, 0, 0, 0, 0, time.UTC)
	hoisting := func(x plan, units project.Percent, starts ...int) {
		for _, start := range starts {
			id := len(x.Tasks) + 1
			x.Tasks = append(x.Tasks, project.Task{ID: id, Hours: 2, Needs: []project.Need{{People: []int{3}, Units: units}}})
			x.Assignments = append(x.Assignments, project.Assignment{Task: id, Resource: 3, Start: start})
		}
	}
	for _, c := range []struct {
		change  func(x plan)
		kind    validator.Kind
		tasks   []int
		message string
	}{
		{func(x plan) { x.Assignments = x.Assignments[1:] }, "assignment", []int{1}, "Task 1 starts at hour 0 and needs 2 with Fitting, but has Mate for that."},
		{func(x plan) { x.Assignments[1].Start = 9 }, "assignment", []int{1}, "Task 1 needs its crew together, but Fitter starts it at hour 0, and Mate at hour 9."},
		{func(x plan) { x.Assignments[1].Resource = 1 }, "assignment", []int{1}, "Task 1 is listed more than once: for Fitter at hour 0, and again for Fitter at hour 0."},
		{func(x plan) { x.Assignments[2].Need = 2 }, "assignment", []int{1}, "Task 1 is given to Hoist at hour 0, but as need 2; it has 2 needs, counted from 0."},
		{func(x plan) { x.Assignments[3].Resource = 1 }, "conflict", []int{1, 2}, "Fitter has two tasks at once: Task 1 from hour 0 to 5, and Task 2 from hour 0 to 2."},
		{func(x plan) { x.Assignments[4].Start = 3 }, "capacity", []int{2, 3}, "Clerk is overloaded from hour 3 to 4: Task 2 and Task 3 take 100%, out of 50%."},
		{func(x plan) { hoisting(x, 100, 0, 2, 5, 5) }, "", nil, ""},
		{func(x plan) { hoisting(x, 100, 1, 1, 1, 7, 7, 8, 20) }, "capacity", []int{1, 4, 5, 6, 7, 8, 9},
			"Hoist is overloaded from hour 1 to 3: Task 1, Task 4, Task 5 and Task 6 take 4 units, out of 2 units. It happens again from hour 8 to 9."},
		{func(x plan) { x.Assignments[3].Resource = 3 }, "skill", []int{2}, "Task 2 needs a person, but is given at hour 0 to Hoist, which is equipment."},
		{func(x plan) { hoisting(x, 300, 9) }, "skill", []int{4}, "Task 4 needs 3 units, but is given at hour 9 to Hoist, which has only 2 units."},
		{func(x plan) { x.Tasks[0].Needs[0].Level = 1 }, "skill", []int{1}, "Task 1 needs Fitting at level 1 or higher, but is given at hour 0 to Mate, who has it only at level 0."},
		{func(x plan) { x.Tasks[0].Pin.Resource = 3 }, "", nil, ""},
		{func(x plan) { x.Tasks[0].Pin.Resource = 4 }, "pin", []int{1}, "Task 1 is pinned to Clerk, but is given to Fitter, Mate and Hoist."},
		{func(x plan) { x.Resources[1].Away = []project.Period{{From: 5, To: project.Forever}} }, "", nil, ""},
		{func(x plan) { x.Resources[1].Away = []project.Period{{From: 4, To: project.Forever}} }, "absence", []int{1}, "Task 1 starts at hour 0, but can never end: Mate leaves for good at hour 4."},
		{func(x plan) { x.Start, x.Resources[0].Away = monday, []project.Period{{LastDay: monday}} }, "absence", []int{1},
			"Task 1 starts on Mon 1 Mar 2027 at 09:00, but Fitter only joins on Tue 2 Mar 2027 at 09:00."},
		{func(x plan) {
			x.Start, x.Absences, x.Resources[0].Week[time.Monday] = monday, project.Avoid, []project.Shift{{From: 540, To: 600}}
		}, "", nil, ""},
		{func(x plan) {
			x.Start, x.Resources[0].Week[time.Monday] = monday, []project.Shift{{From: 600, To: 660}}
		}, "absence", []int{1},
			"Task 1 starts on Mon 1 Mar 2027 at 09:00, but Fitter does not work at that time of the week."},
		{func(x plan) {
			x.Start, x.Tasks[2].After = monday, []project.Link{{Task: 2, Lag: 1, Elapsed: true}} // it passes over lunch
		}, "", nil, ""},
		{func(x plan) { x.Start, x.Tasks[2].After = monday, []project.Link{{Task: 2, Lag: 2, Elapsed: true}} }, "relation", []int{2, 3},
			"Task 3 starts on Mon 1 Mar 2027 at 14:00, but must wait for Task 2, which finishes on Mon 1 Mar 2027 at 13:00, and then 2 hours more by the clock."},
		{func(x plan) { x.Step, x.Tasks[2].After[0].Lag = 30, 5 }, "relation", []int{2, 3}, "Task 3 starts at hour 2, but must wait for Task 2, which starts at hour 0, and then 2.5 hours more."},
		{func(x plan) {
			x.Status, x.Tasks[0].Progress = project.At(1), project.Progress{Start: project.At(0), Finish: project.At(1)}
		}, "progress", []int{2}, "Task 2 has not begun, so it cannot start at hour 0: that is before the status date, hour 1."},
		{func(x plan) { x.Tasks[1].Progress = project.Progress{Start: project.At(0), Remaining: 1, By: []int{1}} }, "progress", []int{2},
			"Task 2 was begun by Fitter, but resumes at hour 0 with Clerk."},
		{func(x plan) { // whoever began it needs no skill
			x.Tasks[1].Skill, x.Tasks[1].Progress = "Law", project.Progress{Start: project.At(0), Remaining: 1, By: []int{4}}
		}, "", nil, ""},
		{func(x plan) { // a link from its start uses the real one
			x.Assignments[3].Start, x.Tasks[1].Progress = 9, project.Progress{Start: project.At(4), Remaining: 1}
		}, "", nil, ""},
		{func(x plan) { // history out of order, without the skill, beside other work, and wrongly listed
			x.Tasks[2].Skill, x.Tasks[2].After[0].Lag, x.Assignments[4].Resource = "Law", 9, 77
			x.Tasks[2].Progress = project.Progress{Start: project.At(0), Finish: project.At(3), By: []int{1}}
		}, "", nil, ""},
		{func(x plan) { x.Tasks[1].Progress = project.Progress{Start: project.At(5), Finish: project.At(6)} }, "relation", []int{2, 3},
			"Task 3 starts at hour 4, but must wait for Task 2, which started at hour 5."},
	} {
		p, s := site()
		c.change(plan{p, s})
		p.Redate()
		switch got := validator.Check(p, s).Violations; {
		case c.kind == "" && got == nil:
		case len(got) != 1 || got[0].Kind != c.kind || got[0].Message != c.message || !reflect.DeepEqual(got[0].Tasks, c.tasks):
			t.Errorf("got  %+v\nwant %s %v %s", got, c.kind, c.tasks, c.message)
		}
	}
}
