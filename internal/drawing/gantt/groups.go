package gantt

import (
	"strings"

	"skillplan/internal/wording/words"
	"skillplan/project"
)

const (
	indent        = 12 // pixels for each level of the outline
	deepestIndent = 5
)

// GroupPath names the headings that a task stands under: "Build › Kitchen".
func GroupPath(task *project.Task) string { return strings.Join(task.Group, " › ") }

// outline is a heading with what stands under it, or else one task.
type outline struct {
	row      Row
	bars     []Bar
	tasks    int
	parts    []*outline // in the order in which they were first met
	headings map[string]*outline
}

func (o *outline) insert(group []string, row Row, bars []Bar) {
	for depth, name := range group {
		heading := o.headings[name]
		if heading == nil {
			if o.headings == nil {
				o.headings = map[string]*outline{}
			}
			heading = &outline{row: Row{Name: name, Heading: true, depth: depth, from: farthestHour, to: -farthestHour}}
			o.headings[name], o.parts = heading, append(o.parts, heading)
		}
		o = heading
		o.tasks++
		for _, bar := range bars {
			o.row.from, o.row.to = min(o.row.from, bar.Start), max(o.row.to, bar.Finish)
		}
	}
	row.depth = len(group)
	o.parts = append(o.parts, &outline{row: row, bars: bars})
}

func (l *Layout) addOutline(o *outline) {
	for _, part := range o.parts {
		if part.row.Heading {
			part.row.Note = words.Count(part.tasks, "task", "tasks")
		}
		l.add(part.row, part.bars)
		l.addOutline(part)
	}
}

func (r *Row) indent() float64 { return float64(indent * min(r.depth, deepestIndent)) }

// bracket spans a heading's tasks.
func (p *painter) bracket(row *Row, y float64) {
	left, right := p.span(row.from, row.to)
	if !row.Heading || right <= left {
		return
	}
	top := y + p.Pitch()/2 - 3
	p.Plot.fill(left, top, right-left, 3, Faint)
	p.Plot.fill(left, top, 2, 9, Faint)
	p.Plot.fill(right-2, top, 2, 9, Faint)
}
