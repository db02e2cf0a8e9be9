package projecttab

import (
	"errors"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/grid"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/gui/internal/workspace/cells"
	"skillplan/internal/tracking"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// progress is the page for running the project: the status date, the baseline, and what has happened to each task.
type progress struct {
	editor                *editor
	sheet                 *sheet
	status                *widgets.Field
	remark                remark
	upToToday, upToStatus *widget.Button
	baseline              *widgets.Text
	freeze, drop          *widget.Button
	top                   *fyne.Container
	loading               bool // the status field is being filled in
	typing                bool // or is being typed in
}

func newProgress(e *editor) *progress {
	s := &progress{
		editor: e, status: e.dated(widgets.NewField("The status date", "")), baseline: widgets.Body("").Clipped(),
		remark: newRemark("What is not done is planned from the beginning of this day on."),
	}
	s.status.PlaceHolder, s.status.OnChanged = "none", s.storeStatus
	s.upToToday = widgets.Primary("All as planned up to today", theme.ConfirmIcon(), func() { s.asPlanned(project.On(workspace.Today())) })
	s.upToStatus = widget.NewButton("All as planned up to this date", func() {
		status := e.project().Status
		if !status.Given {
			s.remark.report(errors.New("type the status date first, as 2027-03-08"))
			return
		}
		status.Step *= e.project().StepMinutes()
		s.asPlanned(status)
	})
	s.freeze = widget.NewButton("Freeze the baseline", e.host.AskToFreeze)
	s.drop = widget.NewButton("Remove", e.host.DropBaseline)
	s.sheet = newSheet(e, "progress", grid.Options{Frozen: cells.NameColumn + 1, FixedRows: true}, func(state workspace.State) cells.Table {
		s.showHeading(state)
		return cells.Progress(state)
	})
	for _, action := range []struct {
		label string
		icon  fyne.Resource
	}{{"Started", theme.MediaPlayIcon()}, {"Done", theme.ConfirmIcon()}, {"Not started", theme.ContentUndoIcon()}} {
		s.sheet.grid.Commands = append(s.sheet.grid.Commands, grid.Command{Label: action.label, Icon: action.icon, Do: func(rows cells.Rows) error {
			return s.sheet.SetAll(rows, cells.StatusColumn, []string{action.label})
		}})
	}
	s.sheet.grid.AddButtons(s.sheet.grid.Commands...)
	return s
}

func (s *progress) content() fyne.CanvasObject {
	const labelWidth = 90
	status := widgets.Middle(widgets.Row(8, widgets.AtLeast(175, 0, s.status), s.upToToday, s.upToStatus))
	solve := widget.NewButtonWithIcon("Solve again", theme.MediaPlayIcon(), func() { s.editor.host.Solve() })
	absence := widget.NewButtonWithIcon("Record an absence…", theme.AccountIcon(), s.askForAbsence)
	s.top = widgets.Column(6,
		widgets.Labelled("Status date", labelWidth, widgets.Frame(nil, nil, status, widgets.Middle(solve), widgets.Middle(s.remark.Text))),
		widgets.Labelled("Baseline", labelWidth, widgets.Frame(nil, nil, nil, widgets.Row(8, s.drop, s.freeze, absence), widgets.Middle(s.baseline))))
	return widgets.Frame(s.top, nil, nil, nil, s.sheet.grid)
}

func (s *progress) show(*project.Project) { s.sheet.refresh() }

func (s *progress) showHeading(state workspace.State) {
	p, today := state.Project, workspace.Today()
	if !s.typing {
		s.loading = true
		s.status.SetText(cells.StatusDate(state))
		s.loading = false
		s.remark.report(nil)
	}
	// Today is no use to a project that has not begun, or whose status date is later.
	clock := p.Clock()
	current := clock != nil && today.After(p.Start) && clock.FirstHourFrom(today) >= p.Status.Step
	widgets.SetVisible(s.upToToday, current)
	widgets.SetVisible(s.upToStatus, !current || p.Status.Given && clock.FirstHourFrom(today) != p.Status.Step)
	widgets.SetVisible(s.drop, !p.Baseline.IsZero())
	if p.Baseline.IsZero() {
		s.baseline.Colored(widgets.ColorMuted).Set("None yet. Freeze the schedule that was agreed, to see later what has slipped.")
	} else {
		end := dates.Of(p).At(p.Baseline.End.Step, true)
		s.baseline.Colored(theme.ColorNameForeground).Set(widgets.Sentence(tracking.TheBaseline(p) + " ends " + end + ", at a cost of " + words.Money(p.Baseline.Cost, p.Currency)))
	}
	if s.top != nil {
		s.top.Refresh()
	}
}

func (s *progress) storeStatus(text string) {
	if s.loading {
		return
	}
	s.remark.report(s.editor.retype(s.status, func(d *workspace.Draft) error {
		status, err := cells.Moment(d, text, d.DateOrder, false)
		if err != nil {
			return err
		}
		return d.SetStatus(status)
	}))
	s.typing = true
	s.sheet.refresh()
	s.typing = false
}

func (s *progress) asPlanned(status project.Moment) {
	err := s.editor.change(func(d *workspace.Draft) error { return d.AsPlannedUpTo(status) })
	s.sheet.refresh()
	s.remark.report(err)
}
