package cli

import (
	"fmt"
	"time"

	"skillplan/bench"
	"skillplan/internal/known"
	"skillplan/internal/wording/words"
	"skillplan/project"
	"skillplan/solver"
)

// addKnown gives the study the table's values for the projects, which were read from the
// paths. A project comes once for each of its rows, with that row's deadline.
func (f *benchFlags) addKnown(paths []string) (warnings []string, err error) {
	columns := known.Durations
	if f.study.Options.Goal == solver.Cheapest {
		columns = known.Costs
	}
	table, err := known.Read(f.known, columns)
	if err != nil {
		return nil, err
	}
	var projects []*project.Project
	for i, path := range paths {
		rows, err := table.Find(path)
		if err != nil {
			return nil, err
		}
		if len(rows) == 0 {
			rows, warnings = []known.Row{{}}, append(warnings, fmt.Sprintf("%s has no row for %s", f.known, path))
		}
		for _, row := range rows {
			p, values := *f.study.Projects[i], bench.Known{Bound: row.Bound, Best: row.Best, Peer: row.Peer}
			if row.PeerProved {
				values.PeerProved = 1
			}
			if row.Deadline > 0 {
				if p.Deadline, err = (deadline{hours: row.Deadline}).in(&p); err != nil {
					return nil, fmt.Errorf("%s, line %d: the deadline comes before any work can be done", f.known, row.Line)
				}
				p.Name, p.DeadlineDay = p.Name+" by "+words.Trimmed(row.Deadline, 2), time.Time{}
			}
			projects, f.study.Known = append(projects, &p), append(f.study.Known, values)
		}
	}
	if len(warnings) == len(paths) {
		return nil, fmt.Errorf("%s has a row for none of the projects; its column project takes their files' names", f.known)
	}
	f.study.Projects = projects
	return warnings, nil
}
