package workspace

import (
	"slices"

	"skillplan/project"
)

// Effort is the steps of work that the tasks take, counting each person in a crew by their share.
func (s State) Effort() int {
	p, effort := s.Project, s.Facts.WorkHours*int(project.Whole)
	var roster *project.Roster
	for t := range p.Tasks {
		task := &p.Tasks[t]
		if len(task.Needs) == 0 || task.Elapsed {
			continue
		} else if roster == nil {
			roster = p.Roster()
		}
		effort -= task.Hours * int(project.Whole)
		for _, need := range task.Needs {
			if able := roster.Capable(need); len(able) == 0 || slices.ContainsFunc(able, func(r int) bool { return !p.Resources[r].Equipment }) {
				effort += task.Hours * need.Members() * int(need.Share())
			}
		}
	}
	return effort / int(project.Whole)
}
