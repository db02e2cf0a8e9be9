package projectfiles

import (
	"path/filepath"
	"strings"

	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

const unnamed = "New project"

// NewProject replaces the open project with an empty one. It asks about unsaved work first.
func (f *Files) NewProject() {
	f.Guard(func() {
		// Opened, as there is nothing to lose until it is edited.
		f.work.Replace(workspace.Opened(&project.Project{Name: unnamed, Start: notation.NextMonday()}, nil))
		f.dialogs.Say("")
		f.goTo.EditTasks()
	})
}

// nameAfter gives a project that still has no name that of its file.
func (f *Files) nameAfter(path string) {
	name := strings.TrimSpace(strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)))
	if p := f.work.State().Project; p.Name == unnamed && name != unnamed && name != "" {
		p = p.Clone()
		p.Name = name
		f.work.Edit(p)
	}
}
