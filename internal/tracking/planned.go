package tracking

import (
	"slices"
	"sort"

	"skillplan/internal/wording/words"
	"skillplan/project"
)

// Plan is what a schedule made of a task before anything was recorded, in minutes.
type Plan struct {
	Start, Finish int
	Length        int   // the working time between them
	Crew          []int // in the order of the needs

	project *project.Project // as it was, in its own step
	placed  *project.Placement
}

// PlanOf reads one of p's placements, which may be nil.
func PlanOf(p *project.Project, placed *project.Placement) *Plan {
	if placed == nil {
		return nil
	}
	step := p.StepMinutes()
	placed.Crew = slices.DeleteFunc(placed.Crew, func(m project.Member) bool { return m.Place < 0 })
	slices.SortStableFunc(placed.Crew, func(a, b project.Member) int { return a.Need - b.Need })
	return &Plan{placed.Start * step, placed.Finish * step, placed.Length * step, placed.Resources(), p, placed}
}

// workIn finds whole steps of work that take the crew just so many minutes, if there are any.
func (pl *Plan) workIn(minutes int) (work int, exact bool) {
	task, step := &pl.project.Tasks[pl.placed.Place], pl.project.StepMinutes()
	takes := func(steps int) int { return pl.project.LengthFor(task, pl.placed.Crew, steps) * step }
	steps := sort.Search(task.Remaining(), func(steps int) bool { return takes(steps+1) > minutes })
	return steps * step, steps > 0 && takes(steps) == minutes
}

// remainder is the work that the plan leaves after the status date, and the time that it spends before.
func (r *Recorder) remainder(task *project.Task, planned *Plan) (remaining int, spentBefore project.Amount) {
	diary := r.Timing().Diary(task, placesOf(r.ResourceIndex(), planned.Crew)...)
	worked := sort.Search(planned.Length, func(minutes int) bool { return diary.Finish(planned.Start, minutes+1) > r.Status.Step })
	if clock := r.Clock(); task.Elapsed && clock != nil { // what remains will count from the evening
		worked = int(clock.Finish(r.Status.Step).Sub(clock.Finish(planned.Start)).Minutes())
	}
	remaining = max(int(float64(task.Remaining())*float64(planned.Length-worked)/float64(planned.Length)), 1)
	// A finer step would round the other tasks' lengths anew, so whole steps are best. Or else down, so
	// that it ends no later than planned; and to a quarter of an hour, so that the step stays long.
	if work, exact := planned.workIn(planned.Length - worked); exact {
		remaining = work
	} else if quarters := remaining - remaining%15; worked != task.Remaining()-remaining && quarters > 0 {
		remaining = quarters
	}
	return remaining, spent(task, task.Spent()+worked, max(task.Hours-remaining, 0))
}

// FollowPlanUpTo moves the status date, and records that all went as planned until then, by the
// schedule that is named. Progress that is already recorded stays.
func (r *Recorder) FollowPlanUpTo(status project.Moment, schedule string) error {
	if err := r.SetStatus(status); err != nil {
		return err
	}
	done, underWay, now := 0, 0, r.Status.Step
	for i := range r.Tasks {
		task := &r.Tasks[i]
		var err error
		switch planned := r.Planned(task.ID); {
		case planned == nil || task.Done():
		// A milestone at the status date is reached if it only waited for what is over.
		case planned.Finish <= now && (planned.Start < now || task.EarliestStart < now && !task.UnderWay()):
			done, err = done+1, r.Report(task, News{Done: true})
		case planned.Start < now:
			remaining, spent := r.remainder(task, planned)
			underWay, err = underWay+1, r.Report(task, News{Remaining: project.Amount{Given: true, Steps: remaining}, Spent: spent})
		}
		if err != nil {
			return err
		}
	}
	r.Notice("As “%s” planned: %s done, and %s under way.", schedule, words.Count(done, "task is", "tasks are"), words.Number(underWay))
	return nil
}
