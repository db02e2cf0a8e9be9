package gantt

import (
	"cmp"
	"math"
	"slices"
)

// cell is one unit's stretch of the axis, in pixels and in hours.
type cell struct {
	left, right float64
	label       string
	from, to    int
}

// axis returns the cells of its finest division.
func (p *painter) axis(l *Layout) []cell {
	p.Axis.fill(p.NamesWidth, 0, p.Width-p.NamesWidth, AxisHeight, Panel)
	p.Axis.fill(p.NamesWidth, AxisHeight-1, p.Width-p.NamesWidth, 1, Grid)
	bottom := min(p.Y(len(l.Rows)), p.Height)
	if p.daysShow {
		p.oddDays(l, bottom)
	}
	// The finish, the deadline and the status date are labelled first, and ticks make way for them.
	p.labelEnds(l)
	p.corner(l)
	ticks := p.hourTicks
	if l.calendar != nil {
		ticks = p.dateTicks
	}
	cells := ticks(l, bottom)
	if x := math.Round(p.X(l.Finish)); x > p.NamesWidth && x < p.Width { // over any tick's line
		p.Axis.fill(x, AxisHeight-2, 1, 2, Faint)
		p.Plot.fill(x, AxisHeight, 1, max(bottom-AxisHeight, 0), Faint)
	}
	return cells
}

// roundPart returns the steps in the shortest round part of an hour that has at least so
// many, or else in an hour.
func roundPart(perHour int, least float64) int {
	for _, parts := range [...]int{60, 12, 6, 4, 2} {
		if perHour%parts == 0 && float64(perHour/parts) >= least {
			return perHour / parts
		}
	}
	return perHour
}

// tickStep is a round length, at which ticks are far enough apart for their labels.
func (v View) tickStep(perHour int) int {
	first, last := v.hoursInView()
	digits := math.Log10(float64(max(-first, last, perHour) / perHour))
	least := (48 + 10*digits) / v.Scale
	if quarter := perHour / 4; perHour%4 == 0 && float64(quarter) >= least {
		return quarter // a finer part has no short decimal
	} else if half := perHour / 2; perHour%2 == 0 && float64(half) >= least {
		return half
	}
	hours := 1
	for i := 0; float64(hours*perHour) < least && hours*perHour < farthestHour; i++ {
		hours = hours * [...]int{4, 5, 4}[i%3] / 2 // 1, 2, 5, 10, …
	}
	return hours * perHour
}

func (p *painter) hourTicks(l *Layout, bottom float64) (cells []cell) {
	ends, step := p.Axis.Texts, p.tickStep(l.When.PerHour())
	first, last := p.hoursInView()
	for hour := first/step*step - step; hour <= last && hour < l.end(); hour += step {
		if hour < l.Start {
			continue
		}
		cells = append(cells, cell{from: hour, to: min(hour+step, l.end())})
		x, label := math.Round(p.X(hour)), l.When.Figure(hour)
		if x < p.NamesWidth || x > p.Width {
			continue
		}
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
	return cells
}

func (p *painter) corner(l *Layout) {
	p.Corner.fill(0, 0, p.NamesWidth, AxisHeight, Panel)
	p.Corner.fill(0, AxisHeight-1, p.NamesWidth, 1, Grid)
	p.Corner.fill(p.NamesWidth-1, 0, 1, AxisHeight, Grid)
	p.Corner.write(Text{X: namesInset, Y: AxisHeight/2 - 1, Text: l.Heading, Ink: Faint, Bold: true})
	warning := p.measure.shorten(l.warning, p.NamesWidth-2*namesInset-textInset-p.measure(l.Heading, true), true)
	p.Corner.write(Text{X: p.NamesWidth - namesInset - p.measure(warning, true), Y: AxisHeight/2 - 1, Text: warning, Ink: DeadlineInk, Bold: true})
}

// labelEnds writes the finish, the deadline and the status date over their lines, side by
// side where they would collide. A deadline beyond the axis is named at its end.
func (p *painter) labelEnds(l *Layout) {
	type end struct {
		hour  int
		label string
		ink   Ink
	}
	finish, due, status, y := l.shortHours(l.Finish), l.shortHours(l.Deadline), l.shortHours(l.status.Step), AxisHeight/2-1.0
	if l.calendar != nil {
		finish, due, status, y = "Ends "+l.When.Day(l.Finish, true), l.When.Deadline(l.Deadline), l.When.Day(l.status.Step, false), upperLine
	}
	var ends []end
	if l.Deadline > l.end() {
		ends = append(ends, end{l.end(), "(deadline " + due + ")", DeadlineInk})
	} else if l.Deadline > 0 {
		ends = append(ends, end{l.Deadline, "Deadline " + due, DeadlineInk})
	}
	if ends = append(ends, end{l.Finish, finish, Letters}); l.status.Given {
		ends = append(ends, end{l.status.Step, "Status " + status, StatusInk})
	}
	slices.SortStableFunc(ends, func(a, b end) int { return cmp.Compare(b.hour, a.hour) })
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

// rules draws the deadline and the status date down the rows.
func (p *painter) rules(l *Layout) {
	rule := func(given bool, hour int, ink Ink) {
		if x := math.Round(p.X(hour)); given && hour <= l.end() && x > p.NamesWidth && x < p.Width {
			p.Axis.fill(x-1, AxisHeight-2, 2, 2, ink)
			p.Plot.fill(x-1, AxisHeight, 2, max(min(p.Y(len(l.Rows)), p.Height)-AxisHeight, 0), ink)
		}
	}
	rule(l.Deadline > 0, l.Deadline, DeadlineInk)
	rule(l.status.Given, l.status.Step, StatusInk)
}
