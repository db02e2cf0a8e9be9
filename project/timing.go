package project

import (
	"encoding/binary"
	"sort"
)

// Timing works out when work ends. It is for one goroutine, and a project that does
// not change.
type Timing struct {
	p       *Project
	clock   *Clock
	diaries map[string]*Diary // by crew
}

// Timing prepares the project's timing.
func (p *Project) Timing() *Timing {
	return &Timing{p: p, clock: p.Clock(), diaries: map[string]*Diary{}}
}

// AfterLag returns the first step that a link allows, given the end of the
// predecessor that it counts from.
func (t *Timing) AfterLag(link Link, end int) int {
	switch {
	case !link.Elapsed || t.clock == nil || link.Lag == 0:
		return end + link.Lag
	case link.Type.FromStart():
		return t.clock.afterElapsed(t.clock.Start(end), link.Lag)
	}
	return t.clock.afterElapsed(t.clock.Finish(end), link.Lag)
}

// Diary says when a task's crew can work on it. It never changes.
type Diary struct {
	away    []Period // of any member: in order, and apart
	avoid   bool
	elapsed bool
	clock   *Clock
	own     *Clock // the times in every member's week; nil if none has one
}

var alwaysFree = &Diary{}

// Diary returns that of a task with a crew, which is given by places in Resources.
// With no task, it is that of the crew alone.
func (t *Timing) Diary(task *Task, crew ...int) *Diary {
	if task != nil && task.Elapsed && t.clock != nil {
		return &Diary{elapsed: true, clock: t.clock}
	}
	key := make([]byte, 0, 32)
	for _, r := range crew {
		if person := &t.p.Resources[r]; len(person.Away) > 0 || !person.Week.IsZero() {
			key = binary.AppendUvarint(key, uint64(r))
		}
	}
	if len(key) == 0 {
		return alwaysFree
	}
	if known := t.diaries[string(key)]; known != nil {
		return known
	}
	d := &Diary{avoid: t.p.Absences == Avoid, clock: t.clock}
	var all Resource
	for _, r := range crew {
		person := &t.p.Resources[r]
		all.Away = append(all.Away, person.Away...)
		if t.clock != nil && !person.Week.IsZero() && person.Week.check() == "" {
			if d.own == nil {
				d.own = t.clock
			}
			d.own = d.own.within(&person.Week)
		}
	}
	d.away = all.Absences()
	t.diaries[string(key)] = d
	return d
}

// worked counts the steps before one that are in the crew's weeks.
func (d *Diary) worked(step int) int {
	if d.own == nil || step <= 0 {
		return step
	}
	return d.own.minutesAt(d.clock.locate(step*d.clock.step)) / d.clock.step
}

// stepOf is when the crew starts a step of its weeks, counting those from 0.
func (d *Diary) stepOf(worked int) int {
	if d.own == nil || worked < 0 {
		return worked
	}
	day, minute := d.own.locate(worked * d.clock.step)
	if day == lastDay {
		return Forever
	}
	return d.clock.minutesAt(day, minute) / d.clock.step
}

// after is the end of work that no absence interrupts.
func (d *Diary) after(start, length int) int { return d.stepOf(d.worked(start)+length-1) + 1 }

// ahead returns the absences that end after the step.
func (d *Diary) ahead(step int) []Period {
	return d.away[sort.Search(len(d.away), func(i int) bool { return d.away[i].To > step }):]
}

// Finish is when work of that length ends, after its pauses. It is Forever or later
// if it never does.
func (d *Diary) Finish(start, length int) int {
	switch {
	case length <= 0:
		return start
	case d.elapsed:
		return max(start, d.clock.afterElapsed(d.clock.Finish(start), length))
	case d.avoid:
		return d.after(start, length)
	}
	for _, away := range d.ahead(start) {
		if away.From >= d.after(start, length) {
			break
		}
		if away.To == Forever {
			return Forever
		}
		length -= d.worked(max(away.From, start)) - d.worked(start)
		start = away.To
	}
	return d.after(start, length)
}

// FirstStart is the first step, from the given one on, at which the crew may start
// work of that length and will finish it; or else Forever.
func (d *Diary) FirstStart(from, length int) int {
	if length <= 0 || d.elapsed {
		return from
	}
	for from < Forever {
		from = d.stepOf(d.worked(from))
		ahead := d.ahead(from)
		if len(ahead) > 0 && (ahead[0].From <= from || d.avoid && ahead[0].From < d.after(from, length)) {
			from = ahead[0].To
		} else if d.Finish(from, length) < Forever {
			return from
		} else {
			break
		}
	}
	return Forever
}

// Away returns the absences of all the crew's members: in order, and apart. They
// must not be changed.
func (d *Diary) Away() []Period { return d.away }

// Present counts the steps of [from, to) at which all the crew is there.
func (d *Diary) Present(from, to int) int {
	steps := d.worked(to) - d.worked(from)
	for _, away := range d.ahead(from) {
		if away.From >= to {
			break
		}
		steps -= d.worked(min(away.To, to)) - d.worked(max(away.From, from))
	}
	return steps
}

// Off returns the parts of [from, to) that are outside some member's own week: in
// order, and apart. It takes time in proportion to the days between the two.
func (d *Diary) Off(from, to int) (off []Period) {
	if d.own == nil {
		return nil
	}
	step := d.clock.step
	add := func(until int) {
		if until = min(until, to); from < until {
			off = append(off, Period{From: from, To: until})
		}
	}
	from = max(from, 0)
	for day, _ := d.clock.locate(from * step); day < lastDay && d.clock.minutesBeforeDay(day) < to*step; day++ {
		for _, shift := range d.own.shiftsOf(day) {
			add(d.clock.minutesAt(day, shift.From) / step)
			from = max(from, d.clock.minutesAt(day, shift.To)/step)
		}
	}
	add(to)
	return off
}
