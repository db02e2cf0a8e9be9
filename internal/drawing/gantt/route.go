package gantt

import (
	"math"
	"slices"
)

const (
	clearance = 4 // between a link and what it goes round
	trunkGap  = 4 // between the links of different tasks
)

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

// trunk is a stretch of a column that a task's links run along.
type trunk struct{ task, top, bottom int }

// column returns the first pixel from x outwards that no other task's links use in those rows,
// or else x. A task's own links share one.
func (p *painter) column(x, outwards float64, wanted trunk) float64 {
	const tried = 5
	x = outwards * math.Ceil(outwards*x/trunkGap) * trunkGap
	for n := range tried {
		at := x + outwards*float64(n*trunkGap)
		if !slices.ContainsFunc(p.trunks[at], func(t trunk) bool { return t.task != wanted.task && t.top <= wanted.bottom && wanted.top <= t.bottom }) {
			return at
		}
	}
	return x
}

// claim keeps other tasks' links from the columns near x.
func (p *painter) claim(x float64, t trunk) {
	if p.trunks == nil {
		p.trunks = map[float64][]trunk{}
	}
	x = math.Round(x/trunkGap) * trunkGap
	p.trunks[x] = append(p.trunks[x], t)
}

// descend leads a link from one row to the edge of another. It runs straight as far as it
// can, and sideways only between rows.
func (p *painter) descend(pen *pen, from, to int, goal float64) {
	step := 1
	if to < from {
		step = -1
	}
	from, to = min(max(from, p.first-1), p.end), min(max(to, p.first-1), p.end)
	if from == to {
		return
	}
	between := func(a, b int) trunk { return trunk{pen.joins[0], min(a, b), max(a, b)} }
	r := p.blocked(pen.x, from+step, to, step)
	p.claim(pen.x, between(from, r))
	for r != to {
		pen.lineTo(pen.x, p.Y(r-min(step, 0))+1) // clear of the baseline above
		best, farthest, cost := 0.0, r, math.Inf(1)
		taken, rest := p.taken[r-p.first], between(r, to)
		for _, x := range [...]float64{p.column(taken.left-arrowStub, -1, rest), p.column(taken.right+clearance, 1, rest), p.column(goal, -1, rest)} {
			reach, detour := p.blocked(x, r, to, step), 1.1*math.Abs(x-pen.x)+math.Abs(x-goal)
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
		p.claim(best, between(r, farthest))
		r = farthest
	}
}

// pen draws joined lines.
type pen struct {
	layer *Layer
	x, y  float64
	ink   Ink
	joins [2]int
}

func (p *pen) lineTo(x, y float64) {
	if x != p.x || y != p.y {
		p.layer.Lines = append(p.layer.Lines, Line{p.x, p.y, x, y, p.ink, p.joins})
	}
	p.x, p.y = x, y
}

// pointAt ends the line with a solid head, which a fan of strokes fills.
func (p *pen) pointAt(x, y float64) {
	length := math.Hypot(x-p.x, y-p.y)
	dx, dy := (x-p.x)/length, (y-p.y)/length
	p.lineTo(x-dx, y-dy)
	for _, side := range [...]float64{-3, -2, -1, 1, 2, 3} {
		p.layer.Lines = append(p.layer.Lines, Line{x - dx*arrowHead - dy*side, y - dy*arrowHead + dx*side, x, y, p.ink, p.joins})
	}
}
