package workspace

import (
	"slices"
	"sync"

	"skillplan/internal/tracking"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// Draft is a copy of the open project and its schedules, for one edit to write to. It counts
// in minutes, whatever the project's step. Its methods keep in step all that names a task
// or a resource, so ids change through them alone.
type Draft struct {
	tracking.Recorder
	DateOrder notation.DateOrder // the workspace's
	schedules []project.Schedule // one for each of from.Kept

	from    State
	was     map[int]int          // each task's place in from, by its id now
	planned []*project.Placement // by from's selected schedule, once needed
}

// Change makes an edit as one step to undo, or on an error not at all. It returns the edit's notices.
func (w *Workspace) Change(edit func(*Draft) error) (notices []string, err error) {
	return w.change(w.state, edit)
}

// retyping is a field that is applied at each key.
type retyping struct {
	field, stretch any
	before, after  State
}

// Retype is Change for a field that is applied at each key. In one stretch of Typing, each
// edit from the field takes the place of the last, so that what was typed on the way leaves no trace.
func (w *Workspace) Retype(field any, edit func(*Draft) error) (notices []string, err error) {
	var stretch any
	if w.Typing != nil {
		stretch = w.Typing()
	}
	r := &w.retyping
	if stretch == nil || stretch != r.stretch || field != r.field || !w.state.SameWork(r.after) {
		r.field, r.stretch, r.before = field, stretch, w.state
	}
	r.before.Path, r.before.saved = w.state.Path, w.state.saved
	notices, err = w.change(r.before, edit)
	r.after = w.state
	return notices, err
}

func (w *Workspace) change(from State, edit func(*Draft) error) (notices []string, err error) {
	d := &Draft{DateOrder: w.DateOrder, from: from, was: from.Project.TaskIndex()}
	d.Planned = d.plan
	d.Project, d.schedules = from.Project.Restep(1, from.Schedules())
	for i, plan := range from.Kept {
		d.schedules[i].Former = plan.former() // so that it follows the ids
	}
	if err := edit(d); err != nil {
		return nil, err
	}
	d.Redate()
	d.Resume(d.schedules, Today())
	d.ReleasePins()
	d.leaveMinutes(d.wantedStep())
	state := d.state()
	// Problems of tasks come and go while a project is built. A term or a person that is out of range is a slip.
	for _, problem := range state.Problems {
		if problem.Task < 0 && problem.Field != "Tasks" && !slices.Contains(from.Problems, problem) {
			return nil, &problem
		}
	}
	w.Replace(state)
	return d.Notices, nil
}

// wantedStep goes back to the step that the project was opened with, unless that could round
// up the length of a task that somebody does at a pace of their own.
func (d *Draft) wantedStep() int {
	paced := func(r project.Resource) bool {
		return r.Speed != 0 && r.Speed != project.Whole || r.Units%project.Whole != 0
	}
	large := func(t project.Task) bool {
		return slices.ContainsFunc(t.Needs, func(n project.Need) bool { return n.Share() > project.Whole })
	}
	if slices.ContainsFunc(d.Resources, paced) || slices.ContainsFunc(d.Tasks, large) {
		return d.from.Project.StepMinutes()
	}
	return d.from.origin.StepMinutes()
}

// leaveMinutes changes to the wanted step, or the longest part of it that rounds nothing.
func (d *Draft) leaveMinutes(wanted int) {
	d.Project, d.schedules = d.Restep(d.CoarsestStep(d.schedules, wanted), d.schedules)
}

// Edit is Change for a project that was worked out elsewhere, in which the same id means the same task
// or resource. It may have Problems, and another step, and may share with the open project whatever it leaves alone.
func (w *Workspace) Edit(changed *project.Project) { w.Replace(w.state.edited(changed)) }

// EditWith is Edit, and in the same change adds and selects a schedule of the changed project.
func (w *Workspace) EditWith(changed *project.Project, s project.Schedule) {
	state := w.state.edited(changed)
	w.Replace(state.with(NewKept(state.Project, s)))
}

// edited is the state after an Edit.
func (s State) edited(changed *project.Project) State {
	d := &Draft{Recorder: tracking.Recorder{Project: changed}, schedules: s.Schedules(), from: s, was: s.Project.TaskIndex()}
	for i := range d.schedules {
		d.schedules[i].Assignments = slices.Clone(d.schedules[i].Assignments)
	}
	// A newcomer gets nothing that a schedule holds under its id.
	d.unschedule(inOnlyOne(d.was, changed.TaskIndex()))
	d.unassign(inOnlyOne(s.Project.ResourceIndex(), changed.ResourceIndex()))
	if step := changed.StepMinutes(); step != s.Project.StepMinutes() {
		_, d.schedules = s.Project.Restep(1, d.schedules)
		d.Project, _ = changed.Restep(1, nil)
		d.leaveMinutes(step)
	}
	return d.state()
}

func inOnlyOne(before, after map[int]int) func(id int) bool {
	return func(id int) bool {
		_, was := before[id]
		_, is := after[id]
		return was != is
	}
}

// state has the draft's project, and its schedules checked again.
func (d *Draft) state() State {
	tracking.Reseat(d.Project, d.schedules, d.changedNeeds())
	return d.from.Updated(d.Project, d.schedules)
}

// Updated is s with a changed project, and with schedules, one for each that is kept, that are already in step with it.
func (s State) Updated(p *project.Project, schedules []project.Schedule) State {
	next := s
	next.Project, next.Kept, next.Spotlight = p, nil, nil
	// Each of these walks the whole project, and the user is waiting.
	var checks sync.WaitGroup
	checks.Go(func() { next.Facts = p.Facts() })
	checks.Go(func() { next.Problems = p.Problems() })
	running := s.Running()
	for i, old := range s.Kept {
		plan := new(Kept)
		checks.Go(func() { *plan = old.after(p, schedules[i], running) })
		if next.Kept = append(next.Kept, plan); old == s.Selected {
			next.Selected = plan
		}
	}
	checks.Wait()
	return next
}
