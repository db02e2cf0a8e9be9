package project

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"skillplan/internal/limits"
)

// Numbers past these are taken for mistakes.
const (
	maxID        = 1<<53 - 1 // the largest that every JSON reader keeps exact
	maxTaskHours = 10_000_000
	maxHour      = 1_000_000_000_000 // for points in time
	maxBudget    = 1e18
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
	if c.checkSize(); c.problems != nil {
		return c.problems // the other checks would only take long
	}
	if len(p.Tasks) == 0 {
		c.add(-1, -1, "Tasks", "the project has no tasks")
	}
	c.checkTerms()
	c.checkDates()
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

func (c *checker) checkSize() {
	links := 0
	for i := range c.Tasks {
		links += len(c.Tasks[i].After)
	}
	switch {
	case len(c.Tasks) > limits.Tasks:
		c.add(-1, -1, "Tasks", "the project has %d tasks; the most is %d", len(c.Tasks), limits.Tasks)
	case len(c.Resources) > limits.People:
		c.add(-1, -1, "Resources", "the project has %d people; the most is %d", len(c.Resources), limits.People)
	case links > limits.Links:
		c.add(-1, -1, "Tasks", "the project has %d links; the most is %d", links, limits.Links)
	}
}

func isHour(hour int) bool { return hour >= 0 && hour <= maxHour }

func (c *checker) checkTerms() {
	if !isMoney(c.OperatingCost) {
		c.add(-1, -1, "OperatingCost", "the operating cost is %v; it must be from 0 to %.0f", c.OperatingCost, maxMoney)
	}
	if !isHour(c.Deadline) {
		c.add(-1, -1, "Deadline", "the deadline is hour %d; it must be from 1 to %d", c.Deadline, maxHour)
	}
	if !(c.Budget >= 0 && c.Budget <= maxBudget) {
		c.add(-1, -1, "Budget", "the budget is %v; it must be from 0 to %.0f", c.Budget, maxBudget)
	}
	if c.Absences != Pause && c.Absences != Avoid {
		c.add(-1, -1, "Absences", "the absence rule must be pause or avoid")
	}
}

func (c *checker) checkAbsences(i int) {
	r := &c.Resources[i]
	for _, away := range r.Away {
		switch {
		case away.To < away.From:
			c.add(-1, i, "Away", "%s has a booking that ends at hour %d, before it starts at hour %d", r.Title(), away.To, away.From)
		case !isHour(away.From) || !isHour(away.To):
			c.add(-1, i, "Away", "%s has a booking from hour %d to %d; hours must be from 0 to %d", r.Title(), away.From, away.To, maxHour)
		}
	}
}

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
		if !isMoney(r.DeploymentCost) {
			c.add(-1, i, "DeploymentCost", "%s has the deployment cost %v; it must be from 0 to %.0f", r.Title(), r.DeploymentCost, maxMoney)
		}
		c.checkAbsences(i)
		for _, skill := range slices.Sorted(maps.Keys(r.Skills)) {
			if level := r.Skills[skill]; level < 0 || level > maxLevel {
				c.add(-1, i, "Skills", "%s has %s at level %d; a level must be from 0 to %d", r.Title(), skill, level, maxLevel)
			}
		}
	}
}

func (c *checker) checkTasks() {
	seen := make(map[int]bool, len(c.Tasks))
	known := c.ResourceIndex()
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
		case len(people) > 0 || t.NeedsNobody():
		case t.Skill == "" && t.People == nil:
			c.add(i, -1, "People", "%s needs a person, and the project has none", t.Title())
		case t.People == nil:
			c.add(i, -1, "Skill", "%s needs %s at level %d or higher, which nobody has", t.Title(), t.Skill, t.Level)
		case t.Skill != "":
			c.add(i, -1, "People", "%s needs %s at level %d or higher, which none of the people named for it has", t.Title(), t.Skill, t.Level)
		}
		c.checkPlacing(i, known)
	}
}

// checkPlacing leaves alone a pin that cannot be kept: the user may be halfway
// through moving tasks, and the validator and the solver both report it.
func (c *checker) checkPlacing(i int, people map[int]int) {
	t := &c.Tasks[i]
	for _, id := range t.People {
		if _, known := people[id]; !known {
			c.add(i, -1, "People", "%s is for person %d, who does not exist", t.Title(), id)
		}
	}
	if _, known := people[t.Pin.Resource]; !known && t.Pin.Resource != 0 {
		c.add(i, -1, "Pin", "%s is pinned to person %d, who does not exist", t.Title(), t.Pin.Resource)
	}
	if t.Pin.Timed && !isHour(t.Pin.Start) {
		c.add(i, -1, "Pin", "%s is pinned to hour %d; it must be from 0 to %d", t.Title(), t.Pin.Start, maxHour)
	}
	if !isHour(t.EarliestStart) {
		c.add(i, -1, "EarliestStart", "%s may start from hour %d; that must be from 0 to %d", t.Title(), t.EarliestStart, maxHour)
	}
}

func (c *checker) checkLinks() {
	index := c.TaskIndex()
	for i := range c.Tasks {
		for _, link := range c.Tasks[i].After {
			if _, known := index[link.Task]; !known {
				c.add(i, -1, "After", "%s comes after task %d, which does not exist", c.Tasks[i].Title(), link.Task)
			}
			if link.Lag < -maxTaskHours || link.Lag > maxTaskHours {
				c.add(i, -1, "After", "%s has a lag of %d hours; a lag must be from -%d to %[3]d", c.Tasks[i].Title(), link.Lag, maxTaskHours)
			}
			if link.Type < FinishToStart || link.Type > StartToFinish {
				c.add(i, -1, "After", "%s has a link that is not of the type FS, SS, FF or SF", c.Tasks[i].Title())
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
