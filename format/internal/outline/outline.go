// Package outline turns a planner's summaries, and the links on them, into groups and
// links between tasks.
package outline

import (
	"fmt"
	"slices"
	"time"

	"skillplan/format/internal/text"
	"skillplan/internal/limits"
)

// Row is a task or a summary.
type Row struct {
	Line, Level   int
	Title         string
	Summary       bool
	Start, Finish time.Time // zero where the file has none

	// Nest sets the rest.
	Parent   *Row
	Group    []string // of a summary's tasks, or that a task stands under
	From, To int      // its tasks' places in the project
}

// Nest finds the summaries, which many writers do not mark, and the tasks under each.
func Nest(rows []*Row) error {
	type sibling struct {
		parent *Row
		name   string
	}
	var parent *Row
	named, tasks := map[sibling]int{}, 0
	for i, row := range rows {
		row.Summary = row.Summary || i+1 < len(rows) && rows[i+1].Level > row.Level
		for parent != nil && parent.Level >= row.Level {
			parent = parent.Parent
		}
		if row.Parent = parent; parent != nil {
			row.Group = parent.Group
		}
		row.From, row.To = tasks, tasks
		if !row.Summary {
			tasks++
			for above := row; above != nil; above = above.Parent {
				above.To = tasks
			}
			continue
		}
		if len(row.Group) == limits.Nesting {
			return text.At(row.Line, "the outline is more than %d levels deep", limits.Nesting)
		}
		// A group is known by its path, so two of one name would become one.
		name := row.Title
		if named[sibling{parent, name}]++; named[sibling{parent, name}] > 1 {
			name = fmt.Sprintf("%s (%d)", name, named[sibling{parent, name}])
		}
		row.Group, parent = append(slices.Clip(row.Group), name), row
	}
	switch {
	case tasks == 0:
		return text.At(0, "the plan has no tasks, so there is nothing to schedule")
	case tasks > limits.Tasks:
		return text.At(0, "the plan has %d tasks; the most is %d", tasks, limits.Tasks)
	}
	return nil
}
