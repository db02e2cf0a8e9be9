package desk

import (
	"fmt"

	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// NewProject replaces the open project with an empty one. It asks about unsaved work first.
func (d *Desk) NewProject() {
	d.Guard(func() {
		// Opened, as there is nothing to lose until it is edited.
		d.Replace(workspace.Opened(&project.Project{Name: "New project", Start: notation.NextMonday()}, nil))
		d.Say("")
		d.EditTasks()
	})
}

// Ready reports whether the open project can be solved. If not, it says what to fix.
func (d *Desk) Ready() bool {
	const listed = 5
	problems := d.State().Problems
	if len(problems) == 0 {
		return true
	}
	var lines []string
	for _, problem := range problems[:min(listed, len(problems))] {
		lines = append(lines, widgets.Sentence(problem.Message))
	}
	if more := len(problems) - listed; more > 0 {
		lines = append(lines, fmt.Sprintf("And %d more.", more))
	}
	d.choose("Fix the project first", bullets(lines), nil, choice{"Close", nil}, choice{"Show the tasks", d.EditTasks})
	return false
}
