package gantt

import (
	"fmt"
	"math"

	"skillplan/internal/wording/dates"
	"skillplan/project"
)

const (
	mostArrows = 200 // on a screen; more would only hide the bars
	arrowStub  = 8   // how far an arrow runs level at each end
	arrowHead  = 4
)

// link joins two bars.
type link struct {
	from, to *Bar
	kind     project.LinkType
}

// LinkNote follows a predecessor's name: " (SS+4 h)", or nothing for a plain link.
func LinkNote(when dates.Speaker, k project.Link) string {
	lag := when.Number(k.Lag) + " h"
	if k.Elapsed {
		lag += " elapsed"
	}
	switch {
	case k.Lag > 0:
		return fmt.Sprintf(" (%s+%s)", k.Type, lag)
	case k.Lag < 0:
		return fmt.Sprintf(" (%s%s)", k.Type, lag)
	case k.Type != project.FinishToStart:
		return fmt.Sprintf(" (%s)", k.Type)
	}
	return ""
}

// addLinks lists each link under both of its tasks.
func (l *Layout) addLinks(p *project.Project) {
	l.places, l.links = make(map[int][]*Bar, len(p.Tasks)), map[int][]link{}
	begun := map[int][]*Bar{} // the pasts of work under way, which have its start
	for r := range l.Rows {
		for i := range l.Rows[r].Bars {
			if bar := &l.Rows[r].Bars[i]; !bar.placed() {
				begun[bar.Task] = append(begun[bar.Task], bar)
			} else if !l.Rows[r].Critical {
				l.places[bar.Task] = append(l.places[bar.Task], bar)
			}
		}
	}
	for t := range p.Tasks {
		id := p.Tasks[t].ID
		for _, after := range p.Tasks[t].After {
			from, to := l.places[after.Task], l.places[id]
			if after.Type.FromStart() && begun[after.Task] != nil {
				from = begun[after.Task]
			}
			if !after.Type.ToFinish() && begun[id] != nil {
				to = begun[id]
			}
			if from != nil && to != nil {
				k := shortest(from, to, after.Type)
				l.links[id], l.links[after.Task] = append(l.links[id], k), append(l.links[after.Task], k)
			}
		}
	}
}

// shortest joins two crews by the members whose rows are nearest. Both lists run from the top down.
func shortest(from, to []*Bar, kind project.LinkType) link {
	apart := func(a, b *Bar) int { return max(a.Row-b.Row, b.Row-a.Row) }
	k := link{from[0], to[0], kind}
	for len(from) > 0 && len(to) > 0 {
		if apart(from[0], to[0]) < apart(k.from, k.to) {
			k.from, k.to = from[0], to[0]
		}
		if from[0].Row < to[0].Row {
			from = from[1:]
		} else {
			to = to[1:]
		}
	}
	return k
}

// arrows draws all the links if they are wanted, and over them the selected task's and the broken ones.
func (p *painter) arrows(l *Layout) {
	if l.Options.Links {
		p.allLinks(l)
	}
	if selected := l.links[p.marks.Selected]; p.marks.Selected != 0 {
		for _, k := range selected[:min(len(selected), mostArrows)] {
			p.arrow(k, Letters)
		}
	}
	p.brokenLinks(l)
}

// allLinks draws the links of the tasks' own rows that are in view. On a page of several,
// those that leave it are named instead.
func (p *painter) allLinks(l *Layout) {
	left := max(mostArrows, 10*(p.end-p.first))
	for r := p.first; r < p.end; r++ {
		for _, k := range l.links[l.Rows[r].Task] {
			within := p.rowInView(k.from) && p.rowInView(k.to)
			switch {
			case within && k.to.Row != r, k.from.Row != r && k.to.Row != r: // it is drawn with another row
			case p.marks.Elsewhere != nil && !(p.inView(k.from) && p.inView(k.to)):
			case left > 0:
				p.arrow(k, LinkInk)
				left--
			}
		}
	}
}

func (p *painter) rowInView(b *Bar) bool { return b.Row >= p.first && b.Row < p.end }

func (p *painter) inView(b *Bar) bool {
	return p.rowInView(b) && p.X(b.Finish) >= p.NamesWidth && p.X(b.Start) <= p.Width
}

// arrow leaves the end of the predecessor that the link counts from, and points at
// the end of the task that it holds back, both from outside the bar.
func (p *painter) arrow(k link, ink Ink) {
	// Both ends are kept near the view: painters can't place far pixels.
	end := func(at *Bar, finish bool) (x, y, outwards float64) {
		x, outwards = p.X(at.Start), -1
		if finish {
			x, outwards = p.X(at.Finish), 1
		}
		if at.Start == at.Finish {
			x += outwards * milestoneSize / 2
		}
		x = min(max(x, p.NamesWidth-3*arrowStub), p.Width+3*arrowStub)
		return math.Round(x), min(max(p.Y(at.Row)+p.Pitch()/2, -p.Pitch()), p.Height+p.Pitch()), outwards
	}
	x, y, out := end(k.from, !k.kind.FromStart())
	tipX, tipY, in := end(k.to, k.kind.ToFinish())
	pen, foot := &pen{&p.Plot, x, y, ink}, tipX+in*arrowStub
	lane := tipY - p.Pitch()/2 // between two rows, where no bar is
	if y > tipY {
		lane += p.Pitch()
	}
	pen.lineTo(x+out*arrowStub, y)
	if p.taken != nil {
		p.descend(pen, k.from.Row, k.to.Row, foot, float64(3*(k.from.Row%3)))
	}
	switch {
	case !p.rowInView(k.to):
		pen.lineTo(pen.x, tipY)
		return
	case p.taken != nil && (pen.x-tipX)*in > arrowHead && p.taken[k.to.Row-p.first].endsBefore(foot, in):
		pen.lineTo(pen.x, tipY) // nothing stands between it and the bar
	default:
		pen.lineTo(pen.x, lane)
		pen.lineTo(foot, lane)
		pen.lineTo(foot, tipY)
	}
	pen.lineTo(tipX, tipY)
	for _, side := range []float64{-arrowHead, arrowHead} {
		p.Plot.Lines = append(p.Plot.Lines, Line{tipX + in*arrowHead, tipY + side, tipX, tipY, ink})
	}
}
