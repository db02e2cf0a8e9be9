package compareview

import (
	"math"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"skillplan/bench"
	"skillplan/gui/internal/desk"
	"skillplan/gui/internal/look"
	"skillplan/gui/internal/plot"
	"skillplan/internal/chart"
	"skillplan/solver"
)

// results shows the last report: its table, its tests and its curves.
type results struct {
	content, page, empty, waiting fyne.CanvasObject

	report      *bench.Report // nil before the first
	note, tests *look.Text
	table       *fyne.Container
	project     *widget.Select
	plot        *plot.Plot
	noCurves    fyne.CanvasObject
}

func newResults(d *desk.Desk) *results {
	r := &results{
		note: look.Note("").Wrapped(), tests: look.Body("").Wrapped(), table: container.NewStack(), plot: plot.New(d),
		empty: look.Card(look.Empty("Which method is best?",
			"Tick some methods and press Start. Each is run on each project several times, with one seed after another.\n"+
				"You get a table, a test of whether the differences are more than chance, and the convergence curves.")),
		waiting:  look.Card(look.Empty("Comparing…", "You can stop at any time, and keep the runs that have finished.")),
		noCurves: container.NewCenter(look.Body("These runs have no curves.").Colored(look.ColorMuted)),
	}
	r.project = widget.NewSelect(nil, r.showCurves)
	exports := look.Row(8,
		widget.NewButtonWithIcon("Export CSV…", theme.DocumentSaveIcon(), func() { d.ExportReport("comparison", "comparison", ".csv", r.report.WriteCSV) }),
		widget.NewButtonWithIcon("Export HTML…", theme.DocumentSaveIcon(), func() { d.ExportReport("comparison", "comparison", ".html", r.report.WriteHTML) }))
	table := look.Card(container.NewBorder(look.Frame(nil, nil, look.Middle(look.Heading("Results")), look.Middle(exports), look.Middle(r.note)), nil, nil, nil, r.table))
	tests := look.Card(look.Frame(look.Heading("Wilcoxon tests"), nil, nil, nil, container.NewVScroll(r.tests)))
	curves := look.Card(container.NewBorder(look.Frame(nil, nil, look.Middle(look.Heading("Convergence")), nil, r.project), nil, nil, nil,
		container.NewStack(r.plot, r.noCurves)))
	r.page = look.Frame(nil, look.AtLeast(0, 290, look.Columns([]float32{2, 3}, tests, curves)), nil, nil, table)
	r.content = container.NewStack(r.empty, r.waiting, r.page)
	r.showLast()
	return r
}

func (r *results) turnTo(wanted fyne.CanvasObject) {
	for _, page := range []fyne.CanvasObject{r.empty, r.waiting, r.page} {
		look.SetVisible(page, page == wanted)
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

func (r *results) show(report *bench.Report) {
	r.report = report
	r.note.Set(remark(report))
	r.table.Objects = []fyne.CanvasObject{newTable(report).Content}
	r.tests.Set(strings.Join(testSentences(report), "\n\n"))
	var names []string
	for _, row := range report.Rows {
		names = append(names, row.Project)
	}
	r.project.SetOptions(slices.Compact(names))
	r.project.SetSelectedIndex(max(0, slices.Index(r.project.Options, r.project.Selected)))
	r.showLast()
}

// showCurves has a logarithmic axis, since methods differ in effort a thousandfold.
func (r *results) showCurves(project string) {
	c := &chart.Chart{XLabel: "Evaluations, as a power of 10", YLabel: measure(r.report.Goal)}
	for _, curve := range r.report.Curves {
		if curve.Project != project || len(curve.Values) == 0 {
			continue
		}
		series := chart.Series{Name: curve.Method, Steps: true}
		for i, value := range curve.Values {
			series.Points = append(series.Points, chart.Point{X: math.Log10(float64(max(1, curve.Evaluations[i]))), Y: value})
		}
		c.Series = append(c.Series, series)
	}
	if c.Series == nil {
		c = nil
	}
	look.SetVisible(r.noCurves, c == nil)
	r.plot.Set(c)
}

func measure(goal solver.Goal) string {
	switch goal {
	case solver.Cheapest:
		return "Cost"
	case solver.Weighted:
		return "Weighted score"
	case solver.Front:
		return "Hypervolume"
	}
	return "Hours"
}
