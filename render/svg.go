package render

import (
	"cmp"
	"fmt"
	"html"
	"image/color"
	"io"
	"strings"

	"skillplan/internal/drawing/direction"
	"skillplan/internal/drawing/gantt"
)

// SVG writes the Gantt chart as a drawing that stays sharp at any size, under a title and a legend.
func SVG(w io.Writer, plan Plan, options Options) error {
	if err := plan.check(); err != nil {
		return err
	}
	l := plan.layout(options)
	view := wholeView(l, widestPicture, gantt.Estimate)
	scene := l.Scene(view, gantt.Marks{}, gantt.Estimate)
	head, headHeight := caption(plan, l, view.Width, gantt.Estimate)
	var out strings.Builder
	fmt.Fprintf(&out, `<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="%.0[1]f" height="%.0[2]f" viewBox="0 0 %.0[1]f %.0[2]f" font-size="%[3]d" font-family="Arial, Helvetica, sans-serif">
`, view.Width, headHeight+view.Height, gantt.TextSize)
	fmt.Fprintf(&out, "%s\n<style>%s</style>\n", title(plan.title()), inkClasses(gantt.Colours(false)))
	fmt.Fprintf(&out, `<g transform="translate(0 %.0f)">`, headHeight)
	writeLayers(&out, scene.Layers()...)
	out.WriteString("</g>\n")
	writeLayers(&out, head)
	out.WriteString("</svg>\n")
	_, err := io.WriteString(w, out.String())
	return err
}

// writeLayers escapes every text.
func writeLayers(out *strings.Builder, layers ...gantt.Layer) {
	for _, layer := range layers {
		for _, box := range layer.Boxes {
			writeBox(out, box)
			writeLines(out, box.Hatch)
		}
		writeLines(out, layer.Lines)
		for _, text := range layer.Texts {
			writeText(out, text)
		}
	}
}

func writeBox(out *strings.Builder, b gantt.Box) {
	fmt.Fprintf(out, `<rect x="%.1f" y="%.1f" width="%.1f" height="%.1f"`, b.X, b.Y, b.Width, b.Height)
	if b.Bar != nil {
		fmt.Fprintf(out, ` data-task="%d"`, b.Bar.Task)
	}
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
	out.WriteString(title(b.Says()))
	out.WriteString("</rect>\n")
}

// writeLines makes one path of each run of lines of the same ink and link.
func writeLines(out *strings.Builder, lines []gantt.Line) {
	differ := func(a, b gantt.Line) bool { return a.Ink != b.Ink || a.Joins != b.Joins }
	for i, l := range lines {
		if i == 0 || differ(l, lines[i-1]) {
			fmt.Fprintf(out, `<path class="e%d"`, l.Ink)
			if l.Width() != 1 {
				fmt.Fprintf(out, ` stroke-width="%g"`, l.Width())
			}
			if l.Joins != [2]int{} {
				fmt.Fprintf(out, ` data-joins="%d %d"`, l.Joins[0], l.Joins[1])
			}
			out.WriteString(` d="`)
		}
		fmt.Fprintf(out, "M%.1f %.1fL%.1f %.1f", l.X1, l.Y1, l.X2, l.Y2)
		if i+1 == len(lines) || differ(l, lines[i+1]) {
			out.WriteString("\"/>\n")
		}
	}
}

func writeText(out *strings.Builder, t gantt.Text) {
	fmt.Fprintf(out, `<text x="%.1f" y="%.1f" class="f%d"`, cmp.Or(t.Centre, t.End, t.X), t.Y+middleToBaseline, t.Ink)
	if t.Centre != 0 {
		out.WriteString(` text-anchor="middle"`)
	} else if t.End != 0 {
		out.WriteString(` text-anchor="end"`)
	}
	if t.Bold {
		out.WriteString(` font-weight="600"`)
	}
	if direction.RightToLeft(t.Text) {
		t.Text = "\u2067" + t.Text + "\u2069" // read from the right, though it is placed by its left end
	}
	out.WriteString(">" + escape(t.Text) + title(t.Whole) + "</text>\n")
}

func title(text string) string {
	if text == "" {
		return ""
	}
	return "<title>" + escape(text) + "</title>"
}

// escape also replaces the characters that XML forbids.
func escape(text string) string {
	return html.EscapeString(strings.Map(func(r rune) rune {
		if r < ' ' && r != '\n' || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, text))
}

func hex(c color.NRGBA) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

// inkClasses gives each ink a class for fills and one for edges.
func inkClasses(p gantt.Palette) string {
	var out strings.Builder
	for ink, c := range p {
		colour := hex(c)
		if c.A == 0 {
			colour = "none"
		}
		fmt.Fprintf(&out, ".f%[1]d{fill:%[2]s}.e%[1]d{stroke:%[2]s}", ink, colour)
	}
	return out.String()
}
