package project_test

import (
	"math/rand/v2"
	"testing"

	"skillplan/project"
)

func TestOrderKeepsAnOrderThatAlreadyWorks(t *testing.T) {
	p := diamond()
	p.Tasks = []project.Task{p.Tasks[2], p.Tasks[1], p.Tasks[3], p.Tasks[0]}
	expect(t, "order", p.Order(), []int{0, 1, 2, 3})
}

func TestOrderPutsPredecessorsFirst(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 100 {
		p := &project.Project{}
		for _, rank := range random.Perm(20) {
			task := project.Task{ID: rank + 1}
			for range min(rank, random.IntN(4)) {
				task.After = append(task.After, project.Link{Task: 1 + random.IntN(rank)})
			}
			p.Tasks = append(p.Tasks, task)
		}
		placed := map[int]bool{}
		for _, place := range p.Order() {
			task := p.Tasks[place]
			for _, link := range task.After {
				if !placed[link.Task] {
					t.Fatalf("task %d is ahead of its predecessor %d in %+v", task.ID, link.Task, p.Tasks)
				}
			}
			placed[task.ID] = true
		}
		expect(t, "tasks placed", len(placed), len(p.Tasks))
	}
}

func TestCriticalPathTakesTheLongerBranch(t *testing.T) {
	p := diamond()
	p.Tasks[0].Hours = 1
	hours, tasks := p.CriticalPath()
	expect(t, "hours", hours, 2+4+1)
	expect(t, "tasks", tasks, []int{10, 30, 40})
}

func TestBrokenLinksHangNothing(t *testing.T) {
	p := diamond()
	p.Tasks[2].After = after(40, 99)
	expect(t, "tasks in order", len(p.Order()), 4)
	if hours, tasks := p.CriticalPath(); hours > 9 || len(tasks) > 4 {
		t.Errorf("a path of %d hours through %v counts a task twice", hours, tasks)
	}
}

func TestChainOf100000TasksListedLastFirst(t *testing.T) {
	const n = 100_000
	p := &project.Project{Resources: diamond().Resources}
	for id := n; id > 0; id-- {
		p.Tasks = append(p.Tasks, project.Task{ID: id, Hours: 2, Skill: "Go", After: after(id - 1)})
	}
	p.Tasks[n-1].After = nil
	expect(t, "problem", p.Check(), nil)
	hours, tasks := p.CriticalPath()
	expect(t, "hours, tasks and first task", []int{hours, len(tasks), tasks[0]}, []int{2 * n, n, 1})
}
