package table

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"skillplan/internal/limits"
)

// listing is the table's rows, and how they are found.
type listing struct {
	rows  []*row
	tasks []*row       // those that are tasks
	rowOf map[int]*row // by place in the project
	index
}

func (r *reader) readOutline() {
	r.indexRows()
	if !r.own {
		ways := []func(){r.nestByParent, r.nestByLevel, r.nestByNumber, r.nestByIndent, r.nestByBold, r.nestByMark, r.nestByDates, r.nestByPhase}
		if !r.Tasks.has("depth") && !r.Tasks.has("subtask") && r.tool.source == "" { // people also fold rows just to hide them
			ways[1], ways[2], ways[3] = r.nestByNumber, r.nestByIndent, r.nestByLevel
		}
		for _, nest := range ways {
			if nest(); slices.ContainsFunc(r.rows, func(row *row) bool { return row.parent != nil }) {
				break
			}
		}
		r.numberRows()
	}
	children := map[*row][]*row{}
	for _, row := range r.rows {
		depth := 0
		for above := row.parent; above != nil; above = above.parent {
			if depth++; depth > limits.Nesting {
				r.refuse(r.Tasks.Sheet, row.Line, fmt.Errorf("the outline is more than %d levels deep", limits.Nesting), "")
				return
			}
		}
		if row.parent != nil {
			children[row.parent] = append(children[row.parent], row)
		}
	}
	var section []string
	for i, row := range r.rows {
		switch {
		case row.leftOut:
		case i == 0 && r.isWholeProject(row):
			row.leftOut, r.p.Name = true, cmp.Or(r.p.Name, row.name)
		case children[row] != nil:
			if row.summary = row.summary || !r.hasWorkOfItsOwn(row, children); !row.summary && !r.tool.tracker {
				r.notes.Add(row.Line, "rows with others under them stay tasks where they have work of their own", row.name)
			}
			row.withSubtasks = r.tool.tracker
		case row.summary:
			section = []string{row.name}
			r.notes.Add(row.Line, "summaries with no tasks under them in the outline only head the next rows, and their links are left out", row.name)
		case row.group == nil && row.parent == nil:
			row.group = section
		}
	}
}

// isWholeProject is true of Project's row 0.
func (r *reader) isWholeProject(first *row) bool {
	return len(r.rows) > 1 && (r.Tasks.raw(first.Row, "outline") == "0" && !strings.HasPrefix(r.Tasks.raw(r.rows[1].Row, "outline"), "0.") && r.Tasks.raw(r.rows[1].Row, "predecessors") == "" ||
		first.id == "0" && r.Tasks.raw(first.Row, "depth") == "0")
}

// groupOf is the headings that a row stands under.
func (r *reader) groupOf(task *row) (group []string) {
	top := task
	if task.withSubtasks && !task.summary && task.name != "" {
		group = []string{task.name}
	}
	for ; top.parent != nil && !(top.parent == r.rows[0] && r.isWholeProject(top.parent)); top = top.parent {
		group = append(group, cmp.Or(top.parent.name, r.Tasks.raw(top.parent.Row, "outline"), "Group"))
	}
	slices.Reverse(group)
	if len(group) > 0 && slices.Equal(top.group, group[:1]) {
		return group
	}
	return slices.Concat(top.group, group)
}

// hasWorkOfItsOwn tells a task that has others under it from a summary, which only adds them up.
func (r *reader) hasWorkOfItsOwn(parent *row, under map[*row][]*row) bool {
	t, children := r.Tasks, under[parent]
	measured := func(row *row) bool { return t.cell(row.Row, "duration") != "" || row.start.Given && row.finish.Given }
	var holdsMeasured func(*row) bool
	holdsMeasured = func(row *row) bool { return measured(row) || slices.ContainsFunc(under[row], holdsMeasured) }
	own, _ := r.estimate(parent.Row, "duration")
	if r.tool.planner || !measured(parent) {
		return false
	} else if !slices.ContainsFunc(children, holdsMeasured) || r.tool.tracker && own.Minutes > 0 {
		return true
	}
	follows := func(child *row) bool {
		return child.start.Given && parent.finish.Given && !isBefore(child.start, parent.finish) && isBefore(parent.finish, child.finish)
	}
	if !slices.ContainsFunc(children, func(child *row) bool { return !follows(child) }) {
		return true
	}
	return own.Minutes > 0 && slices.ContainsFunc(children, func(child *row) bool {
		length, _ := r.estimate(child.Row, "duration")
		if length.Minutes > own.Minutes && t.cell(parent.Row, "start") == "" {
			return true
		} else if length.Minutes <= own.Minutes && isWithin(child, parent) && (child.start != parent.start || child.finish != parent.finish) {
			return false // it is planned within the row, and so does not wait for it
		}
		links, _ := r.linkReader().Read(t.cell(child.Row, "predecessors"))
		for _, link := range links {
			if link.Task > 0 && r.rows[link.Task-1] == parent && !link.Type.FromStart() {
				return true
			}
		}
		return false
	})
}
