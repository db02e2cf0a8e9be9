// Package projectfiles opens, imports, saves and recovers the window's project, and loses no work by it.
package projectfiles

import (
	"skillplan/gui/internal/dialogs"
	"skillplan/gui/internal/filejob"
	"skillplan/gui/internal/navigation"
	"skillplan/gui/internal/recovery"
	"skillplan/gui/internal/workspace"
)

// Files is used from the UI thread only.
type Files struct {
	work    *workspace.Workspace
	jobs    *filejob.Runner
	dialogs *dialogs.Dialogs
	goTo    *navigation.Commands

	source   recovery.Source // the project's file, as this window last read or wrote it
	keeper   *recovery.Keeper
	finished bool
}

// New returns the files of a workspace.
func New(work *workspace.Workspace, jobs *filejob.Runner, goTo *navigation.Commands) *Files {
	return &Files{work: work, jobs: jobs, dialogs: jobs.Dialogs, goTo: goTo}
}
