// Package project is Skillplan's model: tasks, people, links and schedules.
//
// Time is whole working hours from 0, and a task holds its person over
// [start, finish). Ids are the user's own: distinct positive numbers in any order.
package project

import (
	"maps"
	"slices"
	"strconv"
	"time"
)

// Project is the work to be done and the people who can do it.
type Project struct {
	Name      string
	Tasks     []Task
	Resources []Resource

	Start    time.Time // the first day; zero when the project has only hours
	Calendar Calendar

	OperatingCost float64   // for each hour that the project runs
	Deadline      int       // hours; 0 is none
	DeadlineDay   time.Time // if set, the last day, from which Redate sets Deadline
	Budget        float64   // 0 is none
	Absences      AbsenceRule
}

// Task is a piece of work for one person who holds Skill at Level or higher.
// With no Skill, anybody can do it.
type Task struct {
	ID    int
	Label string // the id that the user's own table gave it, if that was no number
	Name  string
	Group []string // the headings that it stands under, outermost first
	Hours int      // 0 makes it a milestone, which needs nobody
	Skill string
	Level int
	// People, unless nil, limits the task to those with these ids. Empty but not
	// nil, it means that the task needs nobody.
	People []int

	After         []Link
	EarliestStart int
	EarliestDay   time.Time // if set, Redate sets EarliestStart from it
	Pin           Pin
}

// Pin holds a task to a person, a start or both. The zero value holds nothing.
type Pin struct {
	Resource int  // 0 is any
	Timed    bool // whether Start applies
	Start    int
}

// Link makes a task wait for its predecessor.
type Link struct {
	Task int // the predecessor's id
	Type LinkType
	Lag  int // hours; may be negative
}

// Resource is a person.
type Resource struct {
	ID             int
	Name           string
	Rate           float64        // per hour
	OvertimeRate   float64        // carried between files, never optimised
	DeploymentCost float64        // paid once if the person does any work
	Skills         map[string]int // level by skill; 0 is a real level
	Away           []Period       // in any order, and may overlap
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

// NeedsNobody reports whether the task keeps no one busy. Schedules give such a
// task to resource 0.
func (t *Task) NeedsNobody() bool { return t.Hours == 0 || t.People != nil && len(t.People) == 0 }

// CanDo reports whether the person may be given the task, pins aside.
func (r *Resource) CanDo(t *Task) bool {
	if t.People != nil && !slices.Contains(t.People, r.ID) {
		return false
	}
	level, held := r.Skills[t.Skill]
	return t.Skill == "" || held && level >= t.Level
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
	c.Calendar = p.Calendar.clone()
	c.Tasks = slices.Clone(p.Tasks)
	for i := range c.Tasks {
		c.Tasks[i].After = slices.Clone(c.Tasks[i].After)
		c.Tasks[i].Group = slices.Clone(c.Tasks[i].Group)
		c.Tasks[i].People = slices.Clone(c.Tasks[i].People)
	}
	c.Resources = slices.Clone(p.Resources)
	for i := range c.Resources {
		c.Resources[i].Skills = maps.Clone(c.Resources[i].Skills)
		c.Resources[i].Away = slices.Clone(c.Resources[i].Away)
	}
	return &c
}
