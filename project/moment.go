package project

import "time"

// Moment is a point in the project's time that may be absent, as the zero value is.
type Moment struct {
	Given bool
	Step  int
	// Date, if set, is what Redate sets Step from. A midnight stands for the whole
	// day: its beginning for a start, and its end for a finish.
	Date time.Time
}

// At is the moment at a step.
func At(step int) Moment { return Moment{Given: true, Step: step} }

// On is the moment at a date, or a date and time. It has its step after Redate.
func On(date time.Time) Moment { return Moment{Given: true, Date: date} }

// Amount is a length of time that may be absent, as the zero value is.
type Amount struct {
	Given bool
	Steps int
}

// Redate works out again the steps of all that the project gives by date. Call it
// after changing one of those dates, the start or the calendar. Without a start
// date it does nothing.
func (p *Project) Redate() {
	clock := p.Clock()
	if clock == nil {
		return
	}
	if !p.DeadlineDay.IsZero() {
		p.Deadline = clock.EndOf(p.DeadlineDay)
	}
	p.eachMoment(func(m *Moment, finish bool) {
		switch {
		case m.Date.IsZero():
		case finish:
			m.Step = clock.EndOf(m.Date)
		default:
			m.Step = clock.FirstHourFrom(m.Date)
		}
	})
	for t := range p.Tasks {
		if task := &p.Tasks[t]; !task.EarliestDay.IsZero() {
			task.EarliestStart = clock.FirstHourFrom(task.EarliestDay)
		}
	}
	for _, person := range p.Resources {
		for i := range person.Away {
			clock.redateAbsence(&person.Away[i])
		}
	}
}

// redateAbsence loses a step that straddles two days if either of them is lost.
func (c *Clock) redateAbsence(away *Period) {
	if !away.FirstDay.IsZero() {
		away.From = c.HoursBefore(away.FirstDay)
	}
	if !away.LastDay.IsZero() {
		end := endOf(away.LastDay)
		if away.To = c.FirstHourFrom(end); !away.FirstDay.IsZero() && c.minutesBefore(end) <= c.minutesBefore(away.FirstDay) {
			away.To = away.From
		}
	}
}

func (p *Project) eachMoment(visit func(m *Moment, finish bool)) {
	visit(&p.Status, false)
	for i := range p.Tasks {
		t := &p.Tasks[i]
		visit(&t.Due, true)
		visit(&t.Progress.Start, false)
		visit(&t.Progress.Finish, true)
	}
	visit(&p.Baseline.End, true)
	for i := range p.Baseline.Tasks {
		visit(&p.Baseline.Tasks[i].Start, false)
		visit(&p.Baseline.Tasks[i].Finish, true)
	}
}

// eachDate visits all the dates that Redate reads.
func (p *Project) eachDate(visit func(time.Time)) {
	all := func(dates ...time.Time) {
		for _, date := range dates {
			if !date.IsZero() {
				visit(date)
			}
		}
	}
	all(p.DeadlineDay)
	p.eachMoment(func(m *Moment, _ bool) { all(m.Date) })
	for t := range p.Tasks {
		all(p.Tasks[t].EarliestDay)
	}
	for r := range p.Resources {
		for _, away := range p.Resources[r].Away {
			all(away.FirstDay, away.LastDay)
		}
	}
}
