package solvertab

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/desk"
	"skillplan/gui/internal/look"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/words"
)

// schedules lists the open project's schedules.
type schedules struct {
	content      fyne.CanvasObject
	table        look.Table
	empty        fyne.CanvasObject
	view, export *widget.Button
	plans        []*workspace.Plan
}

func newSchedules(d *desk.Desk) *schedules {
	s := &schedules{
		empty:  container.NewCenter(look.Body("Each schedule that you solve or open is kept here.").Colored(look.ColorMuted)),
		view:   widget.NewButtonWithIcon("View", theme.VisibilityIcon(), d.Visualise),
		export: d.ExportButton(),
	}
	s.table = look.NewTable([]look.Header{
		{Title: "Name", Weight: 5},
		{Title: "Status", Weight: 4},
		{Title: "Method", Weight: 2},
		{Title: "Duration", Weight: 3, Align: fyne.TextAlignTrailing},
		{Title: "Cost", Weight: 3, Align: fyne.TextAlignTrailing},
	}, func() int { return len(s.plans) }, func(row int) []string {
		plan := s.plans[row]
		return []string{plan.Schedule.Name, plan.Verdict().Title, cmp.Or(plan.Schedule.Method, "–"),
			words.Hours(plan.Duration), words.Decimal(plan.Cost, 2)}
	})
	s.table.OnSelected = func(row int) { d.Select(s.plans[row]) }
	heading := container.NewBorder(nil, nil, look.Middle(look.Heading("Schedules")), look.Row(8, s.view, s.export))
	s.content = look.AtLeast(0, 170, look.Card(container.NewBorder(heading, nil, nil, nil, container.NewStack(s.table.Content, s.empty))))
	return s
}

func (s *schedules) show(state workspace.State) {
	s.plans = state.Plans
	s.table.Refresh()
	if row := slices.Index(s.plans, state.Selected); row >= 0 {
		s.table.Select(row)
	} else {
		s.table.UnselectAll()
	}
	look.SetVisible(s.empty, len(s.plans) == 0)
	look.SetEnabled(s.view, len(s.plans) > 0)
	look.SetEnabled(s.export, len(s.plans) > 0)
}
