package projectfiles

import (
	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// NewProject replaces the open project with an empty one. It asks about unsaved work first.
func (f *Files) NewProject() {
	f.Guard(func() {
		// Opened, as there is nothing to lose until it is edited.
		f.work.Replace(workspace.Opened(&project.Project{Name: "New project", Start: notation.NextMonday()}, nil))
		f.dialogs.Say("")
		f.goTo.EditTasks()
	})
}
