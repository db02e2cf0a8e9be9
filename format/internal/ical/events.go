package ical

import (
	"cmp"
	"slices"
	"time"

	"skillplan/project"
)

// event is a stretch of a task that nothing but nights and the project's days off interrupts.
type event struct {
	start, finish time.Time
	past          bool
}

func (w *writer) events(placed *project.Placement) (events []event) {
	t := &w.p.Tasks[placed.Place]
	switch past := t.Progress; {
	case placed.Done:
		return []event{{w.real(past.Start, w.clock.Start), w.real(past.Finish, w.clock.Finish), true}}
	case t.UnderWay() && min(placed.Spent, placed.Start-placed.Began) > 0:
		events = []event{{w.real(past.Start, w.clock.Start), w.clock.Finish(min(placed.Began+placed.Spent, placed.Start)), true}}
	}
	if t.Elapsed {
		const minutesInDay = 24 * 60
		start, minutes := w.clock.Finish(placed.Start), placed.Length*w.p.StepMinutes()
		return append(events, event{start, start.AddDate(0, 0, minutes/minutesInDay).Add(time.Duration(minutes%minutesInDay) * time.Minute), false})
	}
	from, before := placed.Start, len(events)
	for _, pause := range w.pauses(placed) {
		if pause.From > from {
			events = append(events, event{w.clock.Start(from), w.clock.Finish(pause.From), false})
		}
		from = max(from, pause.To)
	}
	if from < placed.Finish {
		return append(events, event{w.clock.Start(from), w.clock.Finish(placed.Finish), false})
	} else if len(events) == before {
		events = append(events, event{w.clock.Start(placed.Start), w.clock.Finish(placed.Finish), false})
	}
	return events
}

// real keeps a recorded time of day, which may lie outside the working hours.
func (w *writer) real(m project.Moment, byStep func(int) time.Time) time.Time {
	if m.Date.Equal(m.Date.Truncate(24 * time.Hour)) {
		return byStep(m.Step)
	}
	return m.Date
}

// pauses returns the times within a placement at which one of its crew is not there, by their starts.
func (w *writer) pauses(placed *project.Placement) (pauses []project.Period) {
	const mostYears = 10 // of a task that is cut up by its crew's weeks
	var crew []int
	for _, member := range placed.Crew {
		if member.Place >= 0 {
			crew = append(crew, member.Place)
		}
	}
	diary := w.timing.Diary(nil, crew...)
	if w.clock.Finish(placed.Finish).Year()-w.clock.Start(placed.Start).Year() <= mostYears {
		pauses = diary.Off(placed.Start, placed.Finish)
	}
	for _, away := range diary.Away() {
		if away.From < placed.Finish && away.To > placed.Start {
			pauses = append(pauses, away)
		}
	}
	slices.SortFunc(pauses, func(a, b project.Period) int { return cmp.Compare(a.From, b.From) })
	return pauses
}
