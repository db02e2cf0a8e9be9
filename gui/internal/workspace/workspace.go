// Package workspace holds what the window's tabs share: the one open project,
// its schedules, and the selected one. It knows nothing of widgets.
package workspace

import (
	"context"
	"slices"
	"strings"

	"skillplan/internal/tracking"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// State is everything that is open. Nothing in it is ever changed in place, so
// a view can tell what is new by comparing pointers, and background work can
// read an old State safely.
type State struct {
	Project   *project.Project
	Facts     project.Facts
	Problems  []project.Problem // what keeps it from being solved
	Kept      []*Kept
	Selected  *Kept      // nil when there are no plans
	Spotlight *Spotlight // nil when nothing is pointed out
	Path      string     // of the project's .skillplan file; "" until it has one
	// Comment heads the status report. It stands in for the project's until that is saved,
	// so that typing it ends no search and dates no schedule.
	Comment string

	origin *project.Project // as opened or created, which identifies it through edits
	saved  contents
}

// contents is what a file holds.
type contents struct {
	project *project.Project
	plans   []*Kept
	comment string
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
	state := State{Project: p, Facts: p.Facts(), Problems: p.Problems(), Comment: p.Comment, origin: p}
	for _, s := range schedules {
		state = state.with(NewKept(p, s))
	}
	state.saved = contents{p, state.Kept, p.Comment}
	return state
}

// Created is Opened for a project that is in no file yet.
func Created(p *project.Project, schedules []project.Schedule) State {
	state := Opened(p, schedules)
	state.saved = contents{}
	return state
}

// Unsaved reports whether the project or its schedules have changed since they were opened or saved.
func (s State) Unsaved() bool {
	return s.Project != s.saved.project || !slices.Equal(s.Kept, s.saved.plans) || s.Comment != s.saved.comment
}

// Effort is the steps of work that the project takes, spent and remaining.
func (s State) Effort() int { return tracking.EffortOf(s.Project).Total() }

// Commented is the project as its file is to have it.
func (s State) Commented() *project.Project {
	p := *s.Project
	p.Comment = strings.TrimSpace(s.Comment)
	return &p
}

// Schedules lists the plans' schedules.
func (s State) Schedules() []project.Schedule {
	var schedules []project.Schedule
	for _, plan := range s.Kept {
		schedules = append(schedules, plan.Schedule)
	}
	return schedules
}

// with adds a copy of the plan, under a name that no other has, and selects it.
func (s State) with(plan Kept) State {
	plan.Schedule.Name = s.freeName(plan.Schedule.Name)
	plan.IsBaseline = plan.IsBaseline && plan.Schedule.Name == s.Project.Baseline.Name
	s.Kept, s.Selected, s.Spotlight = append(slices.Clip(s.Kept), &plan), &plan, nil
	return s
}

// Workspace is the current State and those who watch it. Only the UI thread may use it.
type Workspace struct {
	// Typing, if set, identifies the stretch of typing that is going on, or returns
	// nil. Edits in a row from one stretch are undone together.
	Typing func() any
	// DateOrder is how the user has said that a date such as 12/2/2027 is to be read.
	DateOrder notation.DateOrder

	history   history
	retyping  retyping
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

// Lifetime is cancelled when the open project is edited, replaced or closed. Work on
// that project must then stop, and its result be dropped.
func (w *Workspace) Lifetime() context.Context { return w.lifetime }

// Close ends the open project's lifetime.
func (w *Workspace) Close() { w.endOfLife() }

// Replace makes state the current one. Every change passes through it, and is one step to undo.
func (w *Workspace) Replace(state State) {
	w.record(state)
	w.publish(state)
}

func (w *Workspace) publish(state State) {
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
func (w *Workspace) Add(plan Kept) { w.Replace(w.state.with(plan)) }

// Select makes plan the one that the tabs show.
func (w *Workspace) Select(plan *Kept) {
	if state := w.state; plan != state.Selected && slices.Contains(state.Kept, plan) {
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

// SetComment changes the status report's comment. It is no step to undo: its box has an undo of its own.
func (w *Workspace) SetComment(text string) {
	state := w.state
	state.Comment = text
	w.publish(state)
}

// Saved records that written is in the .skillplan file at path. Whatever has
// changed since written was the current state stays unsaved.
func (w *Workspace) Saved(written State, path string) {
	if state := w.state; state.origin == written.origin {
		state.Path, state.saved = path, contents{written.Project, written.Kept, written.Comment}
		w.history.typing = nil // so that undo can stop at what was saved
		w.Replace(state)
	}
}
