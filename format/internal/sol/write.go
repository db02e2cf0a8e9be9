package sol

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strconv"

	"skillplan/internal/wording/dates"
	"skillplan/project"
)

// Write lays the schedule out as the original iMOPSE tools do, with hours from 0.
// A start within an hour gets decimals.
func Write(w io.Writer, p *project.Project, s *project.Schedule) error {
	assignments := slices.Clone(s.Assignments)
	slices.SortFunc(assignments, func(a, b project.Assignment) int {
		return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(a.Task, b.Task), cmp.Compare(a.Need, b.Need), cmp.Compare(a.Resource, b.Resource))
	})
	out := []byte("Hour \t Resource assignments (resource ID - task ID) ")
	number := func(n int, after byte) { out = append(strconv.AppendInt(out, int64(n), 10), after) }
	when := dates.Of(p)
	for i, a := range assignments {
		if a.Start < 0 {
			return fmt.Errorf("task %d starts at hour %s, and a .sol file has no hours before 0", a.Task, when.Number(a.Start))
		}
		if i == 0 || a.Start != assignments[i-1].Start {
			out = append(out, "\n"+when.Number(a.Start)+" "...)
		}
		number(a.Resource, '-')
		number(a.Task, ' ')
	}
	_, err := w.Write(append(out, '\n'))
	return err
}

// Losses lists what Write leaves out of the schedule.
func Losses(p *project.Project, s *project.Schedule) (losses []string) {
	if slices.ContainsFunc(p.Tasks, func(t project.Task) bool { return t.Progress.Start.Given }) {
		losses = append(losses, "the progress: finished tasks are missing, and those under way start when they resume")
	}
	if slices.ContainsFunc(s.Assignments, func(a project.Assignment) bool { return a.Need != 0 }) {
		losses = append(losses, "which need each member of a crew fills (Skillplan works it out again)")
	}
	if slices.ContainsFunc(s.Assignments, func(a project.Assignment) bool { return a.Start*p.StepMinutes()%60 != 0 }) {
		losses = append(losses, "the whole hours that iMOPSE's tools expect (some starts have decimals)")
	}
	return losses
}
