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
	captionHeight = 84 // the title, the figures and the legend, over a picture's chart
	captionInset  = 10
)

// legibleWidth is the length of axis at which a middling bar holds its id.
// Bars with a row to themselves ask for none, as the row names them.
func legibleWidth(l *gantt.Layout) float64 {
	const idWidth = 30
	var hours []int
	for _, row := range l.Rows {
		for _, bar := range row.Bars {
			if row.Task == 0 && !row.Critical && bar.Finish > bar.Start {
				hours = append(hours, bar.Finish-bar.Start)
			}
		}
	}
	if len(hours) == 0 {
		return 0
	}
	slices.Sort(hours)
	return idWidth * min(l.Hours()/float64(hours[len(hours)/2]), float64(len(hours)))
}

// wholeView takes in every row and hour. It is wide enough for the bars' labels, if widest allows.
func wholeView(l *gantt.Layout, widest float64, measure gantt.Measure) gantt.View {
	view := gantt.View{NamesWidth: l.NamesWidth(measure), Height: gantt.AxisHeight + l.Height()}
	view.Width = math.Round(max(min(view.NamesWidth+legibleWidth(l), widest), pageWidth))
	return l.Fit(view)
}

// caption heads a picture, so that it can be understood with nothing around it.
func caption(plan Plan, l *gantt.Layout, width float64, measure gantt.Measure) gantt.Layer {
	var facts []string
	for _, f := range figures(plan.Project, plan.Schedule) {
		facts = append(facts, f.Name+": "+f.Value)
	}
	if plan.Status != "" {
		facts = append(facts, plan.Status)
	}
	room := width - 2*captionInset
	layer := legend(l, captionInset, 66, measure)
	layer.Boxes = slices.Insert(layer.Boxes, 0, gantt.Box{Width: width, Height: captionHeight, Fill: gantt.Paper})
	layer.Texts = append(layer.Texts,
		gantt.Text{X: captionInset, Y: 18, Text: shorten(plan.title(), room, true, measure), Ink: gantt.Letters, Bold: true},
		gantt.Text{X: captionInset, Y: 40, Text: shorten(strings.Join(facts, "  ·  "), room, false, measure), Ink: gantt.Letters})
	return layer
}

// legend explains the marks that the chart uses, on one line that is centred on y.
func legend(l *gantt.Layout, x, y float64, measure gantt.Measure) gantt.Layer {
	var layer gantt.Layer
	add := func(label string, width, height float64, fill, edge gantt.Ink) {
		if width > 0 {
			layer.Boxes = append(layer.Boxes, gantt.Box{X: x, Y: y - height/2, Width: width, Height: height, Fill: fill, Edge: edge, EdgeWidth: 1})
			x += width + 6
		}
		layer.Texts = append(layer.Texts, gantt.Text{X: x, Y: y, Text: label, Ink: gantt.Faint})
		x += measure(label, false) + 20
	}
	var booked, paused, faulty bool
	for _, row := range l.Rows {
		booked = booked || len(row.Away) > 0
		for _, bar := range row.Bars {
			paused, faulty = paused || bar.Paused > 0, faulty || bar.Fault != ""
		}
	}
	add("Task [hours]", 22, 12, gantt.TaskFill, gantt.NoInk)
	add("Critical path (outlined)", 22, 12, gantt.CriticalFill, gantt.CriticalEdge)
	if booked || paused {
		add("Booked or away", 22, 12, gantt.AwayFill, gantt.AwayHatch)
	}
	if paused {
		add("Task paused", 22, 4, gantt.TaskFill, gantt.NoInk)
	}
	if l.Deadline > 0 {
		add("Deadline", 2, 12, gantt.DeadlineInk, gantt.NoInk)
	}
	if faulty {
		add("Breaks a rule (!)", 22, 12, gantt.FaultFill, gantt.FaultEdge)
	}
	add(timeNote(l.When), 0, 0, gantt.NoInk, gantt.NoInk)
	return layer
}

// shorten cuts a text to one line of a width.
func shorten(text string, width float64, bold bool, measure gantt.Measure) string {
	const longest = 400
	return excerpt(text, sort.Search(longest, func(n int) bool { return measure(excerpt(text, n+1), bold) > width }))
}
