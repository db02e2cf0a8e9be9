package gantt

import "math"

// thinnest is the width in pixels under which neighbouring bars are drawn as one.
const thinnest = 4

const pinSize = 10

// look is how a bar is drawn. Where thin bars merge, the greater look wins.
type look int

const (
	dimmed look = iota
	done
	waiting
	ordinary
	critical
	faulty
)

var looks = [...]struct{ fill, edge, letters Ink }{
	dimmed:   {Panel, Grid, Faint},
	done:     {DoneFill, NoInk, TaskLetters},
	waiting:  {MarkedBand, TaskFill, Letters},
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
	case b.Past:
		return done
	case b.elapsed():
		return waiting
	}
	return ordinary
}

// bars draws those of a row's bars that are in view.
func (p *painter) bars(row *Row, y float64) {
	bars := row.Between(p.Hour(p.NamesWidth-milestoneSize), p.Hour(p.Width+milestoneSize))
	p.daysOff(row, y)
	p.absences(row, row.Away, y)
	p.gaps(row, y)
	p.whiskers(row, y)
	p.written = p.NamesWidth
	for i := 0; i < len(bars); i++ {
		bar := &bars[i]
		left, right := p.span(bar.Start, bar.Finish)
		switch {
		case bar.Start == bar.Finish:
			p.label(row, bars, i, left, left, y)
		case right-left >= thinnest:
			if row.Task != 0 && bar.diary != nil {
				p.absences(row, during(bar.diary.Away(), float64(bar.Start), float64(bar.Finish)), y)
			} else if row.Task != 0 {
				p.absences(row, bar.missed, y)
			}
			left, right = p.bar(bar, left, right, y)
			p.label(row, bars, i, left, right, y)
		default:
			taken := p.run(bars[i:], y)
			if taken == 1 {
				p.label(row, bars, i, left, left, y)
			}
			i += taken - 1
		}
	}
	p.milestones(bars, y)
	p.pins(bars, y)
}

// span is the edges of some hours, cut just outside the view: painters can't place far pixels.
func (p *painter) span(from, to int) (left, right float64) {
	return max(p.X(from), p.NamesWidth-2*milestoneSize), min(p.X(to), p.Width+2*milestoneSize)
}

func (p *painter) box(b *Bar, look look, left, right, y float64) Box {
	box := Box{
		X: left, Y: y + p.inset(), Width: right - left, Height: p.barHeight(),
		Radius: min(3, (right-left)/4), Fill: looks[look].fill, Edge: looks[look].edge, Bar: b,
	}
	if look == critical && box.Width < 2*thinnest {
		box.Edge = NoInk // a row of thin bars would be all outline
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

// bar returns the edges of the part that can hold a label.
func (p *painter) bar(b *Bar, left, right, y float64) (from, to float64) {
	if pauses := p.pausesInView(b); len(pauses) > 0 {
		return p.pausedBar(b, p.look(b), pauses, left, right, y)
	}
	p.Plot.Boxes = append(p.Plot.Boxes, p.box(b, p.look(b), left+0.5, right-0.5, y))
	return left, right
}

// run draws the first bar and its thin neighbours as one box, and returns how many it took.
func (p *painter) run(bars []Bar, y float64) int {
	left, right := p.span(bars[0].Start, bars[0].Finish)
	look, only, taken := p.look(&bars[0]), &bars[0], 1
	for ; taken < len(bars); taken++ {
		next := &bars[taken]
		from, to := p.span(next.Start, next.Finish)
		wide := to-left > thinnest
		if to-from >= thinnest || wide && (from-right > 1 || p.look(next) != look) {
			break
		}
		right, look, only = to, max(look, p.look(next)), nil
	}
	least := 1.5
	if p.layout.Options.ByTask && taken == 1 {
		least = thinnest - 1 // or it would pass for a link
	}
	p.Plot.Boxes = append(p.Plot.Boxes, p.box(only, look, left, max(right, left+least), y))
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
