package render

import (
	"fmt"
	"html/template"
	"strings"

	"skillplan/internal/drawing/gantt"
)

const (
	partHeight  = 720 // of the rows that a printed page holds
	deepestZoom = 16
	zoomBudget  = 6 << 20 // bytes of chart, past which the page gets no further zoom step
)

// chart is the page's Gantt chart at one zoom step. Each step is laid out here, so the
// page's script only has to choose one. The axis and the names are apart from the bars,
// so that they can stay in place.
type chart struct {
	Zoom, NamesWidth, PlotWidth int
	Shown                       bool // when the page opens
	Corner, Axis, Names, Plot   template.HTML
}

// Width is the whole chart's, in pixels.
func (c chart) Width() int { return c.NamesWidth + c.PlotWidth }

// fitted is the view of all the rows, so many times as long as the page is wide.
func fitted(l *gantt.Layout, zoom int) gantt.View {
	view := wholeView(l, pageWidth, gantt.Estimate)
	view.Width = view.NamesWidth + (pageWidth-view.NamesWidth)*float64(zoom)
	return l.Fit(view)
}

// zoomSteps starts with the chart that fits the page.
// The page opens with the first step at which bars can be told apart.
func zoomSteps(l *gantt.Layout) []chart {
	var steps []chart
	size, opened, legible := 0, false, legibleWidth(l)
	for zoom := 1; zoom <= deepestZoom; zoom *= 2 {
		view := fitted(l, zoom)
		shown := !opened && (1.5*(view.Width-view.NamesWidth) >= legible || zoom == deepestZoom)
		if size > zoomBudget && len(steps) > 1 && !shown {
			continue
		}
		c := drawChart(l, view, gantt.Marks{})
		c.Zoom, c.Shown, opened = zoom, shown, opened || shown
		size, steps = size+len(c.Names)+len(c.Plot), append(steps, c)
	}
	return steps
}

// printedParts cuts a chart that is too tall for one page, so that no page lacks the axis.
func printedParts(l *gantt.Layout) (parts []chart) {
	view := fitted(l, 1)
	pages := l.Pages(int(partHeight / view.Pitch()))
	if len(pages) < 2 {
		return nil
	}
	marks := gantt.Marks{Elsewhere: func(row int) string { return fmt.Sprint("part ", gantt.PageOf(pages, row)+1) }}
	for _, page := range pages {
		view.Top, view.Height = float64(page.First)*view.Pitch(), view.HeightOf(page.End-page.First)
		parts = append(parts, drawChart(l, view, marks))
	}
	return parts
}

func drawChart(l *gantt.Layout, view gantt.View, marks gantt.Marks) chart {
	scene, names := l.Scene(view, marks, gantt.Estimate), view.NamesWidth
	return chart{
		NamesWidth: int(names), PlotWidth: int(view.Width - names),
		Corner: inlineSVG(0, 0, names, gantt.AxisHeight, scene.Corner),
		Axis:   inlineSVG(names, 0, view.Width, gantt.AxisHeight, scene.Axis),
		Names:  inlineSVG(0, gantt.AxisHeight, names, view.Height, scene.Names),
		Plot:   inlineSVG(names, gantt.AxisHeight, view.Width, view.Height, scene.Plot),
	}
}

// inlineSVG draws the part of a layer that is within the edges.
func inlineSVG(left, top, right, bottom float64, layer gantt.Layer) template.HTML {
	var out strings.Builder
	fmt.Fprintf(&out, `<svg viewBox="%.0f %.0f %.0f %.0f" font-size="%d">`, left, top, right-left, bottom-top, gantt.TextSize)
	writeLayers(&out, layer)
	out.WriteString("</svg>")
	return template.HTML(out.String())
}

// key is an entry of the page's legend.
type key struct {
	Mark  template.HTML
	Label string
}

func legendKeys(l *gantt.Layout) (keys []key) {
	for _, k := range l.Legend() {
		keys = append(keys, key{inlineSVG(0, -7, k.Width, 7, k.Mark), k.Label})
	}
	return keys
}

// inkStyle colours the chart in light and dark, and names the inks that the page shares.
func inkStyle() string {
	rules := func(p gantt.Palette) string {
		var out strings.Builder
		out.WriteString(inkClasses(p))
		fmt.Fprintf(&out, ":root{--paper:%s;--panel:%s;--grid:%s;--letters:%s;--faint:%s;--task:%s;"+
			"--critical:%s;--critical-band:%s;--fault:%s;--fault-edge:%s;--hatch:%s;--deadline:%s}\n",
			hex(p[gantt.Paper]), hex(p[gantt.Panel]), hex(p[gantt.Grid]), hex(p[gantt.Letters]), hex(p[gantt.Faint]),
			hex(p[gantt.TaskFill]), hex(p[gantt.CriticalFill]), hex(p[gantt.CriticalBand]),
			hex(p[gantt.FaultFill]), hex(p[gantt.FaultEdge]), hex(p[gantt.AwayHatch]), hex(p[gantt.DeadlineInk]))
		return out.String()
	}
	return rules(gantt.Colours(false)) + "@media screen and (prefers-color-scheme:dark){" + rules(gantt.Colours(true)) + "}"
}
