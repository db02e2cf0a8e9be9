package solver

import (
	"slices"

	"skillplan/project"
)

// grain is how many of the user's steps make one of the search's.
type grain int

// coarsen has the job count in the longest step, up to an hour, that rounds nothing. Any
// schedule can be rounded down to that step, so the answers are the same, and come sooner.
func (j *job) coarsen() grain {
	p, step := *j.project, j.project.StepMinutes()
	if step == 60 || finishesMatter(&p) {
		return 1
	}
	var likes []project.Schedule
	if j.Like != nil {
		likes = []project.Schedule{*j.Like}
	}
	p.Baseline, p.Tasks = project.Baseline{}, slices.Clone(p.Tasks)
	minutes, roster := []int{j.Deadline % 60 * step}, p.Roster()
	for t := range p.Tasks {
		task := &p.Tasks[t]
		task.Low, task.High = project.Amount{}, project.Amount{}
		for _, opening := range roster.Openings(task) {
			need := task.AllNeeds()[opening.Need]
			for _, r := range opening.Candidates {
				if odd := p.Resources[r].Takes(task.Remaining(), need) * step % 60; odd != 0 && !slices.Contains(minutes, odd) {
					minutes = append(minutes, odd)
				}
			}
		}
	}
	coarse := p.CoarsestStep(likes, minutes...)
	if coarse <= step || coarse%step != 0 {
		return 1
	}
	g, report := grain(coarse/step), j.Progress
	if j.From != nil { // only a start, so it may be rounded
		_, from := p.Restep(coarse, []project.Schedule{*j.From})
		j.From = &from[0]
	}
	if j.project, likes = p.Restep(coarse, likes); likes != nil {
		j.Like = &likes[0]
	}
	if j.Deadline /= int(g); report != nil {
		j.Progress = func(progress Progress) {
			g.scale(&progress.Duration, &progress.DurationBound)
			for i := range progress.Front {
				g.scale(&progress.Front[i].Duration)
			}
			report(progress)
		}
	}
	return g
}

// finishesMatter reports whether a link may hold back the finish of a task that pauses.
// A minute later, that task may end on the far side of the pause, so the step counts.
func finishesMatter(p *project.Project) bool {
	linked, pauses := false, slices.ContainsFunc(p.Resources, func(r project.Resource) bool {
		return !r.Week.IsZero() || len(r.Away) > 0 && p.Absences == project.Pause
	})
	for t := range p.Tasks {
		task := &p.Tasks[t]
		for _, link := range task.After {
			linked = linked || link.Type.ToFinish() && (pauses || task.Elapsed)
		}
	}
	return linked
}

func (g grain) scale(times ...*int) {
	for _, steps := range times {
		*steps *= int(g)
	}
}

// restore has a result count in the user's steps again.
func (g grain) restore(r *Result) {
	if g == 1 {
		return
	}
	g.scale(&r.Duration, &r.DurationBound, &r.Lateness, &r.LatenessBound)
	schedules := []*project.Schedule{r.Schedule}
	for i := range r.Front {
		g.scale(&r.Front[i].Duration)
		schedules = append(schedules, r.Front[i].Schedule)
	}
	if r.Nearest != nil {
		g.scale(&r.Nearest.Duration)
		schedules = append(schedules, r.Nearest.Schedule)
	}
	for _, s := range schedules {
		for i := 0; s != nil && i < len(s.Assignments); i++ {
			g.scale(&s.Assignments[i].Start)
		}
	}
}
