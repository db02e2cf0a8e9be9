package model

import (
	"sort"

	"skillplan/project"
)

// Calendar is one person's absences.
type Calendar struct {
	away   []project.Period // in order, and apart
	missed []int            // hours away before each period, and in all
}

func newCalendar(person *project.Resource) Calendar {
	c := Calendar{away: person.Absences(), missed: []int{0}}
	for i, period := range c.away {
		c.missed = append(c.missed, c.missed[i]+period.To-period.From)
	}
	return c
}

// next returns the first period that ends after the hour.
func (c *Calendar) next(hour int) int {
	return sort.Search(len(c.away), func(i int) bool { return c.away[i].To > hour })
}

// worked counts the person's working hours before the given one.
func (c *Calendar) worked(hour int) int {
	i := c.next(hour)
	if i < len(c.away) {
		hour = min(hour, c.away[i].From)
	}
	return hour - c.missed[i]
}

// hourOf is when the person starts a working hour, counting those from 0.
func (c *Calendar) hourOf(worked int) int {
	return worked + c.missed[sort.Search(len(c.away), func(i int) bool { return c.away[i].From-c.missed[i] > worked })]
}

func (p *Problem) readCalendars() {
	for r := range p.Source.Resources {
		if len(p.Source.Resources[r].Away) > 0 {
			p.Calendars = make([]Calendar, p.People())
			break
		}
	}
	for r := range p.Calendars {
		p.Calendars[r] = newCalendar(&p.Source.Resources[r])
	}
	p.pauses = p.Calendars != nil && p.Source.Absences == project.Pause
	p.stretch = make([]int, len(p.Classes))
	for class, people := range p.Classes {
		for _, r := range people {
			if p.pauses {
				c := &p.Calendars[r]
				p.stretch[class] = max(p.stretch[class], c.missed[len(c.away)])
			}
		}
	}
}

// Stretch is the most by which pauses can lengthen the task.
func (p *Problem) Stretch(task int) int { return p.stretch[p.Class[task]] }

// Room is the number of hours in [from, to) that the person can work.
func (p *Problem) Room(person, from, to int) int {
	if p.Calendars != nil && from < to {
		return p.Calendars[person].worked(to) - p.Calendars[person].worked(from)
	}
	return max(0, to-from)
}

// Fit returns the first time at which the person can do the task that starts no
// sooner than start, and finishes no sooner than finish.
func (p *Problem) Fit(task, person, start, finish int) (int, int) {
	hours := p.Hours[task]
	if person != Nobody && p.pauses {
		c := &p.Calendars[person]
		first := max(c.worked(start), c.worked(finish-1)-hours+1)
		return c.hourOf(first), c.hourOf(first+hours-1) + 1
	}
	start = max(start, finish-hours)
	if person != Nobody && p.Calendars != nil {
		c := &p.Calendars[person]
		for i := c.next(start); i < len(c.away) && c.away[i].From < start+hours; i++ {
			start = c.away[i].To
		}
	}
	return start, start + hours
}

// LatestStart is the last start with which the person finishes the task by finish.
func (p *Problem) LatestStart(task, person, finish int) int {
	hours := p.Hours[task]
	if person == Nobody || p.Calendars == nil {
		return finish - hours
	}
	c := &p.Calendars[person]
	if p.pauses {
		return c.hourOf(c.worked(finish) - hours)
	}
	for i := min(c.next(finish), len(c.away)-1); i >= 0 && c.away[i].To > finish-hours; i-- {
		finish = min(finish, c.away[i].From)
	}
	return finish - hours
}

// LastStartBy is the last hour, up to the given one, at which the person can start the task.
func (p *Problem) LastStartBy(task, person, hour int) int {
	if person != Nobody && p.pauses {
		c := &p.Calendars[person]
		return c.hourOf(c.worked(hour+1) - 1)
	}
	return p.LatestStart(task, person, hour+p.Hours[task])
}
