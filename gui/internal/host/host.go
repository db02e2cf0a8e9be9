// Package host joins what the window gives each of its tabs into one value.
package host

import (
	"fmt"

	"skillplan/gui/internal/dialogs"
	"skillplan/gui/internal/exports"
	"skillplan/gui/internal/filejob"
	"skillplan/gui/internal/navigation"
	"skillplan/gui/internal/preferences"
	"skillplan/gui/internal/projectfiles"
	"skillplan/gui/internal/uithread"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/notation"
)

// Host is used from the UI thread only, apart from Do.
type Host struct {
	*workspace.Workspace
	*dialogs.Dialogs
	*projectfiles.Files
	*exports.Exports
	uithread.Thread
	navigation.Commands
	Jobs *filejob.Runner
}

// New returns a host with state open. The window then fills in its Commands.
func New(state workspace.State, jobs *filejob.Runner) *Host {
	h := &Host{Workspace: workspace.New(state), Dialogs: jobs.Dialogs, Thread: jobs.Thread, Jobs: jobs}
	h.Files, h.Exports = projectfiles.New(h.Workspace, jobs, &h.Commands), exports.New(h.Workspace, jobs, &h.Commands)
	h.SetDateOrder(jobs.Preferences.DateOrder)
	return h
}

// SetDateOrder remembers how to read a date such as 12/2/2027: "day-first", "month-first", or "" to ask.
func (h *Host) SetDateOrder(name string) {
	order, _ := notation.OrderNamed(name)
	if h.DateOrder = order.InDoubt(); name != h.Jobs.Preferences.DateOrder {
		h.Jobs.Preferences.Update(func(v *preferences.Values) { v.DateOrder = name })
	}
}

// Undo takes back the last change, and says so.
func (h *Host) Undo() {
	if h.CanUndo() {
		h.Workspace.Undo()
		h.Say("Undid the last change")
	}
}

// Redo makes the last undone change again, and says so.
func (h *Host) Redo() {
	if h.CanRedo() {
		h.Workspace.Redo()
		h.Say("Redid the change")
	}
}

// ShowInChart opens the Gantt chart with some tasks and people pointed out.
func (h *Host) ShowInChart(spotlight workspace.Spotlight) {
	h.PointOut(&spotlight)
	h.Visualise()
}

// Ready reports whether the open project can be solved. If not, it says what to fix.
func (h *Host) Ready() bool {
	const listed = 5
	problems := h.State().Problems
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
	h.Choose("Fix the project first", dialogs.Bullets(lines), nil, dialogs.Choice{Label: "Close"}, dialogs.Choice{Label: "Show the tasks", Then: h.EditTasks})
	return false
}

// ShowTask is ShowInChart for one task, which may have been deleted.
func (h *Host) ShowTask(id int) {
	p := h.State().Project
	if t, known := p.TaskIndex()[id]; known {
		h.ShowInChart(workspace.Spotlight{Reason: p.Tasks[t].Title(), Tasks: []int{id}})
	}
}

// AskToFreeze makes the selected schedule the baseline. It asks before it replaces one.
func (h *Host) AskToFreeze() {
	freeze := func() {
		was := h.State().Selected
		if err := h.FreezeBaseline(); err != nil {
			h.Tell("The baseline could not be frozen", widgets.Sentence(err.Error()))
		} else {
			h.Say("“" + was.Schedule.Name + "” is now the baseline, and is listed as “" + h.State().Project.Baseline.Name + "”")
		}
	}
	if state := h.State(); state.Project.Baseline.IsZero() || state.Selected == nil || !state.Selected.Report.Valid() {
		freeze()
	} else {
		h.Ask("Replace the baseline?", "Slips will be measured against “"+state.Selected.Schedule.Name+"” from now on, and the present baseline goes.", "Replace", freeze)
	}
}
