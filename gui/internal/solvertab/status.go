package solvertab

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/host"
	"skillplan/gui/internal/reportview"
	"skillplan/gui/internal/riskview"
	"skillplan/gui/internal/widgets"
	"skillplan/internal/report"
)

// statusPage is the status report of the selected schedule, which there must be.
func statusPage(h *host.Host, back func()) fyne.CanvasObject {
	state := h.State()
	page := report.StatusOf(state.Project, &state.Selected.Schedule, state.Selected.Report.Valid()).Page()
	top := widgets.Column(10, widgets.Frame(nil, nil,
		widgets.Middle(widget.NewButtonWithIcon("Back", theme.NavigateBackIcon(), back)),
		widgets.Middle(h.CostedPageButtons(func(extension string) { h.ExportStatus(extension, page) })),
		widgets.Column(0, widgets.Title(page.Title).Clipped(), widgets.Note(page.Subtitle).Clipped())))
	if page.Caution != "" {
		top.Add(widgets.Callout(widgets.Frame(nil, nil, nil, widgets.Middle(widgets.Primary("Solve again", theme.MediaPlayIcon(), h.Solve)),
			widgets.Middle(widgets.Body(page.Caution).Wrapped()))))
	}
	facts := container.NewStack(reportview.Facts(page.Facts))
	top.Add(facts)
	riskview.IfWanted(h, func(likely report.Fact) {
		facts.Objects[0] = reportview.Facts(append(slices.Clip(page.Facts), likely))
		facts.Refresh()
	})
	list := reportview.NewList()
	list.Set(page.Sections)
	list.OnTask = h.ShowTask
	return widgets.Page(widgets.Frame(widgets.Card(top), nil, nil, nil, widgets.Card(list.List)))
}
