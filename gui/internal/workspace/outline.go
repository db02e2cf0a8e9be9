package workspace

import (
	"errors"
	"fmt"
	"reflect"
	"slices"

	"skillplan/project"
)

// Outline lists the tasks' places so that each group stands together, where its first task is.
func Outline(tasks []project.Task) []int {
	type branch struct {
		place  int
		parts  []branch
		groups map[string]int // places in parts
	}
	var root branch
	for place := range tasks {
		b := &root
		for _, name := range tasks[place].Group {
			if _, met := b.groups[name]; !met {
				if b.groups == nil {
					b.groups = map[string]int{}
				}
				b.groups[name], b.parts = len(b.parts), append(b.parts, branch{})
			}
			b = &b.parts[b.groups[name]]
		}
		b.parts = append(b.parts, branch{place: place})
	}
	order := make([]int, 0, len(tasks))
	var list func([]branch)
	list = func(parts []branch) {
		for i := range parts {
			if parts[i].parts == nil {
				order = append(order, parts[i].place)
			}
			list(parts[i].parts)
		}
	}
	list(root.parts)
	return order
}

// Pick is a task that was selected, alone or with a heading above it. Its first Depth
// headings are where the selection stands, and the others go along with it.
type Pick struct{ Place, Depth int }

// Spot is where tasks are put: in a group, before or after the task at a place.
// A place past the last task is the end.
type Spot struct {
	Group []string
	Place int
	After bool
}

// Reorder puts the tasks in the order of these places, which must be all of them.
func (d *Draft) Reorder(places []int) {
	tasks := make([]project.Task, len(places))
	for i, place := range places {
		tasks[i] = d.Tasks[place]
	}
	d.Tasks = tasks
}

// MoveTasks takes the picked tasks to a spot. They keep their ids, and so all that names them.
func (d *Draft) MoveTasks(picks []Pick, to Spot) {
	order, picked := Outline(d.Tasks), make([]bool, len(d.Tasks))
	moved := make([]int, len(picks))
	for i, pick := range picks {
		task := &d.Tasks[pick.Place]
		task.Group = orNil(slices.Concat(to.Group, task.Group[pick.Depth:]))
		moved[i], picked[pick.Place] = pick.Place, true
	}
	gap := slices.Index(order, to.Place)
	if gap < 0 {
		gap = len(order)
	} else if to.After {
		gap++
	}
	isPicked := func(place int) bool { return picked[place] }
	d.Reorder(slices.Concat(slices.DeleteFunc(order[:gap:gap], isPicked), moved, slices.DeleteFunc(order[gap:], isPicked)))
}

// InsertTasks adds n tasks at a spot, and returns their ids.
func (d *Draft) InsertTasks(n int, at Spot) ([]int, error) {
	return d.insert(n, at, func([]project.Task) {})
}

// CopyTasks adds tasks like the picked ones at a spot, and returns their ids. Links among the
// picked tasks join the copies. Progress, pins and labels stay with the originals.
func (d *Draft) CopyTasks(picks []Pick, at Spot) ([]int, error) {
	originals := d.Clone().Tasks
	return d.insert(len(picks), at, func(added []project.Task) {
		copies, headings := map[int]int{}, map[string]string{}
		for i, pick := range picks {
			copies[originals[pick.Place].ID] = added[i].ID
		}
		for i, pick := range picks {
			task := originals[pick.Place]
			task.ID, task.Group = added[i].ID, task.Group[pick.Depth:]
			task.Label, task.Pin, task.Progress, task.PartOf = "", project.Pin{}, project.Progress{}, 0
			if len(task.Group) > 0 {
				if headings[task.Group[0]] == "" {
					headings[task.Group[0]] = freeHeading(d.Tasks[:len(originals)], at.Group, task.Group[0])
				}
				task.Group[0] = headings[task.Group[0]]
			}
			for l, link := range task.After {
				if id, copied := copies[link.Task]; copied {
					task.After[l].Task = id
				}
			}
			added[i] = task
		}
	})
}

func (d *Draft) insert(n int, at Spot, fill func(added []project.Task)) (ids []int, err error) {
	had := len(d.Tasks)
	if err := d.AddTasks(make([]int, n)...); err != nil {
		return nil, err
	}
	fill(d.Tasks[had:])
	var picks []Pick
	for place := had; place < len(d.Tasks); place++ {
		ids, picks = append(ids, d.Tasks[place].ID), append(picks, Pick{Place: place})
	}
	d.MoveTasks(picks, at)
	return ids, nil
}

// freeHeading numbers a name until no heading directly under parent has it.
func freeHeading(tasks []project.Task, parent []string, name string) string {
	for n, free := 2, name; ; n++ {
		group := append(slices.Clip(parent), free)
		if !slices.ContainsFunc(tasks, func(task project.Task) bool { return Under(&task, group) }) {
			return free
		}
		free = fmt.Sprintf("%s (%d)", name, n)
	}
}

// Under reports whether a task is in a group, at any depth.
func Under(task *project.Task, group []string) bool {
	return len(task.Group) >= len(group) && slices.Equal(task.Group[:len(group)], group)
}

// Indent puts picks, which follow each other in the outline, under the heading above them. A task above
// them that is no more than a name becomes that heading. Failing both, it makes a group, and says so.
func (d *Draft) Indent(picks []Pick) (made bool) {
	order, first := Outline(d.Tasks), picks[0]
	parent := d.Tasks[first.Place].Group[:first.Depth]
	if i := slices.Index(order, first.Place); i > 0 && Under(&d.Tasks[order[i-1]], parent) {
		switch above := d.Tasks[order[i-1]]; {
		case len(above.Group) > first.Depth:
			d.nest(picks, above.Group[first.Depth])
			return false
		case d.onlyAName(&above):
			d.nest(picks, freeHeading(d.Tasks, parent, above.Name))
			d.DeleteTasks(order[i-1])
			d.Notice("%s is now the heading of a group, and no longer a task.", above.Name)
			return false
		}
	}
	d.GroupTasks(picks)
	return true
}

// GroupTasks puts picks, which follow each other in the outline, under a new heading.
func (d *Draft) GroupTasks(picks []Pick) {
	d.nest(picks, freeHeading(d.Tasks, d.Tasks[picks[0].Place].Group[:picks[0].Depth], "New group"))
}

// nest gives the picks one more heading, beside the first of them.
func (d *Draft) nest(picks []Pick, heading string) {
	first := picks[0]
	d.MoveTasks(picks, Spot{Group: slices.Concat(d.Tasks[first.Place].Group[:first.Depth], []string{heading}), Place: first.Place})
}

// onlyAName reports whether nothing would be lost with the task but a new task's day of work.
func (d *Draft) onlyAName(task *project.Task) bool {
	bare := project.Task{ID: task.ID, Name: task.Name, Group: task.Group, Hours: d.day()}
	follows := func(other project.Task) bool { return waitsFor(&other, task.ID) }
	return task.Name != "" && reflect.DeepEqual(*task, bare) && !slices.ContainsFunc(d.Tasks, follows) &&
		!slices.ContainsFunc(d.Baseline.Tasks, func(agreed project.Agreed) bool { return agreed.Task == task.ID })
}

// Outdent takes picks out of the group that they stand in.
func (d *Draft) Outdent(picks []Pick) error {
	if !slices.ContainsFunc(picks, func(pick Pick) bool { return pick.Depth > 0 }) {
		return errors.New("these rows are in no group")
	}
	order := Outline(d.Tasks)
	for _, pick := range picks {
		if task := &d.Tasks[pick.Place]; pick.Depth > 0 {
			task.Group = orNil(slices.Delete(task.Group, pick.Depth-1, pick.Depth))
		}
	}
	d.Reorder(order)
	return nil
}

// RenameGroup changes a group's last heading. With the name of its neighbour, the two become one.
func (d *Draft) RenameGroup(group []string, name string) error {
	if name == "" {
		return errors.New("a group needs a name; to do without the group, outdent its tasks")
	}
	for i := range d.Tasks {
		if task := &d.Tasks[i]; Under(task, group) {
			task.Group[len(group)-1] = name
		}
	}
	return nil
}
