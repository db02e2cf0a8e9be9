package auto

import (
	"math"
	"slices"

	"skillplan/solver/internal/runcontrol"
	"skillplan/solver/internal/team/exact"
	"skillplan/solver/internal/team/list"
	"skillplan/solver/internal/team/model"
	"skillplan/solver/internal/team/timeline"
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
		if r.rounds >= roundsBeforeStrongBounds && r.affords(1) || r.ExactOnly || len(r.Problem.Tasks) <= tinyProject {
			if r.sharpen(st); r.done(st) {
				return
			}
		}
		for _, b := range r.breeders {
			b.Advise(st.advice, (r.Spent()-from)/max(until-from, 1e-9))
		}
		used := r.SideBySide(r.jobs(st), min(firstEvaluations<<min(round, 16), mostEvaluations))
		r.rounds++
		r.reviewTimeline()
		r.collect(st)
		r.review(st)
		r.Count(used)
	}
}

// affords reports whether an evaluation limit leaves room for bounds that take about so
// many evaluations for each pair of tasks. They count as none, and a short run is to be quick.
func (r *Run) affords(perPair int64) bool {
	tasks := int64(min(len(r.Problem.Tasks), 400))
	return r.Evaluations == 0 || r.Evaluations >= perPair*tasks*tasks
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
	if !r.weighed && (r.rounds >= roundsBeforeWeighing && r.affords(20) || len(r.Problem.Tasks) <= tinyProject) && (st.Minds(model.Duration) || st.Minds(model.Mix)) {
		r.weighed = true
		if r.Bounds.Weigh(); !r.done(st) && r.Bounds.Weights != nil && timeline.Suits(r.Problem, r.lanes) {
			r.Bounds.WeighEnds()
			r.timeline = timeline.New(r.Problem, r.lanes, r.Bounds.Weights)
		}
	}
	if !st.priced && (st.Minds(model.Cost) || st.Minds(model.Mix)) {
		st.priced, st.advice.Rents = true, r.Bounds.PriceCost(st.Limits.Steps(model.Duration), st.best.Figures[model.Cost])
	}
	st.advice.Scarcity = r.Bounds.Scarcity
}

// jobs gives each worker something to do. The first run the provers, when it is their turn.
func (r *Run) jobs(st *stage) (jobs []runcontrol.Job) {
	workers := min(r.Workers, 1+r.rounds*r.rounds)
	if jobs = r.provers(st); r.ExactOnly && jobs != nil {
		return jobs
	}
	for i := range workers - len(jobs) {
		if i == len(r.breeders) {
			r.breeders = append(r.breeders, list.New(r.Problem, r.lanes, r.Random(1+i), r.Interrupted))
			r.breeders[i].Aim(st.Goal, st.advice)
		}
		r.breeders[i].Adopt(st.best)
		jobs = append(jobs, r.breeders[i].Run)
	}
	return jobs
}
