package tracking

import (
	"reflect"
	"slices"

	"skillplan/project"
)

// Seat finds each member a place in the task's crew: one that they can fill where that is possible, else
// any that is left. It returns the members by place, with 0 for a vacancy, and leaves out those who are too many.
func Seat(p *project.Project, people map[int]int, task *project.Task, members []int) (seated []int) {
	needs, seated := task.AllNeeds(), make([]int, task.CrewSize())
	tried := make([]bool, len(seated))
	var find func(id int) bool
	find = func(id int) bool {
		r, known := people[id]
		for _, moving := range [...]bool{false, true} {
			for place, holder := range seated {
				if !known || tried[place] || moving != (holder != 0) || !p.Resources[r].CanFill(needs[task.NeedOfPlace(place)]) {
					continue
				}
				if tried[place] = true; holder == 0 || find(holder) {
					seated[place] = id
					return true
				}
			}
		}
		return false
	}
	var unfit []int
	for _, id := range members {
		if clear(tried); id != 0 && !slices.Contains(seated, id) && !find(id) {
			unfit = append(unfit, id)
		}
	}
	for _, id := range unfit {
		if place := slices.Index(seated, 0); place >= 0 && !slices.Contains(seated, id) {
			seated[place] = id
		}
	}
	return seated
}

// Assignments puts a crew, by its places, on a task. One with nobody still has its start.
func Assignments(task *project.Task, seated []int, start int) (crew []project.Assignment) {
	for place, id := range seated {
		if id != 0 {
			crew = append(crew, project.Assignment{Task: task.ID, Resource: id, Start: start, Need: max(task.NeedOfPlace(place), 0)})
		}
	}
	if crew == nil {
		return []project.Assignment{{Task: task.ID, Start: start}}
	}
	return crew
}

// KeepingPlaces puts those who began a task in the crew's first places, whatever their skills.
func KeepingPlaces(by, seated []int) []int {
	for place, id := range by[:min(len(by), len(seated))] {
		if now := slices.Index(seated, id); now >= 0 {
			seated[now] = seated[place]
		}
		seated[place] = id
	}
	return seated
}

// PlacesDiffer reports whether a task's crew must be seated again. One person's task stays with
// its person, who may then be seen to lack the skill.
func PlacesDiffer(before, after *project.Task) bool {
	return before.NeedsNobody() != after.NeedsNobody() || !reflect.DeepEqual(before.Needs, after.Needs)
}

// Reseat keeps those whom the schedules gave a changed task on it, in the places that its new needs have for them.
func Reseat(p *project.Project, schedules []project.Schedule, changed map[int]*project.Task) {
	if len(changed) == 0 {
		return
	}
	people := p.ResourceIndex()
	for i := range schedules {
		s, members := &schedules[i], map[int][]int{}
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
				reseated = append(reseated, Assignments(task, Seat(p, people, task, crew), a.Start)...)
				delete(members, a.Task)
			}
		}
		s.Assignments = reseated
	}
}

// SetNeeds replaces what a task needs. Those who have worked on it move to the places that suit them.
func (r *Recorder) SetNeeds(task *project.Task, needs []project.Need) {
	task.SetNeeds(needs)
	if task.NeedsNobody() && !task.Done() {
		task.Pin.Resource = 0
	}
	by := task.Progress.By
	if len(by) == 0 {
		return
	}
	seated := Seat(r.Project, r.ResourceIndex(), task, by)
	// Progress.By has no way to say that a place before a member's is vacant.
	if first := slices.Index(seated, 0); first >= 0 {
		seated = seated[:first]
	}
	if len(seated) < len(by) && task.Done() {
		return // history is as it was
	} else if len(seated) < len(by) {
		r.Notice("%s is under way, and no longer has a place for all who began it; see who does it on the Progress page.", task.Title())
	}
	task.Progress.By = append([]int(nil), seated...)
}
