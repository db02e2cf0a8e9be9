package gantt

import "math"

// The marks here lie at other times than their bars, which may be out of view.

// whiskers draws slack as a thin line after the bar: in a task's own row, and for the selected task.
func (p *painter) whiskers(row *Row, y float64) {
	if row.Task == 0 && p.marks.Selected == 0 {
		return
	}
	foot := y + p.Pitch() - p.inset()
	for i := range row.Bars {
		b := &row.Bars[i]
		if row.Task != 0 && !b.placed() {
			p.strip(b.Finish, b.Placed.Start, foot-2, 2, DoneFill, "")
		}
		if (row.Task == 0 || !p.layout.Options.showsSlack()) && b.Task != p.marks.Selected || b.leeway() == 0 {
			continue
		}
		if row.Task == 0 {
			foot += 3 // under the bars that follow
		}
		p.strip(b.Finish, b.Finish+b.leeway(), foot-1.5, 1.5, TaskFill, b.Title()+": "+b.slackNote())
		if x := p.X(b.Finish + b.leeway()); x > p.NamesWidth && x < p.Width {
			p.Plot.fill(x-1, foot-5, 1.5, 5, TaskFill)
		}
	}
}

// strip draws a thin bar, if any of it is in view.
func (p *painter) strip(from, to int, top, height float64, ink Ink, tip string) {
	if left, right := p.span(from, to); right > left {
		p.Plot.Boxes = append(p.Plot.Boxes, Box{X: left, Y: top, Width: right - left, Height: height, Fill: ink, Tip: tip})
	}
}

// baselines draws a thin bar under each task, where the baseline has it.
func (p *painter) baselines(row *Row, y float64) {
	if !p.layout.baseline || row.Critical {
		return
	}
	var last *Box
	for i := range row.Bars {
		b := &row.Bars[i]
		agreed := b.plan.agreed[b.Task]
		if agreed == nil || !b.placed() {
			continue
		}
		left, right := p.span(agreed.Start.Step, agreed.Finish.Step)
		if agreed.Start.Step == agreed.Finish.Step {
			left, right = left-3, right+3
		}
		box := Box{X: left + 1, Y: y + p.Pitch() - p.inset() + 1, Width: max(right-left-2, 1), Height: min(p.inset()-1, 4), Fill: BaselineInk}
		if p.look(b) == dimmed {
			box.Fill = FadedLink
		}
		switch {
		case right < left || right < p.NamesWidth:
			continue
		case b.Task == p.marks.Selected:
			box.Fill = Letters
		case last != nil && last.Fill == box.Fill && right-left < 2*thinnest && math.Abs(left-last.X-last.Width) < thinnest:
			last.Width, last.tell = max(last.Width, right-last.X), nil
			continue
		}
		if box.Width >= thinnest {
			box.tell = func() string {
				return b.Title() + " in the baseline: " + Span(b.plan.when, agreed.Start.Step, agreed.Finish.Step)
			}
		}
		if row.Task == 0 && box.Width >= 3*thinnest {
			box = p.Plot.cupped(box)
		}
		p.Plot.Boxes = append(p.Plot.Boxes, box)
		last = &p.Plot.Boxes[len(p.Plot.Boxes)-1]
	}
}

// cupped draws a strip's ends and returns the line between them, so that neighbours in a row can be told apart.
func (l *Layer) cupped(strip Box) Box {
	strip.X, strip.Width = strip.X+1, strip.Width-2
	l.fill(strip.X, strip.Y, 2, strip.Height, strip.Fill)
	l.fill(strip.X+strip.Width-2, strip.Y, 2, strip.Height, strip.Fill)
	strip.Y, strip.Height = strip.Y+strip.Height-1, 1
	return strip
}

// dues hangs a wedge over the row at each due date, with a line from it to the end of its task.
func (p *painter) dues(row *Row, y float64) {
	const height = 7
	if !p.layout.dues || row.Critical {
		return
	}
	top, last := y+p.inset()-4, math.Inf(-1)
	if row.Task != 0 {
		top += 2 // well within its own row
	}
	for i := range row.Bars {
		b := &row.Bars[i]
		if b.Past || b.task() == nil || !b.task().Due.Given {
			continue
		}
		x, ink := math.Round(p.X(b.task().Due.Step)), Letters
		if math.Abs(x-last) < 2*height && b.Placed.Late == 0 || math.Abs(x-last) < thinnest {
			continue
		}
		if last = x; b.Placed.Late > 0 {
			ink = DeadlineInk
			p.strip(b.task().Due.Step, b.Finish, top, 2, ink, "")
		} else if row.Task == 0 { // it may hang over another task; in a task's own row, a line would pass for a link
			p.strip(b.Finish, b.task().Due.Step, top, 1, Faint, "")
			if end := p.X(b.Finish); end > p.NamesWidth && end < p.Width {
				p.Plot.fill(end-1, top, 1, 4, Faint)
			}
		}
		if x < p.NamesWidth || x > p.Width {
			continue
		}
		if row.Task != 0 && p.taken[len(p.taken)-1].endsBefore(x-height, 1) { // level with its bar, and not under the one above
			top = math.Round(y + (p.Pitch()-height)/2)
		}
		p.Plot.Boxes = append(p.Plot.Boxes, Box{X: x - height, Y: top, Width: 2 * height, Height: height, tell: func() string { return b.Title() + ": " + b.dueNote() }})
		p.Plot.wedge(x, top, height, ink)
	}
}

// wedge points down at x.
func (l *Layer) wedge(x, top, height float64, ink Ink) {
	for down := range int(height) {
		half := 0.8 * (height - float64(down))
		l.Lines = append(l.Lines, Line{X1: x - half, Y1: top + float64(down) + 0.5, X2: x + half, Y2: top + float64(down) + 0.5, Ink: ink})
	}
}
