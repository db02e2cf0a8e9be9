package gantt

import (
	"slices"

	"skillplan/internal/wording/dates"
)

// Scene is what a view shows. Its layers are painted in the order of Layers,
// and clipped to the view.
type Scene struct {
	Plot, Axis, Names, Corner Layer
}

// Layers lists the layers from back to front.
func (s *Scene) Layers() []Layer { return []Layer{s.Plot, s.Axis, s.Names, s.Corner} }

// TipAt returns what the topmost box with a tip at a pixel stands for, or "". A near miss counts.
func (s *Scene) TipAt(x, y float64) string {
	const reach = 2
	for _, layer := range []Layer{s.Axis, s.Plot} {
		for _, b := range slices.Backward(layer.Boxes) {
			if x >= b.X-reach && x <= b.X+b.Width+reach && y >= b.Y-reach && y <= b.Y+b.Height+reach && b.Says() != "" {
				return b.Says()
			}
		}
	}
	return ""
}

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

	tell func() string // in place of Tip, where a view has too many to word at every frame
}

// Says is what the box stands for, when that is not a bar.
func (b *Box) Says() string {
	if b.tell != nil {
		return b.tell()
	}
	return b.Tip
}

// Line is a straight stroke.
type Line struct {
	X1, Y1, X2, Y2 float64
	Ink            Ink
	Joins          [2]int // the ids of the tasks whose link it is a part of, if any
}

// Width is in pixels.
func (l Line) Width() float64 {
	if l.Ink == CriticalLink || l.Ink == ChosenLink || l.Ink == BrokenLink {
		return 2
	}
	return 1
}

// Text is a line that starts at X and is centred on Y.
type Text struct {
	X, Y  float64
	Text  string
	Whole string // set when Text is a shortened name
	Ink   Ink
	Bold  bool

	// A painter whose font is not the one that was measured holds the text by this point.
	Centre, End float64 // the pixel of one of them, or 0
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
	layout  *Layout

	first, end int                 // the rows in view
	daysShow   bool                // whether a day is wide enough to see
	written    float64             // how far the labels of the row being drawn reach
	taken      []extent            // of each row in view, in rows by task
	trunks     map[float64][]trunk // by pixel
	backings   []Box               // of the labels beside bars
}

// Scene draws what is in view. Its size depends on the view's, not the project's.
func (l *Layout) Scene(v View, marks Marks, measure Measure) Scene {
	first := max(v.rowAt(AxisHeight), 0)
	end := min(v.rowAt(v.Height-0.5)+1, len(l.Rows))
	p := painter{View: v, marks: marks, measure: measure, when: l.When, layout: l, first: first, end: end}
	p.daysShow = l.calendar != nil && l.calendar.dayWidth(v.Scale) >= thinnest
	p.Plot.fill(0, 0, v.Width, v.Height, Paper)
	p.Names.fill(0, 0, v.NamesWidth, v.Height, Panel)
	for r := first; r < end; r++ {
		p.band(&l.Rows[r], r)
		p.name(&l.Rows[r], v.Y(r)+p.Pitch()/2)
	}
	p.Names.fill(v.NamesWidth-1, 0, 1, v.Height, Grid)
	cells := p.axis(l)
	for r := first; r < end; r++ {
		row, y := &l.Rows[r], v.Y(r)
		if row.load != nil {
			p.load(row, cells, y)
			continue
		}
		p.bracket(row, y)
		written := len(p.Plot.Texts)
		if p.bars(row, y); l.Options.ByTask {
			p.occupy(row, p.Plot.Texts[written:])
		}
		p.baselines(row, y)
		p.dues(row, y)
	}
	p.rules(l)
	p.Plot.Boxes = append(p.Plot.Boxes, p.backings...)
	p.arrows(l)
	return p.Scene
}

func (p *painter) bandInk(row *Row, r int) Ink {
	switch {
	case row.Critical:
		return CriticalBand
	case p.marks.hasRow(row):
		return MarkedBand
	}
	return [...]Ink{Paper, Stripe}[r%2]
}

func (p *painter) band(row *Row, r int) {
	ink := p.bandInk(row, r)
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
		p.fit(&note, row.Note, max(spare, room*0.3))
		width := p.measure(note.Text, false)
		note.X, note.End = p.NamesWidth-namesInset-width, p.NamesWidth-namesInset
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
