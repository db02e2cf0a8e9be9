package solvertab

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/exports"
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
	facts, list := container.NewStack(), reportview.NewList()
	var likelyEnd []report.Fact
	var noCosts *widget.Check
	show := func() {
		saved := page.AsSaved(noCosts.Checked)
		facts.Objects = []fyne.CanvasObject{reportview.Facts(slices.Concat(saved.Facts, likelyEnd))}
		facts.Refresh()
		list.Set(saved.Sections)
	}
	noCosts = h.NoCostsCheck(show)
	show()
	top := widgets.Column(10, widgets.Frame(nil, nil,
		widgets.Middle(widget.NewButtonWithIcon("Back", theme.NavigateBackIcon(), back)),
		widgets.Middle(widgets.Row(8, noCosts, exports.PageButtons(func(extension string) { h.ExportStatus(extension, page) }))),
		widgets.Column(0, widgets.Title(page.Title).Clipped(), widgets.Note(page.ForOthers).Clipped())))
	if page.Caution != "" {
		top.Add(widgets.Callout(widgets.Frame(nil, nil, nil, widgets.Middle(widgets.Primary("Solve again", theme.MediaPlayIcon(), h.Solve)),
			widgets.Middle(widgets.Body(page.Caution).Wrapped()))))
	}
	if top.Add(facts); page.Cause != "" {
		top.Add(widgets.Body(page.Cause).Wrapped())
	}
	top.Add(reportview.CommentBox(state.Comment, h.SetComment))
	riskview.IfWanted(h, func(likely report.Fact) {
		likelyEnd = []report.Fact{likely}
		show()
	})
	list.OnTask = h.ShowTask
	return widgets.Page(widgets.Frame(widgets.Card(top), nil, nil, nil, widgets.Card(list.List)))
}
