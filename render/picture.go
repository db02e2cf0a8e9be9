package render

import (
	"math"
	"slices"
	"sort"
	"strings"

	"skillplan/internal/drawing/gantt"
)

const (
	pageWidth     = 1180 // of a chart, in pixels, unless its bars need more
	widestPicture = 8000
	mostTallRows  = 100 // a chart with more has rows of one line
	pageNames     = 440 // the most of a page that names take
	widestNames   = 800 // and of a picture, which can grow
	leastAxis     = 900
	captionHeight = 84 // the title, the figures and one line of legend, over a picture's chart
	captionInset  = 10
)

// legibleWidth is the length of axis at which a middling bar holds its id, or a few words
// of its name. Bars with a row to themselves ask for none, as the row names them.
func legibleWidth(l *gantt.Layout) float64 {
	const idWidth, nameWidth = 30, 80
	var hours []int
	named := 0
	for _, row := range l.Rows {
		for _, bar := range row.Bars {
			if row.Task == 0 && !row.Critical && bar.Finish > bar.Start {
				hours, named = append(hours, bar.Finish-bar.Start), named+min(len(bar.Name), 1)
			}
		}
	}
	if len(hours) == 0 {
		return 0
	}
	slices.Sort(hours)
	width := float64(idWidth + (nameWidth-idWidth)*named/len(hours))
	return width * min(l.Hours()/float64(hours[len(hours)/2]), float64(len(hours)))
}

// traceableWidth is the length of axis at which links have room between middling bars, in rows by task.
func traceableWidth(l *gantt.Layout) float64 {
	const barWidth, longest = 24, 1600
	var hours []int
	for _, bar := range l.Tasks {
		if bar.Finish > bar.Start {
			hours = append(hours, bar.Finish-bar.Start)
		}
	}
	if !l.Options.ByTask || !l.Options.Links || len(hours) == 0 {
		return 0
	}
	slices.Sort(hours)
	return min(barWidth*l.Hours()/float64(hours[len(hours)/2]), longest)
}

// wholeView takes in every row and hour. It is wide enough for the bars' labels, if widest allows.
func wholeView(l *gantt.Layout, widest float64, measure gantt.Measure) gantt.View {
	view := gantt.View{NamesWidth: l.NamesWidth(measure, min(max(widest-leastAxis, pageNames), widestNames))}
	view.Width = math.Round(max(min(view.NamesWidth+max(legibleWidth(l), traceableWidth(l), leastAxis), widest), pageWidth))
	if view = l.Fit(view); len(l.Rows) <= mostTallRows {
		view = l.Roomy(view, measure)
	}
	view.Height = view.HeightOf(len(l.Rows))
	return view
}

// caption heads a picture, so that it can be understood with nothing around it.
func caption(plan Plan, l *gantt.Layout, width float64, measure gantt.Measure) (layer gantt.Layer, height float64) {
	var facts []string
	for _, f := range figures(plan, l) {
		facts = append(facts, f.Name+": "+f.Value)
	}
	room := width - 2*captionInset
	summary := []string{strings.Join(facts, "  ·  ")}
	if plan.Status != "" {
		summary = append(summary, plan.Status)
	}
	if joined := strings.Join(summary, "  ·  "); measure(joined, false) <= room {
		summary = []string{joined}
	}
	more := float64(len(summary)-1) * gantt.LegendLine
	layer, lines := legend(l, captionInset, 66+more, room, measure)
	height = captionHeight + more + float64(lines-1)*gantt.LegendLine
	layer.Boxes = slices.Insert(layer.Boxes, 0, gantt.Box{Width: width, Height: height, Fill: gantt.Paper})
	layer.Texts = append(layer.Texts, gantt.Text{X: captionInset, Y: 18, Text: shorten(plan.title(), room, true, measure), Ink: gantt.Letters, Bold: true})
	for n, line := range summary {
		layer.Texts = append(layer.Texts, gantt.Text{X: captionInset, Y: 40 + float64(n)*gantt.LegendLine, Text: shorten(line, room, false, measure), Ink: gantt.Letters})
	}
	return layer, height
}

// legend explains the chart's marks and its axis.
func legend(l *gantt.Layout, left, y, width float64, measure gantt.Measure) (layer gantt.Layer, lines int) {
	return gantt.Flow(append(l.Legend(), gantt.Key{Label: timeNote(l.When)}), left, y, width, measure)
}

// shorten cuts a text to one line of a width.
func shorten(text string, width float64, bold bool, measure gantt.Measure) string {
	const longest = 400
	return excerpt(text, sort.Search(longest, func(n int) bool { return measure(excerpt(text, n+1), bold) > width }))
}
