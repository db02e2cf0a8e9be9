package workspace

import (
	"slices"

	"skillplan/project"
)

// resume brings the status date and the schedules in step with the progress that the edit has recorded.
func (d *Draft) resume() {
	if d.recorded == nil {
		return
	}
	d.beginStatus()
	tasks, people := d.TaskIndex(), d.ResourceIndex()
	for _, t := range placesOf(tasks, d.recorded) {
		if task := &d.Tasks[t]; !task.Done() {
			d.reschedule(task, people)
		}
	}
}

// reschedule has the schedules resume an unfinished task no sooner than the status date, with those who began it.
func (d *Draft) reschedule(task *project.Task, people map[int]int) {
	same := func(a project.Assignment) bool { return a.Task == task.ID }
	by := task.Progress.By
	for i := range d.schedules {
		s := &d.schedules[i]
		at, start, members := slices.IndexFunc(s.Assignments, same), d.Status.Step, slices.Clone(by)
		if at >= 0 && !task.UnderWay() {
			continue
		} else if at >= 0 {
			start = max(start, s.Assignments[at].Start)
		} else if planned := d.plan(task); planned == nil {
			continue
		} else { // it was history, which needs no assignments
			at, members = len(s.Assignments), slices.Concat(by, planned.crew)
		}
		for _, a := range s.Assignments {
			if same(a) {
				members = append(members, a.Resource)
			}
		}
		seated := keepingPlaces(by, seat(d.Project, people, task, members))
		if first := d.Timing().Diary(task, placesOf(people, seated)...).FirstStart(start, 1); first < project.Forever {
			start = first
		}
		s.Assignments = slices.Insert(slices.DeleteFunc(s.Assignments, same), at, assignments(task, seated, start)...)
	}
}

// keepingPlaces puts those who began a task in the crew's first places, whatever their skills.
func keepingPlaces(by, seated []int) []int {
	for place, id := range by[:min(len(by), len(seated))] {
		if now := slices.Index(seated, id); now >= 0 {
			seated[now] = seated[place]
		}
		seated[place] = id
	}
	return seated
}

func placesOf(index map[int]int, ids []int) (places []int) {
	for _, id := range ids {
		if place, known := index[id]; known {
			places = append(places, place)
		}
	}
	return places
}
