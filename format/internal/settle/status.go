package settle

import (
	"cmp"
	"slices"
	"time"

	"skillplan/internal/wording/notation"
	"skillplan/internal/wording/words"
	"skillplan/project"
)

// LastNews is the day up to which the file tells of progress. It is zero unless Options.Status
// counts: for another tool's file with dates, progress, work left and no status date of its own.
func (d Draft) LastNews() time.Time {
	p := d.Project
	if d.Own || p.Start.IsZero() || p.Status.Given && !d.GuessedStatus ||
		!slices.ContainsFunc(p.Tasks, func(t project.Task) bool { return t.Progress.Start.Given }) ||
		!slices.ContainsFunc(p.Tasks, func(t project.Task) bool { return !t.Done() }) {
		return time.Time{}
	}
	p.Redate()
	return p.Clock().Start(max(p.Status.Step, lastProgress(p))).Truncate(24 * time.Hour)
}

func lastProgress(p *project.Project) (step int) {
	for i := range p.Tasks {
		step = max(step, p.Tasks[i].Progress.Start.Step, p.Tasks[i].Progress.Finish.Step)
	}
	return step
}

// planFrom makes the day the status date, and reports whether that overtakes a start in the file.
func (d Draft) planFrom(day time.Time) (overtaken bool) {
	if day.IsZero() || d.LastNews().IsZero() {
		return false
	}
	p, clock := d.Project, d.Project.Clock()
	p.Status = project.On(day)
	if last := lastProgress(p); clock.HoursBefore(day) < last {
		p.Status = project.On(clock.Start(last))
		d.Notes.Add(0, "what is left cannot be planned before the last progress", notation.FormatDate(p.Status.Date))
	}
	p.Redate()
	places := p.TaskIndex()
	for _, id := range p.ReleasePastPins() {
		d.Notes.Add(0, "a pin before the status date is released", p.Tasks[places[id]].Title())
	}
	for t, row := range d.Rows {
		task, start := &p.Tasks[t], row.Start.Step
		if !row.Start.Date.IsZero() {
			start = clock.HoursBefore(row.Start.Date)
		}
		if row.Start.Given && !task.Done() && start < p.Status.Step {
			if overtaken = true; !task.UnderWay() {
				d.Notes.Add(row.Line, "tasks that should have started by the status date are planned after it", task.Title())
			}
		}
	}
	return overtaken
}

// noteOverdue names the unfinished tasks whose dates lie wholly before the status date.
func (d Draft) noteOverdue() {
	p, clock := d.Project, d.Project.Clock()
	if !p.Status.Given || clock == nil {
		return
	}
	var names []string
	for t, row := range d.Rows {
		task, start, end := &p.Tasks[t], cmp.Or(row.Start, row.Missed), project.Forever
		switch {
		case task.Done():
		case !row.Finish.Date.IsZero():
			end = clock.EndOf(row.Finish.Date)
		case !start.Date.IsZero() && !task.UnderWay() && !task.Elapsed:
			end = clock.HoursBefore(start.Date) + max(task.Hours, 1)
		case !start.Given && task.Due.Given:
			end = task.Due.Step
		}
		if end <= p.Status.Step {
			names = append(names, task.Title())
		}
	}
	if len(names) == 0 {
		return
	}
	d.Notes.AddNearTop(words.Count(len(names), "task is overdue, and is", "tasks are overdue, and are") +
		" planned again from the status date, so record any progress that the file lacks: " + words.AtMost(10, names))
}
