package workspace

import (
	"reflect"
	"slices"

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
		// One person's task stays with its person, who may then be seen to lack the skill.
		before := &d.from.Project.Tasks[place]
		if before.NeedsNobody() != task.NeedsNobody() || !reflect.DeepEqual(before.Needs, task.Needs) {
			changed[task.ID] = task
		}
	}
	return changed
}

// reseatCrews keeps those whom the schedules gave a task on it, in the places that its new needs have for them.
func (d *Draft) reseatCrews() {
	changed := d.changedNeeds()
	if len(changed) == 0 {
		return
	}
	people := d.ResourceIndex()
	for i := range d.schedules {
		s, members := &d.schedules[i], map[int][]int{}
		for _, a := range s.Assignments {
			if changed[a.Task] != nil {
				members[a.Task] = append(members[a.Task], a.Resource)
			}
		}
		var reseated []project.Assignment
		for _, a := range s.Assignments {
			if task := changed[a.Task]; task == nil {
				reseated = append(reseated, a)
			} else if crew := members[a.Task]; crew != nil {
				reseated = append(reseated, tracking.Assignments(task, tracking.Seat(d.Project, people, task, crew), a.Start)...)
				delete(members, a.Task)
			}
		}
		s.Assignments = reseated
	}
}

// SetNeeds replaces what a task needs. Those who have worked on it move to the places that suit them.
func (d *Draft) SetNeeds(task *project.Task, needs []project.Need) {
	task.SetNeeds(needs)
	if task.NeedsNobody() && !task.Done() {
		task.Pin.Resource = 0
	}
	by := task.Progress.By
	if len(by) == 0 {
		return
	}
	seated := tracking.Seat(d.Project, d.ResourceIndex(), task, by)
	// Progress.By has no way to say that a place before a member's is vacant.
	if first := slices.Index(seated, 0); first >= 0 {
		seated = seated[:first]
	}
	if len(seated) < len(by) && task.Done() {
		return // history is as it was
	} else if len(seated) < len(by) {
		d.Notice("%s is under way, and no longer has a place for all who began it; see who does it on the Progress page.", task.Title())
	}
	task.Progress.By = orNil(seated)
}

func orNil[T any](list []T) []T {
	if len(list) == 0 {
		return nil
	}
	return list
}
