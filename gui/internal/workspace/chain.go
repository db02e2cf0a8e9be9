package workspace

import (
	"errors"
	"slices"

	"skillplan/project"
)

// Chain makes each of the tasks at these places wait for the one before it, unless the two have a link.
func (d *Draft) Chain(places []int) error {
	if len(places) < 2 {
		return errors.New("select the tasks that follow each other, two or more")
	}
	for i, place := range places[1:] {
		before, task := &d.Tasks[places[i]], &d.Tasks[place]
		if !waitsFor(task, before.ID) && !waitsFor(before, task.ID) {
			task.After = append(task.After, project.Link{Task: before.ID})
		}
	}
	return nil
}

func waitsFor(task *project.Task, id int) bool {
	return slices.ContainsFunc(task.After, func(link project.Link) bool { return link.Task == id })
}

// Unlink removes the links among the tasks at these places or, of one task, all its links.
func (d *Draft) Unlink(places []int) error {
	chosen, removed := map[int]bool{}, false
	for _, place := range places {
		chosen[d.Tasks[place].ID] = true
	}
	for i := range d.Tasks {
		task := &d.Tasks[i]
		had := len(task.After)
		task.After = orNil(slices.DeleteFunc(task.After, func(link project.Link) bool {
			return chosen[link.Task] && chosen[task.ID] || len(places) == 1 && (chosen[link.Task] || chosen[task.ID])
		}))
		removed = removed || len(task.After) < had
	}
	if !removed {
		return errors.New("there is no link to remove")
	}
	return nil
}
