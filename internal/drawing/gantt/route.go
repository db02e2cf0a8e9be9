package gantt

import "math"

const clearance = 4 // between a link and what it goes round

// extent is the pixels of a row that its bars and their labels take.
type extent struct{ left, right float64 }

func (e extent) covers(x float64) bool { return x > e.left-clearance && x < e.right+clearance }

// endsBefore reports whether all is clear from x on, to the right (1) or the left (-1).
func (e extent) endsBefore(x, side float64) bool {
	return side > 0 && e.right < x || side < 0 && e.left > x
}

// occupy notes what links must go round in a row of the outline, given the texts written there.
func (p *painter) occupy(row *Row, labels []Text) {
	taken := extent{math.Inf(1), math.Inf(-1)}
	add := func(left, right float64) {
		if right >= p.NamesWidth && left <= p.Width {
			taken = extent{min(taken.left, left), max(taken.right, right)}
		}
	}
	for i := range row.Bars {
		b := &row.Bars[i]
		if left, right := p.span(b.Start, b.Finish); b.Start == b.Finish {
			add(left-milestoneSize/2, right+milestoneSize/2)
		} else {
			add(left, right)
		}
	}
	for _, label := range labels {
		add(label.X, label.X+p.measure(label.Text, label.Bold))
	}
	p.taken = append(p.taken, taken)
}

// blocked returns the first row in view, from one up to another, that has something at x, or else the last.
func (p *painter) blocked(x float64, from, to, step int) int {
	for r := from; r != to; r += step {
		if p.taken[r-p.first].covers(x) {
			return r
		}
	}
	return to
}

// descend leads a link from one row to the edge of another. It runs straight as far as it
// can, and sideways only between rows. The shift keeps links apart that go round the same bar.
func (p *painter) descend(pen *pen, from, to int, goal, shift float64) {
	step := 1
	if to < from {
		step = -1
	}
	from, to = min(max(from, p.first-1), p.end), min(max(to, p.first-1), p.end)
	if from == to {
		return
	}
	for r := p.blocked(pen.x, from+step, to, step); r != to; {
		pen.lineTo(pen.x, p.Y(r-min(step, 0)))
		best, farthest, cost := 0.0, r, math.Inf(1)
		taken := p.taken[r-p.first]
		for _, x := range [...]float64{goal, math.Floor(taken.left - clearance - shift), math.Ceil(taken.right + clearance + shift)} {
			reach, detour := p.blocked(x, r, to, step), math.Abs(x-pen.x)+math.Abs(x-goal)
			if reach == r {
				continue
			}
			// What is still in the way will want another bend, and a column out of view can't be followed.
			if reach != to {
				detour += 4 * RowHeight * math.Abs(float64(to-reach))
			}
			if x < p.NamesWidth || x > p.Width {
				detour += 1e9
			}
			if detour < cost {
				best, farthest, cost = x, reach, detour
			}
		}
		pen.lineTo(best, pen.y)
		r = farthest
	}
}

// pen draws joined lines.
type pen struct {
	layer *Layer
	x, y  float64
	ink   Ink
}

func (p *pen) lineTo(x, y float64) {
	if x != p.x || y != p.y {
		p.layer.Lines = append(p.layer.Lines, Line{p.x, p.y, x, y, p.ink})
	}
	p.x, p.y = x, y
}
