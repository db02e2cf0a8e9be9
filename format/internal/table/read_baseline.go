package table

import (
	"strconv"
	"strings"

	"skillplan/internal/money"
	"skillplan/internal/wording/notation"
	"skillplan/project"
)

// readBaseline leaves that of a base alone, as nothing changes a baseline.
func (r *reader) readBaseline() {
	if r.Base != nil {
		return
	}
	t, b := r.Tasks, &r.p.Baseline
	var tasks []project.Agreed
	for _, row := range r.tasks {
		agreed := project.Agreed{Task: r.p.Tasks[row.place].ID, Start: r.point(row.Row, "baseline-start", false), Finish: r.point(row.Row, "baseline-finish", true)}
		if !agreed.Start.Given || !agreed.Finish.Given {
			continue
		}
		if agreed.Crew = row.crew; r.own {
			agreed.Crew = r.agreedCrew(t.raw(row.Row, "baseline-crew"))
		}
		if cell := t.cell(row.Row, "baseline-cost"); cell != "" {
			var err error
			agreed.Cost, err = notation.Money(cell, "the baseline cost")
			r.fault(t, row.Row, "baseline-cost", err)
		}
		tasks = append(tasks, agreed)
	}
	for _, cells := range r.deleted {
		id, errID := notation.Whole(cells.Cell(1), "the task's id")
		start, errStart := r.moment(cells.Cell(2), "", false)
		finish, errFinish := r.moment(cells.Cell(3), "", true)
		cost, errCost := notation.Money(cells.Cell(4), "the baseline cost")
		for _, err := range []error{errID, errStart, errFinish, errCost} {
			r.refuse(r.terms, cells.Line, err, "")
		}
		tasks = append(tasks, project.Agreed{Task: id, Crew: r.agreedCrew(cells.Cell(5)), Start: start, Finish: finish, Cost: cost})
	}
	if b.Tasks = tasks; tasks == nil {
		*b = project.Baseline{}
	} else if !b.End.Given {
		for _, agreed := range tasks {
			if later, _ := r.between(b.End, agreed.Finish); !b.End.Given || later > 0 {
				b.End = agreed.Finish
			}
			b.Cost = money.Round(b.Cost + agreed.Cost)
		}
	}
}

// agreedCrew may have people who have since been deleted, as "#7".
func (r *reader) agreedCrew(cell string) (crew []int) {
	names := *r.names
	names.Together, names.Stranger = true, func(name string) int {
		if id, err := strconv.Atoi(strings.TrimPrefix(name, "#")); err == nil && name[0] == '#' {
			return id
		}
		return r.stranger(name)
	}
	needs, _ := names.Needs(cell)
	return crewOf(needs)
}
