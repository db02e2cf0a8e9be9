package project

import (
	"math"
	"slices"
	"time"
)

// StepMinutes is the length of the project's step.
func (p *Project) StepMinutes() int {
	if p.Step < 1 || 60%p.Step != 0 {
		return 60
	}
	return p.Step
}

// InHours turns steps into hours.
func (p *Project) InHours(steps int) float64 {
	return float64(steps) * float64(p.StepMinutes()) / 60
}

// StepsWithin counts the whole steps in so many hours, read to the nearest minute.
// It is for limits, which a finer step would not help. Anything that the project
// keeps lowers its step instead: see Restep.
func (p *Project) StepsWithin(hours float64) int {
	return int(math.Floor(math.Round(hours*60) / float64(p.StepMinutes())))
}

// CoarsestStep is the longest step, in minutes, that rounds no time in the project,
// its calendars or the schedules, and none of the given numbers of minutes. A reader
// counts in minutes and then changes to this step. An edit changes to the greatest
// step that divides both this and the present one: see FitStep.
func (p *Project) CoarsestStep(schedules []Schedule, minutes ...int) int {
	step := gcd(60, p.calendarStep())
	for _, m := range minutes {
		step = gcd(step, m)
	}
	now := p.StepMinutes()
	p.eachTime(schedules, func(steps *int) { step = gcd(step, *steps*now) })
	return step
}

// FitStep lowers the step as far as the calendars, the dates and the given numbers
// of minutes need. Where it is low enough, it returns what it was given.
func (p *Project) FitStep(schedules []Schedule, minutes ...int) (*Project, []Schedule) {
	if step := gcd(p.StepMinutes(), p.CoarsestStep(schedules, minutes...)); step != p.StepMinutes() {
		return p.Restep(step, schedules)
	}
	return p, schedules
}

// Restep returns copies of the project and its schedules that count in another
// step, which must divide CoarsestStep.
func (p *Project) Restep(minutes int, schedules []Schedule) (*Project, []Schedule) {
	from, changed := p.StepMinutes(), p.Clone()
	schedules = slices.Clone(schedules)
	for i := range schedules {
		schedules[i].Assignments = slices.Clone(schedules[i].Assignments)
	}
	changed.eachTime(schedules, func(steps *int) { *steps = *steps * from / minutes })
	changed.Step = minutes % 60
	changed.Redate()
	return changed, schedules
}

// eachTime visits all that counts in steps.
func (p *Project) eachTime(schedules []Schedule, visit func(steps *int)) {
	all := func(times ...*int) {
		for _, steps := range times {
			if *steps != 0 && *steps != Forever {
				visit(steps)
			}
		}
	}
	all(&p.Deadline, &p.Status.Step, &p.Baseline.End.Step)
	for i := range p.Tasks {
		t := &p.Tasks[i]
		all(&t.Hours, &t.Low.Steps, &t.High.Steps, &t.EarliestStart, &t.Pin.Start, &t.Due.Step)
		all(&t.Progress.Start.Step, &t.Progress.Finish.Step, &t.Progress.Remaining, &t.Progress.Spent.Steps)
		for l := range t.After {
			all(&t.After[l].Lag)
		}
	}
	for _, r := range p.Resources {
		for i := range r.Away {
			all(&r.Away[i].From, &r.Away[i].To)
		}
	}
	for i := range p.Baseline.Tasks {
		all(&p.Baseline.Tasks[i].Start.Step, &p.Baseline.Tasks[i].Finish.Step)
	}
	for _, s := range schedules {
		for i := range s.Assignments {
			all(&s.Assignments[i].Start)
		}
	}
}

// calendarStep is the longest step at which every day, every date that the project
// names and every change in a person's week falls between two steps; 0 is any.
func (p *Project) calendarStep() (step int) {
	clock := p.Clock()
	if clock == nil {
		return 0
	}
	elapsed := p.hasElapsed()
	clock.eachKindOfDay(func(_ time.Weekday, shifts []Shift) {
		step = gcd(step, minutesUntil(shifts, minutesInDay))
		for _, shift := range shifts {
			if elapsed {
				step = gcd(step, gcd(shift.From, shift.To))
			}
		}
	})
	p.eachDate(func(date time.Time) { step = gcd(step, clock.minutesBefore(date)) })
	for r := range p.Resources {
		step = gcd(step, clock.weekStep(&p.Resources[r].Week))
	}
	return step
}

// weekStep is calendarStep for one person's week.
func (c *Clock) weekStep(week *Week) (step int) {
	if week.IsZero() {
		return 0
	}
	c.eachKindOfDay(func(day time.Weekday, shifts []Shift) {
		step = gcd(step, minutesUntil(shifts, minutesInDay))
		for _, own := range week[day] {
			step = gcd(step, gcd(minutesUntil(shifts, own.From), minutesUntil(shifts, own.To)))
		}
	})
	return step
}

func (p *Project) hasElapsed() bool {
	for i := range p.Tasks {
		if t := &p.Tasks[i]; t.Elapsed || slices.ContainsFunc(t.After, func(l Link) bool { return l.Elapsed }) {
			return true
		}
	}
	return false
}

func gcd(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return max(a, -a)
}
