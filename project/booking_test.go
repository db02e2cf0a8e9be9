package project_test

import (
	"strings"
	"testing"
	"time"

	"skillplan/project"
)

func away(from, to int, note string) project.Period {
	return project.Period{From: from, To: to, Note: note}
}

func TestBookMatchesShiftsAndReplaces(t *testing.T) {
	p := &project.Project{Resources: []project.Resource{
		{ID: 1, Name: "lead", Away: []project.Period{away(50, 60, "Leave")}}, {ID: 2}, {ID: 3},
	}}
	other := &project.Project{
		Name:      "Shop",
		Resources: []project.Resource{{ID: 9, Name: "LEAD"}, {ID: 2}, {ID: 3, Name: "Tester"}},
		Tasks:     []project.Task{{ID: 1, Name: "API", Hours: 6}, {ID: 2, Hours: 2}, {ID: 3, Hours: 9}},
	}
	s := &project.Schedule{Assignments: []project.Assignment{{Task: 1, Resource: 9}, {Task: 2, Resource: 2}, {Task: 3, Resource: 3}}}
	booked, people := p.Book(other, s, 10)
	expect(t, "people", people, []int{1, 2})
	expect(t, "by id", booked.Resources[1].Away, []project.Period{away(10, 12, "Shop: Task 2")})
	again, people := booked.Book(other, s, -4)
	expect(t, "people again", people, []int{1})
	expect(t, "by name", again.Resources[0].Away, []project.Period{away(50, 60, "Leave"), away(0, 2, "Shop: API")})
	expect(t, "before hour 0", len(again.Resources[1].Away), 0)
	expect(t, "the original", len(p.Resources[0].Away), 1)
}

func TestAbsencesMergeAndPauseTasksAndCostsSplit(t *testing.T) {
	p := &project.Project{
		OperatingCost: 2,
		Resources: []project.Resource{
			{ID: 1, Rate: 3, DeploymentCost: 20, Away: []project.Period{away(9, 10, ""), away(3, 5, ""), away(2, 4, ""), away(5, 6, ""), away(7, 7, "")}},
			{ID: 2, DeploymentCost: 100},
		},
		Tasks: []project.Task{{ID: 1, Hours: 6}, {ID: 2}},
	}
	s := &project.Schedule{Assignments: []project.Assignment{{Task: 1, Resource: 1}, {Task: 2, Resource: 2, Start: 3}}}
	expect(t, "merged", p.Resources[0].Absences(), []project.Period{away(2, 6, ""), away(9, 10, "")})
	expect(t, "finishes", p.Finishes(s), []int{11, 3}) // work in 0–2, 6–9 and 10–11
	expect(t, "costs", p.Costs(s), project.Costs{Work: 18, Deployment: 20, Operating: 22})
	expect(t, "cost", p.Cost(s), 60.0)
	p.Absences = project.Avoid
	expect(t, "finishes without pauses", p.Finishes(s), []int{6, 3})
}

func TestCriticalPathFollowsEachLinkType(t *testing.T) {
	// The predecessor runs from 5 to 9, the task takes 6 hours, and the lag is 3.
	for kind, want := range map[project.LinkType]int{
		project.FinishToStart: 18, project.StartToStart: 14, project.FinishToFinish: 12, project.StartToFinish: 9,
	} {
		p := &project.Project{Tasks: []project.Task{
			{ID: 1, Hours: 4, EarliestStart: 5}, {ID: 2, Hours: 6, After: []project.Link{{Task: 1, Type: kind, Lag: 3}}},
		}}
		hours, _ := p.CriticalPath()
		expect(t, kind.String(), hours, want)
	}
}

func TestBadTermsBookingsAndPinsAreNamed(t *testing.T) {
	for says, spoil := range map[string]func(*project.Project){
		"operating cost is -1":      func(p *project.Project) { p.OperatingCost = -1 },
		"deadline is hour -1":       func(p *project.Project) { p.Deadline = -1 },
		"budget is -1":              func(p *project.Project) { p.Budget = -1 },
		"pause or avoid":            func(p *project.Project) { p.Absences = 7 },
		"deployment cost -1":        func(p *project.Project) { p.Resources[0].DeploymentCost = -1 },
		"ends at hour 2, before it": func(p *project.Project) { p.Resources[0].Away = []project.Period{away(5, 2, "")} },
		"booking from hour -1":      func(p *project.Project) { p.Resources[0].Away = []project.Period{away(-1, 2, "")} },
		"is for person 99":          func(p *project.Project) { p.Tasks[0].People = []int{99} },
		"pinned to person 99":       func(p *project.Project) { p.Tasks[0].Pin.Resource = 99 },
		"pinned to hour -1":         func(p *project.Project) { p.Tasks[0].Pin = project.Pin{Timed: true, Start: -1} },
		"may start from hour -1":    func(p *project.Project) { p.Tasks[0].EarliestStart = -1 },
		"a lag of":                  func(p *project.Project) { p.Tasks[1].After[0].Lag = 1 << 30 },
		"FS, SS, FF or SF":          func(p *project.Project) { p.Tasks[1].After[0].Type = 4 },
	} {
		p := &project.Project{Resources: []project.Resource{{ID: 1}}, Tasks: []project.Task{{ID: 1, Hours: 1}, {ID: 2, After: after(1)}}}
		spoil(p)
		if err := p.Check(); err == nil || !strings.Contains(err.Error(), says) {
			t.Errorf("the problem is %v, want %q in it", err, says)
		}
	}
}

func TestBookGoesByDateWhenBothProjectsHaveOne(t *testing.T) {
	january := func(day int) time.Time { return time.Date(2027, 1, day, 0, 0, 0, 0, time.UTC) }
	var short project.Calendar // every day, 09:30 to 11:30
	for day := range short.Week {
		short.Week[day] = []project.Shift{{From: 570, To: 690}}
	}
	monday := january(11)
	for name, c := range map[string]struct {
		here, there   time.Time
		calendar      project.Calendar
		hours, offset int
		want          []project.Period
	}{
		"two days later":           {here: monday, there: january(13), hours: 4, want: []project.Period{away(16, 20, "Shop: API")}},
		"with an offset":           {here: monday, there: january(13), hours: 4, offset: 3, want: []project.Period{away(19, 23, "Shop: API")}},
		"begun on Friday":          {here: monday, there: january(8), hours: 12, want: []project.Period{away(0, 4, "Shop: API")}},
		"moved past the start":     {here: monday, there: january(8), hours: 4, offset: 10, want: []project.Period{away(2, 6, "Shop: API")}},
		"parts of hours":           {here: monday, there: january(12), calendar: short, hours: 2, want: []project.Period{away(8, 11, "Shop: API")}},
		"at the weekend":           {here: monday, there: january(16), calendar: short, hours: 4, offset: 1},
		"only the other has dates": {there: january(13), hours: 4, want: []project.Period{away(0, 4, "Shop: API")}},
		"only this has dates":      {here: monday, hours: 4, want: []project.Period{away(0, 4, "Shop: API")}},
	} {
		people := []project.Resource{{ID: 1}}
		p := &project.Project{Start: c.here, Resources: people}
		other := &project.Project{Name: "Shop", Start: c.there, Calendar: c.calendar, Resources: people, Tasks: []project.Task{{ID: 1, Name: "API", Hours: c.hours}}}
		booked, _ := p.Book(other, &project.Schedule{Assignments: []project.Assignment{{Task: 1, Resource: 1}}}, c.offset)
		expect(t, name, booked.Resources[0].Away, c.want)
	}
}
