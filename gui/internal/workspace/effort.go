package workspace

import (
	"slices"

	"skillplan/internal/tracking"
	"skillplan/project"
)

// Effort is the steps of work that the tasks take, spent and remaining, counting each person in a crew by their share.
func (s State) Effort() int {
	p, effort := s.Project, 0.0
	var roster *project.Roster
	for t := range p.Tasks {
		task := &p.Tasks[t]
		if task.Elapsed {
			continue
		}
		work := tracking.WorkDone(p, task) + float64(task.Remaining())
		if len(task.Needs) == 0 {
			effort += work * float64(project.Whole)
		} else if roster == nil {
			roster = p.Roster()
		}
		for _, need := range task.Needs {
			if able := roster.Capable(need); len(able) == 0 || slices.ContainsFunc(able, func(r int) bool { return !p.Resources[r].Equipment }) {
				effort += work * float64(need.Members()*int(need.Share()))
			}
		}
	}
	return int(effort) / int(project.Whole)
}
