package render

import (
	"strconv"
	"strings"

	"skillplan/internal/drawing/gantt"
)

// summary writes the figures, the verdict and a table of the people, on as many pages as they need.
func (b *booklet) summary(plan Plan) {
	const lineHeight, proseSize = 23, 1.2
	p, s := plan.Project, plan.Schedule
	b.newPage(plan.title())
	y := sheetMargin + 14
	b.text(gantt.Text{X: sheetMargin, Y: y, Text: shorten(plan.title(), pageWidth/2.4, true, b.measure), Ink: gantt.Letters, Bold: true}, 2.4)
	origin := s.Name
	if s.Method != "" {
		origin = strings.TrimPrefix(origin+" · Method: "+s.Method, " · ")
	}
	b.text(gantt.Text{X: sheetMargin, Y: y + 32, Text: shorten(origin, pageWidth, false, b.measure), Ink: gantt.Faint}, 1)
	b.cards(figures(p, s), y+52)
	y += 124
	// nextLine reports whether it had to turn the page.
	nextLine := func() bool {
		if y += lineHeight; y < sheetHeight-sheetMargin-lineHeight {
			return false
		}
		b.newPage(plan.title())
		y = sheetMargin + lineHeight/2
		return true
	}
	for i, paragraph := range []string{plan.Status, plan.Explanation, costSplit(p, s)} {
		for _, line := range b.wrap(paragraph, pageWidth/proseSize, i == 0) {
			nextLine()
			b.text(gantt.Text{X: sheetMargin, Y: y, Text: line, Ink: gantt.Letters, Bold: i == 0}, proseSize)
		}
	}
	y += lineHeight / 2
	for i, person := range personLines(p, s) {
		if turned := nextLine(); turned || i == 0 {
			b.box(gantt.Box{X: sheetMargin, Y: y - lineHeight/2, Width: pageWidth, Height: lineHeight, Fill: gantt.Panel})
			b.tableLine(y, true, "Person", "Rate", "Tasks", "Hours", "Busy", "Cost")
			y += lineHeight
		}
		b.tableLine(y, false, person.Name, person.Rate, person.Tasks, person.Hours, strconv.Itoa(person.Busy)+"%", person.Cost)
		b.box(gantt.Box{X: sheetMargin, Y: y + lineHeight/2, Width: pageWidth, Height: 0.7, Fill: gantt.Grid})
	}
}

func (b *booklet) cards(figures []figure, y float64) {
	const gap, inset = 12, 16
	width := (pageWidth+gap)/float64(len(figures)) - gap
	for i, f := range figures {
		x := sheetMargin + float64(i)*(width+gap)
		b.box(gantt.Box{X: x, Y: y, Width: width, Height: 66, Radius: 8, Fill: gantt.Panel})
		b.text(gantt.Text{X: x + inset, Y: y + 18, Text: f.Name, Ink: gantt.Faint}, 1.1)
		b.text(gantt.Text{X: x + inset, Y: y + 44, Text: f.Value, Ink: gantt.Letters, Bold: true}, min(1.8, (width-2*inset)/b.measure(f.Value, true)))
	}
}

func (b *booklet) tableLine(y float64, bold bool, name string, numbers ...string) {
	const columnWidth = 140
	room := pageWidth - 2*captionInset - columnWidth*float64(len(numbers))
	x := sheetMargin + captionInset
	b.text(gantt.Text{X: x, Y: y, Text: shorten(name, room, bold, b.measure), Ink: gantt.Letters, Bold: bold}, 1)
	for i, number := range numbers {
		right := x + room + columnWidth*float64(i+1)
		b.text(gantt.Text{X: right - b.measure(number, bold), Y: y, Text: number, Ink: gantt.Letters, Bold: bold}, 1)
	}
}

// wrap breaks a paragraph between words.
func (b *booklet) wrap(paragraph string, width float64, bold bool) []string {
	var lines []string
	for word := range strings.FieldsSeq(paragraph) {
		if last := len(lines) - 1; last >= 0 && b.measure(lines[last]+" "+word, bold) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, shorten(word, width, bold, b.measure))
		}
	}
	return lines
}
