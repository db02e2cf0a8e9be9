package compareview

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/bench"
	"skillplan/gui/internal/host"
	"skillplan/gui/internal/widgets"
)

// results shows the last report: its table, its tests and its curves.
type results struct {
	content, page, empty, waiting fyne.CanvasObject

	report      *bench.Report // nil before the first
	note, tests *widgets.Text
	table       *fyne.Container
	curves      *curves
}

func newResults(h *host.Host) *results {
	r := &results{
		note: widgets.Note("").Wrapped(), tests: widgets.Body("").Wrapped(), table: container.NewStack(), curves: newCurves(h),
		empty: widgets.Card(widgets.Empty("Which method is best?",
			"Tick some methods and press Start. Each is run on each project several times, with one seed after another.\n"+
				"You get a table, a test of whether the differences are more than chance, and the convergence curves.")),
		waiting: widgets.Card(widgets.Empty("Comparing…", "You can stop at any time, and keep the runs that have finished.")),
	}
	exports := widgets.Row(8,
		widget.NewButtonWithIcon("Export CSV…", theme.DocumentSaveIcon(), func() { h.ExportReport("comparison", "comparison", ".csv", r.report.WriteCSV) }),
		widget.NewButtonWithIcon("Export HTML…", theme.DocumentSaveIcon(), func() { h.ExportReport("comparison", "comparison", ".html", r.report.WriteHTML) }))
	table := widgets.Card(container.NewBorder(widgets.Frame(nil, nil, widgets.Middle(widgets.Heading("Results")), widgets.Middle(exports), widgets.Middle(r.note)), nil, nil, nil, r.table))
	tests := widgets.Card(widgets.Frame(widgets.Heading("Wilcoxon tests"), nil, nil, nil, container.NewVScroll(r.tests)))
	r.page = widgets.Frame(nil, widgets.AtLeast(0, 290, widgets.Columns([]float32{2, 3}, tests, r.curves.content)), nil, nil, table)
	r.content = container.NewStack(r.empty, r.waiting, r.page)
	r.showLast()
	return r
}

func (r *results) turnTo(wanted fyne.CanvasObject) {
	for _, page := range []fyne.CanvasObject{r.empty, r.waiting, r.page} {
		widgets.SetVisible(page, page == wanted)
	}
	r.content.Refresh()
}

func (r *results) showStart() { r.turnTo(r.waiting) }

func (r *results) showLast() {
	if r.report == nil {
		r.turnTo(r.empty)
	} else {
		r.turnTo(r.page)
	}
}

func (r *results) show(report *bench.Report, m measure) {
	r.report = report
	r.note.Set(remark(report, m))
	r.table.Objects = []fyne.CanvasObject{newTable(report, m).Content}
	r.tests.Set(strings.Join(testSentences(report), "\n\n"))
	r.curves.show(report, m)
	r.showLast()
}
