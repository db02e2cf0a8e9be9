package gantt

import "math"

// Sizes in pixels.
const (
	RowHeight  = 30
	AxisHeight = 30
	TextSize   = 12

	barInset      = 4  // above and below a bar
	textInset     = 4  // inside a bar
	namesInset    = 10 // either side of the names
	margin        = 14 // before the first hour and after the last
	milestoneSize = 14
	largestScale  = 160
	mostStretch   = 42
)

// View is the part of a chart that is seen. The names and the axis take its
// left and top edges, and stay in place.
type View struct {
	Width, Height float64
	NamesWidth    float64
	Scale         float64 // pixels an hour
	Left          float64 // the hour at the start of the axis
	Top           float64 // pixels of rows above the view
	Stretch       float64 // pixels that each row has beyond RowHeight
}

// Pitch is the height of a row in this view.
func (v View) Pitch() float64 { return RowHeight + v.Stretch }

// inset is the room above and below a bar.
func (v View) inset() float64 { return barInset + math.Round(v.Stretch/5) }

// Fill returns the view with its rows made taller, if they are too few for its height.
func (l *Layout) Fill(v View) View {
	v.Stretch = min(max(math.Floor(v.RowsHeight()/float64(max(len(l.Rows), 1)))-RowHeight, 0), mostStretch)
	return v
}

// X is the pixel of an hour.
func (v View) X(hour int) float64 {
	return v.NamesWidth + margin + (float64(hour)-v.Left)*v.Scale
}

// Hour is the time at a pixel.
func (v View) Hour(x float64) float64 { return v.Left + (x-v.NamesWidth-margin)/v.Scale }

// Y is the pixel of a row's upper edge.
func (v View) Y(row int) float64 { return AxisHeight + float64(row)*v.Pitch() - v.Top }

// Hours is how much time the view spans.
func (v View) Hours() float64 { return v.axisWidth() / v.Scale }

// RowsHeight is the room for rows, under the axis.
func (v View) RowsHeight() float64 { return max(v.Height-AxisHeight, 0) }

func (v View) axisWidth() float64 { return max(v.Width-v.NamesWidth-2*margin, 1) }

func (v View) rowAt(y float64) int { return int(math.Floor((y - AxisHeight + v.Top) / v.Pitch())) }

// Hours is the length of the time axis.
func (l *Layout) Hours() float64 { return float64(max(l.end()-l.Start, 1)) }

// end is the last hour of the axis. It takes in the deadline, unless that would
// leave the bars less than half of the room.
func (l *Layout) end() int {
	if l.Deadline > 2*l.Finish {
		return l.Finish
	}
	return max(l.Finish, l.Deadline)
}

// Height is that of all the rows, in pixels, without a view's Stretch.
func (l *Layout) Height() float64 { return float64(len(l.Rows)) * RowHeight }

// NamesWidth is the room that the rows' names and notes want, up to a limit.
func (l *Layout) NamesWidth(measure Measure) float64 {
	const least, most = 130, 280
	// Measuring is slow, so only the row with the most letters is measured.
	var longest string
	if l.warning != "" {
		longest = l.Heading + l.warning
	}
	deepest := 0.0
	for _, row := range l.Rows {
		deepest = max(deepest, row.indent())
		if len(row.Name)+len(row.Note) > len(longest) {
			longest = row.Name + row.Note
		}
	}
	return min(max(math.Ceil(measure(plain(longest), true))+4*namesInset, least), most) + deepest
}

// Fit returns the view with the whole duration in it.
func (l *Layout) Fit(v View) View {
	v.Scale = 0
	return l.Clamp(v)
}

// Clamp returns the nearest view that stays on the chart.
func (l *Layout) Clamp(v View) View {
	v.Scale = max(min(v.Scale, largestScale), v.axisWidth()/l.Hours())
	v.Left = max(min(v.Left, float64(l.Start)+l.Hours()-v.Hours()), float64(l.Start))
	v.Top = max(min(v.Top, float64(len(l.Rows))*v.Pitch()-v.RowsHeight()), 0)
	return v
}

// Zoom magnifies time, keeping the hour at pixel x where it is.
func (l *Layout) Zoom(v View, factor, x float64) View {
	hour := v.Hour(x)
	v.Scale *= factor
	v = l.Clamp(v)
	v.Left += hour - v.Hour(x)
	return l.Clamp(v)
}

func (l *Layout) rowUnder(v View, x, y float64) *Row {
	row := v.rowAt(y)
	if x < v.NamesWidth || y < AxisHeight || row < 0 || row >= len(l.Rows) {
		return nil
	}
	return &l.Rows[row]
}

// BarAt returns the bar at a pixel, or nil. A near miss counts, so that
// milestones and thin bars can be hit.
func (l *Layout) BarAt(v View, x, y float64) *Bar {
	row := l.rowUnder(v, x, y)
	if row == nil {
		return nil
	}
	var nearest *Bar
	least := math.Inf(1)
	bars := row.Between(v.Hour(x-milestoneSize/2), v.Hour(x+milestoneSize/2))
	for i, bar := range bars {
		if bar.Start == bar.Finish {
			return &bars[i] // a milestone is drawn over its neighbours
		}
		if distance := max(v.X(bar.Start)-x, x-v.X(bar.Finish)); distance < least {
			nearest, least = &bars[i], distance
		}
	}
	return nearest
}

// Ticks returns round hours for the axis, far enough apart for their labels.
func (v View) Ticks() []int {
	first, last := v.Hour(v.NamesWidth), v.Hour(v.Width)
	digits := math.Log10(max(math.Abs(first), math.Abs(last), 1))
	least := (48 + 10*digits) / v.Scale
	step := 1
	for i := 0; float64(step) < least && step < farthestHour; i++ {
		step = step * [...]int{4, 5, 4}[i%3] / 2 // 1, 2, 5, 10, …
	}
	var ticks []int
	for hour := int(math.Ceil(first/float64(step))) * step; float64(hour) <= last; hour += step {
		ticks = append(ticks, hour)
	}
	return ticks
}
