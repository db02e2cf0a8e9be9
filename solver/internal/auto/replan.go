package auto

import (
	"math"

	"skillplan/project"
	"skillplan/solver/internal/anneal"
	"skillplan/solver/internal/model"
	"skillplan/solver/internal/runcontrol"
)

// Replan settles the goal's first criterion, and then seeks the plan that is as good
// and changes an earlier schedule least. It makes that the run's Best, if any plan is
// Found, and returns a bound on the tasks that change hands in a plan as good. It stops
// when the given share of the run is spent, or sooner when it finds nothing more.
func Replan(run *runcontrol.Run, like *project.Schedule, until float64) (leastChanged int) {
	r := replanning{search: newSearch(run), earlier: run.Problem.Earlier(like)}
	r.buildFirstPlans()
	r.mended = r.earlier.Mended(r.Guide())
	starts := []*model.Plan{r.mended}
	if unchanged := r.earlier.Unchanged(); unchanged != nil {
		starts = append(starts, unchanged)
	}
	for _, plan := range starts {
		r.Offer(plan)
	}
	r.anyPlan = r.Goal.Kind == runcontrol.Steady
	if !r.minimise(r.Goal.Objective, 0.6*until) && !r.Found() {
		r.minimise(r.Goal.Objective, 1)
	}
	if !r.Found() {
		r.anyPlan = false
		r.approach()
	}
	if !r.Found() {
		return 0
	}
	r.begin(append(starts, r.Best))
	r.seek(false, r.Spent()+0.75*(until-r.Spent()))
	r.seek(true, until)
	r.Best, r.News = r.best, true
	return r.leastChanged
}

// replanning is the search for the least change.
type replanning struct {
	*search
	earlier *model.Earlier
	mended  *model.Plan // the earlier plan as it is timed today

	limits       model.Objective // that keep the first criterion
	best         *model.Plan
	changes      model.Changes
	leastChanged int
	steadiers    []*anneal.Steadier
}

// begin takes the steadiest of the plans that are as good as the run's best, and sets
// the limits that keep it so.
func (r *replanning) begin(plans []*model.Plan) {
	for _, plan := range plans {
		good := r.anyPlan || !r.Goal.Beats(r.Best.Figures(), plan.Figures())
		if good && plan.Missed == 0 && r.Goal.Allows(plan.Duration, plan.Cost) {
			r.keep(plan, r.earlier.Changes(plan))
		}
	}
	r.limits = r.Goal.Objective
	if r.limits.TimeWeight > 0 && !r.anyPlan {
		r.limits.Deadline = r.best.Duration
	}
	if r.limits.CostWeight > 0 {
		r.limits.Budget = r.best.Cost
	}
	// Where cost counts, a longer plan may be as good.
	if r.leastChanged = r.earlier.LeastChanges(r.limits.Deadline); r.limits.CostWeight > 0 {
		r.leastChanged = r.earlier.LeastChanges(r.Goal.Deadline)
	}
}

func (r *replanning) keep(plan *model.Plan, changes model.Changes) bool {
	fewer := r.best == nil || changes.Fewer(r.changes)
	if fewer {
		r.best, r.changes = plan, changes
	}
	return fewer
}

// The shortest cycle, and how long a search with no limit of the user's goes on
// without a gain, in moves for each task.
const steadyMoves, handsPatience, shiftPatience = 100, 8000, 2000

// seek looks for fewer changes of hands or, if it is to tidy, for less shift. It makes
// one round in any case, as the workers' first step is to let each task wait for its hour.
func (r *replanning) seek(tidy bool, until float64) {
	patience, cycles := handsPatience, make([]int, r.Workers)
	if tidy {
		patience = shiftPatience
	}
	for _, s := range r.steadiers {
		s.Halt()
	}
	for round, gained := 0, r.Used; tidy && r.changes.Shift > 0 || r.changes.Tasks > r.leastChanged; round++ {
		stalled := (r.Unlimited || r.p.Tasks() <= tinyProject) && r.Used-gained > int64(patience*r.p.Tasks())
		if round > 0 && (stalled || r.Spent() >= until || r.Interrupted() || r.Left() <= 0) {
			return
		}
		for len(r.steadiers) < min(r.Workers, 1+round*round) {
			r.steadiers = append(r.steadiers, anneal.NewSteadier(r.p, r.Bounds.Argued.Windows, r.earlier, r.limits, r.Random(-1-len(r.steadiers))))
		}
		var jobs []runcontrol.Job
		for i, s := range r.steadiers {
			if s.Beat(r.best); s.Idle() {
				cycles[i]++
				s.Begin(r.startOf(cycles[i]+i, tidy), r.p.Tasks()*steadyMoves*luby(cycles[i]), tidy, math.Pow(2, r.random.Float64()))
			}
			jobs = append(jobs, s.Walk)
		}
		r.Count(r.SideBySide(jobs, min(firstMoves<<min(round, 16), mostMoves)))
		for _, s := range r.steadiers {
			if hands := s.Changes.Tasks < r.changes.Tasks; r.keep(s.Best, s.Changes) && (hands || tidy) {
				gained = r.Used
			}
		}
	}
}

// startOf alternates between the best plan and the earlier one, of which tidying takes
// only the order.
func (r *replanning) startOf(cycle int, tidy bool) *model.Plan {
	switch {
	case cycle%2 == 0:
		return r.best
	case !tidy:
		return r.mended
	}
	plan := r.best.Clone()
	r.earlier.Reorder(plan)
	return plan
}
