package model

import "slices"

// findHorizon adds all the work and the lags to the last date that the project names.
// After that date, any idle step could be cut out of a plan; or, where the day of the
// week matters, any idle week.
func (p *Problem) findHorizon() {
	shortestRun, weekly := p.shortestRun()
	last, idle := p.Floor, 0
	for t := range p.Tasks {
		task := &p.Tasks[t]
		weekly = weekly || task.Elapsed() || slices.ContainsFunc(task.Before, func(l Link) bool { _, exact := l.Lag(); return !exact })
		if last = max(last, task.Ready); task.Old != nil {
			last = max(last, task.Old.Start)
		}
	}
	for _, r := range p.Resources {
		if c := r.Calendar; c != nil && len(c.away) > 0 {
			if final := c.away[len(c.away)-1]; final.to == Never {
				last = max(last, final.from)
			} else {
				last = max(last, final.to)
			}
		}
	}
	if weekly {
		last, idle = max(last, p.weeks.from), p.weeks.length+2
	}
	p.Horizon, p.lastDate = last, last
	for t := range p.Tasks {
		task, lag := &p.Tasks[t], 0
		for _, link := range task.Before {
			lag = max(lag, link.given.Lag)
		}
		p.Horizon = min(p.Horizon+p.longestSpan(task, shortestRun)+lag+2*idle, Never-1)
	}
}

// Repeats is a step by which the calendars have shown all that they will from another on.
func (p *Problem) Repeats(from int) int { return max(from, p.lastDate) + 2*p.weeks.length }

// longestSpan is the most that the task can take where nobody is away.
func (p *Problem) longestSpan(t *Task, shortestRun int) int {
	perWeek := Never
	for _, o := range t.Options {
		if c := p.Resources[o.Resource].Calendar; c != nil && c.off != nil && c.weekly > 0 {
			perWeek = min(perWeek, c.weekly)
		}
	}
	if perWeek == Never {
		return t.Longest()
	}
	if t.Size > 1 {
		perWeek = shortestRun
	}
	return min(t.Longest()/perWeek+2, Never/p.weeks.length) * p.weeks.length
}

// shortestRun is the least time between two changes in anybody's week: what any crew
// that meets at all has in a week. It reports whether anybody has a week.
func (p *Problem) shortestRun() (run int, weekly bool) {
	var changes []int
	for _, r := range p.Resources {
		if r.Calendar == nil {
			continue
		}
		for _, off := range r.Calendar.off {
			weekly = true
			for _, step := range [...]int{off.from, off.to} {
				if step > p.weeks.from && step < p.weeks.from+2*p.weeks.length {
					changes = append(changes, step)
				}
			}
		}
	}
	slices.Sort(changes)
	changes, run = slices.Compact(changes), p.weeks.length
	for i := 1; i < len(changes); i++ {
		run = min(run, changes[i]-changes[i-1])
	}
	return run, weekly
}
