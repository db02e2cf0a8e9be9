package gantt

import (
	"fmt"
	"math"
	"slices"

	"skillplan/internal/sequence"
	"skillplan/internal/wording/dates"
	"skillplan/project"
)

const (
	mostArrows = 200 // on a screen; more would only hide the bars
	arrowStub  = 8   // how far an arrow runs level at each end
	arrowHead  = 5
	trunkStub  = 3 // how far after its bar a link turns, in rows by task
)

// link joins two bars.
type link struct {
	from, to *Bar
	kind     project.LinkType
}

// LinkNote follows a predecessor's name: " (SS+4 h)", or nothing for a plain link.
func LinkNote(when dates.Speaker, k project.Link) string {
	lag := Amount(when, max(k.Lag, -k.Lag), k.Elapsed)
	switch {
	case k.Lag > 0:
		return fmt.Sprintf(" (%s+%s)", k.Type, lag)
	case k.Lag < 0:
		return fmt.Sprintf(" (%s-%s)", k.Type, lag)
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

// ink is strong for a link by which one critical task holds another.
func (k link) ink() Ink {
	if !k.from.Critical || !k.to.Critical {
		return LinkInk
	}
	cause := k.to.plan.order.Cause(k.to.Placed.Place)
	if k.kind == project.FinishToStart && k.from.Finish == k.to.Start || cause.Kind == sequence.Link && cause.Task == k.from.Placed.Place {
		return CriticalLink
	}
	return LinkInk
}

// arrows draws the links in view: all if they are wanted, with the critical ones over the rest,
// and then the selected and pointed-at tasks', and the broken ones.
func (p *painter) arrows(l *Layout) {
	first, chosen := len(p.Plot.Lines), false
	isChosen := func(k link) bool {
		return slices.ContainsFunc([]int{k.from.Task, k.to.Task}, func(id int) bool { return id != 0 && (id == p.marks.Selected || id == p.marks.Pointed) })
	}
	// A link is routed in its turn whether or not it is chosen, so that none moves under the pointer.
	drawn := map[link]bool{}
	for _, k := range p.linksInView(l) {
		ink := k.ink()
		if isChosen(k) {
			ink, chosen, drawn[k] = ChosenLink, true, true
		}
		p.arrow(k, ink)
	}
	for _, id := range []int{p.marks.Selected, p.marks.Pointed} {
		for _, k := range l.links[id][:min(len(l.links[id]), mostArrows)] {
			if id != 0 && !drawn[k] {
				drawn[k] = true
				p.arrow(k, ChosenLink)
			}
		}
	}
	lines := p.Plot.Lines[first:]
	slices.SortStableFunc(lines, func(a, b Line) int { return int(a.Ink) - int(b.Ink) })
	for i := range lines {
		if chosen && lines[i].Ink != ChosenLink {
			lines[i].Ink = FadedLink
		}
	}
	p.brokenLinks(l)
}

// linksInView lists the links of the tasks' own rows, if all are wanted. On a page of several,
// those that leave it are named instead.
func (p *painter) linksInView(l *Layout) (links []link) {
	most := max(mostArrows, 10*(p.end-p.first))
	for r := p.first; r < p.end && l.Options.Links; r++ {
		for _, k := range l.links[l.Rows[r].Task] {
			within := p.rowInView(k.from) && p.rowInView(k.to)
			switch {
			case within && k.to.Row != r, k.from.Row != r && k.to.Row != r: // it is drawn with another row
			case p.marks.Elsewhere != nil && !(p.inView(k.from) && p.inView(k.to)):
			case len(links) < most:
				links = append(links, k)
			}
		}
	}
	return links
}

func (p *painter) rowInView(b *Bar) bool { return b.Row >= p.first && b.Row < p.end }

func (p *painter) inView(b *Bar) bool {
	return p.rowInView(b) && p.X(b.Finish) >= p.NamesWidth && p.X(b.Start) <= p.Width
}

// arrow leaves the end of the predecessor that the link counts from, and points at the end of
// the task that it holds back: from beside it, or straight down or up where that spares a loop.
func (p *painter) arrow(k link, ink Ink) {
	// Both ends are kept near the view: painters can't place far pixels.
	end := func(at *Bar, finish bool) (x, y, outwards, radius float64) {
		x, outwards = p.X(at.Start), -1
		if finish {
			x, outwards = p.X(at.Finish), 1
		}
		if at.Start == at.Finish {
			radius = milestoneSize / 2
		}
		x = min(max(x, p.NamesWidth-3*arrowStub), p.Width+3*arrowStub)
		return math.Round(x), min(max(p.Y(at.Row)+p.Pitch()/2, -p.Pitch()), p.Height+p.Pitch()), outwards, radius
	}
	x, y, out, fromRadius := end(k.from, !k.kind.FromStart())
	toX, tipY, in, toRadius := end(k.to, k.kind.ToFinish())
	pen := &pen{&p.Plot, x + out*fromRadius, y, ink, [2]int{k.from.Task, k.to.Task}}
	tipX, down := toX+in*toRadius, 1.0
	if y > tipY {
		down = -1
	}
	foot, lane := tipX+in*arrowStub, tipY-down*p.Pitch()/2 // a lane is between two rows, where no bar is
	switch {
	case p.taken == nil || out < 0:
		pen.lineTo(pen.x+out*arrowStub, y)
	case fromRadius > 0:
		pen.x, pen.y = x, y+down*fromRadius
	default:
		pen.lineTo(x+trunkStub, y)
	}
	if p.taken != nil {
		p.descend(pen, k.from.Row, k.to.Row, foot)
	}
	switch {
	case !p.rowInView(k.to):
		pen.lineTo(pen.x, tipY)
	case p.taken != nil && (pen.x-tipX)*in > arrowHead && p.taken[k.to.Row-p.first].endsBefore(foot, in):
		pen.lineTo(pen.x, tipY) // nothing stands between it and the bar
		pen.pointAt(tipX, tipY)
	case p.taken != nil && k.kind == project.FinishToStart:
		spot, half := toX+trunkStub, p.barHeight()/2
		if toRadius > 0 {
			spot, half = toX, toRadius
		}
		if math.Abs(pen.x-spot) > trunkStub {
			pen.lineTo(pen.x, lane-down)
			pen.lineTo(spot, pen.y)
		}
		pen.pointAt(pen.x, tipY-down*half)
	default:
		pen.lineTo(pen.x, lane)
		pen.lineTo(foot, lane)
		pen.lineTo(foot, tipY)
		pen.pointAt(tipX, tipY)
	}
}
