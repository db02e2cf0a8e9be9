package auto

import (
	"math"

	"skillplan/solver/internal/runcontrol"
	"skillplan/solver/internal/team/exact"
	"skillplan/solver/internal/team/model"
)

// The exact search has been seen to be of use on projects up to about these sizes.
const mostTasksForEqualShare, mostTasksToProve = 130, 1500

// provers prepares the exact searches that run in this round, if any do.
func (r *Run) provers(st *stage) (jobs []runcontrol.Job) {
	tasks, c := len(r.Problem.Tasks), st.Order[0]
	if !r.strengthened || !r.ExactOnly && tasks > mostTasksToProve {
		return nil
	}
	// On a large project it mostly finishes soon or not at all, so its share shrinks.
	every := 2
	if tasks > mostTasksForEqualShare || !c.Whole() && tasks > mostTasksForEqualShare/4 {
		every = min(2+st.turns/4, 12)
	}
	if st.waits += r.Workers; !r.ExactOnly && st.waits < every {
		return nil
	}
	both := r.Workers > 2 || r.ExactOnly && r.Workers > 1
	// Of the two, the one that is likelier to finish has three turns in four.
	if r.readyTimeline(st) && (both || r.timeline.Promising() == (st.turns%4 != 3)) {
		jobs = append(jobs, r.timeline.Run)
	}
	if (both || jobs == nil) && r.readyProver(st) {
		jobs = append(jobs, st.prover.Run)
	}
	if jobs != nil {
		st.waits, st.turns = 0, st.turns+1
	}
	return jobs
}

func (r *Run) readyTimeline(st *stage) bool {
	if r.timeline == nil || st.Order[0] != model.Duration || st.Minds(model.Cost) || st.best.Missed > 0 {
		return false
	}
	r.timeline.Know(int(r.Bounds.Least(model.Duration, model.Unlimited())), st.best.Figures.Steps(model.Duration))
	return !r.timeline.Over()
}

// reviewTimeline takes in the timeline's bound, and has crews named for its times.
func (r *Run) reviewTimeline() {
	if r.timeline == nil {
		return
	}
	r.Bounds.Record(model.Unlimited(), model.Duration, float64(r.timeline.Least))
	if starts := r.timeline.Starts; starts != nil {
		r.timeline.Starts = nil
		r.breeders[0].Staff(starts)
	}
}

func (r *Run) readyProver(st *stage) bool {
	if st.prover == nil && !r.startProver(st) {
		return false
	}
	c, prover := st.Order[0], st.prover
	if st.found() && !prover.Refuted && (prover.Best == nil || c.Below(st.best.Figures[c], prover.Best.Figures[c])) {
		prover.Beat(st.best)
		st.proposed = st.best
	}
	if !prover.Refuted {
		prover.Know(int(r.Bounds.Least(model.Duration, st.Limits)))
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
