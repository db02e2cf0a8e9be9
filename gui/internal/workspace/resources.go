package workspace

import (
	"slices"

	"skillplan/internal/wording/words"
	"skillplan/project"
)

// AddResource appends a person under an id that nothing names, and returns their place.
func (d *Draft) AddResource() (place int) {
	d.Resources = append(d.Resources, project.Resource{ID: d.lastResourceID() + 1})
	return len(d.Resources) - 1
}

func (d *Draft) lastResourceID() (last int) {
	for i := range d.Resources {
		last = max(last, d.Resources[i].ID)
	}
	for i := range d.Tasks {
		task := &d.Tasks[i]
		last = max(last, task.Pin.Resource)
		for _, id := range task.People {
			last = max(last, id)
		}
	}
	for _, s := range d.schedules {
		for _, a := range s.Assignments {
			last = max(last, a.Resource)
		}
	}
	return last
}

// DeleteResource removes the person at a place. A task that was for them alone becomes one
// for anybody, and in the schedules their tasks are left with nobody.
func (d *Draft) DeleteResource(place int) {
	gone, title := d.Resources[place].ID, d.Resources[place].Title()
	d.Resources = slices.Delete(d.Resources, place, place+1)
	opened := 0
	for i := range d.Tasks {
		task := &d.Tasks[i]
		if task.Pin.Resource == gone {
			task.Pin.Resource = 0
		}
		if slices.Contains(task.People, gone) {
			if task.People = without(task.People, gone); task.People == nil {
				opened++
			}
		}
	}
	if opened > 0 {
		d.Notice("Anybody may now do %s that only %s could.", words.Count(opened, "task", "tasks"), title)
	}
	d.unassign(func(id int) bool { return id == gone })
}

// without gives nil for a list that it empties.
func without(ids []int, gone int) []int {
	if ids = slices.DeleteFunc(ids, func(id int) bool { return id == gone }); len(ids) == 0 {
		return nil
	}
	return ids
}

// unassign keeps the tasks where they are, so that they can be seen and dragged to somebody else.
func (d *Draft) unassign(gone func(resource int) bool) {
	for _, s := range d.schedules {
		for i := range s.Assignments {
			if a := &s.Assignments[i]; gone(a.Resource) {
				a.Resource = 0
			}
		}
	}
}
