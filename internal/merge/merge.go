// Package merge brings a project up to date from another file: this week's table, or
// an export of the same plan. Whatever the file lacks stays, and nothing is deleted unasked.
package merge

import (
	"maps"
	"slices"

	"skillplan/internal/tracking"
	"skillplan/project"
)

// File is what was read, with the project as its base. The zero value is no file.
type File struct {
	// Project is, for a table, the base with the table's rows laid over it. For any other
	// file it is the file's own project, and Listed is nil.
	Project *project.Project
	Listed  []int                 // the ids of the tasks that the table has
	News    map[int]tracking.News // and their progress
}

// Options are the user's choices.
type Options struct {
	Status        project.Moment           // in minutes; if absent, the file's, or the earliest that the progress allows
	AsPlanned     bool                     // tasks of which there is no news went as the schedule says
	Away          map[int][]project.Period // further absences in minutes, by resource id
	DeleteMissing bool
}

// Outcome is the updated project, and how it differs. What was given is left as it was.
type Outcome struct {
	Project   *project.Project   // may have Problems
	Schedules []project.Schedule // in the same order, and in step with it

	Added, Changed []int // ids of tasks
	Missing        []int // those that the file lacks; they are kept unless the options say otherwise
	Notices        []string

	before  *project.Project // in minutes
	details map[int][]string // of each changed task
	deleted bool
}

// Update merges the file into p. Whoever the selected schedule gave a task to is taken to
// have done it; -1 selects none. An error about a task's progress is a *Fault.
func Update(p *project.Project, schedules []project.Schedule, selected int, file File, o Options) (*Outcome, error) {
	out := &Outcome{deleted: o.DeleteMissing}
	out.before, out.Schedules = p.Restep(1, schedules)
	u := updater{Recorder: tracking.Recorder{Project: out.before.Clone()}, before: out.before, news: maps.Clone(file.News)}
	u.goBy(p, schedules, selected)
	listed := file.Listed
	if file.Project != nil {
		if incoming, _ := file.Project.Restep(1, nil); listed != nil {
			u.Project = incoming
		} else {
			listed = u.layOver(incoming)
		}
		if listed = u.allowForParts(listed); len(listed) > 0 { // a table of people alone says nothing of tasks
			out.Missing = missingFrom(listed, out.before)
		}
	}
	u.addAbsences(o.Away)
	u.reseat(out.Schedules)
	u.reestimate(file.Listed != nil)
	if err := u.recordProgress(o); err != nil {
		return nil, err
	}
	u.Resume(out.Schedules, noToday)
	u.ReleasePins()
	if o.DeleteMissing {
		u.delete(out.Missing, out.Schedules)
	}
	out.compare(u.Project)
	out.Notices = append(peopleNotices(out.before, u.Project), u.Notices...)
	out.Project, out.Schedules = u.Restep(u.CoarsestStep(out.Schedules, p.StepMinutes()), out.Schedules)
	tracking.KeepFormer(p, schedules, out.Project, out.Schedules)
	return out, nil
}

// updater works in minutes.
type updater struct {
	tracking.Recorder
	before   *project.Project
	schedule *project.Schedule // the selected one, if any is
	news     map[int]tracking.News
}

func (u *updater) goBy(p *project.Project, schedules []project.Schedule, selected int) {
	plans := map[int]*tracking.Plan{}
	if selected >= 0 {
		u.schedule = &schedules[selected]
		for t, placed := range p.PlacementsByTask(u.schedule) {
			plans[p.Tasks[t].ID] = tracking.PlanOf(p, placed)
		}
	}
	u.Planned = func(task int) *tracking.Plan { return plans[task] }
}

func setOf(ids []int) map[int]bool {
	set := make(map[int]bool, len(ids))
	for _, id := range ids {
		set[id] = true
	}
	return set
}

func missingFrom(listed []int, p *project.Project) (missing []int) {
	has := setOf(listed)
	for i := range p.Tasks {
		if !has[p.Tasks[i].ID] {
			missing = append(missing, p.Tasks[i].ID)
		}
	}
	return missing
}

func (u *updater) addAbsences(away map[int][]project.Period) {
	for r := range u.Resources {
		u.Resources[r].Away = append(u.Resources[r].Away, away[u.Resources[r].ID]...)
	}
	u.Redate()
}

// reseat keeps those who have a task, or have begun it, on it when its needs change.
func (u *updater) reseat(schedules []project.Schedule) {
	changed, was := map[int]*project.Task{}, u.before.TaskIndex()
	for i := range u.Tasks {
		task := &u.Tasks[i]
		if t, old := was[task.ID]; old && tracking.PlacesDiffer(&u.before.Tasks[t], task) {
			if changed[task.ID] = task; !task.NeedsNobody() {
				u.SetNeeds(task, task.AllNeeds())
			}
		}
	}
	tracking.Reseat(u.Project, schedules, changed)
	// A newcomer gets nothing that a schedule holds under its id.
	now, wasThere, isThere := u.TaskIndex(), u.before.ResourceIndex(), u.ResourceIndex()
	isNew := func(id int, before, after map[int]int) bool {
		_, old := before[id]
		_, present := after[id]
		return present && !old
	}
	unschedule(schedules, func(a project.Assignment) bool {
		return isNew(a.Task, was, now) || isNew(a.Resource, wasThere, isThere)
	})
}

func (u *updater) delete(ids []int, schedules []project.Schedule) {
	gone := setOf(ids)
	u.Forget(gone)
	u.Tasks = slices.DeleteFunc(u.Tasks, func(t project.Task) bool { return gone[t.ID] })
	unschedule(schedules, func(a project.Assignment) bool { return gone[a.Task] })
}

func unschedule(schedules []project.Schedule, gone func(project.Assignment) bool) {
	for i := range schedules {
		schedules[i].Assignments = slices.DeleteFunc(schedules[i].Assignments, gone)
	}
}
