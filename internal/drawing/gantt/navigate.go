package gantt

import "math"

// Place returns a task's row and bar, outside the critical path's row. The bar is nil if it has none.
func (l *Layout) Place(task int) (row int, bar *Bar) {
	at := l.places[task]
	return at.row, at.bar
}

// RevealTask returns the view moved, if need be, to a task's bar.
func (l *Layout) RevealTask(v View, task int) View {
	if row, bar := l.Place(task); bar != nil {
		return l.reveal(v, row, bar)
	}
	return v
}

// FirstInView returns the first task of the topmost row that has one in view, or 0.
func (l *Layout) FirstInView(v View) int {
	for r := max(v.rowAt(AxisHeight), 0); r < len(l.Rows); r++ {
		if bars := l.Rows[r].Between(v.Left, v.Hour(v.Width)); len(bars) > 0 && !l.Rows[r].Critical {
			return bars[0].Task
		}
	}
	return 0
}

// Beside returns the task after (step 1) or before (-1) one in its row, or 0.
func (l *Layout) Beside(task, step int) int {
	if row, bar := l.Place(task); bar != nil {
		bars := l.Rows[row].Bars
		for i := range bars {
			if next := i + step; &bars[i] == bar && next >= 0 && next < len(bars) {
				return bars[next].Task
			}
		}
	}
	return 0
}

// Below returns the task nearest in time in the next row with bars, downwards (step 1) or upwards (-1), or 0.
func (l *Layout) Below(task, step int) int {
	row, from := l.Place(task)
	nearest, least := 0, math.MaxInt
	for r := row + step; from != nil && nearest == 0 && r >= 0 && r < len(l.Rows) && !l.Rows[r].Critical; r += step {
		for _, bar := range l.Rows[r].Bars {
			apart := bar.Start + bar.Finish - from.Start - from.Finish
			if apart = max(apart, -apart); apart < least && bar.Task != task {
				nearest, least = bar.Task, apart
			}
		}
	}
	return nearest
}

// RowAt returns the index of the row nearest to a height. The layout must have rows.
func (l *Layout) RowAt(v View, y float64) int { return min(max(v.rowAt(y), 0), len(l.Rows)-1) }

// Person reports whether the row stands for one of the project's people.
func (r *Row) Person() bool { return r.Resource != 0 && !r.stranger }

// Snap returns the start near to hour at which a bar would touch a neighbour in the row, or else hour itself.
func (r *Row) Snap(v View, moved *Bar, hour float64) int {
	const pixels = 5
	length, reach := moved.Hours(), pixels/v.Scale
	start := int(math.Round(hour))
	for _, bar := range r.Between(hour-reach, hour+float64(length)+reach) {
		for _, touching := range [...]int{bar.Finish, bar.Start - length} {
			if apart := math.Abs(float64(touching) - hour); apart < reach && bar.Task != moved.Task {
				start, reach = touching, apart
			}
		}
	}
	return max(start, 0)
}
