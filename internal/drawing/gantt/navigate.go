package gantt

import (
	"math"
	"slices"
)

// Place returns a task's bar in the row of a member of its crew, or else its topmost
// outside the critical path's row, or nil.
func (l *Layout) Place(task, member int) *Bar {
	bars := l.places[task]
	if len(bars) == 0 {
		return nil
	}
	return bars[max(slices.IndexFunc(bars, func(b *Bar) bool { return b.Resource == member }), 0)]
}

// Find returns a task's entry in Tasks, or nil.
func (l *Layout) Find(task int) *Bar {
	for i := range l.Tasks {
		if l.Tasks[i].Task == task {
			return &l.Tasks[i]
		}
	}
	return nil
}

// RevealBar returns the view moved, if need be, to a bar, which may be nil.
func (l *Layout) RevealBar(v View, bar *Bar) View {
	if bar == nil {
		return v
	}
	return l.reveal(v, bar.Row, bar)
}

// FirstInView returns the first bar of the topmost row that has one in view, or nil.
func (l *Layout) FirstInView(v View) *Bar {
	for r := max(v.rowAt(AxisHeight), 0); r < len(l.Rows); r++ {
		if bars := l.Rows[r].Between(v.Left, v.Hour(v.Width)); len(bars) > 0 && !l.Rows[r].Critical {
			return &bars[0]
		}
	}
	return nil
}

// placed reports whether Place can return the bar, which the past of work under way is not.
func (b *Bar) placed() bool { return !b.Past || b.Placed.Done }

// Beside returns the bar after (step 1) or before (-1) one in its row, or nil.
func (l *Layout) Beside(from *Bar, step int) *Bar {
	bars, passed := l.Rows[from.Row].Bars, false
	for i := max(-step, 0) * (len(bars) - 1); i >= 0 && i < len(bars); i += step {
		if passed && bars[i].placed() {
			return &bars[i]
		}
		passed = passed || &bars[i] == from
	}
	return nil
}

// Below returns the bar nearest in time in the next row with bars, downwards (step 1) or upwards (-1), or nil.
func (l *Layout) Below(from *Bar, step int) (nearest *Bar) {
	least := math.MaxInt
	for r := from.Row + step; nearest == nil && r >= 0 && r < len(l.Rows) && !l.Rows[r].Critical; r += step {
		for i := range l.Rows[r].Bars {
			bar := &l.Rows[r].Bars[i]
			apart := bar.Start + bar.Finish - from.Start - from.Finish
			if apart = max(apart, -apart); apart < least && bar.Task != from.Task && bar.placed() {
				nearest, least = bar, apart
			}
		}
	}
	return nearest
}

// RowAt returns the index of the row nearest to a height. The layout must have rows.
func (l *Layout) RowAt(v View, y float64) int { return min(max(v.rowAt(y), 0), len(l.Rows)-1) }

// Person reports whether the row stands for one of the project's people.
func (r *Row) Person() bool { return r.Resource != 0 && !r.stranger }

// Snap returns the start near to hour at which a bar would touch a neighbour in the row, or else a
// round time: one that a hand can aim at. It is never before the status date.
func (r *Row) Snap(v View, moved *Bar, hour float64) int {
	return r.snap(v, moved, hour, moved.Finish-moved.Start-moved.Paused())
}

// SnapFinish is Snap for the end of a bar whose start stays.
func (r *Row) SnapFinish(v View, stretched *Bar, hour float64) int {
	return max(r.snap(v, stretched, hour, 0), stretched.Start+1)
}

func (r *Row) snap(v View, moved *Bar, hour float64, length int) int {
	const pixels = 5
	reach := pixels / v.Scale
	grain := roundPart(moved.plan.when.PerHour(), 2*reach)
	start := grain * int(math.Round(hour/float64(grain)))
	for _, bar := range r.Between(hour-reach, hour+float64(length)+reach) {
		for _, touching := range [...]int{bar.Finish, bar.Start - length} {
			if apart := math.Abs(float64(touching) - hour); apart < reach && bar.Task != moved.Task {
				start, reach = touching, apart
			}
		}
	}
	return max(start, moved.plan.project.Status.Step, 0)
}
