package tracking

import (
	"slices"

	"skillplan/project"
)

// Effort is people's work in steps, counting each member of a crew by their share.
type Effort struct{ Done, Left float64 }

// Total is in whole steps.
func (e Effort) Total() int { return int(e.Done + e.Left + 1e-6) }

// EffortOf sums the project's tasks. If none needs a person, each counts once.
func EffortOf(p *project.Project) Effort {
	var byPeople, byTasks Effort
	var roster *project.Roster
	for t := range p.Tasks {
		task, hands := &p.Tasks[t], 0.0
		switch {
		case task.Elapsed:
			continue
		case task.NeedsNobody():
		case task.Needs == nil:
			hands = 1
		default:
			if roster == nil {
				roster = p.Roster()
			}
			hands = peopleOn(p, roster, task)
		}
		done, left := WorkDone(p, task), float64(task.Remaining())
		byPeople = Effort{byPeople.Done + hands*done, byPeople.Left + hands*left}
		byTasks = Effort{byTasks.Done + done, byTasks.Left + left}
	}
	if byPeople == (Effort{}) {
		return byTasks
	}
	return byPeople
}

func peopleOn(p *project.Project, roster *project.Roster, task *project.Task) (people float64) {
	for _, need := range task.Needs {
		if able := roster.Capable(need); len(able) == 0 || slices.ContainsFunc(able, func(r int) bool { return !p.Resources[r].Equipment }) {
			people += float64(need.Members()*int(need.Share())) / float64(project.Whole)
		}
	}
	return people
}
