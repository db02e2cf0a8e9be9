package tracking

import (
	"slices"

	"skillplan/project"
)

// Forget readies the project for the deletion of the tasks with these ids: no task names them
// any more, and the baseline keeps their names.
func (r *Recorder) Forget(gone map[int]bool) {
	tasks := r.TaskIndex()
	for i, agreed := range r.Baseline.Tasks {
		if t, known := tasks[agreed.Task]; known && gone[agreed.Task] {
			r.Baseline.Tasks[i].Name = r.Tasks[t].Name
		}
	}
	for i := range r.Tasks {
		task := &r.Tasks[i]
		if task.After = slices.DeleteFunc(task.After, func(link project.Link) bool { return gone[link.Task] }); len(task.After) == 0 {
			task.After = nil
		}
		if gone[task.PartOf] {
			task.PartOf = 0
		}
	}
}
