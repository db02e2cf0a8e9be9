package grid

import (
	"image/color"
	"math"

	"skillplan/gui/internal/workspace/cells"
	"skillplan/internal/drawing/gantt"
	"skillplan/project"
)

// x is where a step is among the bars.
func (r *renderer) x(step int) float32 {
	const margin = 10
	share := math.Min(math.Max(float64(step)/float64(r.axis.End), 0), 1)
	return r.pane + margin + float32(math.Round(share*float64(max(r.Size().Width-track-r.pane-2*margin, 0))))
}

// bars draws the whole schedule beside the rows, in the colours of the Gantt chart.
func (r *renderer) bars() {
	if r.axis.End == 0 {
		return
	}
	g, inks, width := r.grid, gantt.Colours(r.dark), r.Size().Width-r.pane
	rows := r.inView().Within(cells.Span{Last: g.source.Rows() - 1})
	r.fill(box{r.pane, 0, width, r.Size().Height}, r.paper)
	r.fill(box{r.pane, 0, width, headingHeight}, r.panel)
	for row := rows.First; row <= rows.Last; row++ {
		if g.has(row) {
			r.fill(box{r.pane, r.y(row), width, rowHeight}, r.tint)
		}
	}
	depth := r.y(rows.Last + 1)
	for i, tick := range r.axis.Ticks {
		x, next := r.x(tick.Step), r.Size().Width-track
		if i+1 < len(r.axis.Ticks) {
			next = r.x(r.axis.Ticks[i+1].Step)
		}
		if r.fill(box{x, 6, 1, depth - 6}, r.rule); textWidth(tick.Label, false) <= next-x-4 {
			r.write(box{x + 4, 0, next - x - 4, headingHeight}, tick.Label, r.faint, false)
		}
	}
	if status := r.axis.Status; status > 0 && status <= r.axis.End {
		r.fill(box{r.x(status) - 1, headingHeight, 2, depth - headingHeight}, inks[gantt.StatusInk])
	}
	r.links(rows)
	for row := rows.First; row <= rows.Last; row++ {
		r.bar(row, &inks)
	}
	r.fill(box{r.pane, 0, 2, r.Size().Height}, inks[gantt.AwayHatch])
}

func (r *renderer) bar(row int, inks *gantt.Palette) {
	bar, middle := r.grid.Outline.Bar(row), r.y(row)+rowHeight/2
	if !bar.Given {
		return
	}
	left, right := r.x(bar.Start), r.x(bar.Finish)
	b := box{left, middle - 7, max(right-left, 3), 13}
	if r.grid.level(row).Heading {
		r.fill(box{left, middle - 3, b.width, 3}, r.faint)
		r.fill(box{left, middle - 3, 2, 9}, r.faint)
		r.fill(box{b.right() - 2, middle - 3, 2, 9}, r.faint)
		return
	}
	if end := r.x(bar.Finish + bar.Slack); end > b.right() {
		r.fill(box{b.right(), middle + 3, end - b.right(), 2}, inks[gantt.AwayHatch])
	}
	fill, edge := inks[gantt.TaskFill], inks[gantt.TaskFill]
	if bar.Done {
		fill, edge = inks[gantt.DoneFill], inks[gantt.DoneFill]
	} else if bar.Critical {
		fill, edge = inks[gantt.CriticalFill], inks[gantt.CriticalEdge]
	}
	radius := float32(2)
	if bar.Start == bar.Finish {
		b, radius = box{left - 5, middle - 6, 11, 11}, 5.5
	}
	if r.shape(b, fill, edge, 1, radius); bar.Late {
		r.shape(box{b.right() + 1, middle - 7, 3, 13}, inks[gantt.DeadlineInk], color.Transparent, 0, 1)
	}
}

// links draws those into and out of the cursor's row. All of them would hide the bars.
func (r *renderer) links(rows cells.Span) {
	g := r.grid
	if !rows.Has(g.at.Row) {
		return
	}
	for _, wait := range g.Outline.Waits(g.at.Row, rows) {
		r.link(wait.Row, g.at.Row, wait.Type)
	}
	for row := rows.First; row <= rows.Last; row++ {
		for _, wait := range g.Outline.Waits(row, between(g.at.Row, g.at.Row)) {
			r.link(g.at.Row, row, wait.Type)
		}
	}
}

// link runs along the predecessor's row, and then straight to the successor's bar.
func (r *renderer) link(from, to int, kind project.LinkType) {
	before, after := r.grid.Outline.Bar(from), r.grid.Outline.Bar(to)
	if !before.Given || !after.Given {
		return
	}
	x1, x2 := r.x(before.Finish), r.x(after.Start)+1
	if kind.FromStart() {
		x1 = r.x(before.Start)
	}
	if kind.ToFinish() {
		x2 = r.x(after.Finish) - 1
	}
	y1, y2 := r.y(from)+rowHeight/2-1, r.y(to)+rowHeight/2
	r.fill(box{min(x1, x2), y1, max(x1, x2) - min(x1, x2) + 1, 1}, r.letters)
	r.fill(box{x2, min(y1, y2), 1, max(y1, y2) - min(y1, y2)}, r.letters)
}
