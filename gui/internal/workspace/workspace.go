// Package workspace holds what the window's tabs share: the one open project,
// its schedules, and the selected one. It knows nothing of widgets.
package workspace

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"skillplan/project"
)

// State is everything that is open. Nothing in it is ever changed in place, so
// a view can tell what is new by comparing pointers, and background work can
// read an old State safely.
type State struct {
	Project   *project.Project
	Facts     project.Facts
	Plans     []*Plan
	Selected  *Plan      // nil when there are no plans
	Spotlight *Spotlight // nil when nothing is pointed out

	unsavedProject bool
	unsavedPlans   map[*Plan]bool
}

// Spotlight points out tasks and people of the selected plan, and says why.
type Spotlight struct {
	Reason    string
	Tasks     []int
	Resources []int
}

// Opened is the state of a project that came from a file. It checks each
// schedule, so call it off the UI thread.
func Opened(p *project.Project, schedules []project.Schedule) State {
	state := State{Project: p, Facts: p.Facts()}
	for _, s := range schedules {
		state = state.with(NewPlan(p, s))
	}
	return state
}

// Created is Opened for a project that is in no file yet.
func Created(p *project.Project, schedules []project.Schedule) State {
	state := Opened(p, schedules)
	state.unsavedProject = true
	return state
}

// Unsaved reports whether the project or a solved plan is in no file.
func (s State) Unsaved() bool { return s.unsavedProject || len(s.unsavedPlans) > 0 }

// with adds a copy of the plan, under a name that no other has, and selects it.
func (s State) with(plan Plan) State {
	name := plan.Schedule.Name
	taken := func(other *Plan) bool { return other.Schedule.Name == plan.Schedule.Name }
	for n := 2; slices.ContainsFunc(s.Plans, taken); n++ {
		plan.Schedule.Name = fmt.Sprintf("%s (%d)", name, n)
	}
	s.Plans, s.Selected, s.Spotlight = append(slices.Clip(s.Plans), &plan), &plan, nil
	return s
}

// Workspace is the current State and those who watch it. Only the UI thread may use it.
type Workspace struct {
	state     State
	watchers  []func(State)
	lifetime  context.Context
	endOfLife context.CancelFunc
}

// New returns a workspace with state open.
func New(state State) *Workspace {
	w := &Workspace{state: state}
	w.lifetime, w.endOfLife = context.WithCancel(context.Background())
	return w
}

// State returns what is open now.
func (w *Workspace) State() State { return w.state }

// Watch calls changed now, and after every change.
func (w *Workspace) Watch(changed func(State)) {
	w.watchers = append(w.watchers, changed)
	changed(w.state)
}

// Lifetime is cancelled when the open project is replaced or closed. Work on
// that project must then stop, and its result be dropped.
func (w *Workspace) Lifetime() context.Context { return w.lifetime }

// Close ends the open project's lifetime.
func (w *Workspace) Close() { w.endOfLife() }

// Replace makes state the current one.
func (w *Workspace) Replace(state State) {
	if state.Project != w.state.Project {
		w.endOfLife()
		w.lifetime, w.endOfLife = context.WithCancel(context.Background())
	}
	w.state = state
	for _, changed := range w.watchers {
		changed(w.state)
	}
}

// Add keeps a plan of the open project, and selects it.
func (w *Workspace) Add(plan Plan) {
	state := w.state.with(plan)
	if plan.Result != nil {
		state.unsavedPlans = map[*Plan]bool{state.Selected: true}
		maps.Copy(state.unsavedPlans, w.state.unsavedPlans)
	}
	w.Replace(state)
}

// Select makes plan the one that the tabs show.
func (w *Workspace) Select(plan *Plan) {
	if state := w.state; plan != state.Selected && slices.Contains(state.Plans, plan) {
		state.Selected, state.Spotlight = plan, nil
		w.Replace(state)
	}
}

// PointOut sets the spotlight; nil turns it off.
func (w *Workspace) PointOut(spotlight *Spotlight) {
	state := w.state
	state.Spotlight = spotlight
	w.Replace(state)
}

// ProjectSaved records that p is in a file.
func (w *Workspace) ProjectSaved(p *project.Project) {
	if state := w.state; state.Project == p {
		state.unsavedProject = false
		w.Replace(state)
	}
}

// PlanSaved records that plan is in a file.
func (w *Workspace) PlanSaved(plan *Plan) {
	state := w.state
	state.unsavedPlans = maps.Clone(state.unsavedPlans)
	delete(state.unsavedPlans, plan)
	w.Replace(state)
}
