package auto

import (
	"skillplan/project"
	"skillplan/solver/internal/build"
	"skillplan/solver/internal/runcontrol"
)

// Follow gives a run its first plans, after a schedule that may break any rule.
func Follow(run *runcontrol.Run, s *project.Schedule) {
	earlier, other := run.Problem.Earlier(s), run.Problem.NewPlan()
	build.NewBalanced(run.Problem).Build(other, run.Random(0), 0, 1)
	run.Offer(earlier.Mended(other))
	if unchanged := earlier.Unchanged(); unchanged != nil {
		run.Offer(unchanged)
	}
}
