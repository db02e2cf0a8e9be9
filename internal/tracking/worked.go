package tracking

import (
	"math"
	"slices"

	"skillplan/project"
)

// Worked is the time spent on a task as a timesheet has it: two days of a half-timer's are one.
func Worked(p *project.Project, task *project.Task) int {
	return int(math.Round(float64(task.Spent()) / stretchOf(p, task, task.Progress.By)))
}

// stretchOf is the time that passes while a crew, given by ids, puts in a step of its own.
func stretchOf(p *project.Project, task *project.Task, crew []int) float64 {
	stretch, needs := 1.0, task.AllNeeds()
	for seat, id := range crew {
		place := slices.IndexFunc(p.Resources, func(r project.Resource) bool { return r.ID == id })
		if n := task.NeedOfPlace(seat); place >= 0 && n >= 0 {
			stretch = max(stretch, float64(needs[n].Share())/float64(p.Resources[place].Gives(needs[n])))
		}
	}
	return stretch
}

// fromTimesheet has the time spent on a task be so many minutes of its crew's own.
func (r *Recorder) fromTimesheet(task *project.Task, minutes int) {
	task.Progress.Spent = project.Amount{Given: true, Steps: int(math.Round(float64(minutes) * stretchOf(r.Project, task, task.Progress.By)))}
}

// ImplySpent gives a part-timer's task with no time spent of its own the hours that no longer remain.
// Left to the model, those would count as time passed, and cost only their share.
func (r *Recorder) ImplySpent(task *project.Task) {
	if task.Progress.Start.Given && !task.Progress.Spent.Given && task.Spent() > 0 && stretchOf(r.Project, task, task.Progress.By) != 1 {
		r.fromTimesheet(task, task.Spent())
	}
}
