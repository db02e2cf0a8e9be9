package risk

import (
	"time"

	"skillplan/internal/wording/dates"
	"skillplan/project"
)

// A promised day lasts until its evening, so a project with dates is forecast in whole working days.

// DaysLate counts the working days from that of the planned end to that of a step. It is 0 where there are no dates.
func (f *Forecast) DaysLate(step int) (days int) {
	if !dates.Of(f.project).Names(max(step, f.Planned)) {
		return 0
	}
	clock := f.project.Clock()
	for at := evening(clock, min(step, f.Planned)); at < max(step, f.Planned); at = evening(clock, at+1) {
		days++
	}
	if step < f.Planned {
		return -days
	}
	return days
}

// Days places a step among the evenings that DaysLate counts: -0.5 is half way through the day of the planned end.
func (f *Forecast) Days(step int) float64 {
	days := f.DaysLate(step)
	morning, evening := f.Evening(days-1), f.Evening(days)
	return float64(days) - float64(evening-step)/float64(max(evening-morning, 1))
}

// Evening is the last step of the day that is so many working days after the planned end,
// or 0 if that is before the start. Where there are no dates, it is the planned end.
func (f *Forecast) Evening(daysLate int) int {
	if !dates.Of(f.project).Names(f.Planned) {
		return f.Planned
	}
	clock := f.project.Clock()
	at := evening(clock, f.Planned)
	for ; daysLate > 0; daysLate-- {
		at = evening(clock, at+1)
	}
	for ; daysLate < 0 && at > 0; daysLate++ {
		at = min(clock.HoursBefore(dayOf(clock, at)), at-1)
	}
	return at
}

// dayOf is the day whose work ends at a step, which may be at midnight.
func dayOf(clock *project.Clock, step int) time.Time {
	return clock.Finish(step).Add(-time.Second).Truncate(24 * time.Hour)
}

func evening(clock *project.Clock, step int) int { return max(clock.EndOf(dayOf(clock, step)), step) }
