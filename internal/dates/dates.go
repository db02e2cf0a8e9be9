// Package dates words the hours of a project: as dates when it has a start date,
// and as hours when it has none.
package dates

import (
	"strconv"
	"strings"
	"time"

	"skillplan/project"
)

// DayLayout is how a day is written, for time.Format.
const DayLayout = "Mon 2 Jan 2006"

// Speaker words the hours of one project. The zero value speaks in hours.
type Speaker struct {
	clock    *project.Clock
	dayHours float64
}

// Of returns the Speaker of a project, which may be nil.
func Of(p *project.Project) Speaker {
	if p == nil {
		return Speaker{}
	}
	return Speaker{p.Clock(), p.Calendar.DayHours()}
}

// Dated reports whether it speaks in dates.
func (s Speaker) Dated() bool { return s.clock != nil }

// Start is when work begins: "hour 12", or "Tue 5 Jan 2027 14:00".
func (s Speaker) Start(hour int) string { return s.moment(hour, false, " ") }

// Finish is when work ends, which is an evening rather than the morning after.
func (s Speaker) Finish(hour int) string { return s.moment(hour, true, " ") }

// At is "at hour 12", or "on Tue 5 Jan 2027 at 14:00".
func (s Speaker) At(hour int, finish bool) string {
	if !s.names(hour) {
		return "at " + s.Start(hour)
	}
	return "on " + s.moment(hour, finish, " at ")
}

// Day is "hour 12", or "Tue 5 Jan 2027".
func (s Speaker) Day(hour int, finish bool) string {
	if !s.names(hour) {
		return s.Start(hour)
	}
	day, _ := s.split(hour, finish)
	return day
}

// Length is "154 hours", or "19.3 working days". Less than a day stays in hours.
func (s Speaker) Length(hours int) string {
	number, unit := strconv.Itoa(hours), " hour"
	if s.Dated() && float64(hours) >= s.dayHours {
		number, unit = s.Days(hours), " working day"
	}
	if number != "1" {
		unit += "s"
	}
	return number + unit
}

// Days is the number of working days in so many hours, to a tenth: "19.3".
func (s Speaker) Days(hours int) string {
	tenths := int(10*float64(hours)/s.dayHours + 0.5)
	return strings.TrimSuffix(strconv.FormatFloat(float64(tenths)/10, 'f', 1, 64), ".0")
}

// names is false for hours before the start, which only a faulty schedule has.
func (s Speaker) names(hour int) bool { return s.Dated() && hour >= 0 }

func (s Speaker) moment(hour int, finish bool, between string) string {
	if !s.names(hour) {
		return "hour " + strconv.Itoa(hour)
	}
	day, timeOfDay := s.split(hour, finish)
	return day + between + timeOfDay
}

func (s Speaker) split(hour int, finish bool) (day, timeOfDay string) {
	if !finish || hour == 0 {
		t := s.clock.Start(hour)
		return t.Format(DayLayout), t.Format("15:04")
	}
	t := s.clock.Finish(hour)
	if t.Hour() == 0 && t.Minute() == 0 { // midnight ends the day that was worked
		return t.Add(-time.Minute).Format(DayLayout), "24:00"
	}
	return t.Format(DayLayout), t.Format("15:04")
}
