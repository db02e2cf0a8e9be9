package validator_test

import (
	"math"
	"math/rand/v2"
	"reflect"
	"testing"

	"skillplan/project"
	"skillplan/validator"
)

func smallProject() *project.Project {
	return &project.Project{
		Resources: []project.Resource{
			{ID: 5, Name: "Lead", Rate: 10, Skills: map[string]int{"Go": 2, "UX": 0}},
			{ID: 2, Rate: 0.1, Skills: map[string]int{"Go": 0}},
		},
		Tasks: []project.Task{
			{ID: 30, Name: "API", Hours: 4, Skill: "Go", Level: 1, After: []project.Link{{Task: 10}, {Task: 10}}},
			{ID: 10, Hours: 2, Skill: "UX"},
			{ID: 20, Hours: 3, Skill: "Go"},
			{ID: 40, Hours: 0, Skill: "Go"},
		},
	}
}

// schedule takes rows of task, person and start.
func schedule(rows [][3]int) *project.Schedule {
	s := &project.Schedule{}
	for _, row := range rows {
		s.Assignments = append(s.Assignments, project.Assignment{Task: row[0], Resource: row[1], Start: row[2]})
	}
	return s
}

func TestValidScheduleHasDurationAndCost(t *testing.T) {
	// Task 30 starts as 10 ends, and the zero-hour task lies inside it. Cost: 6 × 10 + 3 × 0.1.
	got := validator.Check(smallProject(), schedule([][3]int{{10, 5, 0}, {30, 5, 2}, {20, 2, 0}, {40, 5, 3}}))
	if !got.Valid() || got.Duration != 6 || got.Cost != 60.3 {
		t.Errorf("got %+v, want a valid schedule of 6 hours at 60.3", got)
	}
}

func TestEachRule(t *testing.T) {
	tests := []struct {
		name          string
		rows          [][3]int
		kind          validator.Kind
		tasks, people []int
		message       string
	}{
		{"missing", [][3]int{{30, 5, 0}, {20, 2, 0}, {40, 5, 3}}, "assignment", []int{10}, nil,
			"Task 10 is missing from the schedule."},
		{"unknown task", [][3]int{{10, 5, 0}, {30, 5, 2}, {20, 2, 0}, {40, 5, 3}, {9, 5, 1}}, "assignment", []int{9}, []int{5},
			"Task 9 is given to Lead at hour 1, but the project has no such task."},
		{"unknown person", [][3]int{{10, 7, 0}, {30, 5, 2}, {20, 2, 0}, {40, 5, 3}}, "assignment", []int{10}, []int{7},
			"Task 10 is given to Person 7 at hour 0, but the project has no such person."},
		{"twice", [][3]int{{10, 5, 0}, {30, 5, 2}, {20, 2, 0}, {40, 5, 3}, {20, 5, 6}}, "assignment", []int{20}, []int{2, 5},
			"Task 20 is listed more than once: for Person 2 at hour 0, and again for Lead at hour 6."},
		{"before 0", [][3]int{{10, 5, -1}, {30, 5, 2}, {20, 2, 0}, {40, 5, 3}}, "assignment", []int{10}, []int{5},
			"Task 10 is given to Lead at hour -1, but nothing can start before hour 0."},
		{"finish would overflow", [][3]int{{10, 5, math.MaxInt64}, {30, 5, 2}, {20, 2, 0}, {40, 5, 3}}, "assignment", []int{10}, []int{5},
			"Task 10 is given to Lead at hour 9223372036854775807, but that hour is too large to be meant."},
		{"overlap", [][3]int{{10, 5, 0}, {30, 5, 2}, {20, 5, 5}, {40, 5, 3}}, "conflict", []int{30, 20}, []int{5},
			"Lead has two tasks at once: API (task 30) from hour 2 to 6, and Task 20 from hour 5 to 8."},
		{"too soon", [][3]int{{10, 5, 4}, {30, 5, 0}, {20, 2, 0}, {40, 5, 3}}, "relation", []int{10, 30}, nil,
			"API (task 30) starts at hour 0, but must wait for Task 10, which finishes at hour 6."},
		{"low level", [][3]int{{10, 5, 0}, {30, 2, 3}, {20, 2, 0}, {40, 5, 3}}, "skill", []int{30}, []int{2},
			"API (task 30) needs Go at level 1 or higher, but is given at hour 3 to Person 2, who has it only at level 0."},
		{"level 0 must be held", [][3]int{{10, 2, 0}, {30, 5, 2}, {20, 2, 2}, {40, 5, 3}}, "skill", []int{10}, []int{2},
			"Task 10 needs UX, but is given at hour 0 to Person 2, who does not have that skill."},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			got := validator.Check(smallProject(), schedule(test.rows))
			want := validator.Report{Violations: []validator.Violation{
				{Kind: test.kind, Tasks: test.tasks, Resources: test.people, Message: test.message},
			}}
			if got.Valid() || !reflect.DeepEqual(got, want) {
				t.Errorf("got  %+v\nwant %+v", got, want)
			}
		})
	}
}

func TestOneFaultHidesNoOther(t *testing.T) {
	var kinds []validator.Kind
	for _, v := range validator.Check(smallProject(), schedule([][3]int{{10, 9, 0}, {30, 2, 1}, {20, 2, 0}})).Violations {
		kinds = append(kinds, v.Kind)
	}
	want := []validator.Kind{validator.Assignment, validator.Assignment, validator.Conflict, validator.Relation, validator.Skill}
	if !reflect.DeepEqual(kinds, want) {
		t.Errorf("got %v, want %v", kinds, want)
	}
}

func TestNoScheduleMissesEveryTask(t *testing.T) {
	if got := validator.Check(smallProject(), nil).Violations; len(got) != 4 {
		t.Errorf("got %v, want four missing tasks", got)
	}
}

// onePerson gives tasks 1 to n to one person, at the times that place returns.
func onePerson(n int, place func(i int) (start, hours int)) (*project.Project, *project.Schedule) {
	p := &project.Project{Resources: []project.Resource{{ID: 1, Skills: map[string]int{"Go": 0}}}}
	s := &project.Schedule{}
	for i := range n {
		start, hours := place(i)
		p.Tasks = append(p.Tasks, project.Task{ID: i + 1, Hours: hours, Skill: "Go"})
		s.Assignments = append(s.Assignments, project.Assignment{Task: i + 1, Resource: 1, Start: start})
	}
	return p, s
}

// overlaps compares every task with every other, and lists the lower id first.
func overlaps(p *project.Project, s *project.Schedule) map[[2]int]bool {
	pairs, finishes := map[[2]int]bool{}, p.Finishes(s)
	for j, b := range s.Assignments {
		for i, a := range s.Assignments[:j] {
			if max(a.Start, b.Start) < min(finishes[i], finishes[j]) {
				pairs[[2]int{a.Task, b.Task}] = true
			}
		}
	}
	return pairs
}

func reportedPairs(report validator.Report) map[[2]int]bool {
	pairs := map[[2]int]bool{}
	for _, v := range report.Violations {
		pairs[[2]int{min(v.Tasks[0], v.Tasks[1]), max(v.Tasks[0], v.Tasks[1])}] = true
	}
	return pairs
}

func tasksIn(pairs map[[2]int]bool) map[int]bool {
	tasks := map[int]bool{}
	for pair := range pairs {
		tasks[pair[0]], tasks[pair[1]] = true, true
	}
	return tasks
}

func TestEveryOverlappingPairIsReportedOnce(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for round := range 200 {
		p, s := onePerson(1+random.IntN(50), func(int) (int, int) { return random.IntN(round + 1), random.IntN(8) })
		report, want := validator.Check(p, s), overlaps(p, s)
		if got := reportedPairs(report); len(report.Violations) != len(want) || !reflect.DeepEqual(got, want) {
			t.Fatalf("round %d: got %v, want %v", round, got, want)
		}
	}
}

func TestCrowdedScheduleNamesJustTheTasksInConflict(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	p, s := onePerson(900, func(i int) (int, int) {
		if i < 300 {
			return 0, 1 + random.IntN(8)
		}
		return random.IntN(4000), random.IntN(8)
	})
	got, all := reportedPairs(validator.Check(p, s)), overlaps(p, s)
	if len(got) >= len(p.Tasks) || !reflect.DeepEqual(tasksIn(got), tasksIn(all)) {
		t.Errorf("%d pairs name %d tasks, and %d tasks are in conflict", len(got), len(tasksIn(got)), len(tasksIn(all)))
	}
	for pair := range got {
		if !all[pair] {
			t.Errorf("tasks %v do not overlap", pair)
		}
	}
}

func TestMessagesGrowLinearly(t *testing.T) {
	const n = 100_000
	report := validator.Check(onePerson(n, func(int) (int, int) { return 0, 8 }))
	if named := len(tasksIn(reportedPairs(report))); len(report.Violations) != n-1 || named != n {
		t.Errorf("%d violations name %d tasks, want %d and %d", len(report.Violations), named, n-1, n)
	}
}

func BenchmarkValidSchedule(b *testing.B) {
	p, s := onePerson(200, func(i int) (int, int) { return i * 77 % 200 * 8, 8 })
	for b.Loop() {
		validator.Check(p, s)
	}
}
