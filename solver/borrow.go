package solver

import (
	"math"
	"slices"
	"time"

	"skillplan/project"
	"skillplan/solver/internal/auto"
	"skillplan/solver/internal/model"
	"skillplan/solver/internal/runcontrol"
	team "skillplan/solver/internal/team/model"
)

// beyondSolo names something in the project that the one-person search knows nothing of,
// or is "".
func beyondSolo(p *project.Project) string {
	if beyond := beyondOnePerson(p); beyond != "" {
		return beyond
	}
	for r := range p.Resources {
		switch resource := &p.Resources[r]; {
		case resource.Equipment:
			return "equipment"
		case !resource.Week.IsZero():
			return "people with weeks of their own"
		case resource.Leaves():
			return "people who leave"
		}
	}
	for t := range p.Tasks {
		switch task := &p.Tasks[t]; {
		case task.Due.Given:
			return "due dates"
		case task.FixedCost > 0:
			return "tasks with a fixed cost"
		case task.Progress.Start.Given || p.Status.Step > 0:
			return "a project that is under way"
		}
	}
	return ""
}

// beyondOnePerson is the part of that which soloView cannot take out.
func beyondOnePerson(p *project.Project) string {
	for r := range p.Resources {
		switch resource := &p.Resources[r]; {
		case resource.Capacity() != project.Whole:
			return "part-timers and pools"
		case resource.Speed != 0 && resource.Speed != project.Whole:
			return "people who work at different speeds"
		}
	}
	for t := range p.Tasks {
		switch task := &p.Tasks[t]; {
		case task.Done():
		case task.Needs != nil && task.CrewSize() > 1:
			return "tasks for a crew"
		case len(task.Needs) == 1 && task.Needs[0].Share() != project.Whole:
			return "tasks that take a share of a person"
		case task.Elapsed || slices.ContainsFunc(task.After, func(l project.Link) bool { return l.Elapsed }):
			return "elapsed time"
		}
	}
	return ""
}

// soloView returns what remains of the project as one for the one-person search, or nil.
// It leaves out the due dates, and weeks and leaving from the horizon on, so every plan of
// the project is one of the view that costs base less. Bounds on the view therefore hold.
func soloView(p *team.Problem, horizon int) (view *project.Project, base float64) {
	source := p.Source
	if beyondOnePerson(source) != "" || len(p.Tasks) == 0 {
		return nil, 0
	}
	view = &project.Project{
		Step: source.Step, Start: source.Start, StartMinute: source.StartMinute, Calendar: source.Calendar,
		OperatingCost: source.OperatingCost, Absences: source.Absences, Resources: slices.Clone(source.Resources),
	}
	timing := source.Timing()
	for r := range view.Resources {
		person, diary := &view.Resources[r], timing.Diary(nil, r)
		if !person.Week.IsZero() && source.Absences == project.Avoid {
			return nil, 0
		}
		person.Away = slices.Concat(diary.Away(), diary.Off(0, horizon))
		for i := range person.Away {
			if away := &person.Away[i]; away.To == project.Forever {
				away.To = max(horizon, away.From)
			}
		}
		person.Week, person.DeploymentCost = project.Week{}, p.Resources[r].Deployment
	}
	base, links := p.BaseCost, source.TaskIndex()
	for t := range p.Tasks {
		compiled := &p.Tasks[t]
		given := &source.Tasks[compiled.Place]
		task := project.Task{ID: given.ID, Hours: given.Remaining(), EarliestStart: source.NotBefore(given), Pin: given.Pin, People: []int{}}
		cheapest := math.Inf(1)
		for _, o := range compiled.Options {
			task.People, cheapest = append(task.People, source.Resources[o.Resource].ID), min(cheapest, o.Rate)
		}
		if compiled.Size > 0 {
			base += cheapest * float64(compiled.Spent)
		}
		if given.Remaining() == 0 || compiled.Size == 0 {
			task.Pin.Resource = 0
		}
		for _, link := range given.After {
			if before := &source.Tasks[links[link.Task]]; !before.Done() && !(before.UnderWay() && link.Type.FromStart()) {
				task.After = append(task.After, link)
			} else {
				task.EarliestStart = compiled.Head
			}
		}
		view.Tasks = append(view.Tasks, task)
	}
	return view, base
}

// borrowSolo lets the one-person search, which is much the better at sharing work out
// evenly, make first plans and bounds for the team search, where the project allows.
func (j *job) borrowSolo(run *teamRun) {
	p := run.Problem
	view, base := soloView(p, 2*run.Best.Figures.Steps(team.Duration))
	if view == nil || j.Budget > 0 && j.Budget <= base || run.Interrupted() || run.Left() <= 1 {
		return
	}
	problem := model.Compile(view)
	settings := runcontrol.Settings{Goal: runcontrol.NewGoal(problem, runcontrol.Kind(j.Goal), j.Weight, j.Deadline, max(j.Budget-base, 0))}
	if run.Goal.Order[1] == team.Mix {
		settings.Goal.TimeWeight, settings.Goal.CostWeight = p.Mix.Time, p.Mix.Cost
	}
	share, limits := 0.8, run.Meter.Limits
	if p.Due {
		share = 0.25
	}
	limits.Time, limits.Evaluations = time.Duration(share*float64(run.Time)), int64(math.Ceil(share*float64(limits.Evaluations)))
	if j.Progress != nil {
		settings.Progress = func(solo *runcontrol.Run) {
			progress := run.progress()
			progress.Evaluations += solo.Used
			if solo.Found() && !p.Due && j.Goal != Steady && solo.Best.Duration >= p.Floor && solo.Best.Duration <= progress.Duration {
				progress.Duration, progress.Cost = solo.Best.Duration, solo.Best.Cost+base
			}
			j.Progress(progress)
		}
	}
	solo, release := runcontrol.Start(j.ctx, problem, settings, limits)
	defer release()
	if problem.Clash != nil {
		return
	}
	if j.From != nil {
		auto.Follow(solo, j.From)
	}
	if j.Like == nil {
		auto.Method.Search(solo)
	} else if changed := auto.Replan(solo, j.Like, 1); solo.Found() {
		within := run.Goal.Limits[team.Duration]
		if solo.Goal.CostWeight == 0 && j.Goal != Steady {
			within = float64(solo.Best.Duration)
		}
		run.Bounds.Record(team.Unlimited().With(team.Duration, within), team.Changed, float64(changed))
	}
	run.Used += min(solo.Used, run.Left())
	run.takeOver(solo, base)
}

// takeOver follows the one-person search's plans, and records its bounds.
func (run *teamRun) takeOver(solo *runcontrol.Run, base float64) {
	run.lent = new(soloExplainer(solo))
	free, plans := team.Unlimited(), []*model.Plan{solo.Guide()}
	if run.Front {
		plans = solo.Front()
	}
	deadlines, every := []int{solo.Goal.Deadline}, len(plans)/200+1
	for i, plan := range plans {
		if i%every == 0 || i == len(plans)-1 {
			run.Follow(run.Problem.Sketch(solo.Problem.Schedule(plan)))
			deadlines = append(deadlines, plan.Duration-1, plan.Duration)
		}
	}
	steps := func(hours int) float64 {
		if hours >= team.Never {
			return math.Inf(1)
		}
		return float64(hours)
	}
	for _, budget := range [...]float64{math.Inf(1), solo.Goal.Budget} {
		run.Bounds.Record(free.With(team.Cost, budget+base), team.Duration, steps(solo.Bounds.Duration(budget)))
	}
	if run.Goal.Minds(team.Cost) || run.Goal.Minds(team.Mix) {
		for _, deadline := range deadlines {
			run.Bounds.Record(free.With(team.Duration, steps(deadline)), team.Cost, solo.Bounds.Cost(deadline)+base)
		}
	}
	if run.Goal.Order[1] == team.Mix && solo.Optimal() {
		run.Bounds.Record(run.Goal.Limits, team.Mix, run.Problem.MixOf(float64(solo.Best.Duration), solo.Best.Cost+base))
	}
}
