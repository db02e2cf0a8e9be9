package table

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"skillplan/internal/taskmatch"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// makeTasks gives each row that is a task its place in the project.
func (r *reader) makeTasks() {
	for _, row := range r.rows {
		if !row.summary && !row.leftOut {
			r.tasks = append(r.tasks, row)
		}
	}
	keys, used, next := r.keys(), r.p.TaskIndex(), 1
	for id := range used {
		next = max(next, id+1)
	}
	for _, key := range keys {
		next = max(next, key.ID+1)
	}
	if r.Listed = []int{}; r.Base == nil {
		r.p.Tasks = keys[:0] // each task takes the place of its key
	}
	r.rowOf = make(map[int]*row, len(r.tasks))
	for i, place := range r.match(keys) {
		row, key := r.tasks[i], keys[i]
		if place == taskmatch.Ambiguous {
			r.refuse(r.Tasks.Sheet, row.Line, fmt.Errorf("several tasks are called %s; add a column of ids", notation.Quote(row.name)), "")
		}
		if row.isNew = place < 0; row.isNew {
			if _, taken := used[key.ID]; key.ID == 0 && r.Base == nil && !r.Tasks.has("id") {
				key.ID = row.position
			} else if key.ID == 0 || taken {
				key.ID, next = next, next+1
			}
			place, r.p.Tasks = len(r.p.Tasks), append(r.p.Tasks, project.Task{ID: key.ID, Label: key.Label})
		}
		row.place, row.isTask, r.rowOf[place] = place, true, row
		r.Listed = append(r.Listed, r.p.Tasks[place].ID)
	}
}

func (r *reader) match(keys []project.Task) []int {
	if r.Base == nil {
		return slices.Repeat([]int{taskmatch.New}, len(keys))
	}
	return taskmatch.Places(r.p.Tasks, keys)
}

// keys are the tasks as far as matching needs them. It keeps the table's ids if they are all different numbers, and else makes labels of them.
func (r *reader) keys() []project.Task {
	const mostReadable = 1_000_000_000
	keys, seen, numbered := make([]project.Task, len(r.tasks)), map[int]bool{}, true
	for i, row := range r.tasks {
		id, err := notation.Whole(row.id, "")
		if row.id == "" && (r.own || r.Base != nil) { // a row that was added by hand
			continue
		}
		numbered = numbered && err == nil && id > 0 && (id < mostReadable || r.own) && !seen[id]
		keys[i].ID, seen[id] = id, true
	}
	for i, row := range r.tasks {
		keys[i].Name, keys[i].Label, keys[i].Group = row.name, r.Tasks.raw(row.Row, "label"), r.groupOf(row)
		if numbered {
			continue
		}
		keys[i].ID, keys[i].Label = 0, cmp.Or(row.id, keys[i].Label)
		if row.id != "" && r.byID[reference(row.id)] == ambiguous {
			keys[i].Label = ""
			r.notes.Add(row.Line, "ids that several tasks have are left out", notation.Quote(row.id))
		}
	}
	return keys
}

// readTasks changes only what a row says, so that it serves for the tasks of a base too.
func (r *reader) readTasks() {
	t := r.Tasks
	r.chooseDefault()
	r.weighPoints()
	for _, row := range r.tasks {
		task := &r.p.Tasks[row.place]
		if row.name != "" && (row.isNew || row.name != "Task "+strconv.Itoa(task.ID)) {
			task.Name = row.name
		}
		if row.name == "" && row.isNew && t.has("name") && !r.own {
			r.notes.Add(row.Line, "tasks with no name go by their id", task.Title())
		}
		if group := r.groupOf(row); group != nil {
			task.Group = group
		}
		r.readLength(row, task)
		r.readNeeds(row, task)
		r.readLimits(row, task)
		if cell := t.cell(row.Row, "fixed-cost"); cell != "" {
			if cost, err := notation.Money(cell, "the fixed cost"); !r.fault(t, row.Row, "fixed-cost", err) {
				task.FixedCost = cost
			}
		}
	}
	r.noteDefaults()
	r.staffTheRest()
	for _, row := range r.tasks {
		r.settleElapsed(row, &r.p.Tasks[row.place])
	}
	r.noteLargerSummaries()
}

func (r *reader) readLimits(row *row, task *project.Task) {
	if earliest := r.point(row.Row, "earliest", false); earliest.Given {
		task.EarliestStart, task.EarliestDay = earliest.Step, earliest.Date
	}
	if due := r.point(row.Row, "due", true); due.Given {
		task.Due = due
	}
	isPlanned := row.finish.Given && r.Tasks.cell(row.Row, "finish") != ""
	switch {
	case r.own || r.Base != nil:
	case !row.start.Given && isPlanned && (task.Hours == 0 || r.Tasks.cell(row.Row, "duration") != ""):
		row.start = r.before(row.finish, task.Hours)
	case !row.start.Given && isPlanned && !task.Due.Given:
		task.Due = row.finish
	}
}
