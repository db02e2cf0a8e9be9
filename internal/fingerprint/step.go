package fingerprint

import (
	"slices"

	"skillplan/project"
)

// anyStep returns the project in its coarsest step, if every step that it fits gives
// it the same best schedules. An edit elsewhere may lower the step, and that alone
// should not drop a proof.
func anyStep(p *project.Project) (coarsest *project.Project, same bool) {
	if mayRound(p) || p.CoarsestStep(nil)%p.StepMinutes() != 0 {
		return p, false
	}
	if p.StepMinutes() == 60 {
		return p, true
	}
	bare := *p
	bare.Baseline, bare.Tasks = project.Baseline{}, slices.Clone(p.Tasks)
	for t := range bare.Tasks {
		bare.Tasks[t].Low, bare.Tasks[t].High = project.Amount{}, project.Amount{}
	}
	coarsest, _ = bare.Restep(bare.CoarsestStep(nil), nil)
	return coarsest, true
}

// mayRound reports whether a finer step might allow a better schedule. It might where
// someone's pace changes a length, and where a task that may not finish before a pause
// ends one step after it.
func mayRound(p *project.Project) bool {
	most, pauses, finishLinks := project.Whole, false, false
	for t := range p.Tasks {
		task := &p.Tasks[t]
		for _, need := range task.Needs {
			most = max(most, need.Share())
		}
		pauses = pauses || task.Elapsed
		finishLinks = finishLinks || slices.ContainsFunc(task.After, func(l project.Link) bool { return l.Type.ToFinish() })
	}
	for r := range p.Resources {
		who := &p.Resources[r]
		if who.Speed != 0 && who.Speed != project.Whole || !who.Equipment && who.Capacity() < most {
			return true
		}
		pauses = pauses || len(who.Away) > 0 && p.Absences == project.Pause || !who.Week.IsZero()
	}
	return pauses && finishLinks
}
