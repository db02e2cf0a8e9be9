package render

import (
	"fmt"
	"html/template"
	"strings"

	"skillplan/internal/drawing/gantt"
)

const (
	rowsPerBlock = 12 // a printed page holds two blocks, or one and the summary
	deepestZoom  = 16
	zoomBudget   = 6 << 20 // bytes of chart, past which the page gets no further zoom step
)

// chart is the page's Gantt chart at one zoom step. Each step is laid out here, so the
// page's script only has to choose one. It is cut into blocks of rows, each with its own
// time axis, so that neither scrolling nor a page break loses the axis.
type chart struct {
	Zoom, NamesWidth, PlotWidth int
	Shown                       bool // when the page opens
	Blocks                      []block
}

// block keeps the names apart from the bars, so that they can stay in place.
type block struct{ Names, Plot template.HTML }

// Width is the whole chart's, in pixels.
func (c chart) Width() int { return c.NamesWidth + c.PlotWidth }

// zoomSteps starts with the chart that fits the page, which is the one printed.
// The page opens with the first step at which bars can be told apart.
func zoomSteps(l *gantt.Layout) []chart {
	names, legible := l.NamesWidth(gantt.Estimate), legibleWidth(l)
	var steps []chart
	size, opened := 0, false
	for zoom := 1; zoom <= deepestZoom; zoom *= 2 {
		plot := (pageWidth - names) * float64(zoom)
		shown := !opened && (1.5*plot >= legible || zoom == deepestZoom)
		if size > zoomBudget && len(steps) > 1 && !shown {
			continue
		}
		c := drawChart(l, l.Fit(gantt.View{NamesWidth: names, Width: names + plot}))
		c.Zoom, c.Shown, opened = zoom, shown, opened || shown
		for _, b := range c.Blocks {
			size += len(b.Names) + len(b.Plot)
		}
		steps = append(steps, c)
	}
	return steps
}

func drawChart(l *gantt.Layout, view gantt.View) chart {
	c := chart{NamesWidth: int(view.NamesWidth), PlotWidth: int(view.Width - view.NamesWidth)}
	count := (len(l.Rows) + rowsPerBlock - 1) / rowsPerBlock
	for i := range count {
		first, end := i*len(l.Rows)/count, (i+1)*len(l.Rows)/count
		view.Top = float64(first) * gantt.RowHeight
		view.Height = gantt.AxisHeight + float64(end-first)*gantt.RowHeight
		scene := l.Scene(view, gantt.Marks{}, gantt.Estimate)
		c.Blocks = append(c.Blocks, block{
			Names: inlineSVG(0, view.NamesWidth, view.Height, scene.Names, scene.Corner),
			Plot:  inlineSVG(view.NamesWidth, view.Width, view.Height, scene.Plot, scene.Axis),
		})
	}
	return c
}

// inlineSVG draws the part of the layers between two pixels.
func inlineSVG(left, right, height float64, layers ...gantt.Layer) template.HTML {
	var out strings.Builder
	fmt.Fprintf(&out, `<svg viewBox="%.0f 0 %.0f %.0f" font-size="%d">`, left, right-left, height, gantt.TextSize)
	writeLayers(&out, layers...)
	out.WriteString("</svg>")
	return template.HTML(out.String())
}

// inkStyle colours the chart in light and dark, and names the inks that the page shares.
func inkStyle() string {
	rules := func(p gantt.Palette) string {
		var out strings.Builder
		out.WriteString(inkClasses(p))
		fmt.Fprintf(&out, ":root{--paper:%s;--panel:%s;--grid:%s;--letters:%s;--faint:%s;--task:%s;"+
			"--critical:%s;--critical-edge:%s;--critical-band:%s;--fault:%s;--fault-edge:%s;--away:%s;--hatch:%s;--deadline:%s}\n",
			hex(p[gantt.Paper]), hex(p[gantt.Panel]), hex(p[gantt.Grid]), hex(p[gantt.Letters]), hex(p[gantt.Faint]),
			hex(p[gantt.TaskFill]), hex(p[gantt.CriticalFill]), hex(p[gantt.CriticalEdge]), hex(p[gantt.CriticalBand]),
			hex(p[gantt.FaultFill]), hex(p[gantt.FaultEdge]), hex(p[gantt.AwayFill]), hex(p[gantt.AwayHatch]), hex(p[gantt.DeadlineInk]))
		return out.String()
	}
	return rules(gantt.Colours(false)) + "@media screen and (prefers-color-scheme:dark){" + rules(gantt.Colours(true)) + "}"
}
