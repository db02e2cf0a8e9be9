// Package model is a project in the form that the search works on: tasks and
// people by place instead of by id, and the plans made for them.
package model

import (
	"encoding/binary"
	"math"
	"slices"

	"skillplan/project"
)

const (
	// Nobody is the person of a task that keeps no one busy.
	Nobody = -1
	// Never is later than any schedule ends, and safe to add hours to.
	Never = math.MaxInt / 8
)

// Problem is a checked project, compiled. It never changes, so workers share it.
type Problem struct {
	Source *project.Project

	Hours      []int
	TotalHours int
	Rate       []float64 // for each step, which the search calls an hour
	Deployment []float64
	Operating  float64 // cost of each hour

	// Tasks that the same people can do form a class. Classes lists those people,
	// ascending; it is empty for the tasks that need nobody.
	Class   []int
	Classes [][]int
	can     []bool

	Before, After [][]Arc  // without the links that others imply
	Links         [][]Link // Before in full, when there are Calendars
	Followers     [][]Link // and After
	Order         []int    // every task after its predecessors
	rank          []int    // in Order
	overlaps      bool     // some link lets a task start before its predecessor ends
	Windows
	Chain Chain

	Calendars []Calendar // nil when nobody is ever away
	pauses    bool
	stretch   []int // by task, when there are pauses

	Timed []int              // the tasks with a pinned start
	Held  [][]project.Period // by person, in order: the hours of the Fixed tasks
	Clash *Clash
	due   []int

	horizon int
}

// Windows say how much time must pass before each task starts, and after it ends.
type Windows struct {
	Head, Tail []int
}

// Compile prepares a project that has passed its Check.
func Compile(source *project.Project) *Problem {
	p := &Problem{Source: source, Operating: source.OperatingCost * source.InHours(1), Order: source.Order(), Hours: make([]int, len(source.Tasks))}
	for t := range source.Tasks {
		p.Hours[t] = source.Tasks[t].Hours
		p.TotalHours += p.Hours[t]
	}
	for r := range source.Resources {
		p.Rate = append(p.Rate, source.Resources[r].Rate*source.InHours(1))
		p.Deployment = append(p.Deployment, source.Resources[r].DeploymentCost)
	}
	p.classify()
	p.readCalendars()
	p.link()
	p.pinStarts()
	p.findHorizon()
	return p
}

// Tasks is the number of tasks.
func (p *Problem) Tasks() int { return len(p.Hours) }

// People is the number of people.
func (p *Problem) People() int { return len(p.Rate) }

// Capable lists those who can do the task, ascending.
func (p *Problem) Capable(task int) []int { return p.Classes[p.Class[task]] }

// Can reports whether the person can do the tasks of the class.
func (p *Problem) Can(class, person int) bool { return p.can[class*len(p.Rate)+person] }

// Horizon is a duration that no plan needs to exceed, whoever does the tasks.
func (p *Problem) Horizon() int { return p.horizon }

// findHorizon adds all the hours and lags to the last date that the project names.
// After that date, any other idle hour could be cut out of a plan.
func (p *Problem) findHorizon() {
	lags := 0
	for _, task := range p.Source.Tasks {
		p.horizon = max(p.horizon, task.EarliestStart)
		if task.Pin.Timed {
			p.horizon = max(p.horizon, task.Pin.Start)
		}
		longest := 0
		for _, link := range task.After {
			longest = max(longest, link.Lag)
		}
		lags += longest
	}
	for _, c := range p.Calendars {
		if len(c.away) > 0 {
			p.horizon = max(p.horizon, c.away[len(c.away)-1].To)
		}
	}
	p.horizon += p.TotalHours + lags
}

// MostCost is a cost that no plan within the horizon exceeds.
func (p *Problem) MostCost() float64 {
	return p.LoadCost(slices.Repeat([]int{p.TotalHours}, p.People())) + p.Operating*float64(p.horizon)
}

// Deploys reports whether bringing in any of the people has a cost.
func (p *Problem) Deploys() bool {
	return slices.ContainsFunc(p.Deployment, func(cost float64) bool { return cost > 0 })
}

func (p *Problem) classify() {
	byPeople := map[string]int{}
	// Capable shares its lists, so most are known by their address.
	byList := map[*int]int{}
	p.Class = make([]int, p.Tasks())
	capable := p.Source.Capable()
	p.pinnedPeople(capable)
	for t, people := range capable {
		var list *int
		if p.Hours[t] == 0 {
			people = nil
		} else if len(people) > 0 {
			list = &people[0]
		}
		class, known := byList[list]
		if !known {
			var key []byte
			for _, r := range people {
				key = binary.AppendUvarint(key, uint64(r))
			}
			if class, known = byPeople[string(key)]; !known {
				class = len(p.Classes)
				byPeople[string(key)] = class
				p.Classes = append(p.Classes, people)
			}
			byList[list] = class
		}
		p.Class[t] = class
	}
	p.can = make([]bool, len(p.Classes)*p.People())
	for class, people := range p.Classes {
		for _, r := range people {
			p.can[class*p.People()+r] = true
		}
	}
}

// ClassHours returns the work in each class that needs a person.
func (p *Problem) ClassHours() []int {
	hours := make([]int, len(p.Classes))
	for t, class := range p.Class {
		if len(p.Classes[class]) > 0 {
			hours[class] += p.Hours[t]
		}
	}
	return hours
}

// Divisor is the greatest that all the tasks' hours have in common, and at least 1.
func (p *Problem) Divisor() (divisor int) {
	for _, hours := range p.Hours {
		for hours != 0 {
			divisor, hours = hours, divisor%hours
		}
	}
	return max(divisor, 1)
}
