package settle

import (
	"time"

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
		undate(&t.Due, &t.Progress.Start, &t.Progress.Finish)
	}
	for _, person := range d.Project.Resources {
		for i := range person.Away {
			person.Away[i].To = nextHour(person.Away[i].To)
		}
	}
	for i := range d.Project.Baseline.Tasks {
		undate(&d.Project.Baseline.Tasks[i].Start, &d.Project.Baseline.Tasks[i].Finish)
	}
	undate(&d.Project.Baseline.End, &d.Project.Status)
	d.Project.Status.Step = nextHour(d.Project.Status.Step)
}

// undate drops a date that lies between two whole hours of work, as it would bring the minutes back.
func undate(moments ...*project.Moment) {
	for _, m := range moments {
		if m.Step%60 != 0 {
			m.Date = time.Time{}
		}
	}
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

// keepEarliestStarts is for a start that was rounded down, while its limit was rounded up.
func (d Draft) keepEarliestStarts(schedules []project.Schedule) {
	tasks := d.Project.TaskIndex()
	for _, s := range schedules {
		for i, a := range s.Assignments {
			if t, known := tasks[a.Task]; known && !d.Own && a.Start+1 == d.Project.NotBefore(&d.Project.Tasks[t]) {
				s.Assignments[i].Start++
			}
		}
	}
}
