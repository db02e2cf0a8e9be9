package gantt

import (
	"fmt"
	"math"
	"slices"
	"time"

	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// The two lines of an axis in dates.
const (
	upperLine = 8
	lowerLine = 21
)

// calendar places dates on the axis, which holds working hours only.
type calendar struct {
	*project.Clock
	week    project.Calendar
	perHour int
	odd     []project.Day // the holidays and special days that differ from the week, in order
}

func newCalendar(p *project.Project) *calendar {
	c := &calendar{Clock: p.Clock(), week: p.Calendar, perHour: 60 / p.StepMinutes(), odd: slices.Clone(p.Calendar.Days)}
	for _, holiday := range p.Calendar.Holidays {
		c.odd = append(c.odd, project.Day{Date: holiday})
	}
	slices.SortStableFunc(c.odd, func(a, b project.Day) int { return a.Date.Compare(b.Date) })
	c.odd = slices.CompactFunc(c.odd, func(a, b project.Day) bool { return a.Date.Equal(b.Date) })
	c.odd = slices.DeleteFunc(c.odd, func(day project.Day) bool {
		return day.Date.Before(p.Start) || slices.Equal(day.Shifts, p.Calendar.Shifts(day.Date.Weekday()))
	})
	return c
}

func (c *calendar) dayWidth(scale float64) float64 {
	return c.week.DayHours() * float64(c.perHour) * scale
}

// unit is a way to divide the axis.
type unit struct {
	minutes, days, months int // its length, in one of them
	layout                string
}

var (
	dayUnit   = unit{days: 1, layout: "Mon 2 Jan 2006"}
	monthUnit = unit{months: 1, layout: "Jan 2006"}
	yearUnit  = unit{months: 12, layout: "2006"}
)

// units returns the finest division whose labels have room, and the one that heads it.
func (c *calendar) units(scale float64, measure Measure) (fine, coarse unit) {
	hour := float64(c.perHour) * scale
	day, week := c.dayWidth(scale), c.week.WeekHours()*hour
	fits := func(sample string, width float64) bool { return measure(sample, false)+2*textInset <= width }
	switch {
	case fits("00:00", hour):
		steps := roundPart(c.perHour, (measure("00:00", false)+2*textInset)/scale)
		return unit{minutes: steps * 60 / c.perHour, layout: "15:04"}, dayUnit
	case fits("Wed 00", day):
		return unit{days: 1, layout: "Mon 2"}, monthUnit
	case fits("00", day):
		return unit{days: 1, layout: "2"}, monthUnit
	case fits("00 May", week):
		return unit{days: 7, layout: "2 Jan"}, monthUnit
	case fits("May", 4*week):
		return unit{months: 1, layout: "Jan"}, yearUnit
	case fits("May", 12*week):
		return unit{months: 3, layout: "Jan"}, yearUnit
	}
	years := 1
	for i := 0; !fits("0000", float64(years)*50*week) && years < 10_000; i++ {
		years = years * [...]int{4, 5, 4}[i%3] / 2 // 1, 2, 5, 10, …
	}
	return unit{months: 12 * years, layout: "2006"}, unit{}
}

// around returns the unit that holds a moment. Weeks begin on Monday.
func (u unit) around(t time.Time) (from, to time.Time) {
	if u.months > 0 {
		month := (12*t.Year() + int(t.Month()) - 1) / u.months * u.months
		from = time.Date(month/12, time.Month(month%12+1), 1, 0, 0, 0, 0, time.UTC)
	} else {
		from = t.Truncate(24*time.Hour).AddDate(0, 0, -(int(t.Weekday())+6)%u.days)
	}
	return from, from.AddDate(0, u.months, u.days)
}

// hourOf is the working time before a midnight, which a day of 7.5 hours makes a fraction.
func (c *calendar) hourOf(midnight time.Time) float64 {
	hour := c.FirstHourFrom(midnight)
	if hour == c.HoursBefore(midnight) {
		return float64(hour)
	}
	t, worked := c.Start(hour), 0
	for _, shift := range c.week.Shifts(t.Weekday()) {
		worked += max(0, min(t.Hour()*60+t.Minute(), shift.To)-shift.From)
	}
	return float64(hour) - float64(worked*c.perHour)/60
}

// cells divides the hours in view, up to end. A unit with no working time has no cell.
func (c *calendar) cells(v View, u unit, end int) (cells []cell) {
	x := func(hour float64) float64 { return math.Round(v.X(0) + hour*v.Scale) }
	// Starting an hour early takes in a day that ends within an hour.
	for hour := max(int(v.Hour(v.NamesWidth))-1, 0); hour < end && v.X(hour-1) < v.Width; {
		t := c.Start(hour)
		if length := time.Duration(u.minutes) * time.Minute; length > 0 {
			from := min(c.FirstHourFrom(t.Truncate(length)), hour)
			hour = max(c.FirstHourFrom(t.Truncate(length).Add(length)), hour+1)
			cells = append(cells, cell{x(float64(from)), x(float64(hour)), c.Start(from).Format(u.layout), from, hour})
			continue
		}
		from, to := u.around(t)
		if u.days > 0 {
			from = c.Start(c.FirstHourFrom(from)) // a week is named by its first working day
		}
		hour = max(c.FirstHourFrom(to), hour+1)
		cells = append(cells, cell{x(c.hourOf(from.Truncate(24 * time.Hour))), x(c.hourOf(to)), from.Format(u.layout), c.FirstHourFrom(from), min(hour, end)})
	}
	return cells
}

// dateTicks draws both lines of the axis, and returns the cells of the lower one. The upper
// one makes way for the finish and the deadline.
func (p *painter) dateTicks(l *Layout, bottom float64) []cell {
	ends := p.Axis.Texts
	fine, coarse := l.calendar.units(p.Scale, p.measure)
	draw := func(u unit, y float64) []cell {
		cells := l.calendar.cells(p.View, u, max(l.end(), 1))
		for _, c := range cells {
			if u == fine && c.left > p.NamesWidth && c.left < p.Width {
				p.Axis.fill(c.left, AxisHeight/2, 1, AxisHeight/2, Grid)
				p.Plot.fill(c.left, AxisHeight, 1, max(bottom-AxisHeight, 0), Grid)
			}
			x, width := max(c.left, p.NamesWidth)+textInset, p.measure(c.label, false)
			hidden := y == upperLine && slices.ContainsFunc(ends, func(t Text) bool {
				return x+width+textInset > t.X && x-textInset < t.X+p.measure(t.Text, true)
			})
			if x+width < min(c.right, p.Width) && !hidden {
				p.Axis.write(Text{X: x, Y: y, Text: c.label, Ink: Faint})
			}
		}
		return cells
	}
	cells := draw(fine, lowerLine)
	if coarse.layout != "" {
		draw(coarse, upperLine)
	}
	return cells
}

// oddDays tints the days that have working times of their own. A holiday takes no room,
// so it is a notch in the axis.
func (p *painter) oddDays(l *Layout, bottom float64) {
	c, free := l.calendar, p.NamesWidth
	for _, day := range c.odd {
		left, right := p.span(c.FirstHourFrom(day.Date), c.FirstHourFrom(day.Date.AddDate(0, 0, 1)))
		if right < free || left > min(p.Width, p.X(l.end())) {
			continue
		}
		tip := day.Date.Format(dates.DayLayout)
		if len(day.Shifts) == 0 {
			free = right + thinnest
			p.Axis.Boxes = append(p.Axis.Boxes, Box{X: left - 2, Y: AxisHeight - 7, Width: 4, Height: 6, Radius: 2, Fill: BaselineInk, Tip: tip + ": no work"})
			continue
		}
		var times []string
		for _, shift := range day.Shifts {
			times = append(times, fmt.Sprintf("%02d:%02d to %02d:%02d", shift.From/60, shift.From%60, shift.To/60, shift.To%60))
		}
		column := Box{X: left, Y: AxisHeight / 2, Width: max(right-left, 1), Height: AxisHeight/2 - 1, Fill: SpecialFill, Tip: tip + ": work from " + words.List(times)}
		p.Axis.Boxes = append(p.Axis.Boxes, column)
		column.Y, column.Height = AxisHeight, max(bottom-AxisHeight, 0)
		p.Plot.Boxes = append(p.Plot.Boxes, column)
	}
}
