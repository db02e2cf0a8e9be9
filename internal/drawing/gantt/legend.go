package gantt

import "slices"

// Key is one entry of a legend: a mark, and what it means.
type Key struct {
	Label string
	Mark  Layer // from X 0, and centred on Y 0
	Width float64
}

// Legend explains the marks that the chart uses, and no others.
func (l *Layout) Legend() (keys []Key) {
	add := func(used bool, label string, width, height float64, fill, edge Ink) {
		if used {
			box := Box{X: 1, Y: -height / 2, Width: width, Height: height, Fill: fill, Edge: edge}
			if edge != NoInk {
				box.EdgeWidth = 1
			}
			key := Key{label, Layer{Boxes: []Box{box}}, width + 2}
			if edge == AwayHatch {
				key.Mark.Lines = hatch(box)
			}
			keys = append(keys, key)
		}
	}
	anyRow := func(is func(Row) bool) bool { return slices.ContainsFunc(l.Rows, is) }
	anyBar := func(is func(*Bar) bool) bool {
		return anyRow(func(row Row) bool { return slices.ContainsFunc(row.Bars, func(b Bar) bool { return is(&b) }) })
	}
	load, slack := l.Options.Load, l.Options.showsSlack() && anyBar(func(b *Bar) bool { return b.Slack() > 0 })
	task, critical := "Task [hours]", "Critical: no slack (outlined)"
	if l.When.Dated() {
		task = "Task"
	}
	if l.Options.LinksOnly {
		critical = "Longest chain of links (outlined)"
	}
	paused := anyBar(func(b *Bar) bool { return b.diary != nil || b.missed != nil })
	add(load, "Time booked, as a share of the time available", 22, 12, LoadFill, NoInk)
	add(load && anyRow(func(r Row) bool { return len(r.load.overloads) > 0 }), "At times more than there is (!)", 22, 12, OverloadFill, FaultFill)
	add(!load, task, 22, 12, TaskFill, NoInk)
	add(anyBar(func(b *Bar) bool { return b.Critical }), critical, 22, 12, CriticalFill, CriticalEdge)
	if l.Options.ByTask && l.Options.Links && !load {
		keys = append(keys, l.linkKeys()...)
	}
	add(slack && l.Options.ByTask, "Slack", 22, 1.5, TaskFill, NoInk)
	add(anyBar(func(b *Bar) bool { return b.Past }), "Done", 22, 12, DoneFill, NoInk)
	add(anyBar(func(b *Bar) bool { return b.elapsed() && !b.Critical && !b.Past }), "Elapsed time", 22, 12, MarkedBand, TaskFill)
	add(l.baseline && !load, "Baseline", 22, 3, BaselineInk, NoInk)
	if l.baseline && !load && !l.Options.ByTask {
		mark := &keys[len(keys)-1].Mark
		line := mark.cupped(mark.Boxes[0])
		mark.Boxes[0] = line
	}
	add(!load && (anyRow(func(r Row) bool { return len(r.Away) > 0 }) || anyBar(func(b *Bar) bool { return b.missed != nil || b.diary != nil && len(b.diary.Away()) > 0 })), "Booked or away", 22, 12, AwayFill, AwayHatch)
	add(!load && anyRow(func(r Row) bool { return r.week != nil }), "Day off", 22, 12, OffFill, NoInk)
	add(paused, "Task paused", 22, 4, TaskFill, NoInk)
	add(l.hasOddDay(true), "Special day", 22, 12, SpecialFill, Grid)
	add(l.hasOddDay(false), "Holiday", 5, 6, BaselineInk, NoInk)
	if anyBar(func(b *Bar) bool { return !b.Past && b.task() != nil && b.task().Due.Given }) {
		due := Key{Label: "Due (red if late)", Width: 12}
		due.Mark.wedge(6, -4, 7, Letters)
		keys = append(keys, due)
	}
	add(l.status.Given, "Status date", 2, 12, StatusInk, NoInk)
	add(l.Deadline > 0, "Deadline", 2, 12, DeadlineInk, NoInk)
	add(anyBar(func(b *Bar) bool { return b.Fault != "" }), "Breaks a rule (!)", 22, 12, FaultFill, FaultEdge)
	return keys
}

func (l *Layout) linkKeys() (keys []Key) {
	used := map[Ink]bool{}
	for _, links := range l.links {
		for _, k := range links {
			used[k.ink()] = true
		}
	}
	for i, ink := range []Ink{LinkInk, CriticalLink} {
		if used[ink] {
			key := Key{Label: [...]string{"Link", "Critical link"}[i], Width: 24}
			(&pen{layer: &key.Mark, x: 1, ink: ink}).pointAt(23, 0)
			keys = append(keys, key)
		}
	}
	return keys
}

func (l *Layout) hasOddDay(worked bool) bool {
	if l.calendar == nil {
		return false
	}
	for _, day := range l.calendar.odd {
		if len(day.Shifts) > 0 == worked && l.calendar.FirstHourFrom(day.Date) < l.end() {
			return true
		}
	}
	return false
}

// LegendLine is the height of a line of keys.
const LegendLine = 20

// Flow sets keys on lines of a width. The first is centred on y.
func Flow(keys []Key, left, y, width float64, measure Measure) (layer Layer, lines int) {
	x, lines := left, 1
	for _, k := range keys {
		length := k.Width + 5 + measure(k.Label, false)
		if x > left && x+length > left+width {
			x, y, lines = left, y+LegendLine, lines+1
		}
		for _, box := range k.Mark.Boxes {
			box.X, box.Y = box.X+x, box.Y+y
			layer.Boxes = append(layer.Boxes, box)
		}
		for _, line := range k.Mark.Lines {
			layer.Lines = append(layer.Lines, Line{X1: line.X1 + x, Y1: line.Y1 + y, X2: line.X2 + x, Y2: line.Y2 + y, Ink: line.Ink})
		}
		layer.write(Text{X: x + k.Width + 5, Y: y, Text: k.Label, Ink: Faint})
		x += length + 18
	}
	return layer, lines
}
