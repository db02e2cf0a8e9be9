package bruteforce

import (
	"cmp"
	"slices"

	"skillplan/project"
)

const dayMinutes = 24 * 60

func stepMinutes(p *project.Project) int { return cmp.Or(p.Step, 60) }

// timeline is a project's working steps, written out one by one. Every shift must be
// whole steps, and the week must be given.
type timeline struct {
	p      *project.Project
	begins []int // each step's minute, from the midnight before the start
	days   int   // written out so far
}

func (l *timeline) begin(step int) int {
	for ; len(l.begins) <= step; l.days++ {
		date := l.p.Start.AddDate(0, 0, l.days)
		shifts := l.p.Calendar.Week[date.Weekday()]
		if slices.ContainsFunc(l.p.Calendar.Holidays, date.Equal) {
			shifts = nil
		}
		for _, day := range l.p.Calendar.Days {
			if day.Date.Equal(date) {
				shifts = day.Shifts
			}
		}
		for _, shift := range shifts {
			for minute := shift.From; minute < shift.To; minute += stepMinutes(l.p) {
				if l.days > 0 || minute >= l.p.StartMinute {
					l.begins = append(l.begins, l.days*dayMinutes+minute)
				}
			}
		}
	}
	return l.begins[step]
}

// stopped is when the work before the step ended.
func (l *timeline) stopped(step int) int {
	if step == 0 {
		return l.begin(0)
	}
	return l.begin(step-1) + stepMinutes(l.p)
}

// firstFrom is the first step that begins at the minute or later.
func (l *timeline) firstFrom(minute int) int {
	for l.begin(max(len(l.begins)-1, 0)) < minute {
		l.begin(len(l.begins))
	}
	step, _ := slices.BinarySearch(l.begins, minute)
	return step
}

// afterLag is the first step that a link allows, counting from the given one.
func (l *timeline) afterLag(link project.Link, from int) int {
	if !link.Elapsed || link.Lag == 0 {
		return from + link.Lag
	}
	minute := l.stopped(from)
	if fromStart(link) {
		minute = l.begin(from)
	}
	return l.firstFrom(minute + link.Lag*stepMinutes(l.p))
}

func fromStart(l project.Link) bool {
	return l.Type == project.StartToStart || l.Type == project.StartToFinish
}

func toFinish(l project.Link) bool {
	return l.Type == project.FinishToFinish || l.Type == project.StartToFinish
}

// absent reports whether a member is away at the step, and whether one is outside their own week.
func (l *timeline) absent(c crew, step int) (away, off bool) {
	for _, m := range c {
		r := &l.p.Resources[m.resource]
		away = away || slices.ContainsFunc(r.Away, func(a project.Period) bool { return a.From <= step && step < a.To })
		if slices.ContainsFunc(r.Week[:], func(shifts []project.Shift) bool { return len(shifts) > 0 }) {
			day, minute := l.begin(step)/dayMinutes, l.begin(step)%dayMinutes
			own := r.Week[(int(l.p.Start.Weekday())+day)%7]
			off = off || !slices.ContainsFunc(own, func(s project.Shift) bool { return s.From <= minute && minute < s.To })
		}
	}
	return away, off
}

// finish works through the task step by step. It reports false if the crew may not
// start then, or would not end by the limit.
func (l *timeline) finish(t *project.Task, c crew, start, limit int) (int, bool) {
	left := c.length(l.p, t)
	if t.Elapsed && left > 0 {
		return max(start, l.firstFrom(l.stopped(start)+left*stepMinutes(l.p))), true
	}
	step := start
	for ; left > 0; step++ {
		switch away, off := l.absent(c, step); {
		case step >= limit, step == start && (away || off), away && l.p.Absences == project.Avoid:
			return 0, false
		case !away && !off:
			left--
		}
	}
	return step, true
}

// horizon is a step by which some schedule of every unbeaten outcome has ended. After
// the last date that anything names, all repeats week by week, so a schedule gains
// nothing by standing idle for a week more than its lags ask.
func (l *timeline) horizon(earlier *project.Schedule) int {
	settled, week := l.lastDate(earlier), 1
	if !l.p.Start.IsZero() {
		week = l.firstFrom(l.begin(settled)+7*dayMinutes) - settled
	}
	horizon := settled
	for i := range l.p.Tasks {
		t := &l.p.Tasks[i]
		span, lag, crews := 0, 0, crewsOf(l.p, t)
		for start := settled; start < settled+week; start++ {
			for _, c := range crews {
				if finish, ends := l.finish(t, c, start, start+week*(1+c.length(l.p, t))); ends {
					span = max(span, finish-start)
				}
			}
			for _, link := range t.After {
				lag = max(lag, l.afterLag(link, start)-start)
			}
		}
		horizon += span + lag + week - 1
	}
	return horizon
}

func (l *timeline) lastDate(earlier *project.Schedule) int {
	p := l.p
	last := p.Status.Step
	for _, t := range p.Tasks {
		last = max(last, t.EarliestStart, t.Pin.Start, t.Progress.Start.Step, t.Progress.Finish.Step)
	}
	for _, r := range p.Resources {
		for _, away := range r.Away {
			if last = max(last, away.From); away.To != project.Forever {
				last = max(last, away.To)
			}
		}
	}
	for _, a := range earlier.Assignments {
		last = max(last, a.Start)
	}
	if p.Start.IsZero() {
		return last
	}
	dates := append(slices.Clone(p.Calendar.Holidays), p.Start)
	for _, day := range p.Calendar.Days {
		dates = append(dates, day.Date)
	}
	for _, date := range dates {
		// One step more, as elapsed time looks back to the evening before.
		last = max(last, 1+l.firstFrom(int(date.Sub(p.Start).Minutes())+dayMinutes))
	}
	return last
}
