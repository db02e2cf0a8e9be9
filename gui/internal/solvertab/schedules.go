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
	"skillplan/internal/tracking"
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

// makeTable has a column for the end where there are dates, and for lateness where there can be any.
func (s *schedules) makeTable() {
	var headers []widgets.Header
	var columns []func(*workspace.Kept) string
	add := func(title string, weight float32, align fyne.TextAlign, cell func(*workspace.Kept) string) {
		headers, columns = append(headers, widgets.Header{Title: title, Weight: weight, Align: align}), append(columns, cell)
	}
	const left, right = fyne.TextAlignLeading, fyne.TextAlignTrailing
	add("Name", 7, left, func(k *workspace.Kept) string { return k.Schedule.Name })
	add("Status", 5.8, left, func(k *workspace.Kept) string {
		if k.IsBaseline {
			return "Baseline"
		}
		return k.Verdict().Title
	})
	if s.when.Dated() {
		add("Ends", 3.9, right, func(k *workspace.Kept) string { return s.when.Day(k.AsMade.End.Step, true) })
	}
	add("Duration", 4.2, right, func(k *workspace.Kept) string { return s.when.Length(k.AsMade.End.Step) })
	add("Cost", 3.4, right, func(k *workspace.Kept) string { return words.Cents(k.AsMade.Cost, s.host.State().Project.Currency) })
	if s.due {
		add("Lateness", 2.3, right, func(k *workspace.Kept) string {
			if k.Redrawn() { // its due dates were not kept
				return "–"
			} else if k.Lateness == 0 {
				return "none"
			}
			return s.when.Short(k.Lateness)
		})
	}
	s.table = widgets.NewTable(headers, func() int { return len(s.plans) }, func(row int) (cells []string) {
		for _, cell := range columns {
			cells = append(cells, cell(s.plans[row]))
		}
		return cells
	})
	s.table.OnSelected = func(row int) { s.host.Select(s.plans[row]) }
}

func (s *schedules) show(state workspace.State) {
	if state.Selected != s.renaming {
		s.stopRenaming()
	}
	wasDated, wasDue := s.when.Dated(), s.due
	s.plans, s.when, s.due = state.Kept, dates.Of(state.Project), tracking.HasDueDates(state.Project)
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
