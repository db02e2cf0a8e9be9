package solver

import (
	"context"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"skillplan/project"
)

func TestAPausedTaskStretchesToMeetItsFinishLink(t *testing.T) {
	// B starts at 0, pauses over [1, 9) and ends with A at 10, so C runs from 0 too.
	p := &project.Project{
		Resources: []project.Resource{{ID: 1}, {ID: 2, Away: []project.Period{{From: 1, To: 9}}}, {ID: 3}},
		Tasks: []project.Task{
			{ID: 1, Hours: 10, People: []int{1}},
			{ID: 2, Hours: 2, People: []int{2}, After: []project.Link{{Task: 1, Type: project.FinishToFinish}}},
			{ID: 3, Hours: 10, People: []int{3}, After: []project.Link{{Task: 2, Type: project.StartToStart}}},
		},
	}
	for rule, want := range map[project.AbsenceRule]int{project.Pause: 10, project.Avoid: 19} {
		p.Absences = rule
		if got := solve(t, p, Options{}); got.Status != Optimal || got.Duration != want {
			t.Errorf("rule %d: %s at %d h, want %d", rule, got.Status, got.Duration, want)
		}
	}
}

func TestASuccessorMayRunBeforeItsPredecessor(t *testing.T) {
	p := &project.Project{
		Resources: []project.Resource{{ID: 1}},
		Tasks: []project.Task{
			{ID: 1, Hours: 10, EarliestStart: 4},
			{ID: 2, Hours: 4, After: []project.Link{{Task: 1, Type: project.StartToStart, Lag: -4}}},
		},
	}
	if got := solve(t, p, Options{}); got.Status != Optimal || got.Duration != 14 {
		t.Errorf("%s at %d h, want 14", got.Status, got.Duration)
	}
}

func TestFixedCostsDecideWhoIsBroughtIn(t *testing.T) {
	// The senior alone: 18 h × 30 = 540. With the junior: 300 in 12 h, or 380 in 10 h.
	for _, c := range []struct {
		deployment, operating, cost float64
		duration                    int
	}{{250, 0, 540, 18}, {250, 10, 670, 12}, {250, 50, 1130, 10}} {
		p := pair()
		p.Resources[1].DeploymentCost, p.OperatingCost = c.deployment, c.operating
		if got := solve(t, p, Options{Goal: Cheapest}); got.Status != Optimal || got.Cost != c.cost || got.Duration != c.duration {
			t.Errorf("%+v: %s, %d h at %v", c, got.Status, got.Duration, got.Cost)
		}
	}
}

func TestTheProjectsLimitsApplyUnlessReplaced(t *testing.T) {
	p := pair()
	p.Deadline = 11
	if own, other := solve(t, p, Options{Goal: Cheapest}), solve(t, p, Options{Goal: Cheapest, Deadline: 12}); own.Cost != 380 || other.Cost != 300 {
		t.Errorf("costs %v and %v, want 380 and 300", own.Cost, other.Cost)
	}
}

func TestBookingsExplainADeadlineThatIsTooShort(t *testing.T) {
	p := pair()
	p.Tasks[0].Skill, p.Deadline = "Review", 14
	p.Resources[0].Away = []project.Period{{From: 2, To: 5}, {From: 4, To: 7}}
	const want = "The deadline of 14 hours cannot be met: no schedule takes less than 15 hours. Only Senior can do these 2 tasks, 10 hours in all. Between bookings"
	if got := solve(t, p, Options{}); got.Status != Infeasible || !strings.HasPrefix(got.Explanation.Text, want) {
		t.Errorf("%s: %s", got.Status, got.Explanation.Text)
	}
}

func TestPinsThatCannotBeKeptAreNamed(t *testing.T) {
	at := func(person, hour int) project.Pin { return project.Pin{Resource: person, Timed: true, Start: hour} }
	for want, change := range map[string]func([]project.Task){
		"Review is pinned to Junior, who cannot do it.": func(t []project.Task) { t[3].Pin.Resource = 3 },
		"Task 11 and Task 12 are pinned to hours that":  func(t []project.Task) { t[0].Pin, t[1].Pin = at(3, 0), at(3, 3) },
		"let it start no sooner than hour 4":            func(t []project.Task) { t[1].After, t[1].Pin = []project.Link{{Task: 11}}, at(0, 3) },
		"No schedule keeps all the pins":                func(t []project.Task) { t[0].Pin, t[1].Pin, t[2].Pin = at(0, 0), at(0, 1), at(0, 2) },
	} {
		p := pair()
		change(p.Tasks)
		if got := solve(t, p, Options{}); got.Status != Infeasible || !strings.Contains(got.Explanation.Text, want) || len(got.Explanation.Tasks) == 0 {
			t.Errorf("%s: %+v, want %q", got.Status, got.Explanation, want)
		}
	}
}

// complicate gives a plain project every feature of the model but pins.
func complicate(p *project.Project, seed int) {
	random := rand.New(rand.NewPCG(uint64(seed), 0))
	p.Absences, p.OperatingCost = project.AbsenceRule(seed%2), 100
	for r := range p.Resources {
		p.Resources[r].DeploymentCost = 500
		for range 3 {
			from := random.IntN(300)
			p.Resources[r].Away = append(p.Resources[r].Away, project.Period{From: from, To: from + random.IntN(30)})
		}
	}
	for t := range p.Tasks {
		task := &p.Tasks[t]
		for l := range task.After {
			task.After[l].Type, task.After[l].Lag = project.LinkType(random.IntN(8)%5%4), random.IntN(17)-8
		}
		switch random.IntN(20) {
		case 0:
			task.Hours = 0
		case 1:
			task.People = []int{}
		case 2:
			task.EarliestStart = random.IntN(100)
		}
	}
}

func TestEveryMethodHandlesTheWholeModel(t *testing.T) {
	eachMethod(t, func(t *testing.T, o Options) {
		for seed := range 2 {
			p := generated(t, 60, 6, 70)
			complicate(p, seed)
			o.Evaluations = 1000
			checkResult(t, p, solve(t, p, o))
		}
	})
}

func TestPinsTakenFromAScheduleCanBeKept(t *testing.T) {
	for seed := range 6 {
		p := generated(t, 120, 8, 150)
		if seed%3 > 0 {
			complicate(p, seed)
		}
		first := solve(t, p, Options{Goal: Duration, Seed: int64(seed), Workers: 1, Evaluations: 20_000})
		for i, a := range first.Schedule.Assignments {
			if i%7 == seed%7 {
				p.Tasks[i].Pin = project.Pin{Resource: a.Resource * (i % 2), Timed: true, Start: a.Start}
			}
		}
		got := solve(t, p, Options{Goal: Duration, Workers: 1, Evaluations: 600_000})
		if got.Schedule == nil || got.DurationBound > first.Duration {
			t.Fatalf("seed %d: %s with bound %d, but %d h is possible", seed, got.Status, got.DurationBound, first.Duration)
		}
		checkResult(t, p, got)
		if _, err := Solve(context.Background(), p, Options{Method: "ga"}); err == nil || !strings.Contains(err.Error(), "cannot handle a task pinned") {
			t.Errorf("ga: %v", err)
		}
	}
}

func TestWithAStartDateTheExplanationSpeaksInDates(t *testing.T) {
	p := pair()
	p.Start = time.Date(2027, 1, 8, 0, 0, 0, 0, time.UTC) // a Friday
	p.DeadlineDay = p.Start
	p.Redate()
	got := solve(t, p, Options{}).Explanation.Text
	if !strings.HasPrefix(got, "The deadline of Fri 8 Jan 2027 cannot be met") || !strings.Contains(got, "takes 1.3 working days (until Mon 11 Jan 2027 11:00)") {
		t.Error(got)
	}
}
