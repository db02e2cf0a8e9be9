package compareview

import (
	"fmt"
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"skillplan/bench"
	"skillplan/gui/internal/host"
	"skillplan/gui/internal/plot"
	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace"
	"skillplan/internal/drawing/chart"
	"skillplan/internal/wording/words"
)

// fewCurves is how many can be read together with no need to hide any.
const fewCurves = 4

// curves charts the methods' convergence on one project.
type curves struct {
	content, none fyne.CanvasObject
	project       *widget.Select
	choose        *widget.Button
	plot          *plot.Plot

	report         *bench.Report
	measure        measure
	methods, shown []string
}

func newCurves(h *host.Host) *curves {
	c := &curves{plot: plot.New(h), none: container.NewCenter(widgets.Body("These methods have no curve here.").Colored(widgets.ColorMuted))}
	c.project = widget.NewSelect(nil, func(string) { c.draw() })
	c.choose = widget.NewButton("", func() {
		menu := fyne.NewMenu("")
		for _, method := range c.methods {
			menu.Items = append(menu.Items, &fyne.MenuItem{Label: workspace.MethodTitle(method), Checked: slices.Contains(c.shown, method), Action: func() { c.toggle(method) }})
		}
		widget.ShowPopUpMenuAtRelativePosition(menu, h.Window.Canvas(), fyne.NewPos(0, c.choose.Size().Height), c.choose)
	})
	heading := widgets.Frame(nil, nil, widgets.Middle(widgets.Heading("Convergence")), c.choose, c.project)
	c.content = widgets.Card(container.NewBorder(heading, nil, nil, nil, container.NewStack(c.plot, c.none)))
	return c
}

func (c *curves) show(report *bench.Report, m measure) {
	var projects []string
	c.report, c.measure, c.methods = report, m, nil
	for _, row := range report.Rows {
		projects = append(projects, row.Project)
		if !slices.Contains(c.methods, row.Method) {
			c.methods = append(c.methods, row.Method)
		}
	}
	c.shown = slices.Clone(c.methods)
	widgets.SetVisible(c.choose, len(c.methods) > fewCurves)
	c.project.SetOptions(slices.Compact(projects))
	c.project.SetSelectedIndex(max(0, slices.Index(c.project.Options, c.project.Selected)))
}

func (c *curves) toggle(method string) {
	if i := slices.Index(c.shown, method); i >= 0 {
		c.shown = slices.Delete(c.shown, i, i+1)
	} else {
		c.shown = append(c.shown, method)
	}
	c.draw()
}

func powerOfTen(power, _ float64) string {
	if whole := math.Round(power); math.Abs(power-whole) < 1e-6 {
		return words.Decimal(math.Pow(10, whole), 0)
	}
	return ""
}

// draw has a logarithmic axis, since methods differ in effort a thousandfold.
func (c *curves) draw() {
	drawn := &chart.Chart{XLabel: "Schedules tried", XTick: powerOfTen, YLabel: c.measure.name}
	for _, curve := range c.report.Curves {
		if curve.Project != c.project.Selected || !slices.Contains(c.shown, curve.Method) || len(curve.Values) == 0 {
			continue
		}
		series := chart.Series{Name: workspace.MethodTitle(curve.Method), Steps: true}
		for i, value := range curve.Values {
			series.Points = append(series.Points, chart.Point{X: math.Log10(float64(max(1, curve.Evaluations[i]))), Y: value / c.measure.unit})
		}
		drawn.Series = append(drawn.Series, series)
	}
	if drawn.Series == nil {
		drawn = nil
	}
	c.choose.SetText(fmt.Sprintf("Methods (%d of %d)", len(c.shown), len(c.methods)))
	widgets.SetVisible(c.none, drawn == nil)
	c.plot.Set(drawn)
}
