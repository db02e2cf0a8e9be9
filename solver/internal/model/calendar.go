package model

import (
	"math/bits"
	"slices"
	"sort"

	"skillplan/project"
)

// Calendar is one person's absences.
type Calendar struct {
	away   []project.Period // in order, and apart
	missed []int            // hours away before each period, and in all

	// The answers of worked and hourOf for the first hours, which the search asks for all the time.
	workedAt, hourAt []int32
}

// Hours × people for which calendars keep tables.
const mostTabled = 1 << 21

func newCalendar(person *project.Resource, tabled int) Calendar {
	c := Calendar{away: person.Absences(), missed: []int{0}}
	for i, period := range c.away {
		c.missed = append(c.missed, c.missed[i]+period.To-period.From)
	}
	for hour, rest := 0, c.away; hour < tabled && len(rest) > 0; hour++ {
		c.workedAt = append(c.workedAt, int32(len(c.hourAt)))
		if hour < rest[0].From {
			c.hourAt = append(c.hourAt, int32(hour))
		} else if hour == rest[0].To-1 {
			rest = rest[1:]
		}
	}
	return c
}

// next returns the first period that ends after the hour.
func (c *Calendar) next(hour int) int {
	return sort.Search(len(c.away), func(i int) bool { return c.away[i].To > hour })
}

// worked counts the person's working hours before the given one.
func (c *Calendar) worked(hour int) int {
	if uint(hour) < uint(len(c.workedAt)) {
		return int(c.workedAt[hour])
	}
	return c.findWorked(hour)
}

func (c *Calendar) findWorked(hour int) int {
	i := len(c.away)
	if i > 0 && hour < c.away[i-1].To {
		i = c.next(hour)
		hour = min(hour, c.away[i].From)
	}
	return hour - c.missed[i]
}

// hourOf is when the person starts a working hour, counting those from 0.
func (c *Calendar) hourOf(worked int) int {
	if uint(worked) < uint(len(c.hourAt)) {
		return int(c.hourAt[worked])
	}
	return c.findHour(worked)
}

func (c *Calendar) findHour(worked int) int {
	i := len(c.away)
	if i > 0 && worked < c.away[i-1].From-c.missed[i-1] {
		i = sort.Search(i, func(i int) bool { return c.away[i].From-c.missed[i] > worked })
	}
	return worked + c.missed[i]
}

// stretch is the most by which pauses can lengthen so many hours of work.
func (c *Calendar) stretch(hours int) (most int) {
	// The worst start is in the last working hour before an absence.
	last := 0
	for first, period := range c.away {
		for last = max(last, first); last < len(c.away) && c.away[last].From-c.missed[last] < period.From-c.missed[first]-1+hours; {
			last++
		}
		most = max(most, c.missed[last]-c.missed[first])
	}
	return most
}

func (p *Problem) readCalendars() {
	if !slices.ContainsFunc(p.Source.Resources, func(r project.Resource) bool { return len(r.Away) > 0 }) {
		return
	}
	for r := range p.Source.Resources {
		p.Calendars = append(p.Calendars, newCalendar(&p.Source.Resources[r], mostTabled/p.People()))
	}
	if p.pauses = p.Source.Absences == project.Pause; p.pauses {
		p.findStretches()
	}
}

func (p *Problem) findStretches() {
	// Rounding up leaves few lengths to work out.
	const exactBits = 3
	type work struct{ who, hours int }
	byClass, byPerson := map[work]int{}, map[work]int{}
	p.stretch = make([]int, p.Tasks())
	for t, hours := range p.Hours {
		if dropped := bits.Len(uint(hours)) - exactBits; dropped > 0 {
			hours = ((hours-1)>>dropped + 1) << dropped
		}
		most, known := byClass[work{p.Class[t], hours}]
		if !known {
			for _, r := range p.Capable(t) {
				if _, known := byPerson[work{r, hours}]; !known {
					byPerson[work{r, hours}] = p.Calendars[r].stretch(hours)
				}
				most = max(most, byPerson[work{r, hours}])
			}
			byClass[work{p.Class[t], hours}] = most
		}
		p.stretch[t] = most
	}
}

// Stretch is no less than the most by which pauses can lengthen the task.
func (p *Problem) Stretch(task int) int {
	if !p.pauses {
		return 0
	}
	return p.stretch[task]
}
