package project

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// Numbers past these are taken for mistakes.
const (
	maxID        = 1<<53 - 1 // the largest that every JSON reader keeps exact
	maxTaskHours = 10_000_000
	maxMoney     = 1e12
	maxLevel     = 1_000_000
)

// Problem is something that keeps a project from being scheduled.
type Problem struct {
	Task     int    // place in Tasks, or -1
	Resource int    // place in Resources, or -1
	Field    string // the name of the struct field at fault
	Message  string
}

func (p *Problem) Error() string { return p.Message }

// Check returns the project's first problem, as a *Problem, or nil.
func (p *Project) Check() error {
	if problems := p.Problems(); len(problems) > 0 {
		return &problems[0]
	}
	return nil
}

// Problems lists everything that is wrong with the project.
func (p *Project) Problems() []Problem {
	c := checker{Project: p}
	if len(p.Tasks) == 0 {
		c.add(-1, -1, "Tasks", "the project has no tasks")
	}
	c.checkPeople()
	c.checkTasks()
	c.checkLinks()
	return c.problems
}

type checker struct {
	*Project
	problems []Problem
}

func (c *checker) add(task, resource int, field, format string, args ...any) {
	c.problems = append(c.problems, Problem{task, resource, field, fmt.Sprintf(format, args...)})
}

func isMoney(amount float64) bool { return amount >= 0 && amount <= maxMoney }

func (c *checker) checkPeople() {
	seen := make(map[int]bool, len(c.Resources))
	for i := range c.Resources {
		r := &c.Resources[i]
		switch {
		case r.ID < 1 || r.ID > maxID:
			c.add(-1, i, "ID", "a person's id must be from 1 to %d, not %d", maxID, r.ID)
		case seen[r.ID]:
			c.add(-1, i, "ID", "two people have the id %d", r.ID)
		}
		seen[r.ID] = true
		if !isMoney(r.Rate) {
			c.add(-1, i, "Rate", "%s has the rate %v; it must be from 0 to %.0f", r.Title(), r.Rate, maxMoney)
		}
		if !isMoney(r.OvertimeRate) {
			c.add(-1, i, "OvertimeRate", "%s has the overtime rate %v; it must be from 0 to %.0f", r.Title(), r.OvertimeRate, maxMoney)
		}
		for _, skill := range slices.Sorted(maps.Keys(r.Skills)) {
			if level := r.Skills[skill]; level < 0 || level > maxLevel {
				c.add(-1, i, "Skills", "%s has %s at level %d; a level must be from 0 to %d", r.Title(), skill, level, maxLevel)
			}
		}
	}
}

func (c *checker) checkTasks() {
	seen := make(map[int]bool, len(c.Tasks))
	for i, people := range c.Capable() {
		t := &c.Tasks[i]
		switch {
		case t.ID < 1 || t.ID > maxID:
			c.add(i, -1, "ID", "a task's id must be from 1 to %d, not %d", maxID, t.ID)
		case seen[t.ID]:
			c.add(i, -1, "ID", "two tasks have the id %d", t.ID)
		}
		seen[t.ID] = true
		if t.Hours < 0 || t.Hours > maxTaskHours {
			c.add(i, -1, "Hours", "%s takes %d hours; it must take from 0 to %d", t.Title(), t.Hours, maxTaskHours)
		}
		switch {
		case t.Level < 0 || t.Level > maxLevel:
			c.add(i, -1, "Level", "%s needs %s at level %d; a level must be from 0 to %d", t.Title(), t.Skill, t.Level, maxLevel)
		case len(people) == 0:
			c.add(i, -1, "Skill", "%s needs %s at level %d or higher, which nobody has", t.Title(), t.Skill, t.Level)
		}
	}
}

func (c *checker) checkLinks() {
	index := c.TaskIndex()
	for i := range c.Tasks {
		for _, link := range c.Tasks[i].After {
			if _, known := index[link.Task]; !known {
				c.add(i, -1, "After", "%s comes after task %d, which does not exist", c.Tasks[i].Title(), link.Task)
			}
		}
	}
	_, cycle := sortLinks(c.predecessors())
	if cycle == nil {
		return
	}
	var names []string
	for _, t := range append(cycle, cycle[0]) {
		names = append(names, c.Tasks[t].Title())
	}
	c.add(cycle[0], -1, "After", "the links form a cycle, so none of its tasks can start: %s", strings.Join(names, " → "))
}
