package solver_test

import (
	"context"
	"fmt"
	"log"

	"skillplan/project"
	"skillplan/solver"
)

func ExampleSolve() {
	p := &project.Project{
		Resources: []project.Resource{
			{ID: 1, Name: "Lead", Rate: 80, Skills: map[string]int{"Go": 2}},
			{ID: 2, Name: "Junior", Rate: 40, Skills: map[string]int{"Go": 1}},
		},
		Tasks: []project.Task{
			{ID: 1, Name: "Design", Hours: 8, Skill: "Go", Level: 2},
			{ID: 2, Name: "Payments", Hours: 16, Skill: "Go", Level: 2},
			{ID: 3, Name: "Pages", Hours: 12, Skill: "Go", Level: 1, After: []project.Link{{Task: 1}}},
		},
	}
	result, err := solver.Solve(context.Background(), p, solver.Options{Goal: solver.Fastest})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Status, result.Duration, result.Cost)
	fmt.Println(result.Explanation.Text)
	for _, a := range result.Schedule.Assignments {
		fmt.Printf("task %d: person %d from hour %d\n", a.Task, a.Resource, a.Start)
	}
	// Output:
	// optimal 24 2400
	// Only Lead can do these 2 tasks, 24 hours in all.
	// task 1: person 1 from hour 0
	// task 2: person 1 from hour 8
	// task 3: person 2 from hour 8
}
