package workspace

import (
	"errors"
	"slices"
	"sort"

	"skillplan/internal/wording/words"
	"skillplan/project"
)

// plan is what the selected schedule made of a task before the edit, in minutes.
type plan struct {
	start, finish int
	length        int   // the working time between them
	crew          []int // in the order of the needs
}

// plan is nil for a task that the schedule lacks.
func (d *Draft) plan(task *project.Task) *plan {
	place, old := d.was[task.ID]
	if !old || d.from.Selected == nil {
		return nil
	}
	if d.planned == nil {
		d.planned = d.from.Project.PlacementsByTask(&d.from.Selected.Schedule)
	}
	placed, step := d.planned[place], d.from.Project.StepMinutes()
	if placed == nil {
		return nil
	}
	placed.Crew = slices.DeleteFunc(placed.Crew, func(m project.Member) bool { return m.Place < 0 })
	slices.SortStableFunc(placed.Crew, func(a, b project.Member) int { return a.Need - b.Need })
	return &plan{placed.Start * step, placed.Finish * step, placed.Length * step, placed.Resources()}
}

// remainder is the work that the plan leaves after the status date, and the time that it spends before.
func (d *Draft) remainder(task *project.Task, planned *plan) (remaining int, spentBefore project.Amount) {
	diary := d.Timing().Diary(task, placesOf(d.ResourceIndex(), planned.crew)...)
	worked := sort.Search(planned.length, func(minutes int) bool { return diary.Finish(planned.start, minutes+1) > d.Status.Step })
	if clock := d.Clock(); task.Elapsed && clock != nil { // what remains will count from the evening
		worked = int(clock.Finish(d.Status.Step).Sub(clock.Finish(planned.start)).Minutes())
	}
	remaining = max(int(float64(task.Remaining())*float64(planned.length-worked)/float64(planned.length)), 1)
	// Down, so that it ends no later than planned; and to a quarter of an hour, so that the step stays long.
	if quarters := remaining - remaining%15; worked != task.Remaining()-remaining && quarters > 0 {
		remaining = quarters
	}
	return remaining, spent(task, task.Spent()+worked, max(task.Hours-remaining, 0))
}

// AsPlannedUpTo moves the status date, and records that all went as the selected schedule says until then.
// Progress that is already recorded stays.
func (d *Draft) AsPlannedUpTo(status project.Moment) error {
	if d.from.Selected == nil {
		return errors.New("there is no schedule to go by; solve the project first")
	}
	if err := d.SetStatus(status); err != nil {
		return err
	}
	done, underWay, now := 0, 0, d.Status.Step
	for i := range d.Tasks {
		task := &d.Tasks[i]
		var err error
		switch planned := d.plan(task); {
		case planned == nil || task.Done():
		// A milestone at the status date is reached if it only waited for what is over.
		case planned.finish <= now && (planned.start < now || task.EarliestStart < now && !task.UnderWay()):
			done, err = done+1, d.Report(task, News{Done: true})
		case planned.start < now:
			remaining, spent := d.remainder(task, planned)
			underWay, err = underWay+1, d.Report(task, News{Remaining: project.Amount{Given: true, Steps: remaining}, Spent: spent})
		}
		if err != nil {
			return err
		}
	}
	d.Notice("As “%s” planned: %s done, and %s under way.", d.from.Selected.Schedule.Name, words.Count(done, "task is", "tasks are"), words.Number(underWay))
	return nil
}

// FreezeBaseline makes the selected schedule the baseline, in place of any other.
func (w *Workspace) FreezeBaseline() error {
	switch plan := w.state.Selected; {
	case plan == nil:
		return errors.New("there is no schedule to freeze; solve the project first")
	case !plan.Report.Valid():
		return errors.New("“" + plan.Schedule.Name + "” breaks the rules; solve again, or choose another schedule")
	default:
		w.setBaseline(w.state.Project.Freeze(&plan.Schedule))
		return nil
	}
}

// DropBaseline removes the baseline.
func (w *Workspace) DropBaseline() { w.setBaseline(project.Baseline{}) }

func (w *Workspace) setBaseline(baseline project.Baseline) {
	p := *w.state.Project
	p.Baseline = baseline
	w.Edit(&p)
}
