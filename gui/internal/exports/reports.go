package exports

import (
	"io"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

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

// ExportStatus writes a status report as ".html" or ".pdf", with the selected schedule's chart under it.
func (x *Exports) ExportStatus(extension string, page report.Page) {
	state, likely := x.work.State(), x.likelyEnd()
	x.exportDrawn("status report", state.Project.Name+" status", extension, func(w io.Writer) (string, error) {
		chart := planOf(state.Project, state.Selected)
		chart.Likely = likely()
		return render.Report(w, extension, page, chart)
	})
}

// ExportChanges writes what changed for each person as ".html" or ".pdf".
func (x *Exports) ExportChanges(extension string, page report.Page) {
	x.exportDrawn("list of changes", x.work.State().Project.Name+" changes", extension, func(w io.Writer) (string, error) {
		return render.Report(w, extension, page, render.Plan{})
	})
}
