package workspace

import (
	"fmt"
	"maps"
	"slices"

	"skillplan/internal/wording/notation"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// Task finds a task by its id.
func (d *Draft) Task(id int) (*project.Task, error) {
	if t := slices.IndexFunc(d.Tasks, func(task project.Task) bool { return task.ID == id }); t >= 0 {
		return &d.Tasks[t], nil
	}
	return nil, fmt.Errorf("the project has no task %d", id)
}

// AddTasks appends a task of a day's work for each id. For an id of 0, it finds one that is free.
func (d *Draft) AddTasks(ids ...int) error {
	if len(ids) == 0 {
		return nil
	}
	taken, wanted := d.TaskIndex(), map[int]bool{}
	for _, id := range ids {
		if _, twice := taken[id]; twice || id != 0 && wanted[id] {
			return idTaken(id)
		}
		wanted[id] = true
	}
	last := d.lastTaskID()
	d.vacate(wanted, last)
	for _, b := range d.frozen() {
		for _, agreed := range b.Tasks {
			wanted[agreed.Task] = true
		}
	}
	day := d.day()
	for _, id := range ids {
		for id == 0 {
			if last++; !wanted[last] {
				id = last
			}
		}
		d.Tasks = append(d.Tasks, project.Task{ID: id, Hours: day})
	}
	return nil
}

func (d *Draft) day() int { return notation.DayMinutes(&d.Calendar) }

func idTaken(id int) error { return fmt.Errorf("another task has the ID %d", id) }

// lastTaskID leaves out links: one may name a task that is yet to be typed.
func (d *Draft) lastTaskID() (last int) {
	for i := range d.Tasks {
		last = max(last, d.Tasks[i].ID)
	}
	for _, b := range d.frozen() {
		for _, agreed := range b.Tasks {
			last = max(last, agreed.Task)
		}
	}
	for _, s := range d.schedules {
		for _, a := range s.Assignments {
			last = max(last, a.Task)
		}
	}
	return last
}

// Renumber gives tasks other ids, all at once, so that two can swap. The keys are places in Tasks.
// Links, schedules and the baseline follow.
func (d *Draft) Renumber(ids map[int]int) error {
	if len(ids) == 0 {
		return nil
	}
	last := d.lastTaskID()
	before, moved, arrived := d.TaskIndex(), map[int]int{}, map[int]bool{}
	for place, id := range ids {
		if task := &d.Tasks[place]; task.ID != id {
			// Of two tasks with one id, the other keeps what names it.
			if before[task.ID] == place {
				moved[task.ID] = id
			}
			task.ID, arrived[id] = id, true
		}
	}
	seen := map[int]bool{}
	for i := range d.Tasks {
		id := d.Tasks[i].ID
		if seen[id] && arrived[id] {
			return idTaken(id)
		}
		seen[id] = true
	}
	maps.DeleteFunc(arrived, func(id int, _ bool) bool { _, held := before[id]; return held })
	d.vacate(arrived, last)
	d.followIDs(moved)
	return nil
}

func (d *Draft) followIDs(moved map[int]int) {
	follow := func(id *int) {
		if to, found := moved[*id]; found {
			*id = to
		}
	}
	for i := range d.Tasks {
		follow(&d.Tasks[i].PartOf)
		for l := range d.Tasks[i].After {
			follow(&d.Tasks[i].After[l].Task)
		}
	}
	for _, s := range d.schedules {
		for i := range s.Assignments {
			follow(&s.Assignments[i].Task)
		}
	}
	for _, agreed := range d.frozenTasks() {
		follow(&agreed.Task)
	}
	for i := range d.Recorded {
		follow(&d.Recorded[i])
	}
	was := make(map[int]int, len(d.was))
	for id, place := range d.was {
		follow(&id)
		was[id] = place
	}
	d.was = was
}

// vacate clears ids that no task has for tasks that are about to take them.
// A deleted task stays in the baseline, under an id above the last one before the edit.
func (d *Draft) vacate(wanted map[int]bool, last int) {
	d.unschedule(func(id int) bool { return wanted[id] })
	last = max(last, d.lastTaskID())
	moved := map[int]int{}
	for _, agreed := range d.frozenTasks() {
		if id := agreed.Task; wanted[id] {
			for moved[id] == 0 || wanted[moved[id]] {
				last++
				moved[id] = last
			}
			agreed.Task = moved[id]
		}
	}
}

// DeleteTasks removes the tasks at some places, the links to them, and their assignments.
func (d *Draft) DeleteTasks(places ...int) {
	gone, deleted, begun := map[int]bool{}, make([]bool, len(d.Tasks)), 0
	for _, place := range places {
		task := &d.Tasks[place]
		gone[task.ID], deleted[place] = true, true
		if delete(d.was, task.ID); task.Done() || task.UnderWay() {
			begun++
		}
	}
	d.Forget(gone)
	left := d.Tasks[:0]
	for place, task := range d.Tasks {
		if !deleted[place] {
			left = append(left, task)
		}
	}
	d.Tasks = left
	d.unschedule(func(id int) bool { return gone[id] })
	if begun > 0 {
		d.Notice("The work done on %s no longer counts in the cost.", words.Count(begun, "task", "tasks"))
	}
}

func (d *Draft) unschedule(gone func(task int) bool) {
	for i := range d.schedules {
		s := &d.schedules[i]
		s.Assignments = slices.DeleteFunc(s.Assignments, func(a project.Assignment) bool { return gone(a.Task) })
	}
}
