package render

import (
	"slices"
	"sort"
	"strings"

	"skillplan/internal/drawing/gantt"
)

const (
	proseLine  = 23
	proseSize  = 1.2
	cellLine   = 16
	cellInset  = 8
	headingGap = 14 // above one
)

// table is rows of text under headings.
type table struct {
	Title   string // repeated over it on each further page
	Columns []column
	Rows    [][]string
	Bad     []bool // unless nil, the rows that want attention
}

type column struct {
	Title  string
	Figure bool // it is set to the right, and never broken
}

// room turns the page unless it has so much room left, and reports whether it did.
func (b *booklet) room(height float64) (turned bool) {
	if turned = b.y+height > sheetBottom; turned {
		b.newPage()
	}
	return turned
}

// opening starts the first page with the title, a line under it and the figures.
func (b *booklet) opening(subtitle string, figures []figure) {
	b.newPage()
	b.text(gantt.Text{X: sheetMargin, Y: b.y + 14, Text: shorten(b.title, pageWidth/2.4, true, b.measure), Ink: gantt.Letters, Bold: true}, 2.4)
	b.y += 38
	for _, line := range b.wrap(subtitle, pageWidth, false) {
		b.room(cellLine)
		b.text(gantt.Text{X: sheetMargin, Y: b.y + cellLine/2, Text: line, Ink: gantt.Faint}, 1)
		b.y += cellLine
	}
	b.y += figureGap
	b.figures(figures)
}

const figureGap = 12

func (b *booklet) figures(figures []figure) {
	const gap, inset, mostInRow = figureGap, 16, 6
	rows := max((len(figures)+mostInRow-1)/mostInRow, 1)
	for row := range slices.Chunk(figures, max((len(figures)+rows-1)/rows, 1)) {
		width := (pageWidth+gap)/float64(len(row)) - gap
		height, notes := 66.0, make([][]string, len(row))
		for i, f := range row {
			notes[i] = b.wrap(f.Note, width-2*inset, false)
			height = max(height, 66+cellLine*float64(len(notes[i])))
		}
		b.room(height)
		for i, f := range row {
			x := sheetMargin + float64(i)*(width+gap)
			b.box(gantt.Box{X: x, Y: b.y, Width: width, Height: height, Radius: 8, Fill: gantt.Panel})
			b.text(gantt.Text{X: x + inset, Y: b.y + 18, Text: f.Name, Ink: gantt.Faint}, min(1.1, (width-2*inset)/b.measure(f.Name, false)))
			b.text(gantt.Text{X: x + inset, Y: b.y + 44, Text: f.Value, Ink: gantt.Letters, Bold: true}, min(1.8, (width-2*inset)/b.measure(f.Value, true)))
			for n, line := range notes[i] {
				note := gantt.Text{X: x + inset, Y: b.y + 66 + cellLine*float64(n), Text: line, Ink: gantt.Faint}
				if f.Bad {
					note.Ink = gantt.DeadlineInk
				}
				b.text(note, 1)
			}
		}
		b.y += height + gap
	}
}

// heading stays on one page with so much of what follows, or else with a few lines.
func (b *booklet) heading(text string, follows float64) {
	const size, height = 1.4, 30
	if !b.room(headingGap + height + max(follows, 3*proseLine)) {
		b.y += headingGap
	}
	b.text(gantt.Text{X: sheetMargin, Y: b.y + height/2 - 3, Text: shorten(text, pageWidth/size, true, b.measure), Ink: gantt.Letters, Bold: true}, size)
	b.y += height
}

func (b *booklet) paragraph(text string, bold bool) {
	for _, line := range b.wrap(text, pageWidth/proseSize, bold) {
		b.room(proseLine)
		b.text(gantt.Text{X: sheetMargin, Y: b.y + proseLine/2, Text: line, Ink: gantt.Letters, Bold: bold}, proseSize)
		b.y += proseLine
	}
}

// table repeats its headings on each page, and breaks a long text over several lines.
func (b *booklet) table(t table, widths []float64) {
	const mostLines = 8
	write := func(cells [][]string, bold bool, height float64) {
		x := sheetMargin
		for c, lines := range cells {
			for n, line := range lines {
				text := gantt.Text{X: x + cellInset, Y: b.y + 3.5 + cellLine*(float64(n)+0.5), Text: line, Ink: gantt.Letters, Bold: bold}
				if t.Columns[c].Figure {
					text.X = x + widths[c] - cellInset - b.measure(line, bold)
				}
				b.text(text, 1)
			}
			x += widths[c]
		}
		b.y += height
	}
	var headings [][]string
	for _, c := range t.Columns {
		headings = append(headings, []string{c.Title})
	}
	for r, row := range t.Rows {
		cells, height := make([][]string, len(row)), float64(proseLine)
		for c, text := range row {
			if cells[c] = b.wrap(text, widths[c]-2*cellInset+0.5, false); len(cells[c]) > mostLines {
				cells[c] = append(cells[c][:mostLines-1], "…")
			}
			height = max(height, proseLine+cellLine*float64(len(cells[c])-1))
		}
		if b.room(height+proseLine) || r == 0 {
			if r > 0 && t.Title != "" {
				b.y -= headingGap
				b.heading(t.Title+", continued", 0)
			}
			b.box(gantt.Box{X: sheetMargin, Y: b.y, Width: pageWidth, Height: proseLine, Fill: gantt.Panel})
			write(headings, true, proseLine)
		}
		if t.Bad != nil && t.Bad[r] {
			b.box(gantt.Box{X: sheetMargin, Y: b.y, Width: 3, Height: height, Fill: gantt.DeadlineInk})
		}
		write(cells, false, height)
		b.box(gantt.Box{X: sheetMargin, Y: b.y, Width: pageWidth, Height: 0.7, Fill: gantt.Grid})
	}
}

// columnWidths gives each column what its longest text wants. Room that is left is shared
// out, and room that is lacking is taken from the widest columns of words.
func (b *booklet) columnWidths(t table) []float64 {
	widths, left := make([]float64, len(t.Columns)), float64(pageWidth)
	var flexible []int
	for c, column := range t.Columns {
		widths[c] = b.measure(column.Title, true)
		for _, row := range t.Rows {
			widths[c] = max(widths[c], b.measure(excerpt(row[c], 200), false))
		}
		if widths[c] += 2 * cellInset; column.Figure {
			left -= widths[c]
		} else {
			flexible = append(flexible, c)
		}
	}
	slices.SortFunc(flexible, func(a, b int) int { return int(widths[a] - widths[b]) })
	for i, c := range flexible {
		widths[c] = min(widths[c], left/float64(len(flexible)-i))
		left -= widths[c]
	}
	for c := range widths {
		widths[c] += left / float64(len(widths))
	}
	return widths
}

// wrap breaks a paragraph between words.
func (b *booklet) wrap(paragraph string, width float64, bold bool) []string {
	if line := excerpt(paragraph, 400); line != "" && b.measure(line, bold) <= width {
		return []string{line}
	}
	var lines []string
	for word := range strings.FieldsSeq(paragraph) {
		if last := len(lines) - 1; last >= 0 && b.measure(lines[last]+" "+word, bold) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, b.breakWord(word, width, bold)...)
		}
	}
	return lines
}

// breakWord breaks what is too long for a line between letters: Chinese has no spaces.
func (b *booklet) breakWord(word string, width float64, bold bool) (lines []string) {
	const longest = 400
	for letters := []rune(word); len(letters) > 0; {
		n := min(len(letters), longest)
		if b.measure(string(letters[:n]), bold) > width {
			n = max(sort.Search(n, func(n int) bool { return b.measure(string(letters[:n+1]), bold) > width }), 1)
		}
		lines, letters = append(lines, string(letters[:n])), letters[n:]
	}
	return lines
}
