package exports

import (
	"io"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/preferences"
	"skillplan/gui/internal/widgets"
	"skillplan/internal/report"
	"skillplan/render"
)

// PageButtons offers a report as a web page and as a PDF.
func PageButtons(export func(extension string)) fyne.CanvasObject {
	return widgets.Row(8,
		widget.NewButtonWithIcon("Save as a web page…", theme.DocumentSaveIcon(), func() { export(".html") }),
		widget.NewButtonWithIcon("Save as PDF…", theme.DocumentPrintIcon(), func() { export(".pdf") }))
}

const noCostsLabel = "Leave out costs and reasons for absence"

func (x *Exports) noCosts() bool { return x.jobs.Preferences.NoCosts }

func (x *Exports) setNoCosts(on bool) {
	x.jobs.Preferences.Update(func(v *preferences.Values) { v.NoCosts = on })
	if on {
		x.dialogs.Say("Web pages, PDFs and pictures now leave out rates, costs and reasons for absence")
	} else {
		x.dialogs.Say("Web pages, PDFs and pictures now show rates, costs and reasons for absence")
	}
}

// NoCostsCheck is the choice beside a report, which is to show what its file will hold.
func (x *Exports) NoCostsCheck(changed func()) *widget.Check {
	x.costsCheck = widget.NewCheck(noCostsLabel, func(on bool) {
		x.setNoCosts(on)
		changed()
	})
	x.costsCheck.Checked = x.noCosts()
	return x.costsCheck
}

func (x *Exports) noCostsItem() *fyne.MenuItem {
	item := fyne.NewMenuItem(noCostsLabel, func() {
		if x.setNoCosts(!x.noCosts()); x.costsCheck != nil {
			x.costsCheck.SetChecked(x.noCosts())
		}
	})
	item.Checked = x.noCosts()
	return item
}

func (x *Exports) exportSelectedStatus(extension string) {
	if x.haveSchedule() {
		state := x.work.State()
		x.ExportStatus(extension, report.StatusOf(state.Project, &state.Selected.Schedule, state.Selected.Report.Valid()).Page())
	}
}

// ExportStatus writes a status report as ".html" or ".pdf", with the selected schedule's chart under it.
func (x *Exports) ExportStatus(extension string, page report.Page) {
	chart, likely := x.planOf(x.work.State()), x.likelyEnd()
	page.Comment = x.work.State().Commented().Comment
	x.exportDrawn("status report", chart.Project.Name+" status", extension, func(w io.Writer) (string, error) {
		chart.Likely = likely()
		return render.Report(w, extension, page, chart)
	})
}

// ExportChanges writes what changed for each person as ".html" or ".pdf".
func (x *Exports) ExportChanges(extension string, page report.Page) {
	noChart := render.Plan{NoCosts: x.noCosts()}
	x.exportDrawn("list of changes", x.work.State().Project.Name+" changes", extension, func(w io.Writer) (string, error) {
		return render.Report(w, extension, page, noChart)
	})
}
