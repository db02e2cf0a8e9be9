package settle

import (
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// roundToHours rounds up what must not become shorter or sooner. The change of step
// rounds the rest down.
func (d Draft) roundToHours() {
	for i := range d.Project.Tasks {
		t := &d.Project.Tasks[i]
		round := func(minutes *int, what string, least int) {
			if hours, rounded := notation.WholeHours(float64(*minutes) / 60); rounded {
				*minutes = 60 * max(hours, min(least, *minutes))
				d.Notes.Add(d.Rows[i].Line, what+" are rounded to a tenth, then up to whole hours", t.Title())
			}
		}
		for _, length := range []*int{&t.Hours, &t.Low.Steps, &t.High.Steps, &t.Progress.Remaining, &t.Progress.Spent.Steps} {
			round(length, "durations", 1)
		}
		for l := range t.After {
			round(&t.After[l].Lag, "lags", 0)
		}
		t.EarliestStart = nextHour(t.EarliestStart)
	}
	for _, person := range d.Project.Resources {
		for i := range person.Away {
			person.Away[i].To = nextHour(person.Away[i].To)
		}
	}
	d.Project.Status.Step = nextHour(d.Project.Status.Step)
}

func nextHour(minutes int) int {
	if minutes == project.Forever {
		return minutes
	}
	return (minutes + 59) / 60 * 60
}

// dropUnfitWeeks is for people whose days begin or end between two whole hours of work.
func (d Draft) dropUnfitWeeks() {
	for i := range d.Project.Resources {
		person := &d.Project.Resources[i]
		if person.Week.IsZero() {
			continue
		}
		alone := project.Project{Start: d.Project.Start, StartMinute: d.Project.StartMinute, Calendar: d.Project.Calendar, Resources: []project.Resource{{Week: person.Week}}}
		if alone.CoarsestStep(nil) < 60 {
			person.Week = project.Week{}
			d.Notes.Add(0, "a person's own week is left out where it does not fit whole hours", person.Title())
		}
	}
}

// mendHistory is for work that began and ended within one hour: a start is rounded up, and a finish down.
func (d Draft) mendHistory() {
	for i := range d.Project.Tasks {
		if past := &d.Project.Tasks[i].Progress; past.Finish.Given && past.Start.Step == past.Finish.Step+1 && past.Start.Date.Before(past.Finish.Date.AddDate(0, 0, 1)) {
			past.Start = project.At(past.Finish.Step)
		}
	}
}
