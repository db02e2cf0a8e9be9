// Package dates words the hours of a project: as dates when it has a start date,
// and as hours when it has none. Its "hours" count the project's steps.
package dates

import (
	"math"
	"strconv"
	"strings"
	"time"

	"skillplan/internal/wording/words"
	"skillplan/project"
)

// DayLayout is how a day is written, for time.Format.
const DayLayout = "Mon 2 Jan 2006"

// Speaker words the hours of one project. The zero value speaks in hours.
type Speaker struct {
	clock    *project.Clock
	finer    int // steps in an hour, less one
	dayHours float64
	lastHour int // of the year 9999
}

// Of returns the Speaker of a project, which may be nil.
func Of(p *project.Project) Speaker {
	if p == nil {
		return Speaker{}
	}
	clock, finer := p.Clock(), 60/p.StepMinutes()-1
	if clock == nil {
		return Speaker{finer: finer}
	}
	return Speaker{clock, finer, p.Calendar.DayHours(), clock.HoursBefore(time.Date(9999, 12, 31, 0, 0, 0, 0, time.UTC))}
}

// Dated reports whether it speaks in dates.
func (s Speaker) Dated() bool { return s.clock != nil }

// Hours is "1 hour", "7.5 hours" or "20 minutes".
func (s Speaker) Hours(steps int) string {
	switch perHour := s.finer + 1; {
	case steps%perHour == 0:
		return words.Hours(steps / perHour)
	case max(steps, -steps) < perHour:
		return words.Count(steps*60/perHour, "minute", "minutes")
	}
	return s.Figure(steps) + " hours"
}

// Number is the bare figure in hours: "1200" or "7.33".
func (s Speaker) Number(steps int) string {
	if steps%(s.finer+1) == 0 {
		return strconv.Itoa(steps / (s.finer + 1))
	}
	return strings.TrimRight(strconv.FormatFloat(s.inHours(steps), 'f', 2, 64), "0")
}

// Figure is Number with its thousands marked: "1,200" or "7.33".
func (s Speaker) Figure(steps int) string {
	if steps%s.PerHour() == 0 {
		return words.Number(steps / s.PerHour())
	}
	return words.Trimmed(s.inHours(steps), 2)
}

// Short is Length where room is scarce: "20 min", "7.5 h" or "2.5 d".
func (s Speaker) Short(steps int) string {
	switch hours := s.inHours(steps); {
	case s.Dated() && hours >= s.dayHours:
		return words.Trimmed(hours/s.dayHours, 1) + " d"
	case hours > 0 && hours < 1:
		return words.Number(steps*60/s.PerHour()) + " min"
	}
	return s.Figure(steps) + " h"
}

// PerHour is the number of steps in an hour.
func (s Speaker) PerHour() int { return s.finer + 1 }

func (s Speaker) inHours(steps int) float64 { return float64(steps) / float64(s.finer+1) }

// Start is when work begins: "hour 12", or "Tue 5 Jan 2027 14:00".
func (s Speaker) Start(hour int) string { return s.moment(hour, false, " ") }

// Finish is when work ends, which is an evening rather than the morning after.
func (s Speaker) Finish(hour int) string { return s.moment(hour, true, " ") }

// At is "at hour 12", or "on Tue 5 Jan 2027 at 14:00".
func (s Speaker) At(hour int, finish bool) string {
	if !s.Names(hour) {
		return "at " + s.Start(hour)
	}
	return "on " + s.moment(hour, finish, " at ")
}

// Day is "hour 12", or "Tue 5 Jan 2027".
func (s Speaker) Day(hour int, finish bool) string {
	if !s.Names(hour) {
		return s.Start(hour)
	}
	day, _ := s.split(hour, finish)
	return day
}

// DayAndMonth is "5 Jan", for work that ends at an hour that it Names.
func (s Speaker) DayAndMonth(hour int) string {
	return strings.Join(strings.Fields(s.Day(hour, true))[1:3], " ")
}

// Length is "154 hours", or "19.3 working days". Less than a day stays in hours.
func (s Speaker) Length(hours int) string {
	if !s.Dated() || s.inHours(hours) < s.dayHours {
		return s.Hours(hours)
	}
	days := strings.TrimSuffix(words.Decimal(math.Round(10*s.inHours(hours)/s.dayHours)/10, 1), ".0")
	if days == "1" {
		return "1 working day"
	}
	return days + " working days"
}

// Duration is a schedule's length and, with dates, its last day: "2 working days, ends Tue 5 Jan 2027".
func (s Speaker) Duration(hours int) string {
	if !s.Names(hours) {
		return s.Length(hours)
	}
	return s.Length(hours) + ", ends " + s.Day(hours, true)
}

// Deadline is "hour 12", or a day. It has the time too, unless work stops then for the day.
func (s Speaker) Deadline(hour int) string {
	if day := s.Day(hour, true); day != s.Day(hour+1, true) {
		return day
	}
	return s.Finish(hour)
}

// Span is "from hour 4 to 12", or "from Mon 4 Jan 2027 14:00 to Tue 5 Jan 2027 13:00".
// Within one day, it names the day once.
func (s Speaker) Span(start, finish int) string {
	if !s.Names(start) || !s.Names(finish) {
		return "from hour " + s.Number(start) + " to " + s.Number(finish)
	}
	if finish == start {
		return s.At(finish, true)
	}
	if day, timeOfDay := s.split(finish, true); day == s.Day(start, false) {
		return "from " + s.Start(start) + " to " + timeOfDay
	}
	return "from " + s.Start(start) + " to " + s.Finish(finish)
}

// Names reports whether the hour has a date. One before the start, or after the year 9999, has none.
func (s Speaker) Names(hour int) bool { return s.Dated() && hour >= 0 && hour <= s.lastHour }

func (s Speaker) moment(hour int, finish bool, between string) string {
	if !s.Names(hour) {
		return "hour " + s.Number(hour)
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
