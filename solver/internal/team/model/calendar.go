package model

import (
	"time"

	"skillplan/project"
)

// gap is the steps [from, to).
type gap struct{ from, to int }

// gaps are in order, and apart.
type gaps []gap

// next returns the first gap that ends after the step.
func (g gaps) next(step int) gap {
	low, high := 0, len(g)
	for low < high {
		if middle := (low + high) / 2; g[middle].to > step {
			high = middle
		} else {
			low = middle + 1
		}
	}
	if low == len(g) {
		return gap{Never, Never}
	}
	return g[low]
}

// cycle says that the project's calendar repeats every length steps, from a step on.
type cycle struct{ from, length int }

func cycleOf(p *project.Project) cycle {
	clock := p.Clock()
	if clock == nil {
		return cycle{0, 1}
	}
	last := p.Start
	for _, day := range p.Calendar.Holidays {
		last = later(last, day)
	}
	for _, day := range p.Calendar.Days {
		last = later(last, day.Date)
	}
	// So many weeks are a whole number of steps. The extra one keeps the evening before
	// the cycle, where elapsed time begins, clear of odd days too.
	week := int(p.Calendar.WeekHours()*60 + 0.5)
	length := week
	for length%p.StepMinutes() != 0 {
		length += week
	}
	return cycle{clock.FirstHourFrom(last.AddDate(0, 0, 8)) + 1, length / p.StepMinutes()}
}

func later(a, b time.Time) time.Time {
	if b.After(a) {
		return b
	}
	return a
}

// Calendar says when a resource is not there.
type Calendar struct {
	away gaps
	off  gaps // outside its own week, up to the end of the second cycle
	cycle
	weekly int // steps at work in a cycle, absences aside
}

func (p *Problem) newCalendar(r int) *Calendar {
	diary, c := p.timing.Diary(nil, r), &Calendar{cycle: p.weeks, weekly: p.weeks.length}
	for _, period := range diary.Away() {
		c.away = append(c.away, gap{period.From, period.To})
	}
	for _, period := range diary.Off(0, c.from+2*c.length) {
		c.off = append(c.off, gap{period.From, period.To})
		c.weekly -= max(0, min(period.To, c.from+c.length)-max(period.From, c.from))
	}
	if c.away == nil && c.off == nil {
		return nil
	}
	return c
}

// nextOff returns a first part of the first time off that ends after the step.
func (c *Calendar) nextOff(step int) gap {
	if c.off == nil {
		return gap{Never, Never}
	}
	shift := max(step-c.from, 0) / c.length * c.length
	off := c.off.next(step - shift)
	if off.from == Never {
		return off
	}
	return gap{off.from + shift, off.to + shift}
}

// weekSteps counts the steps before one that are in the resource's week.
func (c *Calendar) weekSteps(step int) int {
	if c.off == nil {
		return step
	}
	cycles := max(step-c.from, 0) / c.length
	step -= cycles * c.length
	worked := step
	for _, off := range c.off {
		if off.from >= step {
			break
		}
		worked -= min(off.to, step) - off.from
	}
	return worked + cycles*c.weekly
}

// Room is the number of steps in [from, to) at which the resource is there.
func (r *Resource) Room(from, to int) int {
	c := r.Calendar
	if c == nil || from >= to {
		return max(to-from, 0)
	}
	room := c.weekSteps(to) - c.weekSteps(from)
	for away := c.away.next(from); away.from < to; away = c.away.next(away.to) {
		room -= c.weekSteps(min(away.to, to)) - c.weekSteps(max(away.from, from))
	}
	return room
}

// Leaves returns the step from which the resource is gone for good, or Never.
func (r *Resource) Leaves() int {
	if c := r.Calendar; c != nil && len(c.away) > 0 && c.away[len(c.away)-1].to == Never {
		return c.away[len(c.away)-1].from
	}
	return Never
}

// nextGap returns a first part of the first time, from the step on, at which one of the
// crew is off or, if that is asked for, away.
func (p *Problem) nextGap(t *Task, crew []int32, step int, away, off bool) gap {
	first := gap{Never, Never}
	take := func(g gap) {
		if g.from = max(g.from, step); g.from < first.from || g.from == first.from && g.to > first.to {
			first = g
		}
	}
	for _, o := range crew {
		if c := p.Resources[t.Options[o].Resource].Calendar; c != nil {
			if away {
				take(c.away.next(step))
			}
			if off {
				take(c.nextOff(step))
			}
		}
	}
	return first
}

// resume is the first step, from the given one on, at which the whole crew is at work.
func (p *Problem) resume(t *Task, crew []int32, step int, away bool) int {
	for idleSince := step; step < Never; {
		if g := p.nextGap(t, crew, step, away, false); g.from == step {
			step, idleSince = g.to, g.to
		} else if g = p.nextGap(t, crew, step, false, true); g.from > step {
			return step
		} else if step = g.to; step-max(idleSince, p.weeks.from) > p.weeks.length {
			break // their weeks never meet
		}
	}
	return Never
}

// Finish is when the crew, or a part of it, ends work of that length: after any
// pauses, and Never if it does not. It rises with the start, the length and the crew.
func (p *Problem) Finish(t *Task, crew []int32, start, length int) int {
	switch {
	case t.elapsed != nil:
		return t.elapsed.Finish(start, length)
	case !t.Pauses || length == 0:
		return min(start+length, Never)
	}
	for start < Never {
		g := p.nextGap(t, crew, start, p.pauses, true)
		if g.from-start >= length {
			return start + length
		}
		length -= g.from - start
		start = p.resume(t, crew, g.from, p.pauses)
	}
	return Never
}

// Fit returns the first start, from the given one on, that the calendars of the crew or
// of a part of it allow, and its finish; or Never for both.
func (p *Problem) Fit(t *Task, crew []int32, from, length int) (start, finish int) {
	if !t.Dated || length == 0 {
		return from, p.Finish(t, crew, from, length)
	}
	for start = from; ; {
		start = p.resume(t, crew, start, true)
		if finish = p.Finish(t, crew, start, length); finish == Never {
			return Never, Never
		}
		if p.pauses {
			return start, finish
		}
		away := p.nextGap(t, crew, start, true, false)
		if away.from >= finish {
			return start, finish
		}
		start = away.to
	}
}

// StartToReach is the least start, from the given one on, whose Finish is at finish or later.
func (p *Problem) StartToReach(t *Task, crew []int32, from, length, finish int) int {
	if finish <= from || !t.Irregular() {
		return max(from, finish-length)
	}
	return First(from, finish, func(start int) bool { return p.Finish(t, crew, start, length) >= finish })
}

// First returns the least step from low to high at which reached holds, or high if
// none below it does. Once it holds, it must go on holding.
func First(low, high int, reached func(step int) bool) int {
	if low >= high || reached(low) {
		return min(low, high)
	}
	for low+1 < high {
		if middle := low + (high-low)/2; reached(middle) {
			high = middle
		} else {
			low = middle
		}
	}
	return high
}
