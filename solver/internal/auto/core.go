package auto

import (
	"math"

	"skillplan/solver/internal/exact"
	"skillplan/solver/internal/model"
	"skillplan/solver/internal/runcontrol"
)

// core is an exact search of only the tasks with least slack. Where a few chains of
// links fight over a few people, it proves what a search of all the tasks cannot.
type core struct {
	prover *exact.Search
	tasks  int
}

const firstCore, largestCore = 32, 200

// proveCore returns a round's work on the core, or nil if there is none. When a core
// has been solved, one half as large again follows.
func (st *stage) proveCore() runcontrol.Job {
	c := &st.core
	if c.prover == nil || c.prover.Done() {
		c.prover = nil
		if c.tasks = max(firstCore, c.tasks*3/2); c.tasks > min(largestCore, st.p.Tasks()/2) {
			c.tasks = largestCore
			return nil
		}
		p, windows := st.p.Core(st.Bounds.Argued.Windows, st.Bounds.Duration(math.Inf(1)), c.tasks)
		if exact.Check(p) != nil {
			return nil
		}
		c.prover = exact.New(p, windows, model.Objective{TimeWeight: 1, Deadline: model.Never, Budget: math.Inf(1)}, p.NewPlan())
	}
	c.prover.Know(st.Bounds.Duration(math.Inf(1)))
	c.prover.Limit(st.Archive.Plans[0].Duration - 1)
	return c.prover.Run
}

func (st *stage) recordCore() {
	if prover := st.core.prover; prover != nil {
		st.Bounds.Record(prover.Bound()-1, math.Inf(1))
	}
}
