package solver

import (
	"cmp"
	"slices"
	"time"

	"skillplan/project"
	"skillplan/solver/internal/runcontrol"
	"skillplan/solver/internal/team/auto"
	"skillplan/solver/internal/team/model"
)

// splitForBegun divides the limits between the search and keepGoing, which gets a fifth
// if it has anything to do.
func (j *job) splitForBegun() (search, second runcontrol.Limits, wanted bool) {
	search, second = j.limits, j.limits
	if !j.KeepGoing || j.Goal == Front || !slices.ContainsFunc(j.project.Tasks, func(t project.Task) bool { return t.UnderWay() }) {
		return search, second, false
	}
	second.Time, second.Evaluations = search.Time/5, search.Evaluations/5
	search.Time, search.Evaluations = search.Time-second.Time, search.Evaluations-second.Evaluations
	return search, second, j.Evaluations == 0 || second.Evaluations > 0
}

// keepGoing searches again with begun work pinned to go on at once, and takes that plan
// if only the shift is worse. The run's bounds hold as they are.
func (j *job) keepGoing(run *teamRun, limits runcontrol.Limits) {
	p, best := run.Problem, run.Best
	// With nothing changed, replanning is to change nothing.
	if p.Like && best.Figures[model.Changed] == 0 && best.Figures[model.Shift] == 0 {
		return
	}
	pinned := pinBegun(p, best)
	if pinned == nil {
		return
	}
	other := model.Compile(pinned, j.Like)
	if other.Mix = p.Mix; other.Clash != nil {
		return
	}
	limits.Began = time.Now()
	meter, release := runcontrol.NewMeter(j.ctx, limits, 0)
	defer release()
	goal := run.Goal
	if goal.Order[1] == model.Duration {
		goal.Limits[model.Duration] = best.Figures[model.Duration]
	}
	second := auto.New(meter, other, goal)
	second.Follow(other.Sketch(p.Schedule(best)))
	second.Begin()
	second.Search()
	if run.Used += second.Used; !second.Found() {
		return
	}
	// The two problems lay their plans out alike.
	p.Measure(second.Best, make([]bool, len(p.Resources)))
	worse := func(c model.Criterion) bool {
		return c != model.Shift && c.Below(best.Figures[c], second.Best.Figures[c])
	}
	if !slices.ContainsFunc(goal.Order, worse) && !worse(model.Duration) {
		run.Best = second.Best
	}
}

// pinBegun returns the project with as much begun work pinned to resume at once as its
// people have room for, or nil if the plan puts none of that aside.
func pinBegun(p *model.Problem, plan *model.Plan) *project.Project {
	var begun []int
	for t := range p.Tasks {
		task := &p.Tasks[t]
		if start, _ := p.Earliest(task, plan.Start, plan.Finish); p.Source.Tasks[task.Place].UnderWay() && task.Pin == model.None && start == task.Head {
			begun = append(begun, t)
		}
	}
	slices.SortStableFunc(begun, func(a, b int) int { return cmp.Compare(plan.Start[a], plan.Start[b]) })
	pinned, taken, aside := *p.Source, make([]int, len(p.Resources)), false
	pinned.Tasks = slices.Clone(pinned.Tasks)
	for _, t := range begun {
		task := &p.Tasks[t]
		crew := plan.Crew(task)
		if slices.ContainsFunc(crew, func(o int32) bool {
			option := task.Options[o]
			return taken[option.Resource]+option.Units > p.Resources[option.Resource].Capacity
		}) {
			continue
		}
		for _, o := range crew {
			taken[task.Options[o].Resource] += task.Options[o].Units
		}
		start, _ := p.Fit(task, crew, task.Head, task.Length(crew))
		pin := &pinned.Tasks[task.Place].Pin
		pin.Timed, pin.Start, aside = true, start, aside || start < plan.Start[t]
	}
	if !aside {
		return nil
	}
	return &pinned
}
