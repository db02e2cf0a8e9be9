package project_test

import (
	"testing"

	"skillplan/project"
)

func TestScheduleFigures(t *testing.T) {
	p := diamond()
	p.Resources[1].Rate = 0.5
	s := &project.Schedule{Assignments: []project.Assignment{
		{Task: 10, Resource: 5, Start: 0},
		{Task: 30, Resource: 5, Start: 2},
		{Task: 40, Resource: 2, Start: 6},
		{Task: 20, Resource: 2, Start: 2},
	}}
	expect(t, "finishes", p.Finishes(s), []int{2, 6, 6, 5})
	expect(t, "duration", p.Duration(s), 6)
	expect(t, "loads", p.Loads(s), []project.Load{{Tasks: 2, Hours: 6, Cost: 60}, {Tasks: 2, Hours: 3, Cost: 1.5}})
	expect(t, "cost", p.Cost(s), 61.5)
}

func TestCostHasNoBinaryNoise(t *testing.T) {
	s := &project.Schedule{Assignments: []project.Assignment{{Task: 20, Resource: 2}}}
	expect(t, "3 × 0.1", diamond().Cost(s), 0.3)
}

func TestUnknownTasksAndPeopleCostNothing(t *testing.T) {
	s := &project.Schedule{Assignments: []project.Assignment{{Task: 99, Resource: 5, Start: 7}, {Task: 30, Resource: 99}}}
	expect(t, "finishes", diamond().Finishes(s), []int{7, 4})
	expect(t, "loads", diamond().Loads(s), make([]project.Load, 2))
}
