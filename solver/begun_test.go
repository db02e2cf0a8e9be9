package solver

import (
	"testing"

	"skillplan/project"
	"skillplan/solver/internal/bruteforce"
)

func TestBegunWorkGoesOnWhereThatDelaysNothing(t *testing.T) {
	// Task 1 has slipped, and its four hours no longer fit before task 2's agreed start.
	// Putting it aside moves it by 4 h. Going on moves tasks 2 to 4 by 2 h each.
	p := &project.Project{
		Status:    project.At(8),
		Resources: []project.Resource{{ID: 1}, {ID: 2}},
		Tasks: []project.Task{
			{ID: 1, Hours: 10, People: []int{1}, Progress: project.Progress{Start: project.At(0), Remaining: 4, By: []int{1}}},
			{ID: 2, Hours: 2, People: []int{1}, EarliestStart: 10},
			{ID: 3, Hours: 1, People: []int{}, After: []project.Link{{Task: 2}}},
			{ID: 4, Hours: 1, People: []int{}, After: []project.Link{{Task: 3}}},
			{ID: 5, Hours: 12, People: []int{2}},
		},
	}
	agreed := &project.Schedule{Assignments: []project.Assignment{
		{Task: 1, Resource: 1, Start: 8}, {Task: 2, Resource: 1, Start: 10}, {Task: 3, Start: 12}, {Task: 4, Start: 13}, {Task: 5, Resource: 2, Start: 8},
	}}
	resumes := func(keepGoing bool, duration int) int {
		got := solve(t, p, Options{Goal: Duration, Like: agreed, KeepGoing: keepGoing, Evaluations: 100_000})
		if got.Status != Optimal || got.Duration != duration {
			t.Errorf("%s in %d h", got.Status, got.Duration)
		}
		return got.Schedule.Assignments[0].Start
	}
	if aside, going := resumes(false, 20), resumes(true, 20); aside != 12 || going != 8 {
		t.Errorf("task 1 resumes at %d, and at %d if it is to keep going", aside, going)
	}
	aside := solve(t, p, Options{Goal: Duration, Like: agreed}).Schedule
	if got := solve(t, p, Options{Goal: Duration, Like: aside, KeepGoing: true}); got.Changes.Shift != 0 {
		t.Errorf("with nothing changed, replanning moved tasks by %d h", got.Changes.Shift)
	}
	// Now the end hangs on task 2, which must not wait.
	p.Tasks[3].Hours = 8
	if got := resumes(true, 21); got != 12 {
		t.Errorf("task 1 resumes at %d", got)
	}
}

func TestKeepingGoingCostsNothingButShift(t *testing.T) {
	for seed := range bruteforce.Seeds(600) {
		p := bruteforce.Team(seed)
		if p.Status.Step == 0 {
			continue
		}
		o := Options{Goal: [...]Goal{Fastest, Cheapest, Steady}[seed%3], Like: bruteforce.Earlier(p, seed), Workers: 1, Evaluations: 10_000_000}
		want := solve(t, p, o)
		o.KeepGoing = true
		got := solve(t, p, o)
		if got.Status != want.Status || got.Schedule != nil &&
			(got.Lateness != want.Lateness || got.Duration > want.Duration || got.Changes.People != want.Changes.People || o.Goal == Cheapest && compareRoughly(got.Cost, want.Cost) != 0) {
			t.Fatalf("seed %d: %+v, against %+v", seed, got, want)
		}
	}
}
