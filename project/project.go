// Package project is Skillplan's model: tasks, people, links and schedules.
//
// Time is whole working hours from 0, and a task holds its person over
// [start, finish). Ids are the user's own: distinct positive numbers in any order.
package project

import (
	"maps"
	"slices"
	"strconv"
)

// Project is the work to be done and the people who can do it.
type Project struct {
	Name      string
	Tasks     []Task
	Resources []Resource
}

// Task is a piece of work for one person who holds Skill at Level or higher.
type Task struct {
	ID    int
	Name  string
	Hours int
	Skill string
	Level int
	After []Link
}

// Link makes a task wait until its predecessor has finished.
type Link struct {
	Task int // the predecessor's id
}

// Resource is a person.
type Resource struct {
	ID           int
	Name         string
	Rate         float64        // per hour
	OvertimeRate float64        // carried between files, never optimised
	Skills       map[string]int // level by skill; 0 is a real level
}

// Title is the task's name, or "Task 7" when it has none.
func (t *Task) Title() string {
	if t.Name != "" {
		return t.Name
	}
	return "Task " + strconv.Itoa(t.ID)
}

// Title is the person's name, or "Person 7" when they have none.
func (r *Resource) Title() string {
	if r.Name != "" {
		return r.Name
	}
	return "Person " + strconv.Itoa(r.ID)
}

// CanDo reports whether the person may be given the task.
func (r *Resource) CanDo(t *Task) bool {
	level, held := r.Skills[t.Skill]
	return held && level >= t.Level
}

// TaskIndex maps each task's id to its place in Tasks.
func (p *Project) TaskIndex() map[int]int {
	index := make(map[int]int, len(p.Tasks))
	for i := range p.Tasks {
		index[p.Tasks[i].ID] = i
	}
	return index
}

// ResourceIndex maps each person's id to their place in Resources.
func (p *Project) ResourceIndex() map[int]int {
	index := make(map[int]int, len(p.Resources))
	for i := range p.Resources {
		index[p.Resources[i].ID] = i
	}
	return index
}

// Clone returns a copy that shares nothing with p.
func (p *Project) Clone() *Project {
	c := *p
	c.Tasks = slices.Clone(p.Tasks)
	for i := range c.Tasks {
		c.Tasks[i].After = slices.Clone(c.Tasks[i].After)
	}
	c.Resources = slices.Clone(p.Resources)
	for i := range c.Resources {
		c.Resources[i].Skills = maps.Clone(c.Resources[i].Skills)
	}
	return &c
}
