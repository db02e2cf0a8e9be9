// Package generator makes random projects, and measures how hard a project is.
package generator

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"skillplan/project"
)

// Generate makes a solvable project with exactly the counts asked for, and a
// valid schedule if o.Assign is set. Ids run from 1, predecessors first. The
// same options give the same project. Any error is an *OptionError.
func Generate(o Options) (*project.Project, *project.Schedule, error) {
	if err := o.Check(); err != nil {
		return nil, nil, err
	}
	g := generator{o, rand.New(rand.NewPCG(uint64(o.Seed), 0))}
	people, held := g.people()
	tasks, crews := g.tasks(held)
	g.link(tasks)
	p := &project.Project{
		Name:      fmt.Sprintf("%d_%d_%d_%d", o.Tasks, o.Resources, o.Links, o.SkillTypes),
		Tasks:     tasks,
		Resources: people,
	}
	g.formCrews(p, crews)
	g.equip(p, crews)
	if !o.Assign {
		return p, nil, nil
	}
	return p, assign(p, crews), nil
}

type generator struct {
	Options
	random *rand.Rand
}

func (g generator) draw(r Range[int]) int { return r.Min + g.random.IntN(r.Max-r.Min+1) }

// tasks copies each need from a skill that someone holds, as the official iMOPSE
// projects do, and returns that holder's place too.
func (g generator) tasks(held []holding) (tasks []project.Task, holders staffing) {
	tasks, holders = make([]project.Task, g.Tasks), make(staffing, g.Tasks)
	for t := range tasks {
		need := held[g.random.IntN(len(held))]
		tasks[t] = project.Task{ID: t + 1, Hours: g.draw(g.Duration), Skill: need.skill, Level: need.level}
		holders[t] = [][]int{{need.person}}
	}
	return tasks, holders
}

// assign starts each task, in order, once its crew and its predecessors are done.
func assign(p *project.Project, crews staffing) *project.Schedule {
	s := &project.Schedule{Name: "As generated", Method: "generator", Assignments: make([]project.Assignment, 0, len(p.Tasks))}
	free, finish := make([]int, len(p.Resources)), make([]int, len(p.Tasks))
	for t, task := range p.Tasks {
		start := 0
		for _, link := range task.After {
			start = max(start, finish[link.Task-1])
		}
		if task.Needs != nil && task.NeedsNobody() {
			finish[t], s.Assignments = start, append(s.Assignments, project.Assignment{Task: task.ID, Start: start})
			continue
		}
		for _, r := range slices.Concat(crews[t]...) {
			start = max(start, free[r])
		}
		finish[t] = start + task.Hours
		for need, members := range crews[t] {
			for _, r := range members {
				free[r] = finish[t]
				s.Assignments = append(s.Assignments, project.Assignment{Task: task.ID, Resource: p.Resources[r].ID, Start: start, Need: need})
			}
		}
	}
	return s
}
