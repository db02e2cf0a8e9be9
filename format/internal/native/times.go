package native

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"skillplan/internal/wording/notation"
	"skillplan/project"
)

const dateAndTimeLayout = "2006-01-02T15:04"

// role says what a date with no time of day means.
type role int

const (
	asStart  role = iota // the beginning of the day
	asFinish             // its end
)

// hours reads working hours as the project's steps: whole hours in version 1, and
// else minutes.
func (r *reader) hours() int {
	if r.version == 1 {
		return r.whole()
	}
	hours := r.number()
	if math.Abs(hours) > farthestStart {
		r.fail(r.line, "%s is %g, which is far too large", notation.Quote(r.key), hours)
		return 0
	}
	whole, fraction := math.Modf(hours)
	return 60*int(whole) + int(math.Round(60*fraction))
}

func (r *reader) amount() project.Amount { return project.Amount{Given: true, Steps: r.hours()} }

func (r *reader) moment(as role) project.Moment {
	if r.peek() == '"' {
		return project.On(r.dateAndTime(as))
	}
	return project.At(r.hours())
}

func (r *reader) date() time.Time { return r.dateOf(r.text()) }

func (r *reader) dateOf(value string) time.Time {
	day, err := time.Parse(time.DateOnly, value)
	if err != nil || day.IsZero() {
		r.fail(r.line, "%q is %s, which is no date; write it as 2027-01-31", r.key, notation.Quote(value))
	}
	return day
}

func (r *reader) dateAndTime(as role) time.Time {
	value := r.text()
	if r.version == 1 || len(value) <= len(time.DateOnly) {
		return r.dateOf(value)
	}
	plain := strings.Replace(value, " ", "T", 1)
	if len(plain) > len(dateAndTimeLayout) {
		plain = strings.TrimSuffix(plain, ":00")
	}
	day, endOfDay := strings.CutSuffix(plain, "T24:00")
	if endOfDay {
		plain = day + "T00:00"
	}
	at, err := time.Parse(dateAndTimeLayout, plain)
	if endOfDay {
		at = at.AddDate(0, 0, 1)
	}
	if as == asFinish && at.Hour() == 0 && at.Minute() == 0 {
		at = at.AddDate(0, 0, -1) // the model's finish at a midnight is the end of that day
	}
	if err != nil || at.Year() <= 1 || at.Year() > 9999 {
		r.fail(r.line, "%q is %s, which is no date and time; write it as 2027-01-31T13:00", r.key, notation.Quote(value))
	}
	return at
}

// pinnedDay is a pin's start that was given as a date. The model keeps only its step,
// which is known once the calendar has been read.
type pinnedDay struct {
	task, line int
	day        time.Time
}

func (r *reader) settleDates() {
	clock := r.project.Clock()
	for _, pin := range r.pinnedDays {
		if clock == nil {
			r.fail(pin.line, "a pin's start is given as a date, but the project has no start date")
		} else if pin.task < len(r.project.Tasks) {
			r.project.Tasks[pin.task].Pin.Start = clock.FirstHourFrom(pin.day)
		}
	}
	r.project.Redate()
}

// hours writes steps as hours, with enough decimals to give the same minute again.
func (w *writer) hours(steps int) string {
	perHour := 60 / w.project.StepMinutes()
	whole, part := steps/perHour, steps%perHour
	if part == 0 {
		return strconv.Itoa(whole)
	}
	sign := ""
	if steps < 0 {
		sign, whole, part = "-", -whole, -part
	}
	fraction := strings.TrimRight(fmt.Sprintf("%.6f", float64(part)/float64(perHour)), "0")
	return sign + strconv.Itoa(whole) + fraction[1:]
}

func (w *writer) date(at time.Time) string {
	if at.Hour() == 0 && at.Minute() == 0 {
		return quote(at.Format(time.DateOnly))
	}
	w.version = 2
	return quote(at.Format(dateAndTimeLayout))
}

// point is the date if there is one, and else the hour.
func (w *writer) point(date time.Time, step int) string {
	if date.IsZero() {
		return w.hours(step)
	}
	return w.date(date)
}

func (w *writer) addPoint(o *object, key string, date time.Time, step int) {
	if !date.IsZero() || step != 0 {
		o.add(key, w.point(date, step))
	}
}

func (w *writer) addMoment(o *object, key string, m project.Moment) {
	if m.Given {
		w.version = 2
		o.add(key, w.point(m.Date, m.Step))
	}
}

func (w *writer) addAmount(o *object, key string, a project.Amount) {
	if a.Given {
		w.version = 2
		o.add(key, w.hours(a.Steps))
	}
}
