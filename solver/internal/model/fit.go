package model

import "slices"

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
		first := c.worked(start)
		if finish > start {
			first = max(first, c.worked(finish-1)-hours+1)
		}
		return c.hourOf(first), c.hourOf(first+hours-1) + 1
	}
	start = max(start, finish-hours)
	if person != Nobody && p.Calendars != nil && p.Room(person, start, start+hours) < hours {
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

// FitBy is Fit from the other end: the last time at which the person can do the task
// that starts no later than start, and finishes no later than finish.
func (p *Problem) FitBy(task, person, start, finish int) (int, int) {
	hours := p.Hours[task]
	if person != Nobody && p.pauses {
		c := &p.Calendars[person]
		first := c.worked(finish) - hours
		if start < finish {
			first = min(first, c.worked(start+1)-1)
		}
		return c.hourOf(first), c.hourOf(first+hours-1) + 1
	}
	start = p.LatestStart(task, person, min(finish, start+hours))
	return start, start + hours
}

// Limits sets the last start and the last finish that each task can have in a plan of
// the duration, whoever does it, given its tail.
func (p *Problem) Limits(duration int, tail, starts, finishes []int) {
	for _, t := range slices.Backward(p.Order) {
		start, finish := p.PinnedStart(t), min(duration-tail[t], p.Due(t))
		for _, link := range p.Followers[t] {
			lastStart, lastFinish := link.Pull(starts[link.Task], finishes[link.Task])
			start, finish = min(start, lastStart), min(finish, lastFinish)
		}
		if len(p.Capable(t)) == 0 {
			starts[t], finishes[t] = p.FitBy(t, Nobody, start, finish)
			continue
		}
		starts[t], finishes[t] = -Never, -Never
		for _, r := range p.Capable(t) {
			fitStart, fitFinish := p.FitBy(t, r, start, finish)
			if starts[t], finishes[t] = max(starts[t], fitStart), max(finishes[t], fitFinish); starts[t] == finish-p.Hours[t] {
				break // nobody does better
			}
		}
	}
}
