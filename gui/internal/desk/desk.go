// Package desk is what the tabs work with: the workspace, the user's files,
// dialogs, background work, and commands that lead from one tab to another.
package desk

import (
	"fyne.io/fyne/v2"

	"skillplan/gui/internal/picker"
	"skillplan/gui/internal/preferences"
	"skillplan/gui/internal/recovery"
	"skillplan/gui/internal/workspace"
	"skillplan/render"
)

// Desk is used from the UI thread only, apart from Do.
type Desk struct {
	*workspace.Workspace
	Window fyne.Window
	Picker picker.Picker
	// Do runs a function on the UI thread. It is the only way there from a goroutine.
	Do func(func())
	Commands
	Preferences preferences.Store
	// Grouping is the kind of rows that the Gantt chart has, on screen and exported.
	Grouping render.Grouping

	busy     bool            // a file is being chosen, read or written
	accepts  []*dialogButton // the default buttons of the open messages
	keeper   *recovery.Keeper
	finished bool
}

// Commands are what a tab can ask of the window around it.
type Commands struct {
	Solve     func() // with the Solver tab's settings
	Visualise func()
	Validate  func()
	EditTasks func()
	Say       func(message string) // in the status bar
}

// Background runs work off the UI thread, and then the function that it returns on it.
func (d *Desk) Background(work func() (then func())) {
	go func() { d.Do(work()) }()
}

// Undo takes back the last change, and says so.
func (d *Desk) Undo() {
	if d.CanUndo() {
		d.Workspace.Undo()
		d.Say("Undid the last change")
	}
}

// Redo makes the last undone change again, and says so.
func (d *Desk) Redo() {
	if d.CanRedo() {
		d.Workspace.Redo()
		d.Say("Redid the change")
	}
}

// ShowInChart opens the Gantt chart with some tasks and people pointed out.
func (d *Desk) ShowInChart(spotlight workspace.Spotlight) {
	d.PointOut(&spotlight)
	d.Visualise()
}
