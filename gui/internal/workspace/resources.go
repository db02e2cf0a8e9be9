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
	note := func(ids ...int) {
		for _, id := range ids {
			last = max(last, id)
		}
	}
	for i := range d.Resources {
		note(d.Resources[i].ID)
	}
	for i := range d.Tasks {
		task := &d.Tasks[i]
		note(task.Pin.Resource)
		note(task.People...)
		note(task.Progress.By...)
		for _, need := range task.Needs {
			note(need.People...)
		}
	}
	for _, b := range d.frozen() {
		for _, agreed := range b.Tasks {
			note(agreed.Crew...)
		}
	}
	for _, s := range d.schedules {
		for _, a := range s.Assignments {
			note(a.Resource)
		}
	}
	return last
}

// DeleteResource removes the resource at a place from the project and the schedules, but not
// from the baseline. A need for that person alone becomes one for anybody, and a need for that equipment goes.
func (d *Draft) DeleteResource(place int) {
	gone := d.Resources[place]
	d.Resources = slices.Delete(d.Resources, place, place+1)
	alone, worked := 0, 0
	for i := range d.Tasks {
		task := &d.Tasks[i]
		if task.Pin.Resource == gone.ID {
			task.Pin.Resource = 0
		}
		needs, named, only := needsWithout(Needs(task), &gone)
		if only {
			alone++
		}
		if slices.Contains(task.Progress.By, gone.ID) {
			task.Progress.By, named = without(task.Progress.By, gone.ID), true
			worked++
		}
		if named {
			d.Recorder.SetNeeds(task, needs)
		}
	}
	if tasks := words.Count(alone, "task", "tasks"); alone > 0 && gone.Equipment {
		d.Notice("%s is taken off %s.", gone.Title(), tasks)
	} else if alone > 0 {
		d.Notice("Anybody may now do %s that only %s could.", tasks, gone.Title())
	}
	if worked > 0 {
		d.Notice("%s had worked on %s, and that work no longer counts in the cost. To keep it, undo and give a last day instead.", gone.Title(), words.Count(worked, "task", "tasks"))
	}
	d.unassign(func(id int) bool { return id == gone.ID })
}

// Needs is a copy of what the task asks for. Unlike AllNeeds, it has what a milestone would need if it took time.
func Needs(task *project.Task) []project.Need {
	lasting := *task
	lasting.Hours = 1
	return slices.Clone(lasting.AllNeeds())
}

// needsWithout also reports whether any need named the resource, and whether one named it alone.
func needsWithout(needs []project.Need, gone *project.Resource) (left []project.Need, named, only bool) {
	for _, need := range needs {
		if slices.Contains(need.People, gone.ID) {
			named, need.People = true, without(need.People, gone.ID)
			if only = only || need.People == nil; need.People == nil && gone.Equipment {
				continue
			}
		}
		left = append(left, need)
	}
	return left, named, only
}

func without(ids []int, gone int) []int {
	return orNil(slices.DeleteFunc(ids, func(id int) bool { return id == gone }))
}

// unassign keeps a task that is left with nobody where it is, so that it can be seen and dragged to somebody else.
func (d *Draft) unassign(gone func(resource int) bool) {
	for i := range d.schedules {
		s, listed := &d.schedules[i], map[int]bool{}
		if !slices.ContainsFunc(s.Assignments, func(a project.Assignment) bool { return gone(a.Resource) }) {
			continue
		}
		for _, a := range s.Assignments {
			listed[a.Task] = listed[a.Task] || !gone(a.Resource)
		}
		left := s.Assignments[:0]
		for _, a := range s.Assignments {
			if !gone(a.Resource) {
				left = append(left, a)
			} else if !listed[a.Task] {
				left, listed[a.Task] = append(left, project.Assignment{Task: a.Task, Start: a.Start}), true
			}
		}
		s.Assignments = left
	}
}

// RenameSkill renames it for people and tasks alike. Whoever has both names keeps the higher level.
func (d *Draft) RenameSkill(old, name string) {
	for i := range d.Resources {
		skills := d.Resources[i].Skills
		if level, held := skills[old]; held {
			delete(skills, old)
			skills[name] = max(skills[name], level)
		}
	}
	for i := range d.Tasks {
		task := &d.Tasks[i]
		if task.Skill == old {
			task.Skill = name
		}
		for n := range task.Needs {
			if task.Needs[n].Skill == old {
				task.Needs[n].Skill = name
			}
		}
	}
}
