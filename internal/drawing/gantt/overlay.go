package gantt

// Tip draws a note beside a pixel, inside the view, with its first line bold.
func (v View) Tip(x, y float64, lines []string, measure Measure) Layer {
	const padding, lineHeight, gap, widest = 8, 17, 18, 340
	var tip Layer
	if len(lines) == 0 {
		return tip
	}
	width := 0.0
	for i, line := range lines {
		for _, part := range measure.wrap(line, min(widest, v.Width-2*padding), i == 0) {
			tip.write(Text{Text: part, Ink: Paper, Bold: i == 0})
			width = max(width, measure(part, i == 0)+2*padding)
		}
	}
	height := float64(len(tip.Texts))*lineHeight + padding
	left, top := max(min(x, v.Width-width), 0), y+gap
	if top+height > v.Height {
		top = max(y-gap-height, 0)
	}
	tip.Boxes = []Box{{X: left, Y: top, Width: width, Height: height, Radius: 5, Fill: Letters}}
	for i := range tip.Texts {
		tip.Texts[i].X, tip.Texts[i].Y = left+padding, top+padding/2+(float64(i)+0.5)*lineHeight
	}
	return tip
}

// Ghost draws a task where it would land, with a line up to the axis: the bar that is held
// in the given row, and the rest of its crew in their own.
func (l *Layout) Ghost(v View, held *Bar, row, start int, objected bool, measure Measure) Layer {
	p := painter{View: v, measure: measure}
	length := held.Finish - held.Start - held.Paused()
	left, right := p.span(start, start+length)
	moved := *held
	if moved.Fault = ""; objected {
		moved.Fault = "objected to"
	}
	rows := []int{row}
	for _, other := range l.places[held.Task] {
		if l.Rows[other.Row].Person() && other.Row != row && other.Resource != held.Resource {
			rows = append(rows, other.Row)
		}
	}
	for _, r := range rows {
		box := p.box(nil, ordinary, left, max(right, left+thinnest), v.Y(r))
		if box.Fill, box.Edge, box.EdgeWidth = MarkedBand, Letters, 2; objected {
			box.Edge = DeadlineInk
		}
		if r == row {
			p.Plot.fill(left, AxisHeight, 1, max(box.Y-AxisHeight, 0), box.Edge)
		} else if box.Y+box.Height < AxisHeight || box.Y > v.Height {
			continue
		}
		p.Plot.Boxes = append(p.Plot.Boxes, box)
		label, _ := measure.oneLine(&moved, "", box.Width-2*textInset, true)
		p.Plot.write(Text{X: left + (box.Width-measure(label, true))/2, Y: box.Y + box.Height/2, Text: label, Ink: Letters, Bold: true})
	}
	return p.Plot
}

// Handle returns the middle of the ring after a bar, from which a link is drawn.
func (v View) Handle(b *Bar) (x, y float64) {
	if x = v.X(b.Finish) + HandleSize/2 + 1; b.Start == b.Finish {
		x += milestoneSize / 2
	}
	return x, v.Y(b.Row) + v.Pitch()/2
}

// Ring draws a bar's Handle.
func (v View) Ring(b *Bar) Box {
	x, y := v.Handle(b)
	return Box{X: x - HandleSize/2, Y: y - HandleSize/2, Width: HandleSize, Height: HandleSize, Radius: HandleSize / 2, Fill: Paper, Edge: Letters, EdgeWidth: 2}
}

// Outline draws an empty bar in a row, over some hours.
func (v View) Outline(row, from, to int, edge Ink) Box {
	p := painter{View: v}
	left, right := p.span(from, to)
	if from == to {
		left, right = left-milestoneSize/2, right+milestoneSize/2
	}
	box := p.box(nil, ordinary, left, max(right, left+thinnest), v.Y(row))
	box.Fill, box.Edge, box.EdgeWidth = NoInk, edge, 2.5
	return box
}
