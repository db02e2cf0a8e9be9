package tracking

import (
	"fmt"
	"math"
	"slices"

	"skillplan/project"
)

// Parts has the places of the finished parts of each task that was handed over, by its id.
func Parts(p *project.Project) map[int][]int {
	parts := map[int][]int{}
	var tasks map[int]int
	for t := range p.Tasks {
		if part := &p.Tasks[t]; part.PartOf != 0 && part.PartOf != part.ID && part.Done() {
			if tasks == nil {
				tasks = p.TaskIndex()
			}
			if _, known := tasks[part.PartOf]; known {
				parts[part.PartOf] = append(parts[part.PartOf], t)
			}
		}
	}
	return parts
}

// HandOver has a task under way begin afresh at the status date, with the crew that it now has. A task has
// one crew, so what was done before becomes a finished task with the given id, in the row above.
func (r *Recorder) HandOver(t int, before project.Task, partID int) {
	task := &r.Tasks[t]
	part := project.Task{
		ID: partID, PartOf: task.ID, Name: fmt.Sprintf("%s (part %d)", task.Title(), len(Parts(r.Project)[task.ID])+1), Group: slices.Clone(task.Group),
		Hours: max(nearly(WorkDone(r.Project, &before)), 1), Skill: before.Skill, Level: before.Level, People: before.People, Needs: before.Needs,
	}
	done := project.Progress{Start: before.Progress.Start, Finish: r.MomentAt(r.Status.Step, true), By: before.Progress.By}
	done.Spent = spent(&part, before.Spent(), part.Hours)
	r.record(&part, done)

	left := task.Remaining()
	share := float64(left) / float64(max(task.Hours, 1))
	if task.Hours = left; task.Low.Given {
		task.Low.Steps = min(nearly(float64(task.Low.Steps)*share), left)
	}
	if task.High.Given {
		task.High.Steps = max(nearly(float64(task.High.Steps)*share), left)
	}
	if slices.Contains(done.By, task.Pin.Resource) && !slices.Contains(task.Progress.By, task.Pin.Resource) {
		task.Pin.Resource = 0
	}
	r.record(task, project.Progress{Start: r.MomentAt(r.Status.Step, false), Remaining: left, By: task.Progress.By})

	for i := range r.Tasks {
		for l, link := range r.Tasks[i].After {
			if link.Task == task.ID && link.Type.FromStart() { // the real start is now the part's
				r.Tasks[i].After[l].Task = part.ID
			}
		}
	}
	r.Tasks = slices.Insert(r.Tasks, t, part)
}

// nearly keeps whole minutes, and rounds any others as far as is of no account.
func nearly(minutes float64) int {
	if minutes == math.Trunc(minutes) {
		return int(minutes)
	}
	return roundest(minutes, func(rounded float64) bool { return math.Abs(rounded-minutes) <= paceRounding/4 })
}
