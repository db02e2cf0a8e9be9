// Package validator tells which of a project's rules a schedule breaks.
//
// It is the second opinion on the solver, and shares no timing code with it.
package validator

import (
	"fmt"
	"slices"

	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// Check returns every violation in the schedule or, when there is none, its
// figures. A task that is listed twice is judged by its first listing, and a finished
// task breaks no rule. When overlaps run to tens of thousands, each task in conflict
// is still named, but not each pair.
func Check(p *project.Project, s *project.Schedule) Report {
	if s == nil {
		s = &project.Schedule{}
	}
	c := checker{
		project:       p,
		when:          dates.Of(p),
		timing:        p.Timing(),
		taskIndex:     p.TaskIndex(),
		resourceIndex: p.ResourceIndex(),
		slots:         make([]slot, len(p.Tasks)),
	}
	placements := p.Placements(s)
	c.fillSlots(placements)
	c.checkAssignments(s)
	c.checkLoads()
	c.checkRelations()
	c.checkSkills()
	c.checkAbsences()
	c.checkPins()
	c.checkProgress()
	figures := p.Figures(placements)
	c.checkLimits(figures.Cost)
	if len(c.violations) > 0 {
		return Report{Violations: c.violations}
	}
	return Report{Duration: figures.Duration, Cost: figures.Cost, Lateness: figures.Lateness, LateTasks: figures.LateTasks}
}

type checker struct {
	project                  *project.Project
	when                     dates.Speaker
	timing                   *project.Timing
	taskIndex, resourceIndex map[int]int
	slots                    []slot // in the order of the project's tasks
	violations               []Violation
}

// slot is where the schedule puts one task.
type slot struct {
	*project.Placement // nil when the task is missing
	task               *project.Task
	members            []project.Member // those of an unfinished task's crew that exist, once each
}

// planned reports whether the task is in the schedule, and still to be finished.
func (s *slot) planned() bool { return s.Placement != nil && !s.Done }

// timed reports whether its start and finish mean anything.
func (s *slot) timed() bool { return s.Placement != nil && s.Start <= latestStart }

// holdsCrew reports whether it takes up any time of its members.
func (s *slot) holdsCrew() bool { return s.planned() && s.timed() && s.Finish > s.Start }

func (s *slot) has(resource int) bool {
	return slices.ContainsFunc(s.Crew, func(m project.Member) bool { return m.Resource == resource })
}

func (c *checker) fillSlots(placements []project.Placement) {
	lastTask := make([]int, len(c.project.Resources)) // each one's, counted from 1
	for i := range placements {
		placed := &placements[i]
		if placed.Place < 0 || c.slots[placed.Place].Placement != nil {
			continue
		}
		slot := &c.slots[placed.Place]
		slot.Placement = placed
		for _, m := range placed.Crew {
			if !placed.Done && m.Place >= 0 && lastTask[m.Place] != i+1 {
				slot.members, lastTask[m.Place] = append(slot.members, m), i+1
			}
		}
	}
	for t := range c.slots {
		c.slots[t].task = &c.project.Tasks[t]
	}
}

func (c *checker) add(kind Kind, tasks, resources []int, format string, args ...any) {
	c.violations = append(c.violations, Violation{kind, tasks, resources, fmt.Sprintf(format, args...)})
}

// taskTitle adds the id to a name, as two tasks may share one.
func (c *checker) taskTitle(id int) string {
	if t, known := c.taskIndex[id]; known && c.project.Tasks[t].Name != "" {
		return fmt.Sprintf("%s (task %d)", c.project.Tasks[t].Name, id)
	}
	return (&project.Task{ID: id}).Title()
}

func (c *checker) personTitle(id int) string {
	if id == 0 {
		return "nobody"
	}
	if r, known := c.resourceIndex[id]; known {
		return c.project.Resources[r].Title()
	}
	return (&project.Resource{ID: id}).Title()
}

func (c *checker) crewTitle(ids []int) string {
	if len(ids) == 0 {
		return c.personTitle(0)
	}
	return shortList(ids, c.personTitle)
}

func shortList(ids []int, title func(int) string) string {
	const most = 5
	var titles []string
	for _, id := range ids[:min(len(ids), most)] {
		titles = append(titles, title(id))
	}
	if len(ids) > most {
		return words.Some(titles, len(ids))
	}
	return words.List(titles)
}
