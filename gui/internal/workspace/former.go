package workspace

import (
	"cmp"
	"slices"

	"skillplan/internal/tracking"
	"skillplan/project"
)

// OutOfDate reports whether the project has moved on since the schedule was made.
func (p *Kept) OutOfDate() bool { return p.Schedule.Former != nil }

// Redrawn reports whether today's project gives the schedule other dates or crews than it had.
func (p *Kept) Redrawn() bool { return p.OutOfDate() && !tracking.SameTimes(&p.AsMade, &p.today) }

// recollect works out what the schedule was when it was made.
func (p *Kept) recollect() {
	if p.AsMade = p.today; p.OutOfDate() {
		p.AsMade = tracking.InSteps(p.project, p.Schedule.Former)
	}
	p.IsBaseline = tracking.IsBaseline(p.project, p.Schedule.Name, &p.AsMade)
}

// former is what the schedule has to remember through an edit.
func (p *Kept) former() *project.Baseline {
	if p.OutOfDate() || p.today.IsZero() {
		return p.Schedule.Former
	}
	return tracking.InMinutes(p.project, p.today)
}

// after is the plan in a changed project. It keeps its former dates and cost for as long as they are not today's.
func (p *Kept) after(changed *project.Project, s project.Schedule, running bool) Kept {
	if s.Former == nil {
		s.Former = p.former()
	}
	// Until a project runs, its schedules move with its start.
	if was := p.project.Start; !was.Equal(changed.Start) && (!running || was.IsZero() || changed.Start.IsZero()) {
		s.Former = nil
	}
	plan := NewKept(changed, s)
	valid, brokenBefore := plan.Report.Valid(), !p.OutOfDate() && !p.Report.Valid()
	if plan.OutOfDate() && ((valid || brokenBefore) && tracking.Same(&plan.AsMade, &plan.today) || valid && tracking.Same(&plan.today, &changed.Baseline)) {
		plan.Schedule.Former = nil
		plan.recollect()
	}
	return plan
}

// frozen lists the baseline and what the schedules were before. They may name what has been deleted.
func (d *Draft) frozen() []*project.Baseline {
	all := []*project.Baseline{&d.Baseline}
	for _, s := range d.schedules {
		all = append(all, cmp.Or(s.Former, &project.Baseline{}))
	}
	return all
}

// frozenTasks is for changing their ids. Earlier states keep their own.
func (d *Draft) frozenTasks() (tasks []*project.Agreed) {
	for i := range d.schedules {
		if s := &d.schedules[i]; s.Former != nil {
			s.Former = new(*s.Former)
			s.Former.Tasks = slices.Clone(s.Former.Tasks)
		}
	}
	for _, b := range d.frozen() {
		for i := range b.Tasks {
			tasks = append(tasks, &b.Tasks[i])
		}
	}
	return tasks
}
