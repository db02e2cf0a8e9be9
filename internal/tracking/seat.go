package tracking

import (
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
