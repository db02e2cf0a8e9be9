package mspdi

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"skillplan/internal/limits"
	"skillplan/project"
)

// row is a task or a summary.
type row struct {
	*task
	id, level int
	title     string
	summary   bool
	start     time.Time
	parent    *row
	group     []string // of a summary's tasks, or that a task stands under
	from, to  int      // its tasks' places in the project
	person    int      // in the file's own schedule
}

func (r *reader) readOutline() {
	for i := range r.plan.Tasks {
		t := &r.plan.Tasks[i]
		id := r.whole(t.line, "a task's UID", t.UID, -1)
		if id == 0 || isSet(t.IsNull) || id < 0 && t.Name == "" && t.Duration == "" {
			continue
		}
		title := (&project.Task{ID: id, Name: strings.TrimSpace(t.Name)}).Title()
		switch {
		case id < 0:
			r.fail(t.line, "the task %q has no UID above 0", t.Name)
		case isClear(t.Active):
			r.notes.Add(t.line, "inactive tasks are left out", title)
		case isSet(t.ExternalTask):
			r.notes.Add(t.line, "tasks of other projects are left out", title)
		default:
			r.rows = append(r.rows, &row{
				task: t, id: id, title: title, summary: isSet(t.Summary),
				level: r.whole(t.line, "OutlineLevel", t.OutlineLevel, 1), start: r.moment(t.line, "Start", cmp.Or(t.Start, t.ManualStart)),
			})
		}
	}
	r.nest()
	if !slices.ContainsFunc(r.rows, func(row *row) bool { return !row.summary }) {
		r.fail(0, "the plan has no tasks, so there is nothing to schedule")
	}
}

// nest finds the summaries, which many writers do not mark, and the tasks under each.
func (r *reader) nest() {
	type sibling struct {
		parent *row
		name   string
	}
	var parent *row
	named, tasks := map[sibling]int{}, 0
	for i, row := range r.rows {
		row.summary = row.summary || i+1 < len(r.rows) && r.rows[i+1].level > row.level
		for parent != nil && parent.level >= row.level {
			parent = parent.parent
		}
		if row.parent = parent; parent != nil {
			row.group = parent.group
		}
		row.from, row.to = tasks, tasks
		if !row.summary {
			tasks++
			for above := row; above != nil; above = above.parent {
				above.to = tasks
			}
			continue
		}
		if len(row.group) == limits.Nesting {
			r.fail(row.line, "the outline is more than %d levels deep", limits.Nesting)
			return
		}
		// A group is known by its path, so two of one name would become one.
		name := row.title
		if named[sibling{parent, name}]++; named[sibling{parent, name}] > 1 {
			name = fmt.Sprintf("%s (%d)", name, named[sibling{parent, name}])
		}
		row.group, parent = append(slices.Clip(row.group), name), row
	}
}
