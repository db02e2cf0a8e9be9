package gantt

import (
	"math"
	"slices"

	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
)

// Scene is what a view shows. Its layers are painted in the order of Layers,
// and clipped to the view.
type Scene struct {
	Plot, Axis, Names, Corner Layer
}

// Layers lists the layers from back to front.
func (s *Scene) Layers() []Layer { return []Layer{s.Plot, s.Axis, s.Names, s.Corner} }

// Layer is boxes, lines over them, and texts over those.
type Layer struct {
	Boxes []Box
	Lines []Line
	Texts []Text
}

// Box is a rectangle.
type Box struct {
	X, Y, Width, Height float64
	Radius              float64
	Fill, Edge          Ink
	EdgeWidth           float64
	Bar                 *Bar   // the bar that it shows, when it shows just one
	Tip                 string // what it stands for, when that is not a bar
	Hatch               []Line // painted straight after it
}

// Line is a stroke one pixel wide.
type Line struct {
	X1, Y1, X2, Y2 float64
	Ink            Ink
}

// Text is a line that starts at X and is centred on Y.
type Text struct {
	X, Y  float64
	Text  string
	Whole string // set when Text is a shortened name
	Ink   Ink
	Bold  bool
}

func (l *Layer) fill(x, y, width, height float64, ink Ink) {
	l.Boxes = append(l.Boxes, Box{X: x, Y: y, Width: width, Height: height, Fill: ink})
}

func (l *Layer) write(t Text) {
	if t.Text != "" {
		l.Texts = append(l.Texts, t)
	}
}

type painter struct {
	Scene
	View
	marks   Marks
	measure Measure
	when    dates.Speaker
}

// Scene draws what is in view. Its size depends on the view's, not the project's.
func (l *Layout) Scene(v View, marks Marks, measure Measure) Scene {
	p := painter{View: v, marks: marks, measure: measure, when: l.When}
	first := max(v.rowAt(AxisHeight), 0)
	end := min(v.rowAt(v.Height-0.5)+1, len(l.Rows))
	p.Plot.fill(0, 0, v.Width, v.Height, Paper)
	p.Names.fill(0, 0, v.NamesWidth, v.Height, Panel)
	for r := first; r < end; r++ {
		p.band(&l.Rows[r], r)
		p.name(&l.Rows[r], v.Y(r)+p.Pitch()/2)
	}
	p.axis(l)
	for r := first; r < end; r++ {
		p.bracket(&l.Rows[r], v.Y(r))
		p.bars(&l.Rows[r], v.Y(r))
	}
	p.deadline(l)
	p.arrows(l, first, end)
	return p.Scene
}

func (p *painter) band(row *Row, r int) {
	ink := [...]Ink{Paper, Stripe}[r%2]
	switch {
	case row.Critical:
		ink = CriticalBand
	case p.marks.hasRow(row):
		ink = MarkedBand
	}
	if ink != Paper {
		p.Plot.fill(p.NamesWidth, p.Y(r), p.Width-p.NamesWidth, p.Pitch(), ink)
	}
	if ink != Paper && ink != Stripe {
		p.Names.fill(0, p.Y(r), p.NamesWidth, p.Pitch(), ink)
	}
}

func (p *painter) name(row *Row, y float64) {
	room := p.NamesWidth - 2*namesInset - row.indent()
	name := Text{X: namesInset + row.indent(), Y: y, Ink: Letters, Bold: row.Critical || row.Heading || p.marks.hasRow(row)}
	if row.Faulty {
		p.Names.write(Text{X: 3, Y: y, Text: "!", Ink: DeadlineInk, Bold: true})
	}
	if row.Continued {
		name.Ink = Faint
	} else {
		spare := room - namesInset - p.measure(plain(row.Name), name.Bold)
		note := Text{Y: y, Ink: Faint}
		p.fit(&note, row.Note, max(spare, room*0.4))
		width := p.measure(note.Text, false)
		note.X = p.NamesWidth - namesInset - width
		p.Names.write(note)
		room -= width + textInset
	}
	p.fit(&name, row.Name, room)
	p.Names.write(name)
}

func (p *painter) fit(t *Text, whole string, width float64) {
	if t.Text = p.measure.shorten(whole, width, t.Bold); t.Text != whole {
		t.Whole = whole
	}
}

func (p *painter) axis(l *Layout) {
	p.Axis.fill(p.NamesWidth, 0, p.Width-p.NamesWidth, AxisHeight, Panel)
	p.Axis.fill(p.NamesWidth, AxisHeight-1, p.Width-p.NamesWidth, 1, Grid)
	bottom := min(p.Y(len(l.Rows)), p.Height)
	// The finish and the deadline are labelled first, and ticks make way for them.
	p.labelEnds(l)
	if x := math.Round(p.X(l.Finish)); x > p.NamesWidth && x < p.Width {
		p.Axis.fill(x, AxisHeight-6, 1, 6, Faint)
		p.Plot.fill(x, AxisHeight, 1, max(bottom-AxisHeight, 0), Faint)
	}
	if l.calendar != nil {
		p.dateTicks(l, bottom)
	} else {
		p.hourTicks(l, bottom)
	}
	p.corner(l)
}

func (p *painter) hourTicks(l *Layout, bottom float64) {
	ends := p.Axis.Texts
	for _, hour := range p.Ticks() {
		if hour < l.Start || hour >= l.end() {
			continue
		}
		x, label := math.Round(p.X(hour)), words.Number(hour)
		p.Plot.fill(x, AxisHeight, 1, max(bottom-AxisHeight, 0), Grid)
		p.Axis.fill(x, AxisHeight-5, 1, 5, Grid)
		half := p.measure(label, false) / 2
		hidden := slices.ContainsFunc(ends, func(t Text) bool {
			return x+half+namesInset > t.X && x-half-namesInset < t.X+p.measure(t.Text, true)
		})
		if x-half > p.NamesWidth && x+half+namesInset < p.Width && !hidden {
			p.Axis.write(Text{X: x - half, Y: AxisHeight/2 - 1, Text: label, Ink: Faint})
		}
	}
}

func (p *painter) corner(l *Layout) {
	p.Corner.fill(0, 0, p.NamesWidth, AxisHeight, Panel)
	p.Corner.fill(0, AxisHeight-1, p.NamesWidth, 1, Grid)
	p.Corner.fill(p.NamesWidth-1, 0, 1, p.Height, Grid)
	p.Corner.write(Text{X: namesInset, Y: AxisHeight/2 - 1, Text: l.Heading, Ink: Faint, Bold: true})
	warning := p.measure.shorten(l.warning, p.NamesWidth-2*namesInset-textInset-p.measure(l.Heading, true), true)
	p.Corner.write(Text{X: p.NamesWidth - namesInset - p.measure(warning, true), Y: AxisHeight/2 - 1, Text: warning, Ink: DeadlineInk, Bold: true})
}

// labelEnds writes the finish and the deadline over their lines, side by side where
// they would collide. A deadline beyond the axis is named at its end.
func (p *painter) labelEnds(l *Layout) {
	type end struct {
		hour  int
		label string
		ink   Ink
	}
	finish, due, y := shortHours(l.Finish), shortHours(l.Deadline), AxisHeight/2-1.0
	if l.calendar != nil {
		finish, due, y = "Ends "+l.When.Day(l.Finish, true), l.When.Deadline(l.Deadline), upperLine
	}
	ends := []end{{l.Finish, finish, Letters}}
	if l.Deadline > 0 {
		deadline := end{min(l.Deadline, l.end()), "Deadline " + due, DeadlineInk}
		if l.Deadline > l.end() {
			deadline.label = "(deadline " + due + ")"
		}
		if ends = append(ends, deadline); l.Deadline >= l.Finish {
			slices.Reverse(ends)
		}
	}
	limit := p.Width - namesInset
	for _, e := range ends { // from right to left
		if x := math.Round(p.X(e.hour)); x > p.NamesWidth && x < p.Width {
			width := p.measure(e.label, true)
			x = max(min(x-width/2, limit-width), p.NamesWidth+textInset)
			if x+width > limit+0.5 {
				continue
			}
			p.Axis.write(Text{X: x, Y: y, Text: e.label, Ink: e.ink, Bold: true})
			limit = x - namesInset
		}
	}
}

func (p *painter) deadline(l *Layout) {
	if x := math.Round(p.X(l.Deadline)); l.Deadline > 0 && l.Deadline <= l.end() && x > p.NamesWidth && x < p.Width {
		p.Axis.fill(x-1, AxisHeight-7, 2, 7, DeadlineInk)
		p.Plot.fill(x-1, AxisHeight, 2, max(min(p.Y(len(l.Rows)), p.Height)-AxisHeight, 0), DeadlineInk)
	}
}
