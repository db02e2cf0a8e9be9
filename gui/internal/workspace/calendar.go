package workspace

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

	"skillplan/project"
)

// SetWeek replaces the project's working week.
func (d *Draft) SetWeek(week project.Week) error {
	if week.IsZero() {
		return errors.New("at least one day needs working times")
	}
	d.Calendar.Week = week
	return nil
}

// SetDays gives the days of the periods working times of their own. With none, they are holidays.
func (d *Draft) SetDays(periods []project.Period, shifts []project.Shift) error {
	for _, period := range periods {
		first, last := period.FirstDay.Truncate(24*time.Hour), period.LastDay.Truncate(24*time.Hour)
		switch {
		case first.IsZero() || last.IsZero():
			return errors.New("give the days as dates, such as 2027-01-31")
		case !first.Equal(period.FirstDay) || !last.Equal(period.LastDay):
			return errors.New("give whole days, and their working times beside them")
		case last.Before(first):
			return fmt.Errorf("the days end on %s, before they start", last.Format(time.DateOnly))
		case last.After(first.AddDate(1, 0, 0)):
			return fmt.Errorf("the days from %s last more than a year", first.Format(time.DateOnly))
		}
		d.ClearDays(first, last)
		for day := first; !day.After(last); day = day.AddDate(0, 0, 1) {
			if len(shifts) == 0 {
				d.Calendar.Holidays = append(d.Calendar.Holidays, day)
			} else {
				d.Calendar.Days = append(d.Calendar.Days, project.Day{Date: day, Shifts: shifts})
			}
		}
	}
	slices.SortFunc(d.Calendar.Holidays, time.Time.Compare)
	slices.SortFunc(d.Calendar.Days, func(a, b project.Day) int { return a.Date.Compare(b.Date) })
	return nil
}

// ClearDays has the days from first to last follow the week again.
func (d *Draft) ClearDays(first, last time.Time) {
	within := func(day time.Time) bool { return !day.Before(first) && !day.After(last) }
	d.Calendar.Holidays = orNil(slices.DeleteFunc(d.Calendar.Holidays, within))
	d.Calendar.Days = orNil(slices.DeleteFunc(d.Calendar.Days, func(day project.Day) bool { return within(day.Date) }))
}

// Run is days in a row that differ from the week in the same way.
type Run struct {
	First, Last time.Time
	Shifts      []project.Shift // none on a holiday
}

// Runs lists a calendar's holidays and special days, in order.
func Runs(c *project.Calendar) (runs []Run) {
	days := slices.Clone(c.Days)
	slices.Reverse(days) // of two for one date, the later wins, and either wins over a holiday
	for _, holiday := range c.Holidays {
		days = append(days, project.Day{Date: holiday})
	}
	slices.SortStableFunc(days, func(a, b project.Day) int { return a.Date.Compare(b.Date) })
	for _, day := range slices.CompactFunc(days, func(a, b project.Day) bool { return a.Date.Equal(b.Date) }) {
		if last := len(runs) - 1; last >= 0 && runs[last].Last.AddDate(0, 0, 1).Equal(day.Date) && slices.Equal(runs[last].Shifts, day.Shifts) {
			runs[last].Last = day.Date
		} else {
			runs = append(runs, Run{day.Date, day.Date, day.Shifts})
		}
	}
	return runs
}

// Booking makes a period away of its two ends, which count in minutes, or says why they make none.
func Booking(p *project.Project, place int, from, to project.Moment, note string) (project.Period, error) {
	period := project.Period{From: from.Step, To: to.Step, FirstDay: from.Date, LastDay: to.Date, Note: note}
	switch {
	case from.Date.IsZero() != to.Date.IsZero():
		return period, errors.New("give both ends as dates, or both as hours")
	case from.Date.IsZero() && from.Step == to.Step:
		return period, errors.New("a booking must end after it starts")
	}
	// A project of this person alone is quick to check, however large the open one is.
	person := project.Resource{ID: 1, Name: p.Resources[place].Title(), Away: []project.Period{period}}
	trial := project.Project{Step: 1, Start: p.Start, StartMinute: p.StartMinute, Calendar: p.Calendar, Tasks: []project.Task{{ID: 1}}, Resources: []project.Resource{person}}
	trial.Redate()
	return person.Away[0], trial.Check()
}

// AddBooking keeps a resource's periods away in order.
func (d *Draft) AddBooking(place int, period project.Period) {
	r := &d.Resources[place]
	away := append(slices.Clone(r.Away), period)
	slices.SortStableFunc(away, func(a, b project.Period) int { return cmp.Compare(a.From, b.From) })
	d.SetAway(r, away)
}

// RemoveBooking removes one of a resource's periods away.
func (d *Draft) RemoveBooking(place, period int) {
	r := &d.Resources[place]
	d.SetAway(r, orNil(slices.Delete(slices.Clone(r.Away), period, period+1)))
}

// BookFrom is Project.Book, with the offset in minutes. It returns the ids of those who were booked.
func (d *Draft) BookFrom(other *project.Project, s *project.Schedule, offset int) (people []int) {
	d.Project, people = d.Book(other, s, offset)
	return people
}

// HolidaySpan is the days that public holidays are added for: from the start, to the end of the year
// after the one in which the project is now or is planned to end.
func (s State) HolidaySpan() (first, last time.Time, err error) {
	p := s.Project
	clock := p.Clock()
	if clock == nil {
		return first, last, errors.New("public holidays need a start date; give the project one first")
	}
	end := max(p.Deadline, p.Status.Step)
	for _, plan := range s.Kept {
		end = max(end, plan.Duration)
	}
	const mostYears = 30
	year := min(clock.Finish(end).Year()+1, p.Start.Year()+mostYears, 9999)
	return p.Start, time.Date(year, 12, 31, 0, 0, 0, 0, time.UTC), nil
}

// AddHolidays makes holidays of those days that are usual working days, and counts them.
func (d *Draft) AddHolidays(days []time.Time) (added int) {
	c := &d.Calendar
	for _, day := range days {
		special := slices.ContainsFunc(c.Days, func(other project.Day) bool { return other.Date.Equal(day) })
		if !special && len(c.Shifts(day.Weekday())) > 0 && !slices.ContainsFunc(c.Holidays, day.Equal) {
			c.Holidays, added = append(c.Holidays, day), added+1
		}
	}
	slices.SortFunc(c.Holidays, time.Time.Compare)
	return added
}
