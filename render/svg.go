package render

import (
	"fmt"
	"html"
	"html/template"
	"image/color"
	"math"
	"slices"
	"strings"

	"skillplan/internal/gantt"
)

const (
	pageWidth    = 1180 // of the chart, in pixels, unless its bars need more
	widestChart  = 20_000
	rowsPerBlock = 12 // a printed page holds two blocks, or one and the summary
)

// chart is the Gantt chart cut into blocks of rows, each with its own time
// axis, so that neither scrolling nor a page break loses the axis.
type chart struct {
	Width, NamesWidth, PlotWidth int
	Wide                         bool // wider than the page
	Blocks                       []block
}

// block keeps the names apart from the bars, so that they can stay in place.
type block struct{ Names, Plot template.HTML }

func drawChart(l *gantt.Layout) chart {
	view := gantt.View{NamesWidth: l.NamesWidth(gantt.Estimate)}
	view.Width = math.Round(min(max(view.NamesWidth+legibleWidth(l), pageWidth), widestChart))
	view = l.Fit(view)
	c := chart{
		Width: int(view.Width), NamesWidth: int(view.NamesWidth), PlotWidth: int(view.Width - view.NamesWidth),
		Wide: view.Width > pageWidth,
	}
	count := (len(l.Rows) + rowsPerBlock - 1) / rowsPerBlock
	for i := range count {
		first, end := i*len(l.Rows)/count, (i+1)*len(l.Rows)/count
		view.Top = float64(first) * gantt.RowHeight
		view.Height = gantt.AxisHeight + float64(end-first)*gantt.RowHeight
		scene := l.Scene(view, gantt.Marks{}, gantt.Estimate)
		c.Blocks = append(c.Blocks, block{
			Names: svg(0, view.NamesWidth, view.Height, scene.Names, scene.Corner),
			Plot:  svg(view.NamesWidth, view.Width, view.Height, scene.Plot, scene.Axis),
		})
	}
	return c
}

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

// svg draws the part of the layers between two pixels. It escapes every text.
func svg(left, right, height float64, layers ...gantt.Layer) template.HTML {
	var out strings.Builder
	fmt.Fprintf(&out, `<svg viewBox="%.0f 0 %.0f %.0f" font-size="%d">`, left, right-left, height, gantt.TextSize)
	for _, layer := range layers {
		for _, box := range layer.Boxes {
			writeBox(&out, box)
			writeLines(&out, box.Hatch)
		}
		writeLines(&out, layer.Lines)
		for _, text := range layer.Texts {
			writeText(&out, text)
		}
	}
	out.WriteString("</svg>")
	return template.HTML(out.String())
}

func writeBox(out *strings.Builder, b gantt.Box) {
	fmt.Fprintf(out, `<rect x="%.1f" y="%.0f" width="%.1f" height="%.0f"`, b.X, b.Y, b.Width, b.Height)
	if b.Radius > 0 {
		fmt.Fprintf(out, ` rx="%.1f"`, b.Radius)
	}
	if b.Edge == gantt.NoInk {
		fmt.Fprintf(out, ` class="f%d">`, b.Fill)
	} else {
		fmt.Fprintf(out, ` class="f%d e%d" stroke-width="%.2f">`, b.Fill, b.Edge, b.EdgeWidth)
	}
	if b.Bar != nil {
		out.WriteString(title(b.Bar.Details()))
	}
	out.WriteString(title(b.Tip))
	out.WriteString("</rect>\n")
}

// writeLines makes one path of each run of lines in the same ink.
func writeLines(out *strings.Builder, lines []gantt.Line) {
	for i, l := range lines {
		if i == 0 || l.Ink != lines[i-1].Ink {
			fmt.Fprintf(out, `<path class="e%d" d="`, l.Ink)
		}
		fmt.Fprintf(out, "M%.1f %.1fL%.1f %.1f", l.X1, l.Y1, l.X2, l.Y2)
		if i+1 == len(lines) || l.Ink != lines[i+1].Ink {
			out.WriteString("\"/>\n")
		}
	}
}

func writeText(out *strings.Builder, t gantt.Text) {
	const middleToBaseline = 0.35 * gantt.TextSize
	fmt.Fprintf(out, `<text x="%.1f" y="%.1f" class="f%d"`, t.X, t.Y+middleToBaseline, t.Ink)
	if t.Bold {
		out.WriteString(` font-weight="600"`)
	}
	out.WriteString(">" + html.EscapeString(t.Text) + title(t.Whole) + "</text>\n")
}

func title(text string) string {
	if text == "" {
		return ""
	}
	return "<title>" + html.EscapeString(strings.ToValidUTF8(text, "\ufffd")) + "</title>"
}

// inkStyle gives each ink a class for fills and one for edges, and names those that the page shares.
func inkStyle() string {
	hex := func(c color.NRGBA) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }
	rules := func(p gantt.Palette) string {
		var out strings.Builder
		for ink, c := range p {
			fmt.Fprintf(&out, ".f%[1]d{fill:%[2]s}.e%[1]d{stroke:%[2]s}", ink, hex(c))
		}
		fmt.Fprintf(&out, ":root{--paper:%s;--panel:%s;--grid:%s;--letters:%s;--faint:%s;--task:%s;"+
			"--critical:%s;--critical-edge:%s;--critical-band:%s;--fault:%s;--fault-edge:%s;--away:%s;--hatch:%s;--deadline:%s}\n",
			hex(p[gantt.Paper]), hex(p[gantt.Panel]), hex(p[gantt.Grid]), hex(p[gantt.Letters]), hex(p[gantt.Faint]),
			hex(p[gantt.TaskFill]), hex(p[gantt.CriticalFill]), hex(p[gantt.CriticalEdge]), hex(p[gantt.CriticalBand]),
			hex(p[gantt.FaultFill]), hex(p[gantt.FaultEdge]), hex(p[gantt.AwayFill]), hex(p[gantt.AwayHatch]), hex(p[gantt.DeadlineInk]))
		return out.String()
	}
	return rules(gantt.Colours(false)) + "@media screen and (prefers-color-scheme:dark){" + rules(gantt.Colours(true)) + "}"
}
