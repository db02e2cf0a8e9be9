package tracking

import (
	"slices"
	"time"

	"skillplan/project"
)

// Resume brings the status date and the schedules in step with the progress that has been recorded.
// A first status date is today, if that is given and no sooner than the progress.
func (r *Recorder) Resume(schedules []project.Schedule, today time.Time) {
	if r.Recorded == nil {
		return
	}
	r.beginStatus(today)
	tasks, people := r.TaskIndex(), r.ResourceIndex()
	for _, t := range placesOf(tasks, r.Recorded) {
		if task := &r.Tasks[t]; !task.Done() {
			r.reschedule(schedules, task, people)
		}
	}
}

// reschedule has the schedules resume an unfinished task no sooner than the status date, with those who began it.
func (r *Recorder) reschedule(schedules []project.Schedule, task *project.Task, people map[int]int) {
	same := func(a project.Assignment) bool { return a.Task == task.ID }
	by := task.Progress.By
	for i := range schedules {
		s := &schedules[i]
		at, start, members := slices.IndexFunc(s.Assignments, same), r.Status.Step, slices.Clone(by)
		if at >= 0 && !task.UnderWay() {
			continue
		} else if at >= 0 {
			start = max(start, s.Assignments[at].Start)
		} else if planned := r.Planned(task.ID); planned == nil {
			continue
		} else { // it was history, which needs no assignments
			at, members = len(s.Assignments), slices.Concat(by, planned.Crew)
		}
		for _, a := range s.Assignments {
			if same(a) {
				members = append(members, a.Resource)
			}
		}
		seated := KeepingPlaces(by, Seat(r.Project, people, task, members))
		if first := r.Timing().Diary(task, placesOf(people, seated)...).FirstStart(start, 1); first < project.Forever {
			start = first
		}
		s.Assignments = slices.Insert(slices.DeleteFunc(s.Assignments, same), at, Assignments(task, seated, start)...)
	}
}

func placesOf(index map[int]int, ids []int) (places []int) {
	for _, id := range ids {
		if place, known := index[id]; known {
			places = append(places, place)
		}
	}
	return places
}
