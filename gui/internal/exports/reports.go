package exports

import (
	"io"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/project"
	"skillplan/render"
)

// PageButtons offers a report as a web page and as a PDF.
func PageButtons(export func(extension string)) fyne.CanvasObject {
	return widgets.Row(8,
		widget.NewButtonWithIcon("Save as a web page…", theme.DocumentSaveIcon(), func() { export(".html") }),
		widget.NewButtonWithIcon("Save as PDF…", theme.DocumentPrintIcon(), func() { export(".pdf") }))
}

// ExportStatus writes the status report of the selected schedule as ".html" or ".pdf".
func (x *Exports) ExportStatus(extension string) {
	state := x.work.State()
	x.exportDrawn("status report", state.Project.Name+" status", extension, func(w io.Writer) (string, error) {
		return render.StatusReport(w, extension, planOf(state.Project, state.Selected))
	})
}

// ExportChanges writes, as ".html" or ".pdf", what a plan changes for each person against an
// earlier schedule or, with nil, against the baseline.
func (x *Exports) ExportChanges(extension string, earlier *project.Schedule, later *workspace.Kept) {
	p := x.work.State().Project
	x.exportDrawn("list of changes", p.Name+" changes", extension, func(w io.Writer) (string, error) {
		return render.ChangesReport(w, extension, planOf(p, later), earlier)
	})
}
