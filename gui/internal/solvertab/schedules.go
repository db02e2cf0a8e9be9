package solvertab

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/host"
	"skillplan/gui/internal/sidebyside"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
)

// schedules lists the open project's schedules.
type schedules struct {
	content                 fyne.CanvasObject
	table                   widgets.Table
	body                    *fyne.Container
	empty                   fyne.CanvasObject
	host                    *host.Host
	actions                 []*widget.Button // on the selected schedule
	compare, freeze, status *widget.Button
	plans                   []*workspace.Kept
	when                    dates.Speaker
	due                     bool // whether the project has due dates

	heading, renameBar fyne.CanvasObject // one of the two is in view
	name               *nameEntry
	renaming           *workspace.Kept
}

func newSchedules(h *host.Host, compare, status func()) *schedules {
	s := &schedules{
		empty:   container.NewCenter(widgets.Body("Each schedule that you solve or open is kept here.").Colored(widgets.ColorMuted)),
		host:    h,
		compare: widget.NewButtonWithIcon("Side by side", theme.GridIcon(), compare),
		freeze:  widget.NewButtonWithIcon("Freeze as baseline", theme.ConfirmIcon(), h.AskToFreeze),
		status:  widget.NewButtonWithIcon("Status report", theme.DocumentIcon(), status),
	}
	view, export := widget.NewButtonWithIcon("View", theme.VisibilityIcon(), h.Visualise), h.ExportButton()
	rename := widget.NewButtonWithIcon("Rename", theme.DocumentCreateIcon(), s.startRenaming)
	remove := widget.NewButtonWithIcon("Delete", theme.DeleteIcon(), s.deleteSelected)
	s.actions = []*widget.Button{view, rename, remove, export, s.freeze, s.status}
	s.name = newNameEntry(s.finishRenaming, s.stopRenaming)
	s.renameBar = widgets.Labelled("New name", 84, widgets.Frame(nil, nil, nil,
		widgets.Row(8, widget.NewButton("Cancel", s.stopRenaming), widgets.Primary("Rename", nil, s.finishRenaming)), s.name))
	s.renameBar.Hide()
	s.makeTable()
	s.body = container.NewStack(s.table.Content, s.empty)
	s.heading = container.NewBorder(nil, nil, widgets.Middle(widgets.Heading("Schedules")), widgets.Row(8, view, s.freeze, s.status, s.compare, rename, remove, export))
	s.content = widgets.AtLeast(0, 184, widgets.Card(container.NewBorder(container.NewStack(s.heading, s.renameBar), nil, nil, nil, s.body)))
	return s
}

// makeTable gives the duration a wider column when it has a date too, and the lateness one where there can be any.
func (s *schedules) makeTable() {
	durationWeight := float32(3)
	if s.when.Dated() {
		durationWeight = 8
	}
	headers := []widgets.Header{
		{Title: "Name", Weight: 7},
		{Title: "Status", Weight: 5.5},
		{Title: "Duration", Weight: durationWeight, Align: fyne.TextAlignTrailing},
		{Title: "Cost", Weight: 3.5, Align: fyne.TextAlignTrailing},
	}
	if s.due {
		headers = append(headers, widgets.Header{Title: "Lateness", Weight: 3.5, Align: fyne.TextAlignTrailing})
	}
	s.table = widgets.NewTable(headers, func() int { return len(s.plans) }, func(row int) []string {
		plan, late := s.plans[row], "none"
		if plan.Lateness > 0 {
			late = s.when.Length(plan.Lateness)
		}
		return []string{plan.Schedule.Name, plan.Verdict().Title,
			s.when.Duration(plan.Duration), words.Cents(plan.Cost, s.host.State().Project.Currency), late}[:len(headers)]
	})
	s.table.OnSelected = func(row int) { s.host.Select(s.plans[row]) }
}

func (s *schedules) show(state workspace.State) {
	if state.Selected != s.renaming {
		s.stopRenaming()
	}
	wasDated, wasDue := s.when.Dated(), s.due
	s.plans, s.when, s.due = state.Kept, dates.Of(state.Project), hasDueDates(state.Project)
	if s.when.Dated() != wasDated || s.due != wasDue {
		s.makeTable()
		s.body.Objects[0] = s.table.Content
		s.body.Refresh()
	}
	s.table.Refresh()
	if row := slices.Index(s.plans, state.Selected); row >= 0 {
		s.table.Select(row)
	} else {
		s.table.UnselectAll()
	}
	widgets.SetVisible(s.empty, len(s.plans) == 0)
	for _, action := range s.actions {
		widgets.SetEnabled(action, state.Selected != nil)
	}
	widgets.SetEnabled(s.compare, sidebyside.Possible(state))
	widgets.SetVisible(s.freeze, state.Project.Baseline.IsZero())
	widgets.SetVisible(s.status, state.Running())
	s.heading.Refresh()
}

func (s *schedules) deleteSelected() {
	plan := s.host.State().Selected
	s.host.Delete(plan)
	s.host.Say("Deleted “" + plan.Schedule.Name + "”. Undo brings it back.")
}
