package gantt

import (
	"math"
	"slices"
)

// Sizes in pixels.
const (
	RowHeight  = 30
	AxisHeight = 30
	TextSize   = 12
	HandleSize = 10

	barInset      = 4  // above and below a bar
	textInset     = 4  // inside a bar
	namesInset    = 10 // either side of the names
	margin        = 14 // before the first hour and after the last
	milestoneSize = 14
	largestScale  = 160 // pixels for a step, or for ten minutes of finer ones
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

func (v View) barHeight() float64 { return v.Pitch() - 2*v.inset() }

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

// hoursInView reaches a little past both edges.
func (v View) hoursInView() (from, to int) {
	return int(math.Floor(v.Hour(v.NamesWidth))), int(math.Ceil(v.Hour(v.Width)))
}

func (v View) axisWidth() float64 { return max(v.Width-v.NamesWidth-2*margin, 1) }

func (v View) rowAt(y float64) int { return int(math.Floor((y - AxisHeight + v.Top) / v.Pitch())) }

// Hours is the length of the time axis.
func (l *Layout) Hours() float64 { return float64(max(l.end()-l.Start, 1)) }

// HeightOf is that of a view with the axis and so many rows.
func (v View) HeightOf(rows int) float64 { return AxisHeight + float64(rows)*v.Pitch() }

// NamesWidth is the room that the rows' names and notes want, up to a limit.
func (l *Layout) NamesWidth(measure Measure, most float64) float64 {
	// Measuring is slow, so only the rows with the most letters are measured.
	const least, measured = 130, 40
	rows := make([]*Row, len(l.Rows))
	for r := range rows {
		rows[r] = &l.Rows[r]
	}
	letters := func(r *Row) int { return len(r.Name) + len(r.Note) + 2*r.depth }
	slices.SortFunc(rows, func(a, b *Row) int { return letters(b) - letters(a) })
	widest := measure(l.Heading+l.warning, true)
	for _, row := range rows[:min(len(rows), measured)] {
		widest = max(widest, row.indent()+measure(plain(row.Name), true)+measure(plain(row.Note), false))
	}
	return min(max(math.Ceil(widest)+3*namesInset+textInset, least), most)
}

// Fit returns the view with the whole duration in it.
func (l *Layout) Fit(v View) View {
	v.Scale = 0
	return l.Clamp(v)
}

// Clamp returns the nearest view that stays on the chart.
func (l *Layout) Clamp(v View) View {
	v.Scale = max(min(v.Scale, largestScale*min(6/float64(l.When.PerHour()), 1)), v.axisWidth()/l.Hours())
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
