package render

import (
	"fmt"
	"math"
	"slices"

	"skillplan/internal/drawing/gantt"
	"skillplan/internal/wording/words"
)

const (
	chartTop     = sheetMargin + 24
	rowsPerSheet = 24  // over one line of legend
	mostAcross   = 12  // sheets side by side
	manySheets   = 200 // time is squeezed rather than go past this
)

// chart gives the Gantt chart pages of its own.
func (b *booklet) chart(l *gantt.Layout) {
	whole := wholeView(l, pageWidth, b.measure)
	key, keyLines := legend(l, 0, 0, pageWidth, b.measure)
	perSheet := int(float64(rowsPerSheet*gantt.RowHeight-(keyLines-1)*gantt.LegendLine) / whole.Pitch())
	pages := l.Pages(perSheet)
	across := max(min(math.Round(legibleWidth(l)/(pageWidth-whole.NamesWidth)), mostAcross, float64(manySheets/max(len(pages), 1)), l.Hours()), 1)
	hours := math.Ceil(l.Hours() / across)
	firstPage := b.pdf.PageNo() + 1 // only rows by task name other pages, and those are one sheet wide
	marks := gantt.Marks{Elsewhere: func(row int) string { return "p. " + words.Number(firstPage+gantt.PageOf(pages, row)) }}
	for part, page := range pages {
		for done := 0.0; done < l.Hours(); done += hours {
			view := whole
			view.Scale, view.Left = whole.Scale*l.Hours()/hours, whole.Left+done
			view.Top, view.Height = float64(page.First)*view.Pitch(), view.HeightOf(page.End-page.First)
			busy := func(row gantt.Row) bool { return len(row.Between(view.Left, view.Left+hours)) > 0 }
			if done > 0 && !slices.ContainsFunc(l.Rows[page.First:page.End], busy) {
				continue
			}
			b.newPage()
			heading := shorten(b.title, pageWidth/3, true, b.measure)
			if across > 1 { // on its own, the axis's span would be read as the project's
				heading += "  ·  this sheet: " + spanOf(l, int(view.Left), int(whole.Left+min(done+hours, l.Hours())))
			}
			if len(pages) > 1 {
				heading += fmt.Sprintf("  ·  Part %s of %s", words.Number(part+1), words.Number(len(pages)))
			}
			if page.Under != "" {
				heading = shorten(heading+"  ·  "+page.Under+", continued", pageWidth/1.15, true, b.measure)
			}
			b.text(gantt.Text{X: sheetMargin, Y: sheetMargin + 6, Text: heading, Ink: gantt.Letters, Bold: true}, 1.15)
			b.y = chartTop
			b.view(l, view, marks, key)
		}
	}
	b.y = sheetBottom
}

func spanOf(l *gantt.Layout, from, to int) string {
	if l.When.Dated() {
		return l.When.Day(from, false) + " to " + l.When.Day(to, true)
	}
	return "hours " + l.When.Figure(from) + " to " + l.When.Figure(to)
}

// load follows the text, with as many of the people as each page has room for.
func (b *booklet) load(l *gantt.Layout) {
	view := wholeView(l, pageWidth, b.measure)
	key, _ := legend(l, 0, 0, pageWidth, b.measure)
	const around = gantt.AxisHeight + 16 + gantt.LegendLine
	for first := 0; first < len(l.Rows); {
		b.heading("Load over time", around+float64(min(len(l.Rows)-first, rowsPerSheet/2))*gantt.RowHeight)
		rows := min(int((sheetBottom-b.y-around)/gantt.RowHeight), len(l.Rows)-first)
		view.Top, view.Height = float64(first)*view.Pitch(), view.HeightOf(rows)
		b.view(l, view, gantt.Marks{}, key)
		first += rows
	}
}

// view paints a part of a chart, and its legend under it.
func (b *booklet) view(l *gantt.Layout, view gantt.View, marks gantt.Marks, key gantt.Layer) {
	scene := l.Scene(view, marks, b.measure)
	b.pdf.ClipRect(points(sheetMargin), points(b.y), points(view.Width), points(view.Height), false)
	b.paint(sheetMargin, b.y, scene.Layers()...)
	b.pdf.ClipEnd()
	b.box(gantt.Box{X: sheetMargin, Y: b.y, Width: view.Width, Height: view.Height, Edge: gantt.Grid, EdgeWidth: 1})
	b.paint(sheetMargin, b.y+view.Height+16, key)
	b.y += view.Height + 16 + gantt.LegendLine
}
