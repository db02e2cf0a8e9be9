package sol

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strconv"

	"skillplan/project"
)

// Write lays the schedule out as the original iMOPSE tools do, with hours from 0.
func Write(w io.Writer, s *project.Schedule) error {
	assignments := slices.Clone(s.Assignments)
	slices.SortFunc(assignments, func(a, b project.Assignment) int {
		return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(a.Task, b.Task), cmp.Compare(a.Resource, b.Resource))
	})
	out := []byte("Hour \t Resource assignments (resource ID - task ID) ")
	number := func(n int, after byte) { out = append(strconv.AppendInt(out, int64(n), 10), after) }
	for i, a := range assignments {
		if a.Start < 0 {
			return fmt.Errorf("task %d starts at hour %d, and a .sol file has no hours before 0", a.Task, a.Start)
		}
		if i == 0 || a.Start != assignments[i-1].Start {
			out = append(out, '\n')
			number(a.Start, ' ')
		}
		number(a.Resource, '-')
		number(a.Task, ' ')
	}
	_, err := w.Write(append(out, '\n'))
	return err
}
