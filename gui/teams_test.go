package gui

import (
	"slices"
	"testing"

	"skillplan/gui/internal/workspace"
	"skillplan/project"
)

// The meeting holds both people for half an hour. The Mover then packs for 1.5 hours, half an hour
// past the due date, and drives for 1: 3 hours in all. It costs 0.5×10 + 3×20 + 2.5×4 + 100 = 175.
const move = `{"format": "skillplan", "version": 2, "name": "Move", "step": 30,
	"resources": [{"id": 1, "name": "Manager", "rate": 10}, {"id": 2, "name": "Mover", "rate": 20},
		{"id": 3, "name": "Van", "kind": "equipment", "rate": 4}],
	"tasks": [{"id": 1, "name": "Meet", "hours": 0.5, "needs": [{"people": [1]}, {"people": [2]}]},
		{"id": 2, "name": "Pack", "hours": 1.5, "needs": [{"people": [2]}, {"people": [3]}], "after": [1], "due": 1.5},
		{"id": 3, "name": "Drive", "hours": 1, "needs": [{"people": [2]}, {"people": [3]}], "after": [2], "fixed_cost": 100}]}`

// withMove keeps the best schedule, and gives the start of the drive in half hours.
func withMove(t *testing.T, drives ...int) *user {
	u := newUser(t)
	u.menu("Open project", u.file("move.skillplan", move))
	u.sees("Opened move.skillplan", "3.5 hours of work")
	for _, start := range drives {
		u.Add(workspace.NewKept(u.State().Project, project.Schedule{Assignments: []project.Assignment{
			{Task: 1, Resource: 1}, {Task: 1, Resource: 2, Need: 1},
			{Task: 2, Resource: 2, Start: 1}, {Task: 2, Resource: 3, Start: 1, Need: 1},
			{Task: 3, Resource: 2, Start: start}, {Task: 3, Resource: 3, Start: start, Need: 1},
		}}))
	}
	return u
}

func TestLateTasksAreNamedInMinutes(t *testing.T) {
	u := withMove(t, 4)
	u.sees("\n3 hours\n", "\n175\n", "Pack is late by 30 minutes.", "75 for work and 100 in the tasks' fixed costs", "Lateness")
	u.tap("Late tasks")
	u.sees("Pack\nhour 1.5\nhour 2\n30 minutes")
	u.answer("Show them in the chart")
	u.wantTab("Visualiser")
	if tasks := u.State().Spotlight.Tasks; !slices.Equal(tasks, []int{2}) {
		t.Errorf("tasks %v are pointed out, want 2", tasks)
	}
	u.menu("Validator")
	u.sees("Capacity: passed", "No rule is broken, but 1 task is late")
}

func TestOverloadedEquipmentIsListed(t *testing.T) {
	u := withMove(t, 3)
	u.menu("Validator")
	u.sees("Capacity: 1 problem", "Van is overloaded")
}

func TestSideBySideCountsACrewsTaskOnce(t *testing.T) {
	u := withMove(t, 4, 5)
	u.tap("Side by side")
	u.sees("finishes 30 minutes later", "1 task moves.")
}

func TestGeneratorMakesCrewsAndEquipment(t *testing.T) {
	u := newUser(t)
	u.menu("Generator")
	u.fill("Tasks with a crew", "7")
	u.fill("Kinds of equipment", "2")
	u.fill("Tasks with equipment", "0")
	u.tap("Generate")
	u.sees("Generated ", "20 people and 2 kinds of equipment")
	crews := slices.DeleteFunc(slices.Clone(u.State().Project.Tasks), func(task project.Task) bool { return task.CrewSize() < 2 })
	if len(crews) != 7 {
		t.Errorf("%d tasks have a crew, want 7", len(crews))
	}
}

func TestATeamIsSolvedButAPublishedMethodRefusesIt(t *testing.T) {
	u := withMove(t)
	u.tap("Solve")
	u.sees("Least late possible", "\n3 hours\n", "Pack is late by 30 minutes.")
	u.tap("Method and limits")
	u.tap("Compare methods…")
	u.tap("Start")
	u.sees("Move: the method “Genetic algorithm” cannot handle", "Untick that method")
}
