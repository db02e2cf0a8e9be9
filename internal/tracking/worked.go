package tracking

import (
	"math"
	"slices"

	"skillplan/project"
)

// Worked is the time spent on a task as a timesheet has it: two days of a half-timer's are one.
func Worked(p *project.Project, task *project.Task) int {
	return int(math.Round(float64(task.Spent()) / stretchOf(p, task)))
}

// crewOf is those who are recorded as working on a task.
func crewOf(p *project.Project, task *project.Task) (crew []project.Member) {
	for seat, id := range task.Progress.By {
		place := slices.IndexFunc(p.Resources, func(r project.Resource) bool { return r.ID == id })
		crew = append(crew, project.Member{Place: place, Need: task.NeedOfPlace(seat)})
	}
	return crew
}

// stretchOf is the time that passes while a task's crew puts in a step of its own.
func stretchOf(p *project.Project, task *project.Task) float64 {
	stretch, needs := 1.0, task.AllNeeds()
	for _, m := range crewOf(p, task) {
		if m.Place >= 0 && m.Need >= 0 {
			stretch = max(stretch, float64(needs[m.Need].Share())/float64(p.Resources[m.Place].Gives(needs[m.Need])))
		}
	}
	return stretch
}

// fromTimesheet has the time spent on a task be so many minutes of its crew's own.
func (r *Recorder) fromTimesheet(task *project.Task, minutes int) {
	task.Progress.Spent = project.Amount{Given: true, Steps: int(math.Round(float64(minutes) * stretchOf(r.Project, task)))}
}

// ImplySpent gives a part-timer's task with no time spent of its own the hours that no longer remain.
// Left to the model, those would count as time passed, and cost only their share.
func (r *Recorder) ImplySpent(task *project.Task) {
	if task.Progress.Start.Given && !task.Progress.Spent.Given && task.Spent() > 0 && stretchOf(r.Project, task) != 1 {
		r.fromTimesheet(task, task.Spent())
	}
}
