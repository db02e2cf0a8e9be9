package gantt

import (
	"math"
	"strings"
)

// thinnest is the width in pixels under which neighbouring bars are drawn as one.
const thinnest = 4

const pinSize = 10

// look is how a bar is drawn. Where thin bars merge, the greater look wins.
type look int

const (
	dimmed look = iota
	ordinary
	critical
	faulty
)

var looks = [...]struct{ fill, edge, letters Ink }{
	dimmed:   {Panel, Grid, Faint},
	ordinary: {TaskFill, NoInk, TaskLetters},
	critical: {CriticalFill, CriticalEdge, CriticalLetters},
	faulty:   {FaultFill, FaultEdge, TaskLetters},
}

func (p *painter) look(b *Bar) look {
	switch {
	case p.marks.active() && !p.marks.hasBar(b):
		return dimmed
	case b.Fault != "":
		return faulty
	case b.Critical:
		return critical
	}
	return ordinary
}

// bars draws those of a row's bars that are in view.
func (p *painter) bars(row *Row, y float64) {
	bars := row.Between(p.Hour(p.NamesWidth-milestoneSize), p.Hour(p.Width+milestoneSize))
	p.absences(row.Away, y)
	for i := 0; i < len(bars); i++ {
		bar := &bars[i]
		left, right := p.span(bar)
		switch {
		case bar.Start == bar.Finish:
		case right-left >= thinnest:
			if row.Away == nil {
				p.absences(bar.Pauses, y)
			}
			labelled := p.bar(bar, left, right, y)
			if row.Task != 0 && len(row.Bars) == 1 && !labelled {
				p.labelBeside(bar, left, right, y)
			}
		default:
			i += p.run(bars[i:], y) - 1
		}
	}
	p.milestones(bars, y)
	p.pins(bars, y)
}

// span is a bar's edges, cut just outside the view: painters can't place far pixels.
func (p *painter) span(b *Bar) (left, right float64) {
	return max(p.X(b.Start), p.NamesWidth-2*milestoneSize), min(p.X(b.Finish), p.Width+2*milestoneSize)
}

func (p *painter) box(b *Bar, look look, left, right, y float64) Box {
	box := Box{
		X: left, Y: y + p.inset(), Width: right - left, Height: p.Pitch() - 2*p.inset(),
		Radius: min(3, (right-left)/4), Fill: looks[look].fill, Edge: looks[look].edge, Bar: b,
	}
	if look == faulty && box.Width < TextSize {
		// Too thin for its "!", it stands out by its height.
		box.Y, box.Height = y+1, p.Pitch()-2
	}
	if b != nil && b.Task != 0 && b.Task == p.marks.Selected {
		box.Edge, box.EdgeWidth = Letters, 2.5
	} else if box.Edge != NoInk {
		box.EdgeWidth = min(1.25, box.Width/4)
	}
	return box
}

// bar reports whether the bar could hold its whole label.
func (p *painter) bar(b *Bar, left, right, y float64) bool {
	look := p.look(b)
	if len(b.Pauses) > 0 {
		left, right = p.pausedBar(b, look, left, right, y)
	} else {
		p.Plot.Boxes = append(p.Plot.Boxes, p.box(b, look, left+0.5, right-0.5, y))
	}
	left, right = max(left, p.NamesWidth), min(right, p.Width)
	if b.Pinned {
		left += pinSize + 2
	}
	bold := look >= critical
	label := p.measure.label(b, right-left-1.5*textInset, bold)
	x := (left + right - p.measure(label, bold)) / 2
	p.Plot.write(Text{X: x, Y: y + p.Pitch()/2, Text: label, Ink: looks[look].letters, Bold: bold})
	return strings.HasSuffix(label, plain(b.Label()))
}

// labelBeside gives a bar with a row to itself its whole label, where the bar can't hold it.
func (p *painter) labelBeside(b *Bar, left, right, y float64) {
	label := plain(b.Label())
	const gap = arrowStub + textInset
	x := right + gap
	if width := p.measure(label, false); x+width > p.Width {
		x = left - gap - width
	}
	if x > p.NamesWidth {
		p.Plot.write(Text{X: x, Y: y + p.Pitch()/2, Text: label, Ink: Faint})
	}
}

// run draws the first bar and its thin neighbours as one box, and returns how many it took.
func (p *painter) run(bars []Bar, y float64) int {
	left, right := p.span(&bars[0])
	look, only, taken := p.look(&bars[0]), &bars[0], 1
	for ; taken < len(bars); taken++ {
		next := &bars[taken]
		from, to := p.span(next)
		wide := to-left > thinnest
		if to-from >= thinnest || wide && (from-right > 1 || p.look(next) != look) {
			break
		}
		right, look, only = to, max(look, p.look(next)), nil
	}
	p.Plot.Boxes = append(p.Plot.Boxes, p.box(only, look, left, max(right, left+1.5), y))
	return taken
}

// pins sticks a pin in the start of each pinned bar, leaving out those that another hides.
func (p *painter) pins(bars []Bar, y float64) {
	free := 0.0
	for i := range bars {
		if x := math.Round(max(p.X(bars[i].Start), p.NamesWidth)); bars[i].Pinned && x >= free {
			if p.X(bars[i].Finish)-x > 2*pinSize {
				x += 3 // clear of a selected bar's outline
			}
			top := y + p.Pitch()/2 - 8
			p.Plot.fill(x+pinSize/2, top+pinSize-1, 2, 7, Letters)
			p.Plot.Boxes = append(p.Plot.Boxes, Box{
				X: x + 1, Y: top, Width: pinSize, Height: pinSize, Radius: pinSize / 2,
				Fill: Letters, Edge: Paper, EdgeWidth: 1, Tip: "Pinned",
			})
			free = x + pinSize
		}
	}
}

// milestones draws tasks of no length as dots, leaving out those that another hides.
func (p *painter) milestones(bars []Bar, y float64) {
	free := 0.0
	for i := range bars {
		b := &bars[i]
		if x := p.X(b.Start); b.Start == b.Finish && x >= free {
			dot := p.box(b, p.look(b), x-milestoneSize/2, x+milestoneSize/2, y)
			dot.Y, dot.Height, dot.Radius = y+(p.Pitch()-milestoneSize)/2, milestoneSize, milestoneSize/2
			if dot.Edge == NoInk {
				dot.Edge, dot.EdgeWidth = Paper, 1.25
			}
			p.Plot.Boxes = append(p.Plot.Boxes, dot)
			if p.look(b) == faulty {
				p.Plot.write(Text{X: x - p.measure("!", true)/2, Y: y + p.Pitch()/2, Text: "!", Ink: TaskLetters, Bold: true})
			}
			free = x + milestoneSize/2
		}
	}
}
