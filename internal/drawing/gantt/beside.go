package gantt

import "skillplan/project"

// beside writes the first of the forms that has room after bars[i] or before it, and
// returns its index, or -1.
func (p *painter) beside(row *Row, bars []Bar, i int, forms []string, y float64) int {
	b, gap := &bars[i], float64(textInset)
	if row.Task != 0 {
		gap = labelGap
	}
	if b.Start == b.Finish {
		gap += milestoneSize / 2
	}
	after, before := p.X(b.Finish)+gap, p.X(b.Start)-gap
	from, to := p.room(row, bars, i)
	if comes, goes := p.leaving(row, b); comes+goes != "" {
		if after = p.mark(goes, true, after, to, y); i == 0 {
			before = p.mark(comes, false, before, from, y)
		} else { // work under way has its past before it
			p.mark(comes, false, p.X(bars[0].Start)-gap, p.NamesWidth+textInset, y)
		}
	}
	ink := Faint
	if b.Placed.Late > 0 && !b.Past {
		ink = DeadlineInk
	}
	for n, form := range forms {
		if form == "" {
			break
		}
		x, end, width := after, 0.0, p.measure(form, false)
		if x+width > to {
			if x, end = before-width, before; x < from {
				continue
			}
		}
		// Or the lines of the days, the end, the deadline and the status date would run through it.
		p.backings = append(p.backings, Box{X: x - 1, Y: y + p.Pitch()/2 - TextSize/2 - 1, Width: width + 2, Height: TextSize + 2, Fill: p.bandInk(row, b.Row)})
		p.Plot.write(Text{X: x, End: end, Y: y + p.Pitch()/2, Text: form, Ink: ink})
		p.written = x + width + 2*textInset
		return n
	}
	return -1
}

func (p *painter) hasRoom(row *Row, bars []Bar, i int) bool {
	from, to := p.room(row, bars, i)
	return max(p.X(bars[i].Start)-from, to-p.X(bars[i].Finish)) >= TextSize
}

// room is how far the row is clear on either side of bars[i].
func (p *painter) room(row *Row, bars []Bar, i int) (from, to float64) {
	const clear = milestoneSize/2 + 2
	from, to = p.written+textInset, p.Width-textInset
	if i > 0 {
		from = max(from, p.X(bars[i-1].Finish)+clear)
	}
	if i+1 < len(bars) {
		to = min(to, p.X(bars[i+1].Start)-clear)
	}
	start, finish := float64(bars[i].Start), float64(bars[i].Finish)
	for _, taken := range [...][]project.Period{row.Away, row.gaps} {
		if earlier := during(taken, p.Hour(from), start); len(earlier) > 0 {
			from = max(from, p.X(earlier[len(earlier)-1].To)+textInset)
		}
		if later := during(taken, finish, p.Hour(to)); len(later) > 0 {
			to = min(to, p.X(later[0].From)-textInset)
		}
	}
	return from, to
}
