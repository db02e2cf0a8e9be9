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
	Rate       []float64

	// Tasks that the same people can do form a class. Classes lists those people,
	// ascending; it is empty for the tasks that need nobody.
	Class   []int
	Classes [][]int
	can     []bool

	Before, After [][]Arc // without the links that others imply
	Order         []int   // every task after its predecessors
	Windows
}

// Windows say how much time must pass before each task starts, and after it ends.
type Windows struct {
	Head, Tail []int
}

// Compile prepares a project that has passed its Check.
func Compile(source *project.Project) *Problem {
	p := &Problem{Source: source, Order: source.Order(), Hours: make([]int, len(source.Tasks))}
	for t := range source.Tasks {
		p.Hours[t] = source.Tasks[t].Hours
		p.TotalHours += p.Hours[t]
	}
	for r := range source.Resources {
		p.Rate = append(p.Rate, source.Resources[r].Rate)
	}
	p.classify()
	p.link()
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
func (p *Problem) Horizon() int { return p.TotalHours }

// MostCost is a cost that no plan within the horizon exceeds.
func (p *Problem) MostCost() float64 {
	return float64(p.TotalHours) * slices.Max(append([]float64{0}, p.Rate...))
}

func (p *Problem) classify() {
	byPeople := map[string]int{}
	// Capable shares its lists, so most are known by their address.
	byList := map[*int]int{}
	p.Class = make([]int, p.Tasks())
	for t, people := range p.Source.Capable() {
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
