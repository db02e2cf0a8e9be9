// Package model is a project in the form that the team search works on: crews, pools,
// due dates and a past. Only unfinished tasks are in it; history is in their dates and
// in the problem's floors.
package model

import "skillplan/project"

const (
	// None is the resource or the start of a task that is not pinned to one.
	None = -1
	// Never is later than any schedule ends, and safe to add steps to.
	Never = project.Forever
)

// Problem is a checked project, compiled. It never changes, so workers share it.
type Problem struct {
	Source    *project.Project
	Tasks     []Task // each after its predecessors
	Resources []Resource
	Staffings []*Staffing
	Seats     int // in all the crews

	Floor     int     // where history ends
	BaseCost  float64 // of history, and all the fixed costs
	Operating float64 // for each step
	Due, Like bool    // whether any task has a due date, and whether there is an earlier schedule
	Pinned    []int   // the tasks with a pinned start
	Clash     *Clash  // if set, there is no plan

	// Chain is the longest path of links, with people who are never busy.
	Chain   Chain
	Horizon int // no plan needs to be longer
	Mix     Weights

	timing   *project.Timing
	weeks    cycle
	lastDate int  // that the project names
	pauses   bool // for absences; a week always does
}

// Resource is a person, a pool or equipment.
type Resource struct {
	Capacity   int     // percent
	Deployment float64 // 0 for one whom history has brought in
	Calendar   *Calendar
}

// Task is what remains of a task.
type Task struct {
	Place int // in Source.Tasks
	*Staffing
	Seat    int   // its first in a plan's Crews
	Lengths []int // by pace, ascending; a task for nobody has one
	Spent   int

	// In every plan it starts at Head or later, finishes at Ready or later, and has Tail
	// or more between its finish and the end.
	Head, Ready, Tail int
	Pin               int // a start, or None
	Due               int // or Never
	Before, After     []Link
	Old               *Old // nil unless an earlier schedule has the task

	elapsed *project.Diary
}

// Old is a task in the earlier schedule.
type Old struct {
	Start     int
	Resources []int // None for one that no longer exists
	Needs     []int // that each filled
}

// Shortest is the task's length with the quickest crew.
func (t *Task) Shortest() int { return t.Lengths[t.Quickest] }

// Longest is its length with the slowest.
func (t *Task) Longest() int { return t.Lengths[len(t.Lengths)-1] }

// Elapsed reports whether the task's length is clock time.
func (t *Task) Elapsed() bool { return t.elapsed != nil }

// Irregular reports whether the task's finish may be other than its start plus its length.
func (t *Task) Irregular() bool { return t.Pauses || t.elapsed != nil }

// LeastSpan is the least time from the task's start to its finish.
func (t *Task) LeastSpan() int {
	if t.elapsed != nil {
		return 0
	}
	return t.Shortest()
}

// Compile prepares a project that has passed its Check. The earlier schedule may be nil.
func Compile(source *project.Project, like *project.Schedule) *Problem {
	p := &Problem{
		Source: source, Operating: source.OperatingCost * source.InHours(1), Like: like != nil,
		timing: source.Timing(), pauses: source.Absences == project.Pause,
	}
	p.readResources()
	p.readTasks()
	if like != nil {
		for t, old := range p.Sketch(like) {
			p.Tasks[t].Old = old
		}
	}
	p.findWindows()
	p.findHorizon()
	if p.Clash == nil {
		p.Clash = p.findClash()
	}
	return p
}

func (p *Problem) readResources() {
	source := p.Source
	past := source.Figures(source.Placements(&project.Schedule{}))
	p.Floor, p.BaseCost = past.Duration, past.Costs.Work+past.Costs.Deployment
	p.weeks = cycleOf(source)
	for r := range source.Resources {
		resource := Resource{int(source.Resources[r].Capacity()), source.Resources[r].DeploymentCost, p.newCalendar(r)}
		if past.Loads[r].Tasks > 0 {
			resource.Deployment = 0
		}
		p.Resources = append(p.Resources, resource)
	}
}

func (p *Problem) readTasks() {
	source, staffer := p.Source, p.newStaffer()
	index, compiled := source.TaskIndex(), make([]int, len(source.Tasks))
	p.Tasks = make([]Task, 0, len(source.Tasks))
	for _, place := range source.Order() {
		given := &source.Tasks[place]
		if p.BaseCost += given.FixedCost; given.Done() {
			continue
		}
		t := len(p.Tasks)
		task := Task{Place: place, Seat: p.Seats, Spent: given.Spent(), Head: source.NotBefore(given), Pin: None, Due: Never}
		if !staffer.staff(&task, given) {
			p.Clash = &Clash{Unable, []int{t}, staffer.people[given.Pin.Resource]}
		}
		if given.Elapsed {
			task.elapsed = p.timing.Diary(given)
		}
		if given.Pin.Timed {
			task.Pin, task.Head, p.Pinned = given.Pin.Start, max(task.Head, given.Pin.Start), append(p.Pinned, t)
		}
		if given.Due.Given {
			task.Due, p.Due = given.Due.Step, true
		}
		compiled[place], p.Tasks, p.Seats = t, append(p.Tasks, task), p.Seats+task.Size
		for _, link := range given.After {
			p.link(link, &source.Tasks[index[link.Task]], compiled[index[link.Task]], t)
		}
	}
}
