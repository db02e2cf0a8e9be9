// Package project is Skillplan's model: tasks, people, links and schedules.
//
// Time is whole steps of working time from 0, and a task holds its crew over
// [start, finish). A step is an hour unless Project.Step says otherwise, and every
// integer that is called hours counts steps. Ids are the user's own: distinct positive numbers in any order.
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

	// Step is in minutes, and divides 60; 0 is an hour. Restep changes it.
	Step int

	Start       time.Time // the first day; zero when the project has only hours
	StartMinute int       // from that day's midnight, if work begins later than its calendar says
	Calendar    Calendar

	OperatingCost float64   // for each hour that the project runs
	Deadline      int       // hours; 0 is none
	DeadlineDay   time.Time // if set, the last day, from which Redate sets Deadline
	Budget        float64   // 0 is none
	Currency      string    // of every amount: a sign or a code, such as "€" or "CHF"; may be empty
	Absences      AbsenceRule

	Status   Moment // the status date: nothing unfinished starts before it
	Comment  string // the manager's own words, which head the status report
	Baseline Baseline
	Spread   [2]float64 // times its hours, the range of a task that gives none; see Range
}

// Task is a piece of work for one person who holds Skill at Level or higher or, if
// it has Needs, for a crew. With no Skill, anybody can do it.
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
	// Needs, unless nil, takes the place of Skill, Level and People. Read either form
	// with AllNeeds, and write it with SetNeeds.
	Needs []Need

	Elapsed   bool // Hours, of a task for nobody, are clock time
	Low, High Amount
	FixedCost float64
	Due       Moment // soft: see Lateness
	Progress  Progress
	PartOf    int // of finished work, the id of the task that went on with another crew; it changes no rule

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

	Elapsed bool // Lag is clock time
}

// Resource is a person, a pool of people who are alike, or equipment.
type Resource struct {
	ID             int
	Name           string
	Rate           float64        // per hour
	OvertimeRate   float64        // carried between files, never optimised
	DeploymentCost float64        // paid once if the person does any work
	Skills         map[string]int // level by skill; 0 is a real level
	Away           []Period       // in any order, and may overlap

	Equipment bool    // fills only a need that names it or its skill, and for which there is enough of it
	Units     Percent // 50 for a half-timer, 600 for a pool of six; 0 is one
	Speed     Percent // 0 is the usual
	Week      Week    // unless empty, the project's other hours pause their tasks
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
	if r.Equipment {
		return "Equipment " + strconv.Itoa(r.ID)
	}
	return "Person " + strconv.Itoa(r.ID)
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
	c.Calendar, c.Baseline = p.Calendar.clone(), p.Baseline.clone()
	c.Tasks = slices.Clone(p.Tasks)
	for i := range c.Tasks {
		c.Tasks[i].After = slices.Clone(c.Tasks[i].After)
		c.Tasks[i].Group = slices.Clone(c.Tasks[i].Group)
		c.Tasks[i].People = slices.Clone(c.Tasks[i].People)
		c.Tasks[i].Progress.By = slices.Clone(c.Tasks[i].Progress.By)
		c.Tasks[i].Needs = slices.Clone(c.Tasks[i].Needs)
		for n, need := range c.Tasks[i].Needs {
			c.Tasks[i].Needs[n].People = slices.Clone(need.People)
		}
	}
	c.Resources = slices.Clone(p.Resources)
	for i := range c.Resources {
		c.Resources[i].Skills = maps.Clone(c.Resources[i].Skills)
		c.Resources[i].Away = slices.Clone(c.Resources[i].Away)
		c.Resources[i].Week = c.Resources[i].Week.clone()
	}
	return &c
}
