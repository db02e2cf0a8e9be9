package grid

import (
	"errors"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"skillplan/gui/internal/widgets"
	"skillplan/gui/internal/workspace/cells"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/notation"
)

const (
	noticeWidth = 380
	noticeLine  = 20
)

// notice stands by a cell, and says why a text was refused there.
type notice struct {
	cell     cells.Cell
	lines    []string
	readings []reading // to click, if the text can be taken in some way after all
}

type reading struct {
	label string
	take  func() error // writes the cell at the cursor
}

func (g *Grid) newNotice(text string, refusal error) *notice {
	n, message := &notice{cell: g.at}, widgets.Sentence(refusal.Error())
	if date, twoWays := errors.AsType[notation.TwoWaysError](refusal); twoWays && g.OnDateOrder != nil {
		message = "Which day is meant? Such dates will be read the same way from now on."
		in := func(order notation.DateOrder, name string) reading {
			return reading{date.Readings[order].Format(dates.DayLayout), func() error {
				g.OnDateOrder(name)
				return g.write(text)
			}}
		}
		n.readings = []reading{in(notation.DayFirst, "day-first"), in(notation.MonthFirst, "month-first")}
	} else if question, asked := errors.AsType[cells.Question](refusal); asked && g.OnAnswer != nil {
		message = question.Text
		for _, answer := range question.Answers {
			n.readings = append(n.readings, reading{answer.Label, func() error { return g.OnAnswer(g.at, answer) }})
		}
	}
	const mostLines = 5
	for word := range strings.FieldsSeq(message) {
		if last := len(n.lines) - 1; last >= 0 && (last == mostLines-1 || textWidth(n.lines[last]+" "+word, false) <= noticeWidth-2*inset-2) {
			n.lines[last] += " " + word
		} else {
			n.lines = append(n.lines, word)
		}
	}
	return n
}

// choose enters the refused text in one of its readings, and reports whether that was accepted.
func (g *Grid) choose(r reading) bool {
	g.editing = false
	g.move(g.notice.cell.Row, g.notice.cell.Column)
	defer g.canvas.Focus(g.sheet)
	return g.settle(r.take())
}

// noticeBox is under the cell, or else above it.
func (s *sheet) noticeBox() box {
	const gap = 6
	n := s.grid.notice
	cell := s.box(n.cell)
	b := box{max(min(cell.x, s.Size().Width-track-noticeWidth), 0), cell.bottom() + gap, noticeWidth, float32(len(n.lines))*noticeLine + 2*inset}
	if n.readings != nil {
		b.height += rowHeight + inset
	}
	if b.bottom() > s.Size().Height && cell.y-gap >= b.height {
		b.y = cell.y - gap - b.height
	}
	return b
}

func (s *sheet) readingBox(i int) box {
	width := (noticeWidth-inset)/float32(len(s.grid.notice.readings)) - inset
	b := s.noticeBox()
	return box{b.x + inset + float32(i)*(width+inset), b.bottom() - inset - rowHeight, width, rowHeight}
}

func (s *sheet) showsNotice() bool {
	n := s.grid.notice
	return n != nil && s.inView().Has(n.cell.Row) && n.cell.Column < len(s.grid.columns)
}

// readingAt is -1 where there is none.
func (s *sheet) readingAt(at fyne.Position) int {
	for i := 0; s.showsNotice() && i < len(s.grid.notice.readings); i++ {
		if s.readingBox(i).has(at) {
			return i
		}
	}
	return -1
}

func (r *renderer) notice() {
	if !r.showsNotice() {
		return
	}
	n, b := r.grid.notice, r.noticeBox()
	r.shape(b, theme.Color(theme.ColorNameMenuBackground), theme.Color(theme.ColorNameError), 1, 4)
	for i, line := range n.lines {
		r.write(box{b.x + inset, b.y + inset + float32(i)*noticeLine, b.width - 2*inset, noticeLine}, line, r.letters, false)
	}
	for i, reading := range n.readings {
		button := r.readingBox(i)
		r.shape(button, theme.Color(theme.ColorNameButton), theme.Color(theme.ColorNamePrimary), 1, 4)
		r.write(box{button.x + 2*inset, button.y, button.width - 3*inset, button.height}, reading.label, r.letters, true)
	}
}
