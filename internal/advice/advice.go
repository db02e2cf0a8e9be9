// Package advice finds the changes to a project that make it end sooner, cost less or
// run less late. Every figure comes from solving the changed project.
//
// Each change gets a short search from the present plan, and the promising ones longer
// searches. Before that, whole families of changes are made at once: if the solver's
// bounds show that training everybody in a skill gains nothing, nobody need be tried.
package advice

import (
	"context"
	"errors"
	"slices"
	"time"

	"skillplan/project"
	"skillplan/solver"
)

// Kind is a kind of change.
type Kind string

// The kinds.
const (
	Train   Kind = "train"
	Hire    Kind = "hire"
	Equip   Kind = "equip"
	Absence Kind = "absence"
	Link    Kind = "link"
	Release Kind = "release"
)

// Kinds lists them all.
var Kinds = []Kind{Train, Hire, Equip, Absence, Link, Release}

// Plan is a schedule with its project and its figures.
type Plan struct {
	Project  *project.Project
	Schedule *project.Schedule
	Duration int
	Lateness int
	Cost     float64
	// Status is Optimal if no schedule of this project serves the goal better.
	Status solver.Status
}

// Option is one line of advice: one change, or up to three together.
type Option struct {
	Plan    // of the changed project
	Changes []*Change
	Equal   []*Change // single changes that gain as much, the smallest step first

	// Short is set if the plan still misses the deadline or the budget.
	Short  bool
	Proved bool // that the gain is no less and no more

	// These are sentences.
	Effect string // what to do, and what it gains
	Price  string // the change in cost or, where cost is the goal, in time
	Proof  string // how sure that is
	Others string // Equal, or ""
}

// Text is the option with its gain and its price.
func (o *Option) Text() string { return o.Effect + " " + o.Price }

// Spares reports whether the option does without somebody, and so gains no time.
func (o *Option) Spares() bool { return set(o.Changes).isRelease() }

// Futile is a kind of change of which no single one was seen to help.
type Futile struct {
	Kind   Kind
	Proved bool
}

// Report is the advice so far. It never changes.
type Report struct {
	// Present is the best plan with no change. It may miss the deadline or the budget,
	// and is nil if the project has no schedule even then.
	Present *Plan
	Options []Option // best first, but a dropped link after what gains nearly as much
	Futile  []Futile // once the search has ended
	Tried   int      // changed projects that were solved
	Cut     bool     // the search was stopped, or ran out of time

	Heading string   // where things stand
	Sought  string   // a title for the options
	Notes   []string // what else is worth knowing, Futile among it
}

// Adviser advises on one project for one goal, and remembers what it has tried. It is
// for one goroutine at a time.
type Adviser struct {
	project *project.Project
	options solver.Options
	given   *project.Schedule // the user's own plan, or nil

	aim     aim
	present *trial
	trials  map[string]*trial
}

const usualTime = 9 * time.Second

// New takes the goal, deadline, budget, seed and workers from the options. From is the
// present plan, if there is one. Like applies to the plans that are offered, and Time
// to a whole call of Advise. Any goal that puts cost first asks for cheaper, and the others for sooner.
func New(p *project.Project, o solver.Options) (*Adviser, error) {
	o.Method, o.Params, o.Progress, o.Evaluations = "", nil, nil, 0
	if err := o.Check(); err != nil {
		return nil, err
	}
	if err := p.Check(); err != nil {
		return nil, err
	}
	if !slices.ContainsFunc(p.Tasks, func(t project.Task) bool { return !t.Done() }) {
		return nil, errors.New("every task is done, so there is nothing left to do better")
	}
	return &Adviser{project: p, options: o, given: o.From}, nil
}

// Advise leaves out the changes that are ruled out, and the larger steps of the same thing.
// It calls progress, unless that is nil, as the list grows. Cancelling the context is no error:
// it returns the list so far. The same seed gives the same advice, unless the search is Cut.
func (a *Adviser) Advise(ctx context.Context, ruledOut []*Change, progress func(*Report)) (*Report, error) {
	s := newSearch(ctx, a, ruledOut, progress)
	defer s.release()
	s.run()
	if s.err != nil {
		return nil, s.err
	}
	return s.report(true), nil
}
