package cells

import "time"

// Axis is the time that the selected schedule's bars stand on, from step 0.
type Axis struct {
	End    int
	Status int // 0 with no status date
	Ticks  []Tick
}

// Tick is a labelled step.
type Tick struct {
	Step  int
	Label string
}

// Axis has at most so many ticks. Its End is 0 when there is nothing to draw.
func (t *Tasks) Axis(ticks int) Axis {
	if t.Selected == nil || t.Selected.Duration <= 0 {
		return Axis{}
	}
	axis, ticks := Axis{End: t.Selected.Duration, Status: t.Project.Status.Step}, max(ticks, 1)
	if t.speaker.Names(axis.End) {
		axis.Ticks = t.dateTicks(axis.End, ticks)
		return axis
	}
	every := t.speaker.PerHour()
	for i := 0; axis.End/every >= ticks; i++ {
		every = every * [...]int{4, 5, 4}[i%3] / 2 // 1, 2, 5, 10, …
	}
	for step := 0; step < axis.End; step += every {
		axis.Ticks = append(axis.Ticks, Tick{step, t.speaker.Short(step)})
	}
	axis.Ticks[0].Label = "0"
	return axis
}

func (t *Tasks) dateTicks(end, most int) (ticks []Tick) {
	first, last := t.clock.Start(0).Truncate(24*time.Hour), t.clock.Finish(end)
	apart := int(last.Unix()-first.Unix())/(24*60*60)/most + 1 // days
	day, months, days, layout := first, 0, 1, "2 Jan"
	switch {
	case apart > 92:
		day, months, days, layout = time.Date(first.Year(), 1, 1, 0, 0, 0, 0, time.UTC), 12*(apart/366+1), 0, "2006"
	case apart > 21:
		day, months, days, layout = first.AddDate(0, 0, 1-first.Day()), apart/32+1, 0, "Jan"
	case apart > 1:
		day, days = first.AddDate(0, 0, -int(first.Weekday()+6)%7), 7*((apart+6)/7)
	}
	for ; day.Before(last); day = day.AddDate(0, months, days) {
		// A day off has no width, so its tick is that of the next working day.
		if step := t.clock.FirstHourFrom(day); ticks == nil || step > ticks[len(ticks)-1].Step {
			label := t.clock.Start(step).Format(layout)
			if label == "Jan" && ticks != nil {
				label = day.Format("2006")
			}
			ticks = append(ticks, Tick{step, label})
		}
	}
	return ticks
}
