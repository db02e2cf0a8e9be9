// Package validator tells which of a project's rules a schedule breaks.
//
// It is the second opinion on the solver, and shares no timing code with it.
package validator

import (
	"fmt"

	"skillplan/internal/wording/dates"
	"skillplan/project"
)

// Check returns every violation in the schedule or, when there is none, its
// duration and cost. A task that is listed twice is judged by its first listing.
// When overlaps run to tens of thousands, each task in conflict is still named,
// but not each pair.
func Check(p *project.Project, s *project.Schedule) Report {
	if s == nil {
		s = &project.Schedule{}
	}
	c := checker{
		project:       p,
		when:          dates.Of(p),
		taskIndex:     p.TaskIndex(),
		resourceIndex: p.ResourceIndex(),
		slots:         make([]slot, len(p.Tasks)),
	}
	c.checkAssignments(s)
	c.checkConflicts()
	c.checkRelations()
	c.checkSkills()
	c.checkAbsences()
	c.checkPins()
	report := Report{Cost: p.Cost(s)}
	for _, slot := range c.slots {
		report.Duration = max(report.Duration, slot.finish)
	}
	c.checkLimits(report.Duration, report.Cost)
	if len(c.violations) > 0 {
		return Report{Violations: c.violations}
	}
	return report
}

type checker struct {
	project                  *project.Project
	when                     dates.Speaker
	taskIndex, resourceIndex map[int]int
	slots                    []slot // in the order of the project's tasks
	violations               []Violation
}

// slot is where the schedule puts one task.
type slot struct {
	listing       *project.Assignment // nil when the task is missing
	person        *project.Resource   // nil when the task is missing or its person unknown
	timed         bool                // whether start and finish mean anything
	start, finish int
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
