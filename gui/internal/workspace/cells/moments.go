package cells

import (
	"errors"
	"fmt"
	"strings"
	"time"
	"unicode"

	"skillplan/gui/internal/workspace"
	"skillplan/internal/wording/dates"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// ReadMoment reads a date, a date and time, "today" or a working hour, as it is typed or as the window prints it.
func ReadMoment(p *project.Project, text string, order notation.DateOrder) (project.Moment, error) {
	text = strings.TrimSpace(text)
	if strings.EqualFold(text, "today") {
		return project.On(workspace.Today()), nil
	}
	if word, rest, _ := strings.Cut(text, " "); strings.EqualFold(word, "hour") {
		text = rest
	}
	read := func(order notation.DateOrder) (project.Moment, error) {
		return notation.Moment(WithYears(p, notation.Ungrouped(text), order), order)
	}
	m, err := read(order)
	if doubt, twoWays := errors.AsType[notation.TwoWaysError](err); twoWays {
		other, _ := read(notation.MonthFirst) // which may fall in another year, if none was typed
		doubt.Readings[notation.MonthFirst] = other.Date
		return m, doubt
	}
	return m, err
}

// Moment is ReadMoment, and gives a date its minute in the draft. Among dates, a bare number is more likely a slip than an hour.
func Moment(d *workspace.Draft, text string, order notation.DateOrder, finish bool) (project.Moment, error) {
	m, err := ReadMoment(d.Project, text, order)
	if err != nil {
		return m, err
	} else if m.Given && m.Date.IsZero() && !d.Start.IsZero() && !strings.ContainsFunc(text, unicode.IsLetter) {
		return project.Moment{}, fmt.Errorf("%s is no date; write one as 2027-01-31, or a working hour as “hour 12”", notation.Quote(text))
	}
	return d.Dated(m, finish)
}

// WithYears takes a date such as "5 Jan" to be within the twelve months that the project is about now.
func WithYears(p *project.Project, text string, order notation.DateOrder) string {
	return notation.WithYears(text, yearFrom(p), order)
}

func yearFrom(p *project.Project) time.Time {
	if p.Start.IsZero() {
		return workspace.Today().AddDate(0, -1, 0)
	}
	from := p.Start.AddDate(0, -1, 0)
	if lately := p.Status.Date.Truncate(24*time.Hour).AddDate(0, -6, 0); lately.After(from) {
		return lately
	}
	return from
}

// calendar words a project's moments as they would be typed: in dates, if it has a start date.
type calendar struct {
	project *project.Project
	step    int
	speaker dates.Speaker
	clock   *project.Clock
}

func calendarOf(p *project.Project) calendar {
	return calendar{p, p.StepMinutes(), dates.Of(p), p.Clock()}
}

// FormatMoment is the inverse of ReadMoment.
func FormatMoment(p *project.Project, m project.Moment, finish bool) string {
	return calendarOf(p).moment(m, finish)
}

func (c calendar) moment(m project.Moment, finish bool) string {
	return notation.FormatMoment(c.dated(m, finish), c.step)
}

// dated gives a working hour its date. A date that was given stays as it is.
func (c calendar) dated(m project.Moment, finish bool) project.Moment {
	if !m.Given || !m.Date.IsZero() || !c.speaker.Names(m.Step) {
		return m
	}
	return c.wholeDay(c.project.MomentAt(m.Step, finish), finish)
}

// wholeDay leaves out a time that only says that work began in the morning, or ended in the evening.
func (c calendar) wholeDay(m project.Moment, finish bool) project.Moment {
	if day := m.Date.Truncate(24 * time.Hour); !m.Date.IsZero() && c.clock != nil {
		if finish && c.clock.EndOf(day) == m.Step || !finish && c.clock.FirstHourFrom(day) == m.Step {
			m.Date = day
		}
	}
	return m
}

// event is moment for progress and the status date, whose times were mostly worked out and not typed.
func (c calendar) event(m project.Moment, finish bool) string {
	return c.moment(c.wholeDay(m, finish), finish)
}

// period gives a period of working hours its dates.
func (c calendar) period(p project.Period) project.Period {
	if p.FirstDay.IsZero() && p.LastDay.IsZero() && p.From < p.To && c.speaker.Names(p.To) {
		p.FirstDay, p.LastDay = c.dated(project.At(p.From), false).Date, c.dated(project.At(p.To), true).Date
	}
	return p
}
