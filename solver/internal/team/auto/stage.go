package auto

import (
	"math"
	"slices"

	"skillplan/solver/internal/runcontrol"
	"skillplan/solver/internal/team/exact"
	"skillplan/solver/internal/team/list"
	"skillplan/solver/internal/team/model"
)

// stage is the search for the least of one criterion, within limits.
type stage struct {
	model.Goal
	best   *model.Plan // perhaps over the limits
	advice list.Advice
	priced bool

	prover       *exact.Search
	proposed     *model.Plan // by the prover, and already taken in
	turns, waits int         // rounds in which the prover has run, and since it last did
}

// So many stages are remembered, with all that their provers have learnt.
const mostStages = 6

// stage returns the stage for a criterion, which may be one that was broken off.
func (r *Run) stage(c model.Criterion, limits model.Figures) *stage {
	if i := slices.IndexFunc(r.stages, func(st *stage) bool { return st.Order[0] == c && st.Limits == limits }); i >= 0 {
		return r.stages[i]
	}
	st := &stage{Goal: model.Goal{Order: []model.Criterion{c}, Limits: limits}}
	for _, old := range r.stages {
		if old.best != nil {
			r.offer(old.best, st)
		}
	}
	r.stages = append(r.stages[max(len(r.stages)-mostStages+1, 0):], st)
	return st
}

func (st *stage) found() bool { return st.best.Missed == 0 && st.best.Figures.Within(&st.Limits) }

func (r *Run) done(st *stage) bool {
	c := st.Order[0]
	least := r.Bounds.Least(c, st.Limits)
	return math.IsInf(least, 1) || st.found() && !c.Below(least, st.best.Figures[c])
}

// Rounds start short, as many projects are proved in the first few.
const firstEvaluations, mostEvaluations, roundsBeforeStrongBounds, roundsBeforeWeighing = 512, 65536, 3, 10

// All the bounds are quick for so few tasks.
const tinyProject = 8

// work runs a stage until it is done, the given share of the run is spent, or enough, if
// given, says so.
func (r *Run) work(st *stage, until float64, enough func() bool) {
	for _, plan := range append(slices.Clone(r.Curve), r.Best) {
		r.offer(plan, st)
	}
	for _, b := range r.breeders {
		b.Aim(st.Goal, st.advice)
	}
	from := r.Spent()
	for round := 0; !r.done(st) && !r.stopped() && (round == 0 || r.Spent() < until) && (enough == nil || !enough()); round++ {
		if r.rounds >= roundsBeforeStrongBounds || r.ExactOnly {
			if r.sharpen(st); r.done(st) {
				return
			}
		}
		for _, b := range r.breeders {
			b.Advise(st.advice, (r.Spent()-from)/max(until-from, 1e-9))
		}
		used := r.SideBySide(r.jobs(st), min(firstEvaluations<<min(round, 16), mostEvaluations))
		r.rounds++
		r.collect(st)
		r.review(st)
		r.Count(used)
	}
}

// sharpen runs the slower bounds, once, and passes on what they learn.
func (r *Run) sharpen(st *stage) {
	if !r.strengthened {
		r.strengthened = true
		enough := model.Never
		if r.Best.Missed == 0 {
			enough = r.Best.Figures.Steps(model.Duration)
		}
		r.Bounds.Strengthen(enough)
	}
	if !r.weighed && (r.rounds >= roundsBeforeWeighing || len(r.Problem.Tasks) <= tinyProject) && (st.Minds(model.Duration) || st.Minds(model.Mix)) {
		r.weighed = true
		r.Bounds.Weigh()
	}
	if !st.priced && (st.Minds(model.Cost) || st.Minds(model.Mix)) {
		st.priced, st.advice.Rents = true, r.Bounds.PriceCost(st.Limits.Steps(model.Duration), st.best.Figures[model.Cost])
	}
	st.advice.Scarcity = r.Bounds.Scarcity
}

// jobs gives each worker something to do. The last runs the prover, when it is its turn.
func (r *Run) jobs(st *stage) (jobs []runcontrol.Job) {
	workers := min(r.Workers, 1+r.rounds*r.rounds)
	if r.proves(st) {
		if jobs, workers = append(jobs, st.prover.Run), workers-1; r.ExactOnly {
			return jobs
		}
	}
	for i := range workers {
		if i == len(r.breeders) {
			r.breeders = append(r.breeders, list.New(r.Problem, r.Random(1+i), r.Interrupted))
			r.breeders[i].Aim(st.Goal, st.advice)
		}
		r.breeders[i].Adopt(st.best)
		jobs = append(jobs, r.breeders[i].Run)
	}
	return jobs
}

// The exact search has been seen to be of use on projects up to about these sizes.
const mostTasksForEqualShare, mostTasksToProve = 130, 1500

// proves reports whether the prover runs in this round, and prepares it if so.
func (r *Run) proves(st *stage) bool {
	tasks, c := len(r.Problem.Tasks), st.Order[0]
	if !r.strengthened || !r.ExactOnly && tasks > mostTasksToProve {
		return false
	}
	// On a large project it mostly finishes soon or not at all, so its share shrinks.
	every := 2
	if tasks > mostTasksForEqualShare || !c.Whole() && tasks > mostTasksForEqualShare/4 {
		every = min(2+st.turns/4, 12)
	}
	if st.waits += r.Workers; !r.ExactOnly && st.waits < every {
		return false
	}
	if st.prover == nil && !r.startProver(st) {
		return false
	}
	st.waits, st.turns = 0, st.turns+1
	if prover := st.prover; st.found() && !prover.Refuted && (prover.Best == nil || c.Below(st.best.Figures[c], prover.Best.Figures[c])) {
		prover.Beat(st.best)
		st.proposed = st.best
	}
	if !st.prover.Refuted {
		st.prover.Know(int(r.Bounds.Least(model.Duration, st.Limits)))
	}
	return true
}

func (r *Run) startProver(st *stage) bool {
	c, limits := st.Order[0], st.Limits
	if st.found() {
		limits[c] = min(limits[c], st.best.Figures[c])
	}
	if !exact.Fits(r.Problem, limits) || !st.found() && c != model.Duration && c != model.Cost {
		return false
	}
	if c == model.Cost {
		limits[c] = min(limits[c], math.MaxFloat64/2)
	}
	st.prover = exact.New(r.Problem, c, limits, st.best)
	return true
}

// review takes in the prover's plan and its bound.
func (r *Run) review(st *stage) {
	if st.prover == nil {
		return
	}
	if plan := st.prover.Best; plan != st.proposed {
		st.proposed = plan
		r.offer(r.breeders[0].Tidy(plan), st)
		r.offer(plan, st)
	}
	// Its own limit on the criterion came from a plan, so it hides none that is better.
	c := st.Order[0]
	bound := st.prover.Bound()
	if st.found() {
		bound = min(bound, st.best.Figures[c])
	}
	r.Bounds.Record(st.Limits, c, bound)
}
