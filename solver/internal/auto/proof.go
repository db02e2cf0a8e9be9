package auto

import (
	"math"

	"skillplan/internal/money"
	"skillplan/solver/internal/exact"
	"skillplan/solver/internal/model"
	"skillplan/solver/internal/runcontrol"
)

// proof is a stage's exact search.
type proof struct {
	prover        *exact.Search
	core          core
	turns, chance int // rounds in which it has run, and in which it could have
}

// The exact search has been seen to finish on projects up to about these sizes.
// Its bound on cost is much weaker than its reasoning about time.
const tinyProject, mostTasksForCost, mostTasksForDuration = 20, 40, 1500

func (s *search) worthProving(o model.Objective) bool {
	limit := mostTasksForDuration
	if o.CostWeight > 0 || o.HasBudget() {
		limit = mostTasksForCost
	}
	if s.Best == nil {
		limit = mostTasksForDuration // the pins are still in doubt
	}
	return s.exactOnly || s.p.Tasks() <= limit && exact.Check(s.p) == nil
}

// prove returns this round's work for the exact search, or nil if it has none.
func (st *stage) prove() runcontrol.Job {
	whole := st.prover != nil || st.worthProving(st.Objective)
	// A core bounds the duration alone.
	part := !st.exactOnly && st.best != nil && st.CostWeight == 0 && st.p.Tasks() >= 2*firstCore && (st.core.prover != nil || st.core.tasks < largestCore)
	if !st.strengthened || !whole && !part {
		return nil
	}
	// It mostly finishes soon or not at all, so its share of the rounds shrinks:
	// from one in two to one in eight, counting all the workers' rounds.
	st.chance += st.Workers
	if every := min(2+st.turns*st.p.Tasks()/10_000, 8); !st.exactOnly && st.chance < every {
		return nil
	}
	st.chance = 0
	if st.turns++; part && (!whole || st.turns%2 == 1) {
		return st.proveCore()
	}
	if st.prover == nil {
		st.prover = exact.New(st.p, st.Bounds.Argued.Windows, st.Objective, st.Guide())
	}
	if st.best != nil && st.best != st.prover.Best {
		st.prover.Beat(st.best)
	}
	st.prover.Know(st.Bounds.Duration(st.Budget))
	return st.prover.Run
}

// recordProof adds what the exact search has proved to the bounds.
func (st *stage) recordProof() {
	if st.prover == nil {
		return
	}
	// The least cost that is over the budget.
	excessive := math.Nextafter(st.Budget+money.Tolerance*st.Budget, math.Inf(1))
	best, done := st.prover.Best, st.prover.Done()
	switch {
	case done && best == nil:
		st.Bounds.Record(st.Deadline, excessive)
	case st.CostWeight == 0:
		st.Bounds.Record(st.prover.Bound()-1, excessive)
	case done && st.TimeWeight == 0:
		st.Bounds.Record(st.Deadline, best.Cost)
	case done:
		st.ValueBound = best.Figures()
		st.Bounds.Record(best.Duration, best.Cost)
	}
}
