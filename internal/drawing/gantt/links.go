package gantt

import (
	"fmt"
	"math"

	"skillplan/project"
)

const (
	mostArrows = 200 // in one scene; more would only hide the bars
	arrowStub  = 8   // how far an arrow runs level at each end
	arrowHead  = 4
)

// link joins two bars, by their rows.
type link struct {
	from, to placed
	kind     project.LinkType
}

type placed struct {
	row int
	bar *Bar
}

// LinkNote follows a predecessor's name: " (SS+4 h)", or nothing for a plain link.
func LinkNote(k project.Link) string {
	switch {
	case k.Lag != 0:
		return fmt.Sprintf(" (%s%+d h)", k.Type, k.Lag)
	case k.Type != project.FinishToStart:
		return fmt.Sprintf(" (%s)", k.Type)
	}
	return ""
}

// addLinks lists each link under both of its tasks.
func (l *Layout) addLinks(p *project.Project) {
	places := make(map[int]placed, len(p.Tasks))
	for r := range l.Rows {
		for i := range l.Rows[r].Bars {
			if bar := &l.Rows[r].Bars[i]; !l.Rows[r].Critical {
				places[bar.Task] = placed{r, bar}
			}
		}
	}
	l.places, l.links = places, map[int][]link{}
	for t := range p.Tasks {
		id := p.Tasks[t].ID
		for _, after := range p.Tasks[t].After {
			if k := (link{places[after.Task], places[id], after.Type}); k.from.bar != nil && k.to.bar != nil {
				l.links[id], l.links[after.Task] = append(l.links[id], k), append(l.links[after.Task], k)
			}
		}
	}
}

// arrows draws the selected task's links or, with none selected, the links
// between the tasks' own rows that are in view.
func (p *painter) arrows(l *Layout, first, end int) {
	defer p.brokenLinks(l, first, end)
	if selected := l.links[p.marks.Selected]; p.marks.Selected != 0 {
		for _, k := range selected[:min(len(selected), mostArrows)] {
			p.arrow(k, Letters)
		}
		return
	}
	drawn := 0
	for r := first; r < end; r++ {
		for _, k := range l.links[l.Rows[r].Task] {
			if k.to.row == r && k.from.row >= first && k.from.row < end && drawn < mostArrows {
				p.arrow(k, Faint)
				drawn++
			}
		}
	}
}

// arrow leaves the end of the predecessor that the link counts from, and points at
// the end of the task that it holds back, both from outside the bar.
func (p *painter) arrow(k link, ink Ink) {
	// Both ends are kept near the view: painters can't place far pixels.
	end := func(at placed, finish bool) (x, y, outwards float64) {
		x, outwards = p.X(at.bar.Start), -1
		if finish {
			x, outwards = p.X(at.bar.Finish), 1
		}
		if at.bar.Start == at.bar.Finish {
			x += outwards * milestoneSize / 2
		}
		x = min(max(x, p.NamesWidth-3*arrowStub), p.Width+3*arrowStub)
		return math.Round(x), min(max(p.Y(at.row)+p.Pitch()/2, -p.Pitch()), p.Height+p.Pitch()), outwards
	}
	x, y, out := end(k.from, !k.kind.FromStart())
	tipX, tipY, in := end(k.to, k.kind.ToFinish())
	lineTo := func(nextX, nextY float64) {
		if nextX != x || nextY != y {
			p.Plot.Lines = append(p.Plot.Lines, Line{x, y, nextX, nextY, ink})
		}
		x, y = nextX, nextY
	}
	lane := tipY - p.Pitch()/2 // between two rows, where no bar is
	if y > tipY {
		lane += p.Pitch()
	}
	lineTo(x+out*arrowStub, y)
	lineTo(x, lane)
	lineTo(tipX+in*arrowStub, lane)
	lineTo(x, tipY)
	lineTo(tipX, tipY)
	for _, side := range []float64{-arrowHead, arrowHead} {
		p.Plot.Lines = append(p.Plot.Lines, Line{tipX + in*arrowHead, tipY + side, tipX, tipY, ink})
	}
}
