package gantt

import (
	"fmt"
	"strings"

	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
)

// Span words a stretch of time. Hours have their thousands marked, as on the axis.
func Span(when dates.Speaker, start, finish int) string {
	if when.Dated() {
		return when.Span(start, finish)
	}
	return fmt.Sprintf("from hour %s to %s", words.Number(start), words.Number(finish))
}

// Start words the hour at which something starts, as Span does.
func Start(when dates.Speaker, hour int) string {
	if when.Dated() {
		return when.Start(hour)
	}
	return "hour " + words.Number(hour)
}

// Lines says what the bar stands for, a fact a line, with its title first.
func (b *Bar) Lines() []string {
	lines := []string{b.Title(), b.Person, words.Hours(b.Hours()) + ", " + Span(b.when, b.Start, b.Finish)}
	if b.Group != "" {
		lines = append(lines, "In "+b.Group)
	}
	if b.Paused > 0 {
		lines = append(lines, "Paused for "+words.Hours(b.Paused))
	}
	if b.Critical {
		lines = append(lines, "On the critical path")
	}
	if b.Pinned {
		lines = append(lines, "Pinned")
	}
	if b.Fault != "" {
		lines = append(lines, "! "+b.Fault)
	}
	return lines
}

// Tip draws a note beside a pixel, inside the view, with its first line bold.
func (v View) Tip(x, y float64, lines []string, measure Measure) Layer {
	const padding, lineHeight, gap, widest = 8, 17, 18, 340
	var tip Layer
	if len(lines) == 0 {
		return tip
	}
	width := 0.0
	for i, line := range lines {
		for _, part := range measure.wrap(line, min(widest, v.Width-2*padding), i == 0) {
			tip.write(Text{Text: part, Ink: Paper, Bold: i == 0})
			width = max(width, measure(part, i == 0)+2*padding)
		}
	}
	height := float64(len(tip.Texts))*lineHeight + padding
	left, top := max(min(x, v.Width-width), 0), y+gap
	if top+height > v.Height {
		top = max(y-gap-height, 0)
	}
	tip.Boxes = []Box{{X: left, Y: top, Width: width, Height: height, Radius: 5, Fill: Letters}}
	for i := range tip.Texts {
		tip.Texts[i].X, tip.Texts[i].Y = left+padding, top+padding/2+(float64(i)+0.5)*lineHeight
	}
	return tip
}

// wrap breaks a text between words, and shortens a word that is too long for a line.
func (m Measure) wrap(text string, width float64, bold bool) (lines []string) {
	for _, word := range strings.Fields(plain(text)) {
		if last := len(lines) - 1; last >= 0 && m(lines[last]+" "+word, bold) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, m.shorten(word, width, bold))
		}
	}
	return lines
}

// Ghost draws a bar where it would land in a row, with a line up to the axis.
func (v View) Ghost(b *Bar, row, start int, objected bool, measure Measure) Layer {
	p := painter{View: v, measure: measure}
	moved := Bar{Task: b.Task, Name: b.Name, Start: start, Finish: start + b.Hours()}
	left, right := p.span(&moved)
	box := p.box(nil, ordinary, left, max(right, left+thinnest), v.Y(row))
	box.Fill, box.Edge, box.EdgeWidth = MarkedBand, Letters, 2
	if objected {
		box.Edge, moved.Fault = DeadlineInk, "objected to"
	}
	p.Plot.fill(left, AxisHeight, 1, max(box.Y-AxisHeight, 0), box.Edge)
	p.Plot.Boxes = append(p.Plot.Boxes, box)
	label := measure.label(&moved, box.Width-2*textInset, true)
	p.Plot.write(Text{X: left + (box.Width-measure(label, true))/2, Y: box.Y + box.Height/2, Text: label, Ink: Letters, Bold: true})
	return p.Plot
}
