package workspace

import (
	"skillplan/internal/tracking"
	"skillplan/project"
)

// changedNeeds finds the tasks whose needs the edit has changed, by id.
func (d *Draft) changedNeeds() map[int]*project.Task {
	changed := map[int]*project.Task{}
	for i := range d.Tasks {
		task := &d.Tasks[i]
		place, old := d.was[task.ID]
		if !old {
			continue
		}
		if tracking.PlacesDiffer(&d.from.Project.Tasks[place], task) {
			changed[task.ID] = task
		}
	}
	return changed
}

func orNil[T any](list []T) []T {
	if len(list) == 0 {
		return nil
	}
	return list
}
